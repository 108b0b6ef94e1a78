"""Coverage in time: how it is indexed, and how a range is matched against it.

Number fields with several values forget which start belongs to which end. So a record holds its
first and last second, and its gaps as aligned blocks of 2^n seconds. A range misses when it begins
in a gap and no span resumes within it. An ongoing span holds its lag behind the present, which
keeps answers right as time passes.
"""

from collections.abc import Iterable, Iterator, Sequence
from datetime import UTC, datetime, timedelta
from itertools import pairwise
from typing import Any

from indexing.record import Qualifier, Span
from indexing.search.clauses import And, AnyOf, Between, Clause, Or
from indexing.times import YEAR

UNITS = ("year", "month", "day")
_EPOCH = datetime.min.replace(tzinfo=UTC)
_LEVELS = 39  # 2^39 seconds are more than 10,000 years
# How far "before 2000" and "after 2000" reach. Without a limit they would match every search.
_LEEWAY = round(10 * YEAR)

Run = tuple[int, int]


def second(moment: datetime) -> int:
    return (moment - _EPOCH) // timedelta(seconds=1)


def moment_at(number: int) -> datetime:
    return _EPOCH + timedelta(seconds=max(number, 0))


def bin_of(moment: datetime, unit: str) -> int:
    """The number of the year, month or day that holds a moment."""
    if unit == "year":
        return moment.year
    return moment.year * 12 + moment.month - 1 if unit == "month" else moment.toordinal()


def fields(spans: Sequence[Span], now: datetime) -> dict[str, Any]:
    closed = [_reach(span, now) for span in spans if not span.ongoing]
    ongoing = [(_reach(span, now)[0], span.lag) for span in spans if span.start and span.ongoing]
    document: dict[str, Any] = {}
    if runs := _merged((second(start), second(end)) for start, end in closed):
        document |= {"first": runs[0][0], "last": runs[-1][1]}
        if len(runs) > 1:
            gaps = (_blocks(before[1] + 1, after[0] - 1) for before, after in pairwise(runs))
            document["gaps"] = " ".join(block for gap in gaps for block in gap)
            document["resumes"] = [start for start, _ in runs[1:]]
    since = min((start for start, _ in ongoing), default=None)
    if since:
        lag = min(lag for _, lag in ongoing)
        begun = second(since) + lag <= second(now)
        document |= {"open_start": second(since), "lag": lag}
        document["ongoing"] = f"{lag}:{0 if begun else second(since)}"
    for unit in UNITS if closed or since else ():
        runs = _merged((bin_of(start, unit), bin_of(end, unit)) for start, end in closed)
        rises = []
        if since:  # its fall depends on the day that the question is asked
            rise = bin_of(since, unit)
            rises = [min([rise, *(start for start, end in runs if end >= rise)])]
            runs = [run for run in runs if run[1] < rise]
        document[f"rise_{unit}"] = [start for start, _ in runs] + rises
        document[f"fall_{unit}"] = [end + 1 for _, end in runs]
    return document


def overlapping(start: datetime | None, end: datetime | None, now: datetime) -> Clause:
    low, high = second(start) if start else 0, second(end) if end else 2**_LEVELS
    in_gap = And(
        [AnyOf("gaps", [_block(level, low >> level) for level in range(_LEVELS)])],
        without=[Between("resumes", low, high)],
    )
    closed = And([Between("first", high=high), Between("last", low=low)], without=[in_gap])
    ongoing = And([Between("open_start", high=high), Between("lag", high=second(now) - low)])
    return Or([closed, ongoing])


def _reach(span: Span, now: datetime) -> tuple[datetime, datetime]:
    """The first and last moment that a search finds. An unknown end adds nothing to the other."""
    end = span.end_at(now)
    start = span.start or end
    if span.start_is is Qualifier.BEFORE:
        start = moment_at(second(start) - _LEEWAY)
    if span.end_is is Qualifier.AFTER:
        end = max(end, moment_at(min(second(end) + _LEEWAY, second(now))))
    return start, end


def _merged(runs: Iterable[Run]) -> list[Run]:
    merged: list[Run] = []
    for start, end in sorted(runs):
        if merged and start <= merged[-1][1] + 1:
            merged[-1] = (merged[-1][0], max(end, merged[-1][1]))
        else:
            merged.append((start, end))
    return merged


def _blocks(low: int, high: int) -> Iterator[str]:
    while low <= high:
        level = min((low & -low).bit_length(), (high - low + 1).bit_length()) - 1
        yield _block(level, low >> level)
        low += 1 << level


def _block(level: int, number: int) -> str:
    return f"{level}:{number:x}"
