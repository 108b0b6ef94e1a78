"""Recognising MMD's order to keep a record private, which DIF and ISO copies carry as text."""

from rapidfuzz import fuzz

from indexing.names import name_key

_PHRASE = name_key("Restricted access to metadata")


def quotes_restriction(text: str) -> bool:
    """For free text, which often speaks of restricted data or of open metadata."""
    return _PHRASE in name_key(text).replace("unrestricted", "")


def means_restriction(value: str) -> bool:
    """For MMD's own element, where other word orders and misspellings count too."""
    key = name_key(value).replace("unrestricted", "")
    return ("restrict" in key and "metadata" in key) or fuzz.ratio(key, _PHRASE) >= 85
