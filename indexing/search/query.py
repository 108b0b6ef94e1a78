"""A search as a typed value, to and from the parameters of an address."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime
from typing import Self

from django.utils.datastructures import MultiValueDict

from indexing import places
from indexing.eras import with_full_year
from indexing.formats.text import one_line, without_controls
from indexing.limits import LIMITS
from indexing.record import Footprint
from indexing.search.facets import FACETS, Facet
from indexing.search.stations import parse_position
from indexing.site_tables import known_places
from indexing.times import parse_duration, parse_period

SORTS = ("relevance", "title", "start", "updated", "changed", "id")
EVERY_KIND = "all"


class BadQuery(ValueError):
    """`errors` maps each bad parameter to its cause; `rest` is the search without them."""

    def __init__(self, errors: Mapping[str, str], rest: "Query | None" = None) -> None:
        super().__init__("; ".join(f"{name}: {cause}" for name, cause in errors.items()))
        self.errors = dict(errors)
        self.rest = rest or Query()


@dataclass(frozen=True)
class Alternatives:
    """Some words, and what will do in their place. A record needs any one of these."""

    words: str
    phrases: tuple[str, ...] = ()
    start: str = ""
    end: str = ""
    bbox: str = ""
    region: str = ""
    usual: str = ""  # the meaning to put first, of an acronym that has several
    is_name: bool = False  # the words count only as one of the phrases
    background: bool = False  # or in the description of a platform or an instrument


@dataclass(frozen=True)
class Query:
    text: str = ""
    selections: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    start: str = ""  # these three as typed, and checked
    end: str = ""
    bbox: str = ""
    sort: str = "relevance"
    ids: tuple[str, ...] = ()
    cadence_max: str = ""  # as typed, and checked
    # The next two come from interpreting a text, and are no parameters.
    alternatives: tuple[Alternatives, ...] = ()  # needed as well as the text
    wording: str = ""  # the words that order the hits, if they are not the text
    series: str = ""  # the key that the records of one series share
    station: str = ""  # a position as typed, and checked

    @classmethod
    def from_params(cls, params: MultiValueDict[str, str]) -> Self:
        """Raises BadQuery. Parameters that are not about the search are left to the caller."""
        errors: dict[str, str] = {}

        def one(name: str) -> str:
            text = _clean(params.get(name, ""))
            if name in ("start", "end"):
                text = with_full_year(text)
            try:
                if text:
                    _CHECKS[name](text)
            except ValueError as error:
                errors[name] = str(error)
                return ""
            return text

        query = cls(one("q"), {}, one("start"), one("end"), one("bbox"), one("sort") or cls.sort)
        query = replace(query, cadence_max=one("cadence_max"), series=one("series"))
        query = replace(query, station=one("station"))
        if query.first and query.last and query.first > query.last:
            errors["end"] = "the end is before the start"
            query = replace(query, end="")
        selections, room = {}, LIMITS.filters
        for name, facet in FACETS.items():
            typed = [text for text in map(_clean, params.getlist(name)) if text]
            try:
                if (room := room - len(typed)) < 0 and typed:
                    raise ValueError(f"too many filters: {LIMITS.describe('filters')}")
                if values := _values(facet, typed):
                    selections[name] = values
            except ValueError as error:
                errors[name] = str(error)
        query = replace(query, selections=selections)
        if (place := known_places().named(query.bbox)) and place.region:
            query = replace(query, bbox="").selecting("region", place.region)
        if errors:
            raise BadQuery(errors, query)
        return query

    def to_params(self) -> list[tuple[str, str]]:
        pairs = [
            ("q", self.text),
            *((name, value) for name in FACETS for value in self.selections.get(name, ())),
            *(("start", self.start), ("end", self.end), ("bbox", self.bbox)),
            ("cadence_max", self.cadence_max),
            ("series", self.series),
            ("station", self.station),
            ("sort", "" if self.sort == Query.sort else self.sort),
        ]
        return [(name, value) for name, value in pairs if value]

    @property
    def first(self) -> datetime | None:
        return parse_period(self.start).first if self.start else None

    @property
    def last(self) -> datetime | None:
        return parse_period(self.end).last if self.end else None

    @property
    def box(self) -> Footprint | None:
        return parse_box(self.bbox) if self.bbox else None

    def selected(self, facet: str) -> tuple[str, ...]:
        return self.selections.get(facet, ())

    def selecting(self, facet: str, *values: str) -> Self:
        """This search with exactly these values of the facet."""
        others = {name: chosen for name, chosen in self.selections.items() if name != facet}
        return replace(self, selections=others | ({facet: values} if values else {}))

    def toggling(self, facet: str, value: str) -> Self:
        chosen = self.selected(facet)
        rest = [other for other in chosen if other != value]
        return self.selecting(facet, *(rest if value in chosen else [*rest, value]))

    def without(self, name: str) -> Self:
        """Drops one filter: a facet, `q`, `time`, `bbox`, `cadence_max`, `series` or `station`."""
        if name == "time":
            return replace(self, start="", end="")
        if name == "cadence_max":
            return replace(self, cadence_max="")
        if name == "series":
            return replace(self, series="")
        if name == "station":
            return replace(self, station="")
        if name == "bbox":
            return replace(self, bbox="")
        if name == "q":
            return replace(self, text="", alternatives=(), wording="")
        return self.selecting(name)


def parse_box(text: str) -> Footprint:
    """From four numbers, or the name of a place on Earth."""
    text = place.bbox if (place := known_places().named(text)) else text
    try:
        west, south, east, north = map(float, text.replace("−", "-").replace(",", " ").split())
    except ValueError:
        raise ValueError(
            "give four numbers, west,south,east,north, like 5,58,31,71, "
            "or the name of a country, sea or continent"
        ) from None
    return places.box(west, south, east, north)


def _clean(text: str) -> str:
    return one_line(without_controls(text))


def _check_length(text: str) -> None:
    if len(text) > LIMITS.query_length:
        raise ValueError(
            f"{len(text):,} characters are too many: {LIMITS.describe('query_length')}"
        )


def _check_place(text: str) -> None:
    if not known_places().named(text):
        parse_box(text)


def _check_sort(text: str) -> None:
    if text.removeprefix("-") not in SORTS:
        raise ValueError(f"use one of {', '.join(SORTS)}, with a leading - to reverse it")


def _values(facet: Facet, typed: list[str]) -> tuple[str, ...]:
    if facet.name == "kind" and EVERY_KIND in typed:
        return ()
    for text in typed:
        _check_length(text)
        if facet.closed and facet.vocabulary and not facet.vocabulary.match(text):
            raise ValueError(f"“{text}” is not one of {', '.join(facet.vocabulary)}")
    return tuple(dict.fromkeys(value for text in typed for value in facet.values_of(text)))


_CHECKS = {
    "q": _check_length,
    "start": parse_period,
    "end": parse_period,
    "cadence_max": parse_duration,
    "bbox": _check_place,
    "series": _check_length,
    "station": parse_position,
    "sort": _check_sort,
}
