"""A record in a schema and an element set, made from the Dublin Core and ISO 19139 exports."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from lxml import etree

from indexing.formats.geo.crosswalk import SERVICES
from indexing.formats.xml import Element, local_name
from indexing.names import doi_address
from indexing.times import iso_time
from portal.export import dublin_core, exchange, geojson, harvested, iso19139
from portal.export.access_points import Behind, behind
from portal.export.elements import LANGUAGE, element
from portal.export.subject import Subject

CSW, ISO = "http://www.opengis.net/cat/csw/2.0.2", iso19139.NAMESPACE
ELEMENT_SETS = ("brief", "summary", "full")

_PREFIXES = {
    "csw": CSW,
    "dc": "http://purl.org/dc/elements/1.1/",
    "dct": "http://purl.org/dc/terms/",
    "ows": "http://www.opengis.net/ows",
}
# In the order of the schema.
_BRIEF = ["dc:identifier", "dc:title", "dc:type"]
_SUMMARY = [*_BRIEF, "dc:subject", "dc:format", "dc:relation", "dct:modified", "dct:abstract"]
_FULL = (
    "dct:alternative dct:references dc:creator dc:publisher dc:contributor dc:date dct:issued "
    "dc:source dc:language dc:coverage dc:rights"
).split()
_BOX = "ows:BoundingBox"
_PAGE = "WWW:LINK"
ELEMENTS = [*_SUMMARY, *_FULL, _BOX]
_SETS = {"brief": ("BriefRecord", [*_BRIEF, _BOX]), "summary": ("SummaryRecord", [*_SUMMARY, _BOX])}
_RENAMED = {"description": "dct:abstract", "date": "dct:issued"}

# What the shorter sets leave out of ISO 19139. They keep all that its schema requires.
_NOT_IN_SUMMARY = ("credit", "pointOfContact", "citedResponsibleParty", "otherCitationDetails")
_NOT_IN_BRIEF = (
    "descriptiveKeywords",
    "resourceConstraints",
    "distributionInfo",
    "dataQualityInfo",
)
_LEFT_OUT = {"summary": _NOT_IN_SUMMARY, "brief": (*_NOT_IN_SUMMARY, *_NOT_IN_BRIEF)}


@dataclass(frozen=True)
class View:
    schema: str
    element_set: str
    names: Sequence[str] = ()  # of Dublin Core's elements, instead of a set


def written(subjects: Sequence[Subject], view: View) -> list[str]:
    roots = (
        _iso(subject, view, number) if view.schema == ISO else _dublin_core(subject, view)
        for number, subject in enumerate(subjects, 1)
    )
    return [etree.tostring(root, encoding="unicode") for root in roots]


def _iso(subject: Subject, view: View, number: int) -> Element:
    root = harvested.as_gcmd(iso19139.build_any)(subject)
    etree.strip_elements(root, *(f"{{{ISO}}}{n}" for n in _LEFT_OUT.get(view.element_set, ())))
    for stamp in root.iterfind(f"{{{ISO}}}dateStamp/*"):
        stamp.text = _modified(subject)
    return harvested.with_own_ids(root, number)


def _modified(subject: Subject) -> str:
    """Harvesters fetch a record again only if this has moved, which its own date need not."""
    return iso_time(subject.datestamp or subject.changed)


def _dublin_core(subject: Subject, view: View) -> Element:
    chosen = [name for name in ELEMENTS if name in view.names or not view.names]
    kind, names = _SETS.get(view.element_set, ("Record", chosen))
    found = [*_own(subject), *(_exported(subject) if view.element_set != "brief" else ())]
    root = etree.Element(_tag(f"csw:{kind}"), nsmap=_PREFIXES)
    for tag in map(_tag, names):
        root.extend(child for child in found if child is not None and child.tag == tag)
    return root


def _own(subject: Subject) -> Iterator[Element | None]:
    """Where CSW differs from simple Dublin Core. Clients take the first identifier for the key."""
    record = subject.record
    yield element(_tag("dc:identifier"), record.id)
    yield element(_tag("dc:title"), record.title or record.id)
    yield element(_tag("dc:type"), record.kind.value)
    yield element(_tag("dct:modified"), _modified(subject))
    yield element(_tag("dc:date"), iso_time(record.modified or subject.changed))
    if record.footprints:
        # One box, for clients read no more, and none that they would draw inside out.
        west, south, east, north = map(exchange.degrees, geojson.envelope(record))
        yield element(
            _tag(_BOX),
            element(_tag("ows:LowerCorner"), f"{south} {west}"),
            element(_tag("ows:UpperCorner"), f"{north} {east}"),
            crs="urn:ogc:def:crs:EPSG::4326",
            dimensions="2",
        )


def _exported(subject: Subject) -> Iterator[Element | None]:
    record = subject.record
    yield element(_tag("dc:identifier"), doi_address(record.doi))
    yield from (element(_tag("dct:alternative"), other.title) for other in record.translations)
    links = [(subject.url, _PAGE)]
    for point in record.access:
        scheme = _PAGE if behind(point) is Behind.PAGE else SERVICES[point.protocol].iso
        links.append((exchange.address(point.url), scheme))
    for url, scheme in dict.fromkeys(links):
        yield element(_tag("dct:references"), url, scheme=scheme)
    for child in dublin_core.build(subject):
        name = local_name(str(child.tag))
        # CSW's schema has no place for a language.
        if name not in ("identifier", "title", "type") and LANGUAGE not in child.attrib:
            yield element(_tag(_RENAMED.get(name, f"dc:{name}")), child.text)


def _tag(name: str) -> str:
    prefix, _, local = name.partition(":")
    return f"{{{_PREFIXES[prefix]}}}{local}"
