"""Recognising MMD's order to keep a record private, which DIF and ISO copies carry as text."""

from rapidfuzz import fuzz

from indexing.names import name_key

RESTRICTED_METADATA = "Restricted access to metadata"
_KEY = name_key(RESTRICTED_METADATA)
_LONGEST_PHRASE = 2 * len(_KEY)


def restricts_metadata(constraint: str) -> bool:
    """True for the phrase in any case, word order or misspelling, and within a longer text."""
    key = name_key(constraint).replace("unrestricted", "")
    if _KEY in key:
        return True
    reworded = "restrict" in key and "metadata" in key
    return len(key) <= _LONGEST_PHRASE and (reworded or fuzz.ratio(key, _KEY) >= 85)
