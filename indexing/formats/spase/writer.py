"""Where the form's fields stand in each type and version of SPASE resource."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime
from functools import partial

from indexing.formats.editing import fields
from indexing.formats.editing.editor import Column, Editor, Field, Writer
from indexing.formats.editing.fields import VALUE, labelled, single
from indexing.formats.editing.places import Loose, Place, Tree, XmlEditor
from indexing.formats.editing.tags import Tag
from indexing.formats.reader import Parsed
from indexing.formats.spase import measurements, places
from indexing.formats.spase.coverage import EDGES, GEOGRAPHIC_FRAMES
from indexing.formats.spase.orders import ORDERS
from indexing.formats.spase.rules import VOCABULARIES, values_in_version
from indexing.names import version_key
from indexing.record import Kind
from indexing.times import iso_time

Version = tuple[int, ...]

NEWEST = "2.7.1"
_OBSERVED = {"NumericalData", "DisplayData"}
_MEASURED = _OBSERVED | {"NumericalOutput", "DisplayOutput"}
_OFFERED = _MEASURED | {"Catalog", "Document", "Collection"}
_OPERATING_SPANS_SINCE = {"Instrument": (2, 6, 1), "Observatory": (2, 2, 9)}  # more than one


def _open(parsed: Parsed) -> Editor:
    document = Tag.parse(parsed.text)
    root = next(iter(document))
    resource = next(t for t in (root, *root) if any(each.text for each in t.all("ResourceID")))
    version = version_key(root.value("Version") or NEWEST)
    found = [
        *_names(resource.name, version),
        *_subject(resource.name, version),
        *_time(resource, version),
        *_measurements(resource, version),
        *_space(resource.name, version),
        *_access(resource.name, version),
        *_credit(resource.name, version),
        *_parameters(resource, version),  # last, since the list may be long
    ]
    is_dated = resource.name != "Person" or version >= (2, 2)
    tree, release = Tree(resource, ORDERS), _release if is_dated else None
    return XmlEditor(document, tree, found, marked_up=True, release=release)


def _release(tree: Tree, now: datetime) -> None:
    tree.put(tree.root.first("ResourceHeader") or tree.root, "ReleaseDate", iso_time(now))


def _names(kind: str, version: Version) -> Iterator[Place]:
    if kind == "Person":
        yield Place(replace(fields.TITLE, label="Name"), "PersonName")
        if version >= (2, 0, 3):
            yield Place(replace(fields.DESCRIPTION, label="Note", required=False), "Note")
        body = single("organisation", Column(VALUE, "Organisation"), required=True)
        yield Place(body, "OrganizationName")
        yield Place(single("email", fields.EMAIL), "Email", {"email": ""})
        if version >= (2, 3):
            yield Place(fields.ORCID, "ORCIdentifier")
    elif kind != "Granule":
        yield Place(fields.TITLE, "ResourceHeader/ResourceName")
        yield Place(fields.DESCRIPTION, "ResourceHeader/Description")


def _subject(kind: str, version: Version) -> Iterator[Place]:
    if kind in _MEASURED:
        column = Column(VALUE, "Measurement types", choices=_choices("MeasurementType", version))
        types = single("measurement_types", column, many=True, required=True)
        yield Place(types, "MeasurementType")
    if kind in {*_OBSERVED, "Catalog"}:
        column = places.pointer(VALUE, "Instruments", Kind.INSTRUMENT)
        note = "Its platforms follow from its instruments."
        yield Place(single("instruments", column, many=True, help=note), "InstrumentID")
    if kind == "Instrument":
        column = places.pointer(VALUE, "Platform", Kind.PLATFORM)
        yield Place(single("platforms", column, required=True), "ObservatoryID")
    if kind == "Instrument" and version >= (2, 2):
        column = Column(VALUE, "Types of instrument", choices=_choices("InstrumentType", version))
        yield Place(single("instrument_types", column, many=True, required=True), "InstrumentType")
        names = single("investigations", Column(VALUE, "Investigation"), required=True)
        yield Place(names, "InvestigationName")
    if kind == "Observatory" and version >= (2, 2):
        column = places.pointer(VALUE, "Groups that it belongs to", Kind.PLATFORM)
        yield Place(single("platforms", column, many=True), "ObservatoryGroupID")
    if kind == "Granule":
        column = places.pointer(VALUE, "Part of", Kind.DATASET)
        yield Place(single("parent", column, required=True), "ParentID")
    if kind in _OFFERED - {"Collection"}:
        yield Place(fields.KEYWORDS, "Keyword")


def _time(resource: Tag, version: Version) -> Iterator[Place]:
    kind, dates = resource.name, {"start": "StartDate", "end": "StopDate"}
    end = "StopDate" if version >= (1, 3) else "EndDate"
    if kind in _MEASURED and not resource.all("SpatialDescription"):
        # A cadence cannot stand without its time span.
        needed = any(each.name != "TimeSpan" for each in resource.all("TemporalDescription/*"))
        required = needed or kind not in _OBSERVED
        yield places.time_span("TemporalDescription/TimeSpan", end, required=required)
    elif kind in ("Catalog", "Annotation"):
        yield places.time_span("TimeSpan", end, many=kind == "Annotation")
    elif kind in _OPERATING_SPANS_SINCE and version >= (2, 2):
        many = version >= _OPERATING_SPANS_SINCE[kind]
        yield Place(replace(fields.TIME, many=many), "OperatingSpan", dates)
    elif kind == "Granule":
        columns = (fields.START, replace(fields.END, required=True, example=""))
        yield Loose(Field("time", "Time", columns, required=True), "", dates)


def _measurements(resource: Tag, version: Version) -> Iterator[Place]:
    if resource.name in _MEASURED and not resource.all("SpatialDescription"):
        yield measurements.CADENCE
    if version < (2, 2):
        return
    if resource.name == "Observatory":
        yield measurements.regions("Location/ObservatoryRegion", version, required=True)
    if resource.name in _OBSERVED:
        yield measurements.regions("ObservedRegion", version)


def _parameters(resource: Tag, version: Version) -> Iterator[Place]:
    fits = len(resource.all("Parameter")) <= measurements.MOST_PARAMETERS
    if resource.name in {*_OBSERVED, "Catalog"} and version >= (2, 2) and fits:
        yield measurements.parameters(version)


def _space(kind: str, version: Version) -> Iterator[Place]:
    if kind in {*_OBSERVED, "Granule"} and version >= (2, 4, 2):
        edges = dict(zip(("west", "south", "east", "north"), EDGES, strict=True))
        frame = {
            "CoordinateSystem/CoordinateRepresentation": "Spherical",
            "CoordinateSystem/CoordinateSystemName": "GEO",
        }
        yield Place(replace(fields.BOX, many=True), "SpatialCoverage", edges, frame, _is_geographic)
    elif kind == "Observatory":
        columns = (fields.longitude("longitude"), fields.latitude("latitude"))
        position = Field("position", "Position", columns, help="In degrees, for a ground station.")
        paths = {"longitude": "Longitude", "latitude": "Latitude"}
        yield Loose(position, "Location", paths, {"ObservatoryRegion": "Earth.Surface"})


def _is_geographic(coverage: Tag) -> bool:
    frames = coverage.all("CoordinateSystem/CoordinateSystemName")
    return all(frame.text in GEOGRAPHIC_FRAMES for frame in frames)


def _access(kind: str, version: Version) -> Iterator[Place]:
    if kind in _OFFERED or (kind == "Software" and version >= (2, 6)):
        yield places.access_links(values_in_version("Format", version), required=kind != "Software")
        if version >= (2, 7):
            yield places.licences(as_text=version < (2, 7, 1))
    elif kind == "Service" or (kind in ("Repository", "Registry") and version >= (1, 3, 5)):
        link = replace(fields.ACCESS, columns=places.LINK, many=False, required=True)
        yield Place(link, "AccessURL", {"url": "URL", "name": "Name"})


def _credit(kind: str, version: Version) -> Iterator[Place]:
    if kind in ("Person", "Granule"):
        return
    role = Column("role", "Role", True, choices=_choices("Role", version))
    columns = (places.pointer("person", "Person", Kind.PERSON), role)
    contacts = Field("contacts", "Contacts", columns, many=True, required=True)
    yield Place(contacts, "ResourceHeader/Contact", {"person": "PersonID", "role": "Role"})
    if version >= (2, 3):
        yield places.CITATION
        yield Place(fields.DOI, "ResourceHeader/DOI")


def _choices(element: str, version: Version) -> dict[str, str]:
    return labelled(VOCABULARIES[element], values_in_version(element, version))


def _skeleton(kind: str, identifier: str, now: datetime) -> str:
    released = f"<ReleaseDate>{iso_time(now)}</ReleaseDate>"
    if kind != "Person":
        released = f"<ResourceHeader>\n      {released}\n    </ResourceHeader>"
    return f"""\
<?xml version="1.0" encoding="UTF-8"?>
<Spase xmlns="http://www.spase-group.org/data/schema">
  <Version>{NEWEST}</Version>
  <{kind}>
    <ResourceID>{fields.quoted(identifier)}</ResourceID>
    {released}
  </{kind}>
</Spase>
"""


def _writer(kind: str, label: str, purpose: str) -> Writer:
    example = f"spase://Example/{kind}/Name"
    identifier = fields.patterned(VALUE, "Identifier", places.IDENTIFIER, example)
    return Writer("spase", label, purpose, identifier, _open, partial(_skeleton, kind))


WRITER = _writer(
    "NumericalData", "SPASE", "Numerical data about the Sun and the space around the planets."
)
FURTHER_WRITERS = [
    replace(_writer(kind, f"SPASE {kind.lower()}", purpose), type=kind)
    for kind, purpose in {
        "Instrument": "What made the measurements.",
        "Observatory": "A spacecraft or a station, or a group of them.",
        "Repository": "The archive that holds the data.",
        "Person": "Somebody whom records name as a contact.",
    }.items()
]
