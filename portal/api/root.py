"""The API as a whole, and its answers to bad requests."""

import logging
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.http.request import RawPostDataException
from django.urls import reverse
from django.views.decorators.csrf import csrf_exempt
from msgspec.json import schema_components
from ninja import NinjaAPI
from ninja.errors import ValidationError
from ninja.openapi.schema import OpenAPISchema

from indexing.record import Record
from indexing.search.engines.base import Unavailable
from indexing.search.query import BadQuery
from portal.api.manual import Manual
from portal.api.schemas import RecordAnswer

logger = logging.getLogger(__name__)

UNAVAILABLE = "Search is unavailable just now. Records' own pages still work."
RETRY_SECONDS = "30"


class Api(NinjaAPI):
    def get_openapi_schema(self, **options: Any) -> OpenAPISchema:
        """Ninja knows only pydantic's types, so the Record's own are added."""
        described = super().get_openapi_schema(**options)
        _, parts = schema_components([Record], ref_template="#/components/schemas/{name}")
        record, components = parts.pop("Record"), described["components"]["schemas"]
        answer = components[RecordAnswer.__name__]
        answer["properties"] = record["properties"] | answer["properties"]
        answer["required"] = list(answer["properties"])
        components.update(parts)
        return described


api = Api(
    title="Orrery API",
    version="1",
    description="Search the catalogue and read its records as JSON. Reading needs no account.",
    urls_namespace="api",
    docs=Manual(),
)


@csrf_exempt
def unknown(request: HttpRequest) -> HttpResponse:
    detail = f"The API has no such address; see {reverse('api:openapi-view')}."
    return api.create_response(request, {"detail": detail}, status=404)


@api.exception_handler(BadQuery)
def bad_query(request: HttpRequest, error: BadQuery) -> HttpResponse:
    return api.create_response(request, {"detail": str(error), "errors": error.errors}, status=400)


@api.exception_handler(ValidationError)
def bad_parameter(request: HttpRequest, error: ValidationError) -> HttpResponse:
    return bad_query(request, BadQuery({str(e["loc"][-1]): e["msg"] for e in error.errors}))


@api.exception_handler(RawPostDataException)
def form_for_json(request: HttpRequest, error: RawPostDataException) -> HttpResponse:
    return bad_query(request, BadQuery({"body": "send JSON, not a form"}))


@api.exception_handler(Unavailable)
def unavailable(request: HttpRequest, error: Unavailable) -> HttpResponse:
    logger.warning("Search is unavailable: %s", error)
    response = api.create_response(request, {"detail": UNAVAILABLE}, status=503)
    response["Retry-After"] = RETRY_SECONDS
    return response
