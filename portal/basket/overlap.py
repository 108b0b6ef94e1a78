"""The times that several datasets all cover."""

from collections.abc import Sequence
from datetime import datetime
from functools import reduce

from indexing.record import Span


def overlap(coverages: Sequence[Sequence[Span]], now: datetime) -> list[Span]:
    """In order. A stretch is ongoing only if every dataset's is."""

    def shared(ours: list[Span], theirs: list[Span]) -> list[Span]:
        pairs = (_common(one, other, now) for one in ours for other in theirs)
        return [span for span in pairs if span]

    return reduce(shared, (_joined(spans, now) for spans in coverages)) if coverages else []


def _first(span: Span, now: datetime) -> datetime:
    return span.start or span.end_at(now)


def _common(one: Span, other: Span, now: datetime) -> Span | None:
    start = max(_first(one, now), _first(other, now))
    end = min(one.end_at(now), other.end_at(now))
    if start > end:
        return None
    if one.ongoing and other.ongoing:
        return Span(start, lag=max(one.lag, other.lag))
    return Span(start, end)


def _joined(spans: Sequence[Span], now: datetime) -> list[Span]:
    """A record's own spans may overlap each other."""
    joined: list[Span] = []
    for span in sorted(spans, key=lambda span: _first(span, now)):
        start = _first(span, now)
        if joined and start <= joined[-1].end_at(now):
            earlier = joined.pop()
            start, span = _first(earlier, now), max(earlier, span, key=lambda s: s.end_at(now))
        joined.append(Span(start, lag=span.lag) if span.ongoing else Span(start, span.end_at(now)))
    return joined
