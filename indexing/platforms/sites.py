"""Sites on the ground: what their names say of the place, and how far apart they are."""

import math
import re
from collections.abc import Collection, Iterable, Iterator
from itertools import product

from rapidfuzz import fuzz

from indexing.platforms import names
from indexing.platforms.names import Words

Position = tuple[float, float]  # latitude, longitude

# About 10 km, with room for positions that are rounded to a tenth of a degree.
SAME_SITE_KM = 12
NEXT_DOOR_KM = 3
_EARTH_KM = 6371

# fmt: off
_FILLER = names.FILLER | {
    "station", "stations", "site", "ground", "based", "geomagnetic", "magnetic", "geophysical",
    "observatories", "observatoire", "observatorio", "osservatorio", "observation", "observing",
    "magnetometer", "of", "at",
}
_EQUIPMENT = frozenset((
    "radar", "lidar", "ionosonde", "riometer", "imager", "camera", "receiver", "spectrometer",
    "telescope", "reflector", "array", "radio", "mf", "hf", "vhf", "uhf", "vlf", "gps", "gnss",
    "beacon", "optical", "airglow", "meteor", "digisonde", "fluxgate", "induction", "antenna",
    "neutron", "monitor", "photometer", "interferometer",
))
# Found in the names of many places.
_COMMON = _EQUIPMENT | {
    "cape", "fort", "port", "point", "island", "islands", "lake", "river", "bay", "mount",
    "mountain", "hill", "city", "base", "saint", "santa", "san", "new", "university", "college",
    "institute", "national", "research", "laboratory", "center", "centre", "airport", "solar",
    "atmosphere", "atmospheric", "ionosphere", "ionospheric", "mesosphere", "aurora", "auroral",
}
_SHORTENED = {"mt": "mount", "ft": "fort", "st": "saint", "pt": "point", "isl": "island"}
# fmt: on
SIDES = frozenset(("north", "south", "east", "west", "upper", "lower", "high", "low"))
_CODE = re.compile(r"(?:.*(?:code|iaga|ursi|wmo|id)\s*[:=]\s*)?(?-i:([A-Z][A-Z\d]{2,4}))", re.I)
_LOCATED = re.compile(r".* (?:at|(?i:site|station|observatory) (?:in|on)) (.+)")
_KIND_OF_SITE = re.compile(
    r"^.*\s(?:site|station|observatory)\s+(?:at|in|on)\s+(?=(?-i:[A-Z]))|^the\s+"
    r"|(?:\s+(?:ground|geomagnetic|magnetic|geophysical)\s+observatory|\s+station)\b.*",
    re.I,
)


def place(name: str, networks: Collection[str] = ()) -> Words:
    """The words that name the place, without those that name a network."""
    found = (_SHORTENED.get(word, word) for word in names.words(name))
    return tuple(word for word in found if word not in _FILLER and word not in networks)


def places(name: str, networks: Collection[str]) -> Iterator[Words]:
    """Each place that a name gives: "Ashkhabad/Vannovskaya" has two, "Wakkanai, Japan" one."""
    whole, equals, asides = names.parts(name)
    first = whole.partition(",")[0]
    texts = [first, *first.split("/"), *equals, *(a for a in asides if a not in whole)]
    head, _, tail = name.rpartition(")")
    if asides and names.abbreviates(asides[0], head.partition("(")[0]) and place(tail):
        texts = [tail]  # "Network of Magnetometers (NoM) Tromsø station"
    elif located := _LOCATED.search(first):
        texts.append(located[1])
    for text in texts:
        found = place(text, networks)
        if any(len(w) > 1 and w.isalpha() and w not in _EQUIPMENT | SIDES for w in found):
            yield found


def code(text: str) -> str:
    """The station code in "KAK", "IAGA:KAK" or "Station code: KAK"."""
    match = _CODE.fullmatch(text.strip())
    return match[1] if match else ""


def without_codes(title: str, end: str) -> tuple[list[str], str]:
    """The codes and the rest of "DB049 Dourbes", whose identifier ends in DB049_Dourbes."""
    codes = [w for w in title.split() if code(w) == w and not w.isalpha() and w in end]
    rest = " ".join(word for word in title.split() if word not in codes)
    return (codes, rest) if place(rest) else ([], title)


def spoken(name: str) -> str:
    plain = _KIND_OF_SITE.sub("", name).strip(" ,.")
    return plain if names.is_distinctive(names.words(plain)) else name


def spelled_alike(one: Words, other: Words) -> bool:
    """Names come from many alphabets: Sodankylae is Sodankyla."""
    return fuzz.ratio("".join(one), "".join(other)) >= 82


def within(one: Words, other: Words) -> bool:
    """Syowa is within "Syowa MF radar"."""
    short, long = sorted((set(one) - _COMMON, set(other) - _COMMON), key=len)
    shortest = 3 if short == long else 4
    return short <= long and any(len(word) >= shortest for word in short - SIDES)


def telling_words(places: Iterable[Words]) -> set[str]:
    return {word for place in places for word in place if len(word) > 4} - _COMMON - SIDES


def distance(one: Position, other: Position) -> float:
    """In kilometres, along the ground."""
    chord = math.dist(_point(one), _point(other))
    return 2 * _EARTH_KM * math.asin(min(1, chord / (2 * _EARTH_KM)))


def mirror(one: Position, other: Position) -> bool:
    """Whether they would be one site but for their signs."""
    unsigned = ((abs(latitude), abs(longitude)) for latitude, longitude in (one, other))
    return distance(*unsigned) <= SAME_SITE_KM


def cells(position: Position) -> Iterator[tuple[int, ...]]:
    """Cubes of space such that two positions of one site have a cube in common."""
    reach = SAME_SITE_KM / 2
    sides = [{int((x - reach) // 30), int((x + reach) // 30)} for x in _point(position)]
    return product(*sides)


def in_words(position: Position) -> str:
    latitude, longitude = position
    return f"{abs(latitude):.1f}°{'NS'[latitude < 0]} {abs(longitude):.1f}°{'EW'[longitude < 0]}"


def _point(position: Position) -> tuple[float, float, float]:
    latitude, longitude = map(math.radians, position)
    ring = _EARTH_KM * math.cos(latitude)
    return ring * math.cos(longitude), ring * math.sin(longitude), _EARTH_KM * math.sin(latitude)
