"""One craft's name as different alphabets and languages hand it down."""

import re
from functools import lru_cache

from indexing.platforms import names

_SPELLED_OUT = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "ø": "oe", "å": "aa"})
_SOUNDS = {"ph": "f", "c": "k", "w": "v", "y": "i", "j": "i", "x": "ks"}
_SOUND = re.compile("|".join(_SOUNDS))
_SHORTEST_WORD = 5  # a shorter one may be an acronym, in which every letter counts


@lru_cache(maxsize=50_000)
def transliterations(name: str) -> frozenset[str]:
    """Keys that Ørsted shares with Oersted, and Kosmos 900 with Cosmos 900.

    Only a number makes it safe to go by the sound: Kestrel and Cestrel may well be two craft.
    """
    found = {names.key(name.casefold().translate(_SPELLED_OUT))}
    core = names.core(name)
    series, marks = names.designation(core)
    if len(series) >= _SHORTEST_WORD and any(mark.isdigit() and mark in core for mark in marks):
        sound = _SOUND.sub(lambda match: _SOUNDS[match[0]], series)
        found.add(" ".join((sound, *marks, *sorted(names.ROLES.intersection(core)))))
    return frozenset(found)
