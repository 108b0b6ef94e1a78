"""Several stretches of time taken together, and their ends in words and in ISO 8601."""

from collections.abc import Callable, Sequence
from datetime import datetime
from typing import NamedTuple

from msgspec.structs import replace

from indexing.eras import DAWN, year_in
from indexing.record import Qualifier, Span


class End(NamedTuple):
    """Either end of a span."""

    moment: datetime | None
    qualifier: Qualifier | None
    written: str

    @property
    def is_unknown(self) -> bool:
        return self.qualifier is Qualifier.UNKNOWN

    @property
    def early_year(self) -> int:
        """The year of a time before year 1, and otherwise 1."""
        year = year_in(self.written) if self.moment == DAWN else None
        return 1 if year is None else year

    @property
    def words(self) -> str:
        """As in "before 2000". Empty for a plain date, and for the end of ongoing data."""
        return " ".join(filter(None, (self.qualifier, self.written)))

    def iso(self, spell: Callable[[datetime], str]) -> str:
        """Empty without a date. Year 0, which XML Schema lacks, is given as year 1."""
        if self.early_year < 0:
            return f"{self.early_year:05}"
        return spell(self.moment) if self.moment else ""


def ends(span: Span) -> tuple[End, End]:
    return (
        End(span.start, span.start_is, span.start_written),
        End(span.end, span.end_is, span.end_written),
    )


def extent(spans: Sequence[Span]) -> Span | None:
    """From the earliest start to the latest end, open on a side where any span is."""
    if not spans:
        return None
    first = min(spans, key=lambda s: (bool(s.start), s.start or DAWN, ends(s)[0].early_year))
    whole = Span(first.start, start_is=first.start_is, start_written=first.start_written)
    if lags := [span.lag for span in spans if span.ongoing]:
        return replace(whole, lag=min(lags))
    last = max(spans, key=lambda span: (span.end_at(DAWN), ends(span)[1].early_year))
    return replace(whole, end=last.end, end_is=last.end_is, end_written=last.end_written)


def with_latest_open(spans: Sequence[Span]) -> list[Span]:
    """For data that are still being collected: the span that starts last loses its end."""
    latest = max((span.start for span in spans if span.start), default=None)
    return [
        replace(span, end=None, end_is=None, end_written="")
        if latest and span.start == latest
        else span
        for span in spans
    ]
