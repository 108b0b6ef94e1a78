"""From a Query to a page of records: the one way for CSW, OGC API - Records and DCAT."""

from collections.abc import Sequence
from typing import NamedTuple

from django.http import HttpRequest

from indexing.catalog.models import Entry, is_public
from indexing.search.clauses import And, AnyOf, Clause
from indexing.search.listing import MOST, window
from indexing.search.query import Query
from indexing.search.searching import Search
from portal.export.subject import Subject
from portal.subjects import public_entries, subjects

LARGEST_PAGE = MOST - 1


class Listing(NamedTuple):
    total: int
    subjects: list[Subject]
    next_start: int | None  # of the following page, if there is one
    next_after: str  # a quicker and steadier way there; empty with several sorts


def listing(
    request: HttpRequest,
    query: Query,
    size: int,
    *,
    where: Clause | None = None,
    sorts: Sequence[str] = (),
    start: int = 0,
    after: str = "",
) -> Listing:
    """The records that match both `query` and `where`. `start` counts from 0.

    `sorts` stand in for the query's sort. Raises Unavailable, and BadPosition for a wrong `after`.
    """
    size, sorts = min(size, LARGEST_PAGE), list(sorts or [query.sort])
    search = Search(query)
    where = And([search.where(), where or And()], without=_leaving())
    # One hit more than asked for tells whether there is a next page.
    found = window(search, where, sorts, start, size + 1 if size else 0, after)
    hits, goes_on = found.hits[:size], len(found.hits) > size
    return Listing(
        found.total,
        subjects(request, public_entries([hit.entry for hit in hits])),
        start + size if goes_on else None,
        hits[-1].position if goes_on and len(sorts) == 1 else "",
    )


def within_the_world(west: float, south: float, east: float, north: float) -> list[float]:
    """A GIS asks for the view of its map, which may reach beyond the world."""
    return [max(west, -180), max(south, -90), min(east, 360), min(north, 90)]


def _leaving() -> list[Clause]:
    """Records that the index has yet to drop. Harvesters take a short page for the last."""
    waiting = Entry.objects.filter(mark__gt=Entry.Mark.INDEXED).exclude(is_public())
    entries = list(waiting.values_list("pk", flat=True))
    return [AnyOf("entry", entries)] if entries else []
