"""The OpenAPI 3.0 description, and the media types and conformance classes that it rests on."""

from collections.abc import Sequence

from portal.export.members import Json
from portal.ogc.catalogs import CATALOGS, SCHEMAS
from portal.ogc.parameters import FILTERS, PARAMETERS

JSON = "application/json"
GEOJSON = "application/geo+json"
CATALOG = "application/ogc-catalog+json"
SCHEMA = "application/schema+json"
OPENAPI = "application/vnd.oai.openapi+json;version=3.0"

# Not the classes of the query parameters, nor those built on them. They want `bbox` and `datetime`
# to match records that have no place or time, and the words of `q` to be a phrase.
CONFORMANCE = [
    f"http://www.opengis.net/spec/ogcapi-records-1/1.0/conf/{name}"
    for name in ("record-core", "record-collection", "json", "oas30")
]

_ERRORS = {
    400: "A parameter is bad or unknown",
    404: "No record has that identifier",
    410: "The record was withdrawn",
    503: "Search is unavailable",
}
_OBJECT = {"schema": {"type": "object"}}


def openapi(title: str, base_url: str) -> Json:
    search = [
        *(_in_query(name, *rest, explode=False) for name, rest in PARAMETERS.items()),
        *(
            _in_query(name, facet.label, {"type": "array", "items": {"type": "string"}})
            for name, facet in FILTERS.items()
        ),
    ]
    record_id = {"name": "recordId", "in": "path", "required": True, "schema": {"type": "string"}}
    paths: Json = {}
    for catalog in (f"/collections/{name}" for name in CATALOGS):
        paths |= {
            catalog: _get("The catalogue", [CATALOG, JSON]),
            f"{catalog}/items": _get("Records that match", [GEOJSON], search, [503]),
            f"{catalog}/items/{{recordId}}": _get("A record", [GEOJSON], [record_id], [404, 410]),
            **{f"{catalog}/{name}": _get(f"Its {name}", [SCHEMA]) for name in SCHEMAS},
        }
    return {
        "openapi": "3.0.3",
        "info": {"title": title, "version": "1"},
        "servers": [{"url": base_url}],
        "paths": {
            "/": _get("The landing page", [JSON]),
            "/api": _get("This description", [OPENAPI]),
            "/conformance": _get("The conformance classes", [JSON]),
            "/collections": _get("The list of catalogues", [JSON]),
            **paths,
        },
    }


def _in_query(name: str, description: str, schema: Json, explode: bool = True) -> Json:
    described = {"name": name, "description": description, "schema": schema}
    return described | {"in": "query", "style": "form", "explode": explode}


def _get(
    summary: str, types: Sequence[str], parameters: Sequence[Json] = (), errors: Sequence[int] = ()
) -> Json:
    answers = {"200": {"description": summary, "content": dict.fromkeys(types, _OBJECT)}}
    for status in (400, *errors):
        answers[str(status)] = {"description": _ERRORS[status], "content": {JSON: _OBJECT}}
    encoding = _in_query("f", "The encoding", {"type": "string", "enum": ["json"]})
    operation = {"summary": summary, "parameters": [*parameters, encoding], "responses": answers}
    return {"get": operation}
