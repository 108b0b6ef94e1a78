"""Taking a platform's name apart: filler, acronyms, roles, and the numbers of a series."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from indexing.names import name_key, unaccent

Words = tuple[str, ...]

# fmt: off
FILLER = frozenset((
    "the", "spacecraft", "mission", "missions", "satellite", "satellites", "series", "project",
    "program", "programme", "cubesat", "constellation", "observatory", "group", "network",
    "microsatellite", "minisatellite", "nanosatellite", "smallsat", "and",
))
ROLES = frozenset((
    "orbiter", "lander", "rover", "probe", "impactor", "subsatellite", "helicopter", "capsule",
))
_AGENCIES = frozenset(("nasa", "esa", "jaxa", "isas", "cnes", "isro"))
# The planet that each word stands for.
DESTINATIONS = {
    "mercury": "Mercury", "venus": "Venus", "earth": "Earth", "lunar": "Earth", "moon": "Earth",
    "mars": "Mars", "jupiter": "Jupiter", "saturn": "Saturn",
}
# These say where a craft goes or what it is, never which one it is.
_COMMON = frozenset((
    *DESTINATIONS, "solar", "sun", "planetary", "space", "ground", "research", "weather",
    "environmental", "test", "main",
))
_NUMERALS = {
    "ii": "2", "iii": "3", "iv": "4", "vi": "6", "vii": "7", "viii": "8", "ix": "9",
    "one": "1", "two": "2", "three": "3", "four": "4",
}
# fmt: on
_WORD = re.compile(r"[^\W\d_]+|\d+")
_NUMBER_SIGN = re.compile(r"(?<=\w[ _-])(?:s/?c|no|nr|number)[. _-]*(?=\d)", re.I)
_OPERATOR = re.compile(
    r"^(?:(?:NOAA|EUMETSAT|USGS|USAF|NRL|DLR|CSA|ASI|JMA|CMA|CNSA|KARI|INPE|NASA|ESA)[ /]+)+"
    r"(?=[^\W\d_]{3})"
)
_QUOTED = re.compile(r'["“«]([^"”»]+)["”»]')
_BRACKETS = re.compile(r"\s*\(([^()]*)\)")
_APPOSITION = re.compile(r",\s|\s[-–:>]\s|:\s")
_FILLER_AROUND = re.compile(
    r"^the\s+|(?:,?\s+(?:spacecraft|missions?|satellites?|series|project|cubesat|space telescope"
    r"|(?:ground\s+)?observatory\s+(?:group|network|chain)))+$",
    re.I,
)


class Parts(NamedTuple):
    whole: str  # without what stands in brackets
    equals: tuple[str, ...]  # an acronym and what it stands for, where the name gives both
    asides: tuple[str, ...]  # what else stands beside it


class Designation(NamedTuple):
    """Sentinel-1A is ("sentinel", ("1", "a"))."""

    series: str
    marks: Words

    @property
    def style(self) -> tuple[bool, ...]:
        """Helios 1 may be Helios A: only marks of one style can be compared."""
        return tuple(mark.isdigit() for mark in self.marks)


@lru_cache(maxsize=50_000)
def words(name: str) -> Words:
    found = _WORD.findall(unaccent(name).casefold())
    return tuple(word.lstrip("0") or "0" for word in found)


@lru_cache(maxsize=50_000)
def core(name: str) -> Words:
    """The words that tell this platform from others."""
    every = words(_NUMBER_SIGN.sub("", name))
    kept = [word for word in every if word not in FILLER]
    if kept[-2:] in (["space", "telescope"], ["space", "probe"]):
        del kept[-2:]
    while kept and kept[0] in _AGENCIES and is_distinctive(tuple(kept[1:3])):
        del kept[0]
    return tuple(kept) if is_distinctive(tuple(kept)) else every


def key(name: str) -> str:
    return "".join(core(name))


def without_operator(name: str) -> str:
    """GOES-16 for "NOAA GOES-16". Nothing for NOAA-19 or NOAA N Prime, which are names."""
    rest, count = _OPERATOR.subn("", parts(name).whole.removeprefix("The "))
    return rest if count and is_distinctive(core(rest)) else ""


def destination(name: str) -> str:
    """The planet in "Zephyr Mars Orbiter"."""
    some = core(name)
    is_named = is_distinctive(some[:-2]) and some[-1] in ROLES
    return DESTINATIONS.get(some[-2], "") if is_named else ""


def in_digits(some: Words) -> Words:
    """With a final numeral in digits. An I may also be the ninth of a lettered series."""
    if len(some) > 1 and not _is_mark(some[-2]):
        return (*some[:-1], _NUMERALS.get(some[-1], "1" if some[-1] == "i" else some[-1]))
    return some


def is_distinctive(some: Words) -> bool:
    return any(not _is_mark(word) and word not in _COMMON and word not in ROLES for word in some)


def designation(some: Words) -> Designation:
    named = [_NUMERALS.get(word, word) for word in some if word not in ROLES]
    cut = len(named)
    while cut > 1 and _is_mark(named[cut - 1]):
        cut -= 1
    return Designation("".join(named[:cut]), tuple(named[cut:]))


@lru_cache(maxsize=50_000)
def is_acronym(text: str) -> bool:
    letters = [c for c in text if c.isalpha()]
    capitals = sum(c.isupper() for c in letters)
    return len(letters) <= 10 and 2 * capitals >= len(letters) > 0 and len(text.split()) <= 2


@lru_cache(maxsize=50_000)
def abbreviates(short: str, long: str) -> bool:
    """MEX abbreviates Mars Express. ROSETTA does not abbreviate Rosetta Lander."""
    letters = name_key(short)
    spelled = [word for word in words(long) if word != "the"]
    if len(spelled) < 2 or not is_acronym(short) or not 1 < len(letters) < len("".join(spelled)):
        return False
    is_recursive = letters[:3] == "".join(word[0] for word in spelled[:3])  # Fast Auroral Snapshot
    if len(head := words(short)[0]) > 1 and head in spelled and not is_recursive:
        return False
    if letters[0] not in (spelled[0][0], spelled[1][0]):
        return False
    initials = sum(word[0] in letters for word in spelled)
    rest = iter("".join(spelled))
    return initials >= max(2, len(spelled) / 2) and all(letter in rest for letter in letters)


@lru_cache(maxsize=50_000)
def parts(name: str) -> Parts:
    inner = [text.strip() for text in _BRACKETS.findall(name)]
    whole = _BRACKETS.sub("", name).strip() or name
    pieces = [piece for piece in _APPOSITION.split(whole) if set(words(piece)) - FILLER]
    beside = [*inner, *(pieces if len(pieces) > 1 else ())]
    # In "Very Large Telescope (VLT) Unit 1" the acronym is of something larger.
    if inner and set(words(name.rpartition(")")[2])) - set(_AFTER_ACRONYM):
        return Parts(whole, (), tuple(beside))
    equals = tuple(_pairs(inner, [whole]) if inner else ()) or tuple(_pairs(pieces, pieces))
    return Parts(whole, equals, tuple(text for text in beside if text not in equals))


def quoted(name: str) -> list[str]:
    """The proper name in: Aurora Observation Satellite "Akebono"."""
    return _QUOTED.findall(name)


def either(name: str) -> list[str]:
    """The two names in "FORMOSAT-3/COSMIC". "DMSP 5D-3/F17" is one."""
    halves = [half.strip() for half in parts(name).whole.split("/")]
    return halves if len(halves) == 2 and all(is_distinctive(core(h)) for h in halves) else []


def spoken(name: str) -> str:
    """What people say: the acronym of a long name, or the name without its filler."""
    whole, equals, _ = parts(name)
    if equals and len(equals[1].split()) > 2:
        return equals[0]
    plain = _FILLER_AROUND.sub("", whole if equals else name).strip()
    return plain if is_distinctive(words(plain)) else name


_AFTER_ACRONYM = (*FILLER, *ROLES, "space", "telescope", "model")


def _pairs(some: list[str], others: list[str]) -> Iterator[str]:
    for one in some:
        for other in others:
            for short, long in ((one, other), (other, one)):
                if abbreviates(short, long):
                    yield from (short, long)
                    return


def _is_mark(word: str) -> bool:
    return word.isdigit() or (len(word) == 1 and word.isascii())
