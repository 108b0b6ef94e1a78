"""Searching, and reading one record."""

from typing import Any

import msgspec
from django.http import HttpRequest, HttpResponse
from ninja import Query as InQuery
from ninja import Router
from ninja.errors import HttpError

from indexing.catalog import resolving
from indexing.catalog.describing import describe
from indexing.search.facets import FACETS
from indexing.search.interpretation import understand
from indexing.search.query import BadQuery, Query
from indexing.search.searching import Results, Search
from portal.api.paging import following, page_of
from portal.api.records import hit_json, record_json
from portal.api.schemas import Problem, RecordAnswer, SearchAnswer, SearchParameters, Shaping

router = Router(tags=["Reading"])


@router.get("/search", response={200: SearchAnswer, 400: Problem, 503: Problem}, exclude_unset=True)
def search(request: HttpRequest, shape: InQuery[SearchParameters]) -> dict[str, Any]:  # type: ignore[valid-type]
    """Values of one facet combine with OR, different facets with AND. No filter is implied."""
    return _search(request, shape)


def _search(request: HttpRequest, shape: Shaping) -> dict[str, Any]:
    query = Query.from_params(request.GET)
    names = list(FACETS) if shape.facets is None else shape.facets.replace(",", " ").split()
    if unknown := [name for name in names if name not in FACETS]:
        raise BadQuery({"facets": f"“{unknown[0]}” is not one of {', '.join(FACETS)}"})
    sizes = dict.fromkeys(names, shape.facet_limit)

    def run(search: Search) -> Results:
        return page_of(search, shape.limit, shape.after, facets=sizes, left_out=True)

    if not shape.interpret:
        return _listing(request, shape, run(Search(query)))
    answer = understand(query, shape.literal, run)
    near = [] if shape.after else answer.near()[: shape.limit]
    return _listing(request, shape, answer.results) | {
        "understood": answer.reading.steps,
        "near": [hit_json(request, match.card) | {"missing": match.missing} for match in near],
    }


def _listing(request: HttpRequest, shape: Shaping, results: Results) -> dict[str, Any]:
    return {
        "total": results.total,
        "results": [hit_json(request, hit.card) for hit in results.hits],
        "facets": results.facets,
        "left_out": results.left_out,
        "next": following(request, results),
        "ignored": [name for name in request.GET if name not in type(shape).model_fields],
    }


@router.get(
    "/record",
    response={200: RecordAnswer, 400: Problem, 404: Problem, 409: Problem, 410: Problem},
)
def record(request: HttpRequest, id: str) -> HttpResponse:
    """The Record, by its identifier or by anything that `/resolve` takes."""
    found = resolving.find(id)
    if not found:
        raise HttpError(404, "No record has that identifier.")
    if len(found) > 1:
        raise HttpError(409, f"Several records claim it: {', '.join(map(str, found))}")
    if found[0].withdrawn:
        raise HttpError(410, f"“{found[0].title}” was withdrawn. {found[0].withdrawal_reason}")
    (described,) = describe(found)
    body = msgspec.json.encode(record_json(request, described))
    return HttpResponse(body, content_type="application/json")
