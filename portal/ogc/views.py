"""The resources of OGC API - Records."""

from http import HTTPStatus
from urllib.parse import quote

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.urls import reverse
from django.views.decorators.csrf import csrf_exempt

from indexing.catalog.models import Entry
from indexing.record import Kind
from indexing.search.clauses import And, AnyOf
from portal.api.paging import checked_position, continuing
from portal.export import geojson
from portal.export.members import Json
from portal.export.subject import Subject
from portal.listing import listing
from portal.ogc import description
from portal.ogc.answering import Refused, problem, resource
from portal.ogc.catalogs import CATALOGS, SCHEMAS, Catalog
from portal.ogc.description import CATALOG, GEOJSON, JSON, OPENAPI, SCHEMA
from portal.ogc.parameters import Asked
from portal.site import absolute, record_identifier
from portal.subjects import subjects

_PROFILES = "http://www.opengis.net/def/profile/OGC/0"
_RELATIONS = {name: f"http://www.opengis.net/def/rel/ogc/1.0/{name}" for name in SCHEMAS}
_RELATIONS["feature"] = "describedby"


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
    return {"collections": [_described(request, name) for name in CATALOGS], "links": links}


@resource(CATALOG, JSON)
def collection(request: HttpRequest, catalog: str = "records") -> Json:
    return _described(request, catalog)


@resource(SCHEMA)
def schema(request: HttpRequest, catalog: str, name: str) -> Json:
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "$id": absolute(request, request.path),
        "type": "object",
        "title": _named(catalog).title or settings.ORRERY_SITE_NAME,
        "properties": SCHEMAS[name],
        "additionalProperties": False,
    }


@resource(GEOJSON)
def items(request: HttpRequest, catalog: str = "records") -> Json:
    kinds = [kind.value for kind in _named(catalog).kinds]
    asked = Asked.from_params(request.GET)
    where = And([asked.where or And(), AnyOf("kind", kinds) if kinds else And()])
    with checked_position():
        page = listing(
            request,
            asked.query,
            asked.limit,
            where=where,
            sorts=asked.sorts,
            start=asked.offset,
            after=asked.after,
        )
    pages = {"self": absolute(request, request.get_full_path())}
    if page.next_after:
        pages["next"] = continuing(request, "after", page.next_after)
    elif page.next_start:
        pages["next"] = continuing(request, "offset", str(page.next_start))
    return {
        "type": "FeatureCollection",
        "numberMatched": page.total,
        "numberReturned": len(page.subjects),
        "features": _features(request, catalog, page.subjects),
        "links": [
            *({"rel": rel, "href": href, "type": GEOJSON} for rel, href in pages.items()),
            _link(request, "collection", "ogc:collection", CATALOG, catalog),
            _profile("ogc-record"),
        ],
    }


@resource(GEOJSON)
def item(request: HttpRequest, identifier: str, catalog: str = "records") -> Json:
    """A landing page's path serves too, for proxies that merge slashes."""
    citable = Entry.objects.citable().with_record().filter(kind__in=_named(catalog).kinds or Kind)
    entry = (
        citable.named(identifier).first() or citable.named(record_identifier(identifier)).first()
    )
    if entry is None:
        raise Refused(HTTPStatus.NOT_FOUND, "No record has that identifier.")
    if entry.withdrawn:
        raise Refused(HTTPStatus.GONE, f"The record was withdrawn. {entry.withdrawal_reason}")
    return _features(request, catalog, subjects(request, [entry]))[0]


@csrf_exempt
def unknown(request: HttpRequest) -> HttpResponse:
    return problem(HTTPStatus.NOT_FOUND, f"No such resource; start at {reverse('ogc:landing')}.")


def _named(catalog: str) -> Catalog:
    if catalog not in CATALOGS:
        raise Refused(HTTPStatus.NOT_FOUND, f"The collections are {', '.join(CATALOGS)}.")
    return CATALOGS[catalog]


def _described(request: HttpRequest, catalog: str) -> Json:
    return {
        "id": catalog,
        "type": "Collection",
        "itemType": "record",
        "title": _named(catalog).title or settings.ORRERY_SITE_NAME,
        "description": _named(catalog).description,
        "links": [
            _link(request, "self", "ogc:collection", CATALOG, catalog),
            _link(request, "items", "ogc:items", GEOJSON, catalog),
            *(_link(request, rel, f"ogc:{n}", SCHEMA, catalog) for n, rel in _RELATIONS.items()),
            _profile("ogc-catalog"),
        ],
    }


def _features(request: HttpRequest, catalog: str, found: list[Subject]) -> list[Json]:
    own = _link(request, "self", "ogc:items", GEOJSON, catalog)
    member = _link(request, "collection", "ogc:collection", CATALOG, catalog)
    features = []
    for subject in found:
        feature = geojson.build(subject)
        address = f"{own['href']}/{quote(subject.record.id, safe='')}"
        feature["links"][:0] = [own | {"href": address}, member, _profile("ogc-record")]
        if CATALOGS[catalog].as_boxes:
            feature["geometry"] = geojson.rectangle(subject.record)
        features.append(feature)
    return features


def _link(request: HttpRequest, relation: str, route: str, media_type: str, *steps: str) -> Json:
    href = absolute(request, reverse(route, args=steps))
    return {"rel": relation, "href": href, "type": media_type}


def _profile(name: str) -> Json:
    return {"rel": "profile", "href": f"{_PROFILES}/{name}"}
