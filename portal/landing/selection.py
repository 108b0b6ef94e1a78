"""The time, area and variables that a visitor has chosen, and the part that a dataset covers."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import UTC, datetime, time, timedelta
from functools import cached_property
from typing import Self
from urllib.parse import urlencode

from django.utils.datastructures import MultiValueDict

from indexing import places
from indexing.record import Footprint, Record, Span, Variable
from indexing.search.query import BadQuery, Query
from indexing.times import Period, iso_time

FIELDS = ("start", "end", "bbox")
VARIABLE = "variable"
_SECOND = timedelta(seconds=1)


@dataclass(frozen=True)
class Subset:
    """What to ask of one dataset. A time or box that it does not reach is left out."""

    time: Period | None = None
    box: Footprint | None = None
    variables: tuple[str, ...] = ()
    misses_time: bool = False
    misses_box: bool = False
    is_cut: bool = False  # the dataset covers only part of the chosen time

    @property
    def edges(self) -> tuple[float, float, float, float] | None:
        box = self.box
        return (box.west, box.south, box.east, box.north) if box else None

    @property
    def fields(self) -> dict[str, str]:
        """As a visitor would type it."""
        typed = {"bbox": ",".join(f"{edge:.9g}" for edge in self.edges)} if self.edges else {}
        if self.time:
            typed["start"] = iso_time(self.time.first).removesuffix("T00:00:00Z")
            typed["end"] = iso_time(self.time.last).removesuffix("T23:59:59Z")
        return typed


@dataclass(frozen=True)
class Selection:
    start: str = ""  # these three as typed, and checked
    end: str = ""
    bbox: str = ""
    variables: tuple[str, ...] = ()
    errors: Mapping[str, str] = field(default_factory=dict)  # for each parameter left out

    @classmethod
    def read(cls, params: MultiValueDict[str, str]) -> Self:
        own = MultiValueDict({name: params.getlist(name) for name in FIELDS if name in params})
        try:
            query, errors = Query.from_params(own), {}
        except BadQuery as error:
            query, errors = error.rest, error.errors
        return cls(query.start, query.end, query.bbox, tuple(params.getlist(VARIABLE)), errors)

    @classmethod
    def of_search(cls, query: Query) -> Self:
        """Without a range or box of its own, a search has those of the event or place it names."""
        timed = [each for each in query.alternatives if each.start or each.end]
        placed = [each for each in query.alternatives if each.bbox]
        when = timed[0] if len(timed) == 1 and not (query.start or query.end) else query
        where = placed[0] if len(placed) == 1 and not query.bbox else query
        return cls(when.start, when.end, where.bbox)

    @property
    def params(self) -> list[tuple[str, str]]:
        pairs = [("start", self.start), ("end", self.end), ("bbox", self.bbox)]
        pairs += [(VARIABLE, name) for name in self.variables]
        return [pair for pair in pairs if pair[1]]

    @cached_property
    def query(self) -> str:
        """To follow a path. Empty if nothing is chosen."""
        return f"?{urlencode(self.params, safe=':,')}" if self.params else ""

    @property
    def span(self) -> Span | None:
        query = Query(start=self.start, end=self.end)
        return Span(query.first, query.last) if self.start or self.end else None

    def within(self, record: Record) -> Subset:
        span, box, ticked = self.span, Query(bbox=self.bbox).box, set(self.variables)
        period = _clipped_time(span, record.spans) if span else None
        area = box and _clipped_box(box, record.footprints)
        return Subset(
            period,
            area,
            tuple(dict.fromkeys(key for key in map(key_of, record.variables) if key in ticked)),
            misses_time=bool(span and record.spans and not period),
            misses_box=bool(box and not area),
            is_cut=bool(span and period and not _is_whole(period, span)),
        )


def key_of(variable: Variable) -> str:
    """What a server calls it."""
    return variable.key or variable.name


def tonight() -> datetime:
    """Where ongoing data end. With the clock's time, no two answers would have the same ETag."""
    return datetime.combine(datetime.now(UTC), time.max, UTC)


def _clipped_time(chosen: Span, spans: Sequence[Span]) -> Period | None:
    now, parts = tonight(), []
    for span in spans or [chosen]:
        starts = [moment for moment in (span.start, chosen.start) if moment]
        covered = now if span.end is None and span.end_is else span.end_at(now)
        last = min(covered, chosen.end or covered)
        if (first := max(starts, default=last)) <= last:
            parts.append(Period(first, last))
    if not parts or not (spans or chosen.start):
        return None
    return Period(min(part.first for part in parts), max(part.last for part in parts))


def _is_whole(period: Period, chosen: Span) -> bool:
    pairs = zip(period, (chosen.start, chosen.end), strict=True)
    return all(wanted is None or abs(got - wanted) < _SECOND for got, wanted in pairs)


def _clipped_box(box: Footprint, footprints: Sequence[Footprint]) -> Footprint | None:
    if not footprints:
        return box
    shared = places.geometry(box).intersection(places.joint_geometry(footprints))
    if shared.is_empty:
        return None
    west, south, east, north = shared.bounds
    # Servers refuse a box without a size, and bounds say nothing across the antimeridian.
    if not shared.area or east - west == 360:
        return box
    return Footprint(west, south, east, north)
