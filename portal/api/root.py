"""The API as a whole, and its answers to bad requests."""

import logging

from django.http import HttpRequest, HttpResponse
from ninja import NinjaAPI
from ninja.errors import ValidationError

from indexing.search.engines.base import Unavailable
from indexing.search.query import BadQuery

logger = logging.getLogger(__name__)

UNAVAILABLE = "Search is unavailable just now. Records' own pages still work."

api = NinjaAPI(title="Orrery API", version="1", urls_namespace="api")


@api.exception_handler(BadQuery)
def bad_query(request: HttpRequest, error: BadQuery) -> HttpResponse:
    return api.create_response(request, {"detail": str(error), "errors": error.errors}, status=400)


@api.exception_handler(ValidationError)
def bad_parameter(request: HttpRequest, error: ValidationError) -> HttpResponse:
    return bad_query(request, BadQuery({str(e["loc"][-1]): e["msg"] for e in error.errors}))


@api.exception_handler(Unavailable)
def unavailable(request: HttpRequest, error: Unavailable) -> HttpResponse:
    logger.warning("Search is unavailable: %s", error)
    response = api.create_response(request, {"detail": UNAVAILABLE}, status=503)
    response["Retry-After"] = "30"
    return response
