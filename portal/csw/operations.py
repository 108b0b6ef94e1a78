"""Answering each kind of request: a template and what it is given."""

from collections.abc import Iterator
from typing import Any, assert_never

from django.conf import settings
from django.http import HttpRequest
from lxml import etree

from indexing.catalog.models import Entry
from indexing.names import identity
from indexing.record import Kind
from indexing.search.engines.base import BadPattern
from indexing.search.facets import FACETS
from indexing.search.query import Query
from portal.csw import queryables, records, requests
from portal.csw.errors import bad_filter
from portal.export import iso19139
from portal.listing import listing
from portal.site import absolute
from portal.subjects import subjects

Answer = tuple[str, dict[str, Any]]

_KINDS = (Kind.DATASET.value, Kind.SERVICE.value)
_SCHEMAS = {
    records.CSW: "http://schemas.opengis.net/csw/2.0.2/record.xsd",
    records.ISO: iso19139.SCHEMA,
}
_MOST_COMMAS = 20  # within one identifier of several


def answer(request: HttpRequest, asked: requests.Request) -> Answer:
    match asked:
        case requests.GetCapabilities():
            return "csw/capabilities.xml", {
                "sections": asked.sections,
                "operations": _operations(),
                "email": settings.ORRERY_ADMIN_EMAIL,
                "home": absolute(request, "/"),
                "address": absolute(request, request.path),
            }
        case requests.DescribeRecord():
            return "csw/schemas.xml", {"schemas": [(n, _SCHEMAS[n]) for n in asked.namespaces]}
        case requests.GetRecords():
            return _records(request, asked)
        case requests.GetRecordById():
            found = subjects(request, [e for text in asked.identifiers for e in _entries(text)])
            return "csw/records_by_id.xml", {"records": records.written(found, asked.view)}
    assert_never(asked)


def _operations() -> dict[str, dict[str, Any]]:
    """The values of each operation's parameters. Harvesters choose from these."""
    formats = {"outputFormat": requests.FORMATS}
    view = formats | {"outputSchema": list(_SCHEMAS), "ElementSetName": records.ELEMENT_SETS}
    types, languages = list(requests.TYPE_NAMES), requests.SCHEMA_LANGUAGES
    search = {"resultType": requests.RESULT_TYPES, "CONSTRAINTLANGUAGE": requests.LANGUAGES}
    constraints = {
        "MaxRecordDefault": [requests.MOST_RECORDS],
        "SupportedDublinCoreQueryables": queryables.DUBLIN_CORE,
        "SupportedISOQueryables": [f"apiso:{name}" for name in queryables.ISO],
        "AdditionalQueryables": list(FACETS),
    }
    return {
        "GetCapabilities": {"Parameter": {"sections": requests.SECTIONS}},
        "DescribeRecord": {
            "Parameter": {**formats, "typeName": types, "schemaLanguage": languages}
        },
        "GetRecords": {
            "Parameter": {**view, **search, "typeNames": types},
            "Constraint": constraints,
        },
        "GetRecordById": {"Parameter": view},
    }


def _records(request: HttpRequest, asked: requests.GetRecords) -> Answer:
    where = queryables.clause(asked.filter) if asked.filter else None
    if asked.result_type == "validate":
        echoed = asked.root and etree.tostring(asked.root.element, encoding="unicode")
        address = absolute(request, request.get_full_path())
        return "csw/acknowledgement.xml", {"echoed": echoed, "address": address}
    wording = queryables.wording(asked.filter) if asked.filter else ""
    # Of all orders, that by identifier is least upset by changes during a harvest.
    query = Query(
        selections={"kind": _KINDS}, wording=wording, sort="relevance" if wording else "id"
    )
    size = asked.size if asked.result_type == "results" else 0
    try:
        page = listing(request, query, size, where=where, sorts=asked.sorts, start=asked.start - 1)
    except BadPattern:
        raise bad_filter("A pattern is too long, or has too many wildcards.") from None
    following = asked.start + size
    return "csw/records.xml", {
        "view": asked.view,
        "matched": page.total,
        "next": following if following <= page.total else 0,
        "records": records.written(page.subjects, asked.view),
    }


def _entries(text: str) -> list[Entry]:
    """Commas part identifiers and also stand within them, so the longest that exists wins."""
    pieces = text.split(",")

    def readings(start: int) -> Iterator[tuple[int, str]]:
        for end in range(min(start + _MOST_COMMAS + 1, len(pieces)), start, -1):
            yield end, identity(",".join(pieces[start:end]).strip())

    candidates = {key for start in range(len(pieces)) for _, key in readings(start)}
    served = Entry.objects.public().with_record().filter(kind__in=_KINDS)
    known = served.in_bulk(candidates, field_name="identity")
    keys, start = [], 0
    while start < len(pieces):
        start, key = next((r for r in readings(start) if r[1] in known), (start + 1, ""))
        keys.append(key)
    return [known[key] for key in dict.fromkeys(keys) if key]
