"""The geometry of the time histogram and of the timeline. Templates draw them as SVG."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from typing import NamedTuple

from indexing.record import Span
from indexing.search.card import Card
from indexing.search.histogram import Bin
from indexing.search.query import Query
from indexing.spans import extent
from indexing.times import parse_period

_HEIGHT = 100
_AXIS = 98  # per cent of the timeline; the rest is room for arrowheads
_LEVEL = 0.9  # bars that all reach this share of the highest look equal
_MARGIN = 0.25  # of a chosen range, shown on each side of it
_NO_PLATFORM = "No platform named"


class Tick(NamedTuple):
    position: str  # a percentage
    label: str


class HistogramChart:
    """Bars are one unit wide in a box that is `_HEIGHT` high."""

    def __init__(self, bins: Sequence[Bin], query: Query) -> None:
        self.peak = max(records for _, records in bins)
        self.lowest = min(records for _, records in bins)
        self.instead_of: HistogramChart | None = None  # a finer one, whose bars were level
        if len(bins[0].period) == 4:
            # A lone record from 1807 should not squeeze the space age into a corner.
            first = next(n for n, (_, records) in enumerate(bins) if records * 100 >= self.peak)
            if query.first:
                first = min(first, query.first.year - int(bins[0].period))
            bins = bins[max(first - 2, 0) :]
        self.bins = bins
        self.unit = {4: "year", 7: "month"}.get(len(bins[0].period), "day")
        first_moment, last_moment = query.first, query.last
        outside = {
            number
            for number, (period, _) in enumerate(bins)
            if (first_moment and parse_period(period).last < first_moment)
            or (last_moment and parse_period(period).first > last_moment)
        }
        self.chosen = self._bars(n for n in range(len(bins)) if n not in outside)
        self.others = self._bars(sorted(outside))
        self.periods = " ".join(period for period, _ in bins)
        self.counts = " ".join(str(records) for _, records in bins)

    @property
    def is_level(self) -> bool:
        return self.lowest >= _LEVEL * self.peak

    @property
    def last_period(self) -> str:
        return self.bins[-1].period

    @property
    def ticks(self) -> list[Tick]:
        count = len(self.bins)
        step = _round_step(count / (6 if self.unit == "year" else 3.5))
        offset = -int(self.bins[0].period) % step if self.unit == "year" else step // 2
        places = (
            (100 * (n + 0.5) / count, self.bins[n].period) for n in range(offset, count, step)
        )
        return [Tick(_percent(place), period) for place, period in places if 4 < place < 96]

    def _bars(self, numbers: Iterable[int]) -> str:
        heights = ((n, self.bins[n].records / self.peak * _HEIGHT) for n in numbers)
        return "".join(
            f"M{n}.08 {_HEIGHT}v-{max(h, 2):.0f}h.84V{_HEIGHT}z" for n, h in heights if h > 0
        )


def telling_histogram(
    bins: Sequence[Bin], years: Sequence[Bin], query: Query
) -> HistogramChart | None:
    """Days or months that are level give way to the years around them."""
    if not any(records for _, records in bins):
        return None
    chart = HistogramChart(bins, query)
    if not (chart.is_level and chart.unit != "year" and any(records for _, records in years)):
        return chart
    wider = HistogramChart(years, query)
    # The years are the latest ones only, and may not hold the range.
    if wider.is_level or not wider.chosen:
        return chart
    wider.instead_of = chart
    return wider


class Bar(NamedTuple):
    left: str
    width: str
    right: str
    ongoing: bool


@dataclass
class Track:
    card: Card
    bars: list[Bar]

    @property
    def whole(self) -> Span | None:
        return extent(self.card.spans)


class Timeline:
    """The hits' coverage on one axis, grouped by platform. It zooms to a range that is chosen."""

    def __init__(
        self,
        cards: Sequence[Card],
        now: datetime,
        start: datetime | None = None,
        end: datetime | None = None,
    ) -> None:
        self._now = now
        moments = [m for c in cards for s in c.spans for m in (s.start, s.end_at(now)) if m]
        earliest, latest = min(moments, default=now), max(moments, default=now)
        low, high = (min(max(m, earliest), latest) for m in (start or earliest, end or latest))
        margin = max((high - low) * _MARGIN, timedelta(minutes=1))
        self._first = low - min(margin, low - earliest)
        last = high + min(margin, latest - high)
        self._length = max(last - self._first, timedelta(minutes=1))
        self.chosen = self._bar(low, high) if start or end else None
        groups = defaultdict(list)
        for card in cards:
            name = card.platforms[0] if card.platforms else _NO_PLATFORM
            groups[name].append(Track(card, self._bars(card)))
        self.groups = sorted(groups.items(), key=lambda group: group[0] == _NO_PLATFORM)

    @property
    def ticks(self) -> list[Tick]:
        years = self._length.days / 365.25
        if years < 3:
            moments = (self._first + self._length * share for share in (0.12, 0.5, 0.88))
            digits = len("2003-10-28 11:10" if self._length.days < 3 else "2003-10-28")
            return [Tick(_percent(self._at(m)), m.isoformat(" ")[:digits]) for m in moments]
        step = _round_step(years / 6)
        last = (self._first + self._length).year
        rounded = range((self._first.year // step + 1) * step, last + 1, step)
        places = ((self._at(datetime(year, 1, 1, tzinfo=UTC)), year) for year in rounded)
        return [Tick(_percent(place), str(year)) for place, year in places if 3 < place < 97]

    def _bars(self, card: Card) -> list[Bar]:
        bars = []
        for span in card.spans:
            end = span.end_at(self._now)
            start = span.start or end
            if self._at(end) >= 0 and self._at(start) <= _AXIS:
                bars.append(self._bar(start, end, span.ongoing and self._at(end) <= _AXIS))
        return bars

    def _bar(self, start: datetime, end: datetime, ongoing: bool = False) -> Bar:
        left = max(self._at(start), 0)
        width = max(min(self._at(end), 100) - left, 0.4)
        return Bar(_percent(left), _percent(width), _percent(left + width), ongoing)

    def _at(self, moment: datetime) -> float:
        return _AXIS * ((moment - self._first) / self._length)


def _percent(place: float) -> str:
    return f"{place:.2f}%"


def _round_step(least: float) -> int:
    """The smallest of 1, 2, 5, 10, 20... that is at least this."""
    power: int = 10 ** max(math.floor(math.log10(max(least, 1))), 0)
    return next(power * factor for factor in (1, 2, 5, 10) if power * factor >= least)
