"""Texts that only hold the place of a value."""

from indexing.names import name_key

_PLACEHOLDERS = {
    name_key(text)
    for text in (
        *("N/A", "none", "null", "TBD", "TBC", "UNK", "unknown", "not applicable"),
        *("not available", "not provided", "Not%20provided", "not specified", "no description"),
    )
}


def stated(text: str) -> str:
    """The text, or nothing if it is a placeholder such as "Not provided"."""
    if len(text) >= 30 or text.startswith(("Na", "nA")):  # sodium and nanoamperes are not N/A
        return text
    return "" if text == "-" or name_key(text) in _PLACEHOLDERS else text
