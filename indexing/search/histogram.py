"""How many results cover each year, month or day.

The index holds the bins in which a record's coverage rises and falls. Adding those up costs two
numbers a record, where counting every covered bin would cost hundreds.
"""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from typing import NamedTuple, Self

from indexing.search import timing
from indexing.search.clauses import Clause, Count, PerNumber, Top
from indexing.times import parse_period

_MOST_BINS = 130
_ONGOING = Top("ongoing", 10_000)


class Bin(NamedTuple):
    period: str  # 2003, 2003-10 or 2003-10-28: a value for `start` and `end`
    records: int


@dataclass(frozen=True)
class Histogram:
    unit: str = "year"
    window: tuple[int, int] | None = None

    @classmethod
    def around(cls, start: datetime | None, end: datetime | None) -> Self:
        """The finest unit in which a range fits, with some room on both sides."""
        if start is None or end is None or not 10 < start.year <= end.year < 9_990:
            return cls()
        for unit in reversed(timing.UNITS[1:]):
            first, last = timing.bin_of(start, unit), timing.bin_of(end, unit)
            if last - first < (62 if unit == "day" else 60):
                margin = max(6, (last - first) // 4)
                return cls(unit, (first - margin, last + margin))
        return cls()

    @property
    def counts(self) -> list[Count]:
        rises, falls = (PerNumber(f"{edge}_{self.unit}", self.window) for edge in ("rise", "fall"))
        return [rises, falls, _ONGOING]

    def first_bin(self, now: datetime) -> Clause | None:
        """Matches what covers the window's first bin, which the changes are added to."""
        if self.window is None:
            return None
        return timing.overlapping(*parse_period(self._period(self.window[0])), now)

    def bins(
        self, counted: Mapping[Count, Mapping[str, int]], base: int, now: datetime
    ) -> list[Bin]:
        rises, falls, ongoing = (counted[count] for count in self.counts)
        changes = Counter({int(number): records for number, records in rises.items()})
        changes.subtract({int(number): records for number, records in falls.items()})
        for key, records in ongoing.items():
            lag, start = map(int, key.split(":"))
            end = timing.moment_at(max(timing.second(now) - lag, start))
            changes[timing.bin_of(end, self.unit) + 1] -= records
        if self.window:
            first, last = self.window
            changes[first] = base
        elif rises:
            first = min(changes)
            last = min(max(changes) - 1, max(now.year, first))
        else:
            return []
        bins, covering = [], 0
        for number in range(first, last + 1):
            covering += changes[number]
            bins.append(Bin(self._period(number), covering))
        return bins[-_MOST_BINS:]

    def _period(self, number: int) -> str:
        if self.unit == "year":
            return f"{number:04}"
        if self.unit == "month":
            return f"{number // 12:04}-{number % 12 + 1:02}"
        return (date.min + timedelta(days=number - 1)).isoformat()
