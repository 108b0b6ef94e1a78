"""Comparisons with the modification date and with the ends of the time extent, as clauses."""

from contextlib import suppress
from datetime import datetime, timedelta

from django.utils import timezone

from indexing.search import sort_keys, timing
from indexing.search.clauses import And, Clause, KeyRange
from indexing.times import parse_period
from portal.csw.errors import bad_filter
from portal.csw.filters import Comparison

_SECOND = timedelta(seconds=1)


def keyed(field: str, test: Comparison) -> Clause:
    """On a date that hits are also sorted by."""
    first, last = _limits(test)
    above = sort_keys.of_moment(first) if first else ""
    return KeyRange(field, above, sort_keys.past(sort_keys.of_moment(last)) if last else "")


def begin(test: Comparison) -> Clause:
    first, last = _limits(test)
    earlier = []
    with suppress(OverflowError):  # nothing is before year 1
        earlier = [_covering(None, first - _SECOND)] if first else []
    return And([_covering(None, last)], without=earlier)


def end(test: Comparison) -> Clause:
    first, last = _limits(test)
    later = []
    with suppress(OverflowError):
        later = [_covering(last + _SECOND, None)] if last else []
    return And([_covering(first, None)], without=later)


def overlap(begins: Comparison, ends: Comparison) -> Clause:
    """“Begins by B and ends from A on” asks for data between the two, which a gap does not hold."""
    first, last = _limits(ends)[0], _limits(begins)[1]
    return _covering(first, last) if first and last and first <= last else And()


def _limits(test: Comparison) -> tuple[datetime | None, datetime | None]:
    """The first and last moment that pass. A date is a whole day, and `2003` a whole year."""
    try:
        first, last = parse_period(test.value)
        if test.operator == "<":
            return None, first - _SECOND
        if test.operator == ">":
            return last + _SECOND, None
    except (ValueError, OverflowError) as error:
        raise bad_filter(f"{test.name}: {error}.") from None
    return (None if test.operator == "<=" else first), (None if test.operator == ">=" else last)


def _covering(first: datetime | None, last: datetime | None) -> Clause:
    return timing.overlapping(first, last, timezone.now())
