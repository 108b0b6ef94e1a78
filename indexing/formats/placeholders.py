"""Texts that only hold the place of a value."""

from functools import lru_cache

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
    return "" if 0 < len(text) < 30 and _is_placeholder(text) else text


@lru_cache(maxsize=50_000)
def _is_placeholder(text: str) -> bool:
    if text.startswith(("Na", "nA")):  # sodium and nanoamperes are not N/A
        return False
    return text == "-" or name_key(text) in _PLACEHOLDERS
