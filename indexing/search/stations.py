"""Stations: the footprints that are a mere point, indexed so that one count lists them all.

A value is a position, to a hundredth of a degree, followed by the platform's name if it is known.
"""

from collections import Counter, defaultdict
from collections.abc import Mapping
from typing import NamedTuple

from indexing.catalog.context import Context
from indexing.record import Footprint
from indexing.search.clauses import Clause, Prefix, Top

FIELD = "station"
STATIONS = Top(FIELD, 20_000)
_WIDEST = 0.05  # degrees; some archives draw a tiny box around a site
_LONGEST_NAME = 60


class Position(NamedTuple):
    longitude: float
    latitude: float

    def __str__(self) -> str:
        return f"{self.longitude:g},{self.latitude:g}"

    @property
    def footprint(self) -> Footprint:
        return Footprint(*self, *self)


class Station(NamedTuple):
    position: Position
    name: str
    records: int


def parse_position(text: str) -> Position:
    try:
        longitude, latitude = map(float, text.split(","))
        if abs(longitude) <= 180 and abs(latitude) <= 90:
            return _rounded(longitude, latitude)
    except ValueError:
        pass
    raise ValueError("give a longitude and a latitude, like 18.94,69.66")


def position_of(footprint: Footprint) -> Position | None:
    width, height = footprint.east - footprint.west, footprint.north - footprint.south
    if 0 <= width <= _WIDEST and height <= _WIDEST:
        return _rounded(footprint.west + width / 2, footprint.south + height / 2)
    return None


def fields(context: Context) -> dict[str, list[str]]:
    footprints, platforms = context.record.footprints, context.platforms
    names = {position_of(f): each.craft.label for each in platforms for f in each.footprints}
    only = platforms[0].craft.label if len(platforms) == len(footprints) == 1 else ""
    positions = filter(None, dict.fromkeys(map(position_of, footprints)))
    values = [f"{each} {names.get(each, only)[:_LONGEST_NAME]}" for each in positions]
    return {FIELD: values} if values else {}


def at(position: Position) -> Clause:
    return Prefix(FIELD, f"{position} ")


def listed(counts: Mapping[str, int]) -> list[Station]:
    """Those with most records first, each under the name that most of its records give it."""
    names: dict[str, Counter[str]] = defaultdict(Counter)
    for value, records in sorted(counts.items()):
        position, _, name = value.partition(" ")
        names[position][name] = records
    found = [
        Station(
            parse_position(position),
            next((name for name, _ in named.most_common() if name), ""),
            named.total(),
        )
        for position, named in names.items()
    ]
    return sorted(found, key=lambda station: -station.records)


def _rounded(longitude: float, latitude: float) -> Position:
    latitude = round(latitude, 2) + 0
    # Every longitude is the same at a pole.
    return Position(round(longitude, 2) + 0 if abs(latitude) < 90 else 0, latitude)
