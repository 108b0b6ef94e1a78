"""Pages of hits that are followed by `next` addresses."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager

from django.http import HttpRequest

from indexing.search.engines.base import BadPosition
from indexing.search.query import BadQuery
from indexing.search.searching import Results, Search
from portal.site import absolute


def page_of(
    search: Search,
    limit: int,
    after: str,
    *,
    offset: int = 0,
    facets: Mapping[str, int] | None = None,
    left_out: bool = False,
) -> Results:
    with checked_position():
        return search.results(limit, offset=offset, after=after, facets=facets, left_out=left_out)


@contextmanager
def checked_position() -> Iterator[None]:
    try:
        yield
    except BadPosition:
        raise BadQuery({"after": "it is not from a `next` address of this search"}) from None


def following(request: HttpRequest, results: Results) -> str | None:
    return continuing(request, "after", results.next) if results.next else None


def continuing(request: HttpRequest, name: str, position: str) -> str:
    """The same address, at another `after` or `offset`."""
    params = request.GET.copy()
    params.pop("offset", None)
    params[name] = position
    return absolute(request, f"{request.path}?{params.urlencode()}")
