"""Placing the targets of planetary data in the tree of SPASE's regions."""

import re
from functools import lru_cache

from indexing.names import name_key
from indexing.vocab.spellings import LONGEST_SPELLING
from indexing.vocab.terms import REGIONS
from indexing.vocab.vocabulary import table

_DATA = table("targets")
_WORDS: dict[str, list[str]] = _DATA["words"]
_PLANETS = {name_key(planet): planet for planet in _WORDS["planets"]}
_NAMED = _PLANETS | {name_key(n): region for region, ns in _DATA["names"].items() for n in ns}
_MOONS = {name_key(m): f"{body}.{m}" for body, moons in _DATA["moons"].items() for m in moons}
_BRANCHES = {name_key(t): branch for branch, types in _DATA["branches"].items() for t in types}
_UNPLACED_TYPES = set(map(name_key, _WORDS["unplaced_types"]))
_PLACEHOLDERS = {"", *map(name_key, _WORDS["placeholders"])}
# In designations M is Mars, which is listed after Mercury.
_PLANET_BY_INITIAL = {planet[0]: planet for planet in _WORDS["planets"]}
_LISTED_COMETS = {
    match[1]: region for region in REGIONS if (match := re.match(r"Comet\.(\d+P)", region))
}

_DEPRECATION = re.compile(r"\W*\bdeprecated\b.*", re.I)
_NUMBERED = re.compile(r"\(\d+\) ?(.+)|\d+ (?![A-Z]{2}\d*$|[PT]-[L123]$)(.+)", re.I)
_COMET = re.compile(r"(\d+[PDI])/(?:\d{3,4} [A-Z]\d+ \((.+)\)|([^(]+).*)|[CPDX]/.+", re.I)
_MOON = re.compile(r".+ [IVXL]+ \(?([^()]+)\)?|[JSUN]\d+ (.+)", re.I)
_UNNAMED_MOON = re.compile(r"S/ ?(\d{4}) ?([MJSUNP]) ?(\d+)", re.I)
_EXOPLANET = re.compile(r".+[\d ][b-i]")
_WORD = re.compile(r"(?<![\w'])[^\W\d_]{3,}(?!\w)")


@lru_cache(maxsize=10_000)
def region_of_target(name: str, target_type: str = "") -> str | None:
    """MARS is Mars and Phobos is Mars.Phobos. What is no place, such as a lamp, has no region."""
    name = _DEPRECATION.sub("", " ".join(name[:LONGEST_SPELLING].replace("_", " ").split()))
    key, kind = name_key(name), name_key(target_type)
    if key in _PLACEHOLDERS or kind in _UNPLACED_TYPES:
        return None
    if key in _NAMED:
        return _NAMED[key]
    branch = _BRANCHES.get(kind)
    # Asteroids and stars share names with moons: Europa, Metis, Atlas.
    if (moon := _moon(name)) and (branch is None or moon.startswith(branch)):
        return moon
    if branch := branch or _branch_by_form(name, kind):
        return _under(branch, name)
    return _planetary_system(name)


def _moon(name: str) -> str | None:
    if unnamed := _UNNAMED_MOON.fullmatch(name):
        year, initial, number = unnamed[1], unnamed[2].upper(), unnamed[3]
        return f"{_PLANET_BY_INITIAL[initial]}.S/{year} {initial} {number}"
    if numbered := _MOON.fullmatch(name):
        name = numbered[1] or numbered[2]
    return _MOONS.get(name_key(name))


def _branch_by_form(name: str, kind: str) -> str | None:
    if _COMET.fullmatch(name):
        return "Comet"
    if kind == "planet" and _EXOPLANET.fullmatch(name):
        return "Exoplanet"
    return "Asteroid" if not kind and _NUMBERED.fullmatch(name) else None


def _under(branch: str, name: str) -> str:
    is_collective = name.split()[0].title() in _WORDS["collective"]
    if is_collective or name_key(name).removesuffix("s") in _BRANCHES:
        return branch
    if branch == "Comet" and (comet := _COMET.fullmatch(name)) and comet[1]:
        number = comet[1].upper()
        if number in _LISTED_COMETS:
            return _LISTED_COMETS[number]
        name = f"{number}/{comet[2] or comet[3]}"
    elif branch in _WORDS["numbered_branches"] and (numbered := _NUMBERED.fullmatch(name)):
        # One body is "4 Vesta", "(4) Vesta" and "VESTA"; another, "65803 Didymos (1996 GT)".
        name = (numbered[1] or numbered[2]).partition(" (")[0]
    return f"{branch}.{_step(name)}"


def _step(name: str) -> str:
    """A name without dots, and in one letter case however it was typed."""
    if name.isupper() or name.islower():
        name = _WORD.sub(lambda word: _capitalised(word[0]), name.upper())
    return " ".join(name.replace(".", " ").split())


def _capitalised(word: str) -> str:
    return word if word in _WORDS["acronyms"] else word.title()


def _planetary_system(name: str) -> str | None:
    """Saturn System, Saturn Rings, F Ring of Saturn."""
    words = name.casefold().split()
    planet = next((_PLANETS[word] for word in words if word in _PLANETS), None)
    return f"{planet}.Rings" if planet and {"ring", "rings"} & set(words) else planet
