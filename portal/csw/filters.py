"""The tree that a filter is read into, whether it came as XML or as CQL text."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from indexing import places
from indexing.limits import LIMITS
from indexing.record import Footprint
from indexing.search.clauses import Wildcard
from portal.csw.errors import bad_filter
from portal.listing import within_the_world

_DEEPEST = 8  # Elasticsearch refuses deeply nested queries
_LATITUDE_FIRST = re.compile(
    r"urn:(?:x-)?(?:ogc:)?def:crs:EPSG:(?:[\d.]*:)?4326"
    r"|https?://www\.opengis\.net/def/crs/EPSG/[\d.]+/4326",
    re.I,
)
_LONGITUDE_FIRST = re.compile(r"|EPSG:4326|.*epsg\.xml#4326|.*CRS:?84", re.I)


@dataclass(frozen=True)
class Logic:
    operator: Literal["And", "Or", "Not"]
    parts: Sequence["Filter"]


@dataclass(frozen=True)
class Comparison:
    name: str
    operator: str  # =, <, <=, > or >=
    value: str


@dataclass(frozen=True)
class Like:
    name: str
    value: str
    many: str = "%"
    one: str = "_"
    escape: str = "\\"

    def parts(self) -> list[str | Wildcard]:
        """A character or a wildcard each."""
        wildcards = {self.many: Wildcard.ANY, self.one: Wildcard.ONE}
        characters = iter(self.value)
        return [
            next(characters, c) if c == self.escape else wildcards.get(c, c) for c in characters
        ]


@dataclass(frozen=True)
class Box:
    name: str
    box: Footprint


Condition = Comparison | Like | Box
Filter = Logic | Condition


def joined(operator: Literal["And", "Or"], parts: Sequence[Filter]) -> Filter:
    """Clients nest a long list in pairs; here it is flat."""
    flat = [
        each
        for part in parts
        for each in (
            part.parts if isinstance(part, Logic) and part.operator == operator else [part]
        )
    ]
    return flat[0] if len(flat) == 1 else Logic(operator, flat)


def negated(part: Filter) -> Filter:
    return Logic("Not", [part])


def compared(name: str, operator: str, value: str) -> Filter:
    if operator in ("<>", "!="):
        return negated(Comparison(name, "=", value))
    return Comparison(name, operator, value)


def between(name: str, low: str, high: str) -> Filter:
    return Logic("And", [Comparison(name, ">=", low), Comparison(name, "<=", high)])


def box(name: str, corners: Sequence[str], crs: str) -> Box:
    """From the lower corner and the upper. With no CRS, longitude is first, as in GeoNetwork."""
    try:
        west, south, east, north = map(float, corners)
    except ValueError:
        raise bad_filter("A BBOX needs two corners of two numbers each.") from None
    if _LATITUDE_FIRST.fullmatch(crs):
        west, south, east, north = south, west, north, east
    elif not _LONGITUDE_FIRST.fullmatch(crs):
        raise bad_filter(f"The CRS “{crs}” is not supported; use urn:ogc:def:crs:EPSG::4326.")
    try:
        return Box(name, places.box(*within_the_world(west, south, east, north)))
    except ValueError as error:
        raise bad_filter(f"In the BBOX, {error}. Its CRS decides the order of the axes.") from None


def check_size(tree: Filter) -> None:
    found = list(_conditions(tree))
    if len(found) > LIMITS.filters:
        raise bad_filter(f"The filter has too many conditions: {LIMITS.describe('filters')}.")
    if any(len(each.value) > LIMITS.query_length for each in found if not isinstance(each, Box)):
        raise bad_filter(f"A literal is too long: {LIMITS.describe('query_length')}.")


def _conditions(tree: Filter, depth: int = 0) -> Iterator[Condition]:
    if not isinstance(tree, Logic):
        yield tree
    elif depth == _DEEPEST:
        raise bad_filter(f"And, Or and Not nest too deeply: the limit is {_DEEPEST}.")
    else:
        for part in tree.parts:
            yield from _conditions(part, depth + 1)
