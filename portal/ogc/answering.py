"""What every resource of the API does alike: parameters, media types and errors."""

from collections.abc import Callable, Collection
from functools import wraps
from http import HTTPStatus
from typing import Any

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.vary import vary_on_headers

from indexing.search.engines.base import Unavailable
from indexing.search.query import BadQuery
from portal.api.root import RETRY_SECONDS, UNAVAILABLE
from portal.export.members import Json
from portal.ogc.parameters import FILTERS, PARAMETERS

# GDAL repeats the parameters of the address that it was given in every request.
_OF_A_SEARCH = (*PARAMETERS, *FILTERS)


class Refused(Exception):
    def __init__(self, status: HTTPStatus, description: str) -> None:
        super().__init__(description)
        self.status = status


def resource(
    *media_types: str, takes: Collection[str] = ()
) -> Callable[[Callable[..., Json]], Callable[..., HttpResponse]]:
    """Makes a view of a function that gives JSON. The first media type is the default."""

    def decorate(build: Callable[..., Json]) -> Callable[..., HttpResponse]:
        @csrf_exempt  # nothing here writes, and a refusal is to be JSON
        @vary_on_headers("Accept")
        @wraps(build)
        def view(request: HttpRequest, **steps: Any) -> HttpResponse:
            if request.method not in ("GET", "HEAD"):
                text = f"{request.method} is not supported: this API only reads, and has no CQL2."
                return problem(HTTPStatus.METHOD_NOT_ALLOWED, text, {"Allow": "GET, HEAD"})
            try:
                _check_names(request, {*takes, *_OF_A_SEARCH})
                body = build(request, **steps)
            except BadQuery as bad:
                return problem(HTTPStatus.BAD_REQUEST, str(bad))
            except Refused as refusal:
                return problem(refusal.status, str(refusal))
            except Unavailable:
                retry = {"Retry-After": RETRY_SECONDS}
                return problem(HTTPStatus.SERVICE_UNAVAILABLE, UNAVAILABLE, retry)
            media_type = request.get_preferred_type(media_types) or media_types[0]
            return JsonResponse(body, content_type=media_type)

        return view

    return decorate


def problem(
    status: HTTPStatus, description: str, headers: dict[str, str] | None = None
) -> HttpResponse:
    body = {"code": status.phrase.replace(" ", ""), "description": description}
    return JsonResponse(body, status=status, headers=headers)


def _check_names(request: HttpRequest, known: Collection[str]) -> None:
    errors = {name: "there is no such parameter" for name in request.GET if name not in known}
    if errors.pop("f", None) and request.GET["f"] != "json":
        errors["f"] = "the only encoding is json"
    if errors:
        raise BadQuery(errors)
