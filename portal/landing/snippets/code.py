"""What a snippet is made from, and the one way in which a record's text enters code."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import timedelta
from string import Template

from indexing.names import slug
from indexing.record import AccessPoint, Protocol, Record
from indexing.times import HOUR, Period, iso_time
from portal.export.facts import web_address
from portal.landing.selection import Subset, tonight

_SAMPLES_IN_A_SHORT_RANGE = 60
_SECOND, _TICK = timedelta(seconds=1), timedelta(microseconds=1)


@dataclass(frozen=True)
class Snippet:
    title: str
    library: str  # as pip knows it; empty if Python's own will do
    code: str  # its imports and then its body, so that it runs alone or inside a function
    product: str = ""  # which part of the dataset it gets, if there are several
    takes_variables: bool = False


def fill(template: str, **values: object) -> str:
    """Each `$name` becomes a literal on one line. Templates have none in a comment or a string."""
    return Template(template).substitute({name: repr(value) for name, value in values.items()})


@dataclass(frozen=True)
class Wanted:
    record: Record
    subset: Subset
    services: Sequence[Record] = ()

    def points(self, *protocols: Protocol) -> list[AccessPoint]:
        return [p for p in self.record.access if p.protocol in protocols and web_address(p.url)]

    @property
    def time(self) -> Period | None:
        """As chosen; else the first hour of the coverage, or more where samples are far apart."""
        if self.subset.time:
            return self.subset.time
        seconds = max(HOUR, round((self.record.cadence or 0) * _SAMPLES_IN_A_SHORT_RANGE))
        for span in self.record.spans:
            if span.start and (room := (span.end_at(tonight()) - span.start).total_seconds()) >= 1:
                length = timedelta(seconds=min(seconds, int(room)))
                return Period(span.start, span.start + length - _TICK)
        return None

    @property
    def directory(self) -> str:
        """Where downloads go: each dataset has its own."""
        return f"data/{slug(self.record.id)[-100:].lstrip('-') or 'record'}"


def start_and_stop(time: Period) -> tuple[str, str]:
    """For servers that leave the stop out, and want it to be after the start."""
    try:
        return iso_time(time.first), iso_time(max(time.last + _TICK, time.first + _SECOND))
    except OverflowError:  # the end of year 9999
        return iso_time(time.first), iso_time(time.last)
