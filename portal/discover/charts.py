"""The geometry of the time histogram and of the timeline. Templates draw them as SVG."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from typing import NamedTuple

from indexing.search.card import Card
from indexing.search.histogram import Bin
from indexing.search.query import Query
from indexing.times import parse_period

_HEIGHT = 100
_NO_PLATFORM = "No platform named"


class Tick(NamedTuple):
    position: str  # a percentage
    label: str


class HistogramChart:
    """Bars are one unit wide in a box that is `_HEIGHT` high."""

    def __init__(self, bins: Sequence[Bin], query: Query) -> None:
        self.peak = max(records for _, records in bins)
        if len(bins[0].period) == 4 and not query.start:
            # A lone record from 1807 should not squeeze the space age into a corner.
            first = next(n for n, (_, records) in enumerate(bins) if records * 100 >= self.peak)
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


class Bar(NamedTuple):
    left: str
    width: str
    right: str
    ongoing: bool


@dataclass
class Track:
    card: Card
    bars: list[Bar]


class Timeline:
    """The hits' coverage on one axis, grouped by platform."""

    def __init__(self, cards: Sequence[Card], now: datetime) -> None:
        self._now = now
        moments = [m for c in cards for s in c.spans for m in (s.start, s.end_at(now)) if m]
        self._first = min(moments, default=now)
        self._length = max(max(moments, default=now) - self._first, timedelta(minutes=1))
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
            return [Tick(_percent(self._at(m)), m.date().isoformat()) for m in moments]
        step = _round_step(years / 6)
        last = (self._first + self._length).year
        rounded = range((self._first.year // step + 1) * step, last + 1, step)
        places = ((self._at(datetime(year, 1, 1, tzinfo=UTC)), year) for year in rounded)
        return [Tick(_percent(place), str(year)) for place, year in places if 3 < place < 97]

    def _bars(self, card: Card) -> list[Bar]:
        bars = []
        for span in card.spans:
            end = span.end_at(self._now)
            left = self._at(span.start or end)
            width = max(self._at(end) - left, 0.4)
            bars.append(Bar(_percent(left), _percent(width), _percent(left + width), span.ongoing))
        return bars

    def _at(self, moment: datetime) -> float:
        return 98 * ((moment - self._first) / self._length)  # the rest is room for arrowheads


def _percent(place: float) -> str:
    return f"{place:.2f}%"


def _round_step(least: float) -> int:
    """The smallest of 1, 2, 5, 10, 20... that is at least this."""
    power: int = 10 ** max(math.floor(math.log10(max(least, 1))), 0)
    return next(power * factor for factor in (1, 2, 5, 10) if power * factor >= least)
