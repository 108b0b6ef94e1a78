"""Where the form's fields stand in each type and version of SPASE resource."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime

from indexing.formats.editing import fields
from indexing.formats.editing.editor import Column, Editor, Field, Writer
from indexing.formats.editing.fields import VALUE, labelled, single
from indexing.formats.editing.places import Loose, Place, Tree, XmlEditor, orders
from indexing.formats.editing.tags import Tag
from indexing.formats.reader import Parsed
from indexing.formats.spase import places
from indexing.formats.spase.coverage import EDGES, GEOGRAPHIC_FRAMES
from indexing.formats.spase.rules import VOCABULARIES, values_in_version
from indexing.names import version_key
from indexing.record import Kind
from indexing.times import iso_time

Version = tuple[int, ...]

NEWEST = "2.7.1"
_ORDERS = orders(
    # The children of every type of resource fit one order.
    root="""ResourceID NamingAuthority ResourceType ResourceHeader ReleaseDate ExpirationDate
    ParentID PriorID URL StartDate StopDate PersonName OrganizationName Address Email PhoneNumber
    FaxNumber ORCIdentifier Note AccessURL AccessInformation AccessInformationOptional
    ProcessingLevel ProviderName ProviderResourceName ProviderProcessingLevel ProviderVersion
    InstrumentID ModeledInstrumentID SimulatedInstrumentID MeasurementType ImageURL AnnotationType
    PhenomenonType ClassificationMethod ConfidenceRating TimeSpan TemporalDescription
    SpatialDescription SpectralRange DisplayCadence ObservedRegion ModeledRegion SimulatedRegion
    SpatialCoverage InstrumentType InstrumentGroupID InvestigationName ObservatoryGroup
    ObservatoryGroupID Location OperatingSpan ObservatoryID Caveats Keyword DocumentType MIMEType
    InputResourceID Parameter PhysicalParameter Source Member RORIdentifier Extension""",
    ResourceHeader="""ResourceName AlternateName DOI ReleaseDate RevisionHistory ExpirationDate
    Description Acknowledgement PublicationInfo Funding Contact InformationURL Association
    AssociationID PriorID""",
    Contact="PersonID Role StartDate StopDate Note",
    AccessInformation="""RepositoryID Availability AccessRights rightsList RightsList AccessURL
    Format Encoding DataExtent Acknowledgement""",
    AccessURL="Name URL Style ProductKey Description Language",
    Rights="SchemeURI RightsIdentifierScheme RightsIdentifier RightsURI RightsName Note",
    TemporalDescription="TimeSpan Cadence CadenceMin CadenceMax Exposure ExposureMin ExposureMax",
    TimeSpan="StartDate StopDate RelativeStopDate EndDate RelativeEndDate Note",
    OperatingSpan="StartDate StopDate Note",
    SpatialCoverage="""CoordinateSystem CenterLatitude NorthernmostLatitude SouthernmostLatitude
    CenterLongitude EasternmostLongitude WesternmostLongitude CenterElevation MinimumElevation
    MaximumElevation Acknowledgement Description""",
    Location="ObservatoryRegion CoordinateSystemName Latitude Longitude Elevation",
)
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
        *_space(resource.name, version),
        *_access(resource.name, version),
        *_credit(resource.name, version),
    ]
    return XmlEditor(document, Tree(resource, _ORDERS), found, marked_up=True)


def _names(kind: str, version: Version) -> Iterator[Place]:
    if kind == "Person":
        yield Place(replace(fields.TITLE, label="Name"), "PersonName")
        if version >= (2, 0, 3):
            yield Place(replace(fields.DESCRIPTION, label="Note", required=False), "Note")
        body = single("organisation", Column(VALUE, "Organisation"), required=True)
        yield Place(body, "OrganizationName")
        yield Place(single("email", fields.EMAIL), "Email", {"email": ""})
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
        needed = any(len(list(each)) > 1 for each in resource.all("TemporalDescription"))
        required = needed or kind not in _OBSERVED
        yield places.time_span("TemporalDescription/TimeSpan", end, required=required)
    elif kind in ("Catalog", "Annotation"):
        yield places.time_span("TimeSpan", end, many=kind == "Annotation")
    elif kind in _OPERATING_SPANS_SINCE and version >= (2, 2):
        many = version >= _OPERATING_SPANS_SINCE[kind]
        yield Place(replace(fields.TIME, many=many), "OperatingSpan", dates)
    elif kind == "Granule":
        columns = (fields.START, replace(fields.END, required=True, example=""))
        yield Place(Field("time", "Time", columns, required=True), "", dates)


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
        yield Place(fields.DOI, "ResourceHeader/DOI")


def _choices(element: str, version: Version) -> dict[str, str]:
    return labelled(VOCABULARIES[element], values_in_version(element, version))


def _skeleton(identifier: str, now: datetime) -> str:
    return f"""\
<?xml version="1.0" encoding="UTF-8"?>
<Spase xmlns="http://www.spase-group.org/data/schema">
  <Version>{NEWEST}</Version>
  <NumericalData>
    <ResourceID>{fields.quoted(identifier)}</ResourceID>
    <ResourceHeader>
      <ReleaseDate>{iso_time(now)}</ReleaseDate>
    </ResourceHeader>
  </NumericalData>
</Spase>
"""


WRITER = Writer(
    "spase",
    "SPASE",
    "Numerical data about the Sun and the space around the planets.",
    fields.patterned(VALUE, "Identifier", places.IDENTIFIER, "spase://Example/NumericalData/Name"),
    _open,
    _skeleton,
)
