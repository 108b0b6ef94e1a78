"""A request as a typed value. XML is first reduced to the parameters that an address would have."""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

from django.http import QueryDict

from indexing.findings import Refusal
from indexing.formats import xml
from indexing.formats.text import without_controls
from portal.csw import cql, filter_xml, filters, records
from portal.csw.errors import OwsError, invalid, missing, unsupported
from portal.csw.queryables import property_key
from portal.csw.records import View

VERSION = "2.0.2"
MOST_RECORDS = 500
OPERATIONS = ("GetCapabilities", "DescribeRecord", "GetRecords", "GetRecordById")
SECTIONS = ("ServiceIdentification", "ServiceProvider", "OperationsMetadata", "Filter_Capabilities")
FORMATS = ("application/xml", "text/xml")
RESULT_TYPES = ("hits", "results", "validate")
LANGUAGES = ("FILTER", "CQL_TEXT")
SCHEMA_LANGUAGES = (
    "http://www.w3.org/XML/Schema",
    "http://www.w3.org/2001/XMLSchema",
    "http://www.w3.org/TR/xmlschema-1/",
    "XMLSCHEMA",
)
TYPE_NAMES = {"csw:Record": records.CSW, "gmd:MD_Metadata": records.ISO}
SORTS = {
    "dc:identifier": "id",
    "dc:title": "title",
    "dct:modified": "datestamp",
    "dc:date": "updated",
    "apiso:TempExtent_begin": "start",
}

# Where XML holds what a parameter lists.
_LISTS = {
    "acceptversions": "AcceptVersions/Version",
    "typename": "TypeName",
    "responsehandler": "ResponseHandler",
    "elementsetname": "ElementSetName",
    "elementname": "ElementName",
}
_SORT = re.compile(r"(.*?)(?::(A|D|ASC|DESC))?", re.I | re.S)


@dataclass(frozen=True)
class GetCapabilities:
    sections: Sequence[str]


@dataclass(frozen=True)
class DescribeRecord:
    namespaces: Sequence[str]


@dataclass(frozen=True)
class GetRecords:
    view: View
    result_type: str
    start: int  # from 1
    size: int
    filter: filters.Filter | None
    sorts: Sequence[str]
    root: xml.Node | None


@dataclass(frozen=True)
class GetRecordById:
    view: View
    identifiers: Sequence[str]  # each may be a list: commas part identifiers, and stand in them


Request = GetCapabilities | DescribeRecord | GetRecords | GetRecordById


@dataclass
class _Given:
    values: Mapping[str, str]  # by names in lower case
    root: xml.Node | None = None

    def text(self, name: str) -> str:
        return self.values.get(name.lower(), "").strip()

    def listed(self, name: str) -> list[str]:
        return self.text(name).replace(",", " ").split()

    def choice(self, name: str, known: Collection[str], default: str = "") -> str:
        return _one_of(name, self.text(name), known) if self.text(name) else default

    def number(self, name: str, default: int) -> int:
        if not re.fullmatch(r"\+?\d{1,18}", text := self.text(name) or str(default), re.A):
            raise invalid(name, f"{name} must be a whole number from 0, not “{text}”.")
        return int(text)


def from_parameters(parameters: QueryDict) -> Request:
    """The bare address stands for GetCapabilities."""
    values = {name.lower(): without_controls(texts[-1]) for name, texts in parameters.lists()}
    return _typed(_Given(values or {"service": "CSW", "request": "GetCapabilities"}))


def from_xml(text: str) -> Request:
    root = _parsed(text, "request")
    values = {"service": "CSW"}
    for node in (root, *root.all("Query")):
        values |= {xml.local_name(name).lower(): value for name, value in node.element.items()}
        values |= {name: ",".join(node.texts(p)) for name, p in _LISTS.items() if node.texts(p)}
    if root.first("Sections"):
        values["sections"] = ",".join(root.texts("Sections/Section"))
    values["sortby"] = ",".join(
        f"{sort.text('PropertyName')}:{sort.text('SortOrder') or 'A'}"
        for sort in root.all("Query/SortBy/SortProperty")
    )
    values["constraint"] = root.text("Query/Constraint/CqlText")
    return _typed(_Given(values | {"request": root.name}, root))


def _parsed(text: str, parameter: str) -> xml.Node:
    try:
        return xml.Node(xml.parse(text))
    except Refusal as refusal:
        raise invalid(parameter, f"Line {refusal.line or 1}: {refusal}.") from None


