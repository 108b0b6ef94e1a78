"""Where the form's fields stand in a VOResource, and the editor for each other syntax."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime, timedelta

from indexing.formats.editing import fields
from indexing.formats.editing.editor import Column, Editor, Row, Writer
from indexing.formats.editing.fields import VALUE
from indexing.formats.editing.places import Place, Tree, XmlEditor, orders
from indexing.formats.editing.tags import Tag
from indexing.formats.ivoa import item_editor as items
from indexing.formats.ivoa import plain_text, syntaxes, tables
from indexing.formats.ivoa.coverage import MJD_OF_NO_END, MJD_ZERO
from indexing.formats.reader import Parsed
from indexing.formats.text import one_line
from indexing.formats.xml import XSI
from indexing.names import bare_doi
from indexing.times import DAY, iso_time, parse_period
from indexing.vocab.terms import LICENCES

_VORESOURCE = "http://www.ivoa.net/xml/VOResource/v1.0"
_DATA_SERVICE = "http://www.ivoa.net/xml/VODataService/v1.1"

_HEAD = "validationLevel title shortName identifier altIdentifier curation content"
_COLLECTION_ORDER = f"{_HEAD} facility instrument rights format coverage tableset accessURL".split()
_ORDERS = orders(
    root=f"{_HEAD} rights capability facility instrument coverage tableset",
    curation="publisher creator contributor date version contact",
    creator="name logo altIdentifier",
    contact="name address email telephone altIdentifier",
    content="subject description source referenceURL type contentLevel relationship",
    coverage="spatial temporal spectral footprint waveband regionOfRegard",
    interface="accessURL mirrorURL securityMethod testQueryString",
)
_COLLECTION = "DataCollection"
_DATA_SERVICES = {
    *("DataResource", "DataService", "CatalogResource", "CatalogService", "TableService"),
}
_SERVICES = {*_DATA_SERVICES, "Service", "Registry"}


class _Interval(Place):
    """Two Modified Julian Dates in one element."""

    def value(self, tag: Tag, column: Column) -> str:
        start, _, end = one_line(tag.text).partition(" ")
        text = start if column.name == "start" else end
        try:
            if column.name == "end" and float(text) >= MJD_OF_NO_END:
                return ""
            return iso_time(MJD_ZERO + timedelta(seconds=round(float(text) * DAY)))
        except (ValueError, OverflowError):
            return text

    def update(self, tree: Tree, tag: Tag, changed: Row) -> None:
        start, _, end = one_line(tag.text).partition(" ")
        days = {"start": start, "end": end} | {name: _days(time) for name, time in changed.items()}
        tag.set_text(f"{days['start']} {days['end'] or MJD_OF_NO_END}")


def _days(time: str) -> str:
    days = time and f"{(parse_period(time).first - MJD_ZERO) / timedelta(days=1):.6f}"
    return days.rstrip("0").removesuffix(".")


class _Interfaces(Place):
    """A new link is a capability of its own, for a web browser."""

    def create(self, tree: Tree, row: Row) -> Tag:
        interface = tree.add(tree.add(tree.root, "capability"), "interface")
        for prefix, namespace in (("xsi", XSI), ("vr", _VORESOURCE)):
            if tree.root.attribute(f"xmlns:{prefix}") != namespace:
                interface.set_attribute(f"xmlns:{prefix}", namespace)
        interface.set_attribute("xsi:type", "vr:WebBrowser")
        return tree.add(interface, "accessURL")

    def remove(self, tree: Tree, tag: Tag) -> None:
        assert tag.parent is not None
        tree.remove(tag if len(tag.parent.all("accessURL")) > 1 else tag.parent)


class _Rights(Place):
    def value(self, tag: Tag, column: Column) -> str:
        address = tag.attribute("rightsURI")
        return LICENCES.match(address) or LICENCES.fold(one_line(tag.text) or address)

    def update(self, tree: Tree, tag: Tag, changed: Row) -> None:
        if licence := changed.get(VALUE):
            tag.set_text(LICENCES.label(licence))
            tag.set_attribute("rightsURI", fields.licence_address(licence))


def syntax_of(parsed: Parsed) -> syntaxes.Syntax:
    """Of a document that is not XML."""
    if parsed.json is not None:
        return syntaxes.Json(parsed.text)
    if not plain_text.READER.recognises(parsed) and (mark := tables.delimiter_of(parsed)):
        return syntaxes.Table(parsed.text, mark)
    return syntaxes.Lines(parsed.text)


def _open(parsed: Parsed) -> Editor:
    if parsed.xml is None:
        return items.ItemEditor(syntax_of(parsed))
    document = Tag.parse(parsed.text)
    root = next(iter(document))
    prefix, _, kind = root.attribute("type").rpartition(":")
    order = {**_ORDERS, "root": _COLLECTION_ORDER} if kind == _COLLECTION else _ORDERS
    is_current = parsed.xml.element.nsmap.get(prefix) == _DATA_SERVICE
    places = _places(kind, has_intervals=is_current)
    return XmlEditor(document, Tree(root, order), places, release=_release)


def _release(tree: Tree, now: datetime) -> None:
    tree.root.set_attribute("updated", iso_time(now))


def _places(kind: str, *, has_intervals: bool) -> Iterator[Place]:
    has_data = kind in {*_DATA_SERVICES, _COLLECTION}
    yield Place(fields.TITLE, "title")
    yield Place(fields.DESCRIPTION, "content/description")
    yield Place(replace(fields.KEYWORDS, required=True), "content/subject")
    if has_data or kind == "Organisation":
        yield Place(items.PLATFORMS, "facility")
        yield Place(items.INSTRUMENTS, "instrument")
    if has_data and has_intervals:
        yield _Interval(fields.TIME, "coverage/temporal")
    if kind == _COLLECTION:
        yield Place(replace(fields.ACCESS, many=False), "accessURL", {"url": ""})
    elif kind in _SERVICES:
        yield _Interfaces(fields.ACCESS, "capability/interface/accessURL", {"url": ""})
    yield Place(replace(items.PAGE, required=True), "content/referenceURL")
    if kind in {*_SERVICES, _COLLECTION}:
        yield _Rights(fields.LICENCE, "rights")
    contacts = replace(items.CONTACTS, many=True, required=True)
    yield Place(contacts, "curation/contact", {"name": "name", "email": "email"})
    yield Place(fields.DOI, "altIdentifier", where=lambda tag: _is_meant_as_doi(tag.text))
    yield Place(fields.CREATORS, "curation/creator", {VALUE: "name"})
    yield Place(items.PUBLISHER, "curation/publisher")
    if has_data:
        yield Place(items.DATE, "curation/date")
        yield Place(items.TYPE, "content/type")
    if kind == _COLLECTION:
        yield Place(items.FORMATS, "format")


def _is_meant_as_doi(identifier: str) -> bool:
    return bool(bare_doi(identifier)) or identifier.lower().startswith("doi:")


def _skeleton(identifier: str, now: datetime) -> str:
    return f"""\
<?xml version="1.0" encoding="UTF-8"?>
<ri:Resource xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0"
  xmlns:vs="{_DATA_SERVICE}" xmlns:xsi="{XSI}"
  xsi:type="vs:{_COLLECTION}" status="active" created="{iso_time(now)}" updated="{iso_time(now)}">
  <identifier>{fields.quoted(identifier)}</identifier>
  <curation>
    <date role="Created">{now.date()}</date>
  </curation>
</ri:Resource>
"""


WRITER = Writer(
    "ivoa",
    "Discovery and provenance",
    "Astronomical data, as a VOResource.",
    fields.patterned(
        VALUE,
        "Identifier",
        r"ivo://[A-Za-z\d][A-Za-z\d._~-]{2,}(/[A-Za-z\d._~+=-]+)*",
        "ivo://example.org/variable-stars",
    ),
    _open,
    _skeleton,
)
