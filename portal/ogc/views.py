"""The resources of OGC API - Records. All records are in one collection."""

from http import HTTPStatus
from urllib.parse import quote

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.urls import reverse
from django.views.decorators.csrf import csrf_exempt

from indexing.catalog.models import Entry
from indexing.search.searching import Search
from portal.api.paging import following, page_of
from portal.export import geojson
from portal.export.members import Json
from portal.export.subject import Subject
from portal.ogc import description
from portal.ogc.answering import Refused, problem, resource
from portal.ogc.description import CATALOG, GEOJSON, JSON, OPENAPI
from portal.ogc.parameters import FILTERS, PARAMETERS, Asked
from portal.site import absolute, record_identifier
from portal.subjects import public_entries, subjects

_PROFILES = "http://www.opengis.net/def/profile/OGC/0"


@resource(JSON)
def landing(request: HttpRequest) -> Json:
    return {
        "title": settings.ORRERY_SITE_NAME,
        "description": "The catalogue as OGC API - Records.",
        "links": [
            _link(request, "self", "ogc:landing", JSON),
            _link(request, "service-desc", "ogc:api", OPENAPI),
            _link(request, "conformance", "ogc:conformance", JSON),
            _link(request, "data", "ogc:collections", JSON),
        ],
    }


@resource(OPENAPI)
def api(request: HttpRequest) -> Json:
    base_url = absolute(request, reverse("ogc:landing")).removesuffix("/")
    return description.openapi(settings.ORRERY_SITE_NAME, base_url)


@resource(JSON)
def conformance(request: HttpRequest) -> Json:
    return {"conformsTo": description.CONFORMANCE}


@resource(JSON)
def collections(request: HttpRequest) -> Json:
    links = [_link(request, "self", "ogc:collections", JSON)]
    return {"collections": [_catalog(request)], "links": links}


@resource(CATALOG, JSON)
def collection(request: HttpRequest) -> Json:
    return _catalog(request)


@resource(GEOJSON, takes=[*PARAMETERS, *FILTERS])
def items(request: HttpRequest) -> Json:
    asked = Asked.from_params(request.GET)
    results = page_of(Search(asked.query), asked.limit, asked.after, offset=asked.offset)
    found = subjects(request, public_entries([hit.entry for hit in results.hits]))
    pages = {
        "self": absolute(request, request.get_full_path()),
        "next": following(request, results),
    }
    return {
        "type": "FeatureCollection",
        "numberMatched": results.total,
        "numberReturned": len(found),
        "features": [_feature(request, subject) for subject in found],
        "links": [
            *({"rel": rel, "href": href, "type": GEOJSON} for rel, href in pages.items() if href),
            _link(request, "collection", "ogc:collection", CATALOG),
            _profile("ogc-record"),
        ],
    }


@resource(GEOJSON)
def item(request: HttpRequest, identifier: str) -> Json:
    """A landing page's path serves too, for proxies that merge slashes."""
    citable = Entry.objects.citable().with_record()
    entry = (
        citable.named(identifier).first() or citable.named(record_identifier(identifier)).first()
    )
    if entry is None:
        raise Refused(HTTPStatus.NOT_FOUND, "No record has that identifier.")
    if entry.withdrawn:
        raise Refused(HTTPStatus.GONE, f"The record was withdrawn. {entry.withdrawal_reason}")
    return _feature(request, *subjects(request, [entry]))


@csrf_exempt
def unknown(request: HttpRequest) -> HttpResponse:
    return problem(HTTPStatus.NOT_FOUND, f"No such resource; start at {reverse('ogc:landing')}.")


def _catalog(request: HttpRequest) -> Json:
    return {
        "id": "records",
        "type": "Collection",
        "itemType": "record",
        "title": settings.ORRERY_SITE_NAME,
        "description": "Every public record, whatever its kind and standard.",
        "links": [
            _link(request, "self", "ogc:collection", CATALOG),
            _link(request, "items", "ogc:items", GEOJSON),
            _profile("ogc-catalog"),
        ],
    }


def _feature(request: HttpRequest, subject: Subject) -> Json:
    feature = geojson.build(subject)
    own = _link(request, "self", "ogc:items", GEOJSON)
    own["href"] += "/" + quote(subject.record.id, safe="")
    member = _link(request, "collection", "ogc:collection", CATALOG)
    return feature | {"links": [own, member, _profile("ogc-record"), *feature["links"]]}


def _link(request: HttpRequest, relation: str, route: str, media_type: str) -> Json:
    return {"rel": relation, "href": absolute(request, reverse(route)), "type": media_type}


def _profile(name: str) -> Json:
    return {"rel": "profile", "href": f"{_PROFILES}/{name}"}