def _typed(given: _Given) -> Request:
    if not given.choice("service", ["CSW"]):
        raise missing("service")
    if not (asked := given.text("request")):
        raise missing("request")
    operation = next((name for name in OPERATIONS if name.lower() == asked.lower()), None)
    if operation is None:
        text = f"“{asked}” is not supported; use {', '.join(OPERATIONS)}."
        raise OwsError("OperationNotSupported", asked, text)
    if operation == "GetCapabilities":
        return _capabilities(given)
    given.choice("version", [VERSION])
    given.choice("outputFormat", FORMATS)
    if operation == "DescribeRecord":
        given.choice("schemaLanguage", SCHEMA_LANGUAGES)
        return DescribeRecord(_namespaces(given, "typeName") or list(TYPE_NAMES.values()))
    if operation == "GetRecordById":
        identifiers = given.root.texts("Id") if given.root else [given.text("id")]
        if not any(identifiers):
            raise missing("id")
        if sum(text.count(",") + 1 for text in identifiers) > MOST_RECORDS:
            raise invalid("id", f"Give at most {MOST_RECORDS} identifiers.")
        return GetRecordById(_view(given), identifiers)
    if given.text("responseHandler"):
        raise invalid("ResponseHandler", "ResponseHandler is not supported; answers come at once.")
    _namespaces(given, "typeNames")  # every record is of both types
    return GetRecords(
        _view(given),
        given.choice("resultType", RESULT_TYPES, "hits"),
        max(given.number("startPosition", 1), 1),
        min(given.number("maxRecords", 10), MOST_RECORDS),
        _filter(given),
        list(dict.fromkeys(map(_sort, given.listed("sortBy")))),
        given.root,
    )


def _capabilities(given: _Given) -> GetCapabilities:
    if (versions := given.listed("acceptVersions")) and VERSION not in versions:
        text = f"“{', '.join(versions)}” is not supported; use {VERSION}."
        raise OwsError("VersionNegotiationFailed", "acceptVersions", text)
    sections = [_one_of("sections", name, [*SECTIONS, "All"]) for name in given.listed("sections")]
    wants_all = "All" in sections or "sections" not in given.values
    return GetCapabilities(SECTIONS if wants_all else sections)


def _one_of(parameter: str, text: str, known: Collection[str]) -> str:
    for value in known:
        if value.lower() == text.lower():
            return value
    raise unsupported(parameter, text, known)


def _by_name(parameter: str, name: str, known: Mapping[str, str]) -> str:
    """Whatever prefix the client has chosen."""
    for each, value in known.items():
        if property_key(each) == property_key(name):
            return value
    raise unsupported(parameter, name, known)


def _namespaces(given: _Given, parameter: str) -> list[str]:
    return list(dict.fromkeys(_by_name(parameter, n, TYPE_NAMES) for n in given.listed(parameter)))


def _view(given: _Given) -> View:
    schema = given.choice("outputSchema", TYPE_NAMES.values(), records.CSW)
    if not (names := given.listed("elementName")):
        return View(schema, given.choice("elementSetName", records.ELEMENT_SETS, "summary"))
    if schema == records.ISO:
        raise invalid("ElementName", "ElementName is not supported for ISO; use ElementSetName.")
    known = {name.partition(":")[2].lower(): name for name in records.ELEMENTS}
    for name in names:
        if name.rpartition(":")[2].lower() not in known:
            raise unsupported("ElementName", name, records.ELEMENTS)
    return View(schema, "", [known[name.rpartition(":")[2].lower()] for name in names])


def _filter(given: _Given) -> filters.Filter | None:
    given.choice("constraintLanguage", LANGUAGES)
    text, tree = given.text("constraint"), None
    if text.startswith("<"):
        tree = filter_xml.parse(_parsed(text, "Constraint"))
    elif text:
        tree = cql.parse(text)
    elif given.root and (constraint := given.root.first("Query/Constraint")):
        tree = next((filter_xml.parse(c) for c in constraint if c.name != "CqlText"), None)
    if tree:
        filters.check_size(tree)
    return tree


def _sort(text: str) -> str:
    match = _SORT.fullmatch(text)
    assert match
    return "-" * (match[2] or "").upper().startswith("D") + _by_name("SortBy", match[1], SORTS)
