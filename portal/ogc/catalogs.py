"""The collections, and the JSON Schemas of what their items hold and are filtered and sorted by."""

from dataclasses import dataclass

from indexing.record import Kind
from portal.export.members import Json
from portal.ogc.parameters import FILTERS


@dataclass(frozen=True)
class Catalog:
    title: str
    description: str
    kinds: tuple[Kind, ...] = ()  # none is all
    as_boxes: bool = False


CATALOGS = {
    "records": Catalog("", "Every public record, whatever its kind and standard."),
    "datasets": Catalog("Datasets", "Datasets alone, with their true footprints.", (Kind.DATASET,)),
    # MetaSearch fails on any geometry but a polygon, and its address can hold no parameter.
    "boxes": Catalog(
        "Datasets and services as boxes",
        "Each footprint is one rectangle, as QGIS MetaSearch needs it.",
        (Kind.DATASET, Kind.SERVICE),
        as_boxes=True,
    ),
}

_TEXT = {"type": "string"}
_TIME = _TEXT | {"format": "date-time"}
_OBJECTS = {"type": "array", "items": {"type": "object"}}
_KIND = {"title": "Kind", **_TEXT, "enum": list(Kind)}

_OWN: Json = {
    "type": _KIND,
    "title": {"title": "Title", **_TEXT},
    "description": {"title": "Description", **_TEXT},
    "created": {"title": "Metadata created", **_TIME},
    "updated": {"title": "Metadata updated", **_TIME},
    "keywords": {"title": "Keywords", "type": "array", "items": _TEXT},
    "themes": {"title": "ISO topics", **_OBJECTS},
    "resourceLanguages": {"title": "Languages", **_OBJECTS},
    "externalIds": {"title": "DOI and other identifiers", **_OBJECTS},
    "formats": {"title": "Data formats", **_OBJECTS},
    "contacts": {"title": "Contacts", **_OBJECTS},
    "publisher": {"title": "Publisher", **_TEXT},
    "license": {"title": "Licence", **_TEXT},
    "rights": {"title": "Terms of access and use", **_TEXT},
}
PROPERTIES: Json = {
    "id": {"title": "Identifier", **_TEXT, "x-ogc-role": "id"},
    "geometry": {"title": "Footprint", "format": "geometry-any", "x-ogc-role": "primary-geometry"},
    **_OWN,
}
# Each is also a parameter of the items.
QUERYABLES: Json = {
    "type": _KIND,
    "externalIds": {"title": "DOI or other identifier", **_TEXT},
    **{name: {"title": facet.label, **_TEXT} for name, facet in FILTERS.items()},
}
SORTABLES: Json = {
    **{name: PROPERTIES[name] for name in ("id", "title", "updated")},
    "start": {"title": "Start of the data", **_TIME},
    "changed": {"title": "Changed in this catalogue", **_TIME},
    "relevance": {"title": "Relevance to q", "type": "number"},
}
# An item as its GeoJSON is laid out. GDAL takes its fields from this, or else from the first page.
FEATURE: Json = {
    "type": {"const": "Feature"},
    "id": _TEXT,
    "conformsTo": {"type": "array", "items": _TEXT},
    **{name: {"type": ["object", "null"]} for name in ("time", "geometry")},
    "properties": {"type": "object", "properties": _OWN},
    "links": _OBJECTS,
}
SCHEMAS = {
    "schema": PROPERTIES,
    "queryables": QUERYABLES,
    "sortables": SORTABLES,
    "feature": FEATURE,
}
