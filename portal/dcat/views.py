"""`/dcat`: a page of a search's datasets, and the Hydra link to the next one."""

from http import HTTPStatus

from django.conf import settings
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.views.decorators.http import require_safe

from indexing.search.engines.base import BadPosition, Unavailable
from indexing.search.facets import FACETS
from indexing.search.query import BadQuery, Query
from portal.api.root import RETRY_SECONDS, UNAVAILABLE
from portal.export import dcat
from portal.export.dcat.nodes import Node, Text, Value, link
from portal.export.dcat.resources import agent, resource
from portal.listing import Listing, listing
from portal.site import absolute, description, publisher

PAGE_SIZE, LARGEST_PAGE = 100, 200
_PARAMETERS = {*FACETS, "q", "start", "end", "bbox", "cadence_max", "series", "limit", "after"}


@require_safe
def catalogue(request: HttpRequest) -> HttpResponse:
    try:
        query, size = _query(request), _size(request)
        # Each page starts behind an identifier, so that changes meanwhile shift nothing.
        found = listing(request, query, size, sorts=["id"], after=request.GET.get("after", ""))
    except BadQuery as bad:
        return _refusal(HTTPStatus.BAD_REQUEST, str(bad))
    except BadPosition:
        return _refusal(HTTPStatus.BAD_REQUEST, "after: it is not from a page's `hydra:next`")
    except Unavailable:
        return _refusal(HTTPStatus.SERVICE_UNAVAILABLE, UNAVAILABLE, {"Retry-After": RETRY_SECONDS})
    body = dcat.turtle([_catalogue(request, found), _paging(request, found, size)])
    return HttpResponse(body, content_type=f"{dcat.TURTLE}; charset=utf-8")


def _query(request: HttpRequest) -> Query:
    """A mistyped filter is refused, since a harvester would take everything without it."""
    if unknown := request.GET.keys() - _PARAMETERS - {"sort"}:
        raise BadQuery(dict.fromkeys(sorted(unknown), "there is no such parameter"))
    query = Query.from_params(request.GET)
    usual = dcat.DATASET_KINDS if request.GET.get("kind") else dcat.DATASET_KINDS[:1]
    kinds = query.selected("kind") or tuple(kind.value for kind in usual)
    if not set(kinds) <= set(dcat.DATASET_KINDS):
        raise BadQuery({"kind": f"DCAT lists only {' and '.join(dcat.DATASET_KINDS)}"})
    return query.selecting("kind", *kinds)


def _size(request: HttpRequest) -> int:
    typed = request.GET.get("limit") or str(PAGE_SIZE)
    if typed not in map(str, range(1, LARGEST_PAGE + 1)):
        raise BadQuery({"limit": f"give a whole number from 1 to {LARGEST_PAGE}"})
    return int(typed)


def _catalogue(request: HttpRequest, found: Listing) -> Node:
    home, name = absolute(request, "/"), settings.ORRERY_SITE_NAME
    properties: dict[str, Value] = {
        "dct:title": name,
        "dct:description": description(),
        "dct:publisher": agent(publisher()),
        "foaf:homepage": link(home, "foaf:Document"),
        "dcat:dataset": list(map(resource, found.subjects)),
    }
    return Node("dcat:Catalog", properties, f"{home}#catalog")


def _paging(request: HttpRequest, found: Listing, size: int) -> Node:
    def page(after: str) -> str:
        parameters = request.GET.copy()
        parameters.setlist("after", [after] if after else [])
        return absolute(request, f"{request.path}?{parameters.urlencode()}".removesuffix("?"))

    following = page(found.next_after) if found.next_after else ""
    properties: dict[str, Value] = {
        "hydra:totalItems": Text(str(found.total), "xsd:integer"),
        "hydra:itemsPerPage": Text(str(size), "xsd:integer"),
        "hydra:first": link(page("")),
        "hydra:next": link(following),
        "hydra:nextPage": following,  # older versions of CKAN's harvester know only this
    }
    return Node("hydra:PagedCollection", properties, page(request.GET.get("after", "")))


def _refusal(
    status: HTTPStatus, detail: str, headers: dict[str, str] | None = None
) -> HttpResponse:
    return JsonResponse({"detail": detail}, status=status, headers=headers)
