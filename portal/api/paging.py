"""Pages of hits that are followed by `next` addresses."""

from collections.abc import Mapping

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
    try:
        return search.results(limit, offset=offset, after=after, facets=facets, left_out=left_out)
    except BadPosition:
        raise BadQuery({"after": "it is not from a `next` address of this search"}) from None


def following(request: HttpRequest, results: Results) -> str | None:
    if not results.next:
        return None
    params = request.GET.copy()
    params["after"] = results.next
    params.pop("offset", None)
    return absolute(request, f"{request.path}?{params.urlencode()}")
