"""Several stretches of time taken together."""

from collections.abc import Sequence

from indexing.record import Span


def extent(spans: Sequence[Span]) -> Span | None:
    """From the earliest start to the latest end, open on a side where any span is."""
    if not spans:
        return None
    starts = [span.start for span in spans if span.start]
    start = min(starts) if len(starts) == len(spans) else None
    if lags := [span.lag for span in spans if not span.end]:
        return Span(start, lag=min(lags))
    return Span(start, max(span.end for span in spans if span.end))


def with_latest_open(spans: Sequence[Span]) -> list[Span]:
    """For data that are still being collected: the span that starts last loses its end."""
    latest = max((span.start for span in spans if span.start), default=None)
    return [Span(latest) if latest and span.start == latest else span for span in spans]
