"""When and where a SPASE resource applies."""

from indexing.formats.report import Report
from indexing.formats.spase.part import Part
from indexing.formats.xml import Node
from indexing.record import Detail, Footprint, Kind, Record, Span

GEOGRAPHIC_FRAMES = {"GEO", "WGS84", "ECEF"}
_GROUND = {"Earth", "Earth.Surface"}
EDGES = (
    "WesternmostLongitude",
    "SouthernmostLatitude",
    "EasternmostLongitude",
    "NorthernmostLatitude",
)


def read_coverage(resource: Part, record: Record, report: Report) -> None:
    _read_regions(resource, record)
    _read_time(resource, record, report)
    _read_footprints(resource, record, report)


def _read_regions(resource: Part, record: Record) -> None:
    regions = resource.terms("ObservedRegion")
    for location in resource.parts("Location"):
        regions += location.terms("ObservatoryRegion")
    for extent in resource.parts("ObservationExtent"):
        regions += extent.terms("ObservedRegion")
    modelled = resource.terms("ModeledRegion") or resource.terms("SimulatedRegion")
    if record.kind is Kind.MODEL:
        regions += modelled
    elif modelled:  # a dataset's regions are those that it observed
        record.details.append(Detail("Modelled region", "; ".join(modelled)))
    record.regions = list(dict.fromkeys(regions))


def _read_time(resource: Part, record: Record, report: Report) -> None:
    timed = [*resource.parts("TimeSpan"), *resource.parts("OperatingSpan")]
    for description in resource.parts("TemporalDescription"):
        timed += description.parts("TimeSpan")
        cadence = report.duration(description.node("Cadence", "CadenceMin"))
        record.cadence = record.cadence or cadence or None
    if "StartDate" in resource.children:  # a Granule
        timed.append(resource)
    record.spans = [span for part in timed if (span := _span(part, report))]


def _read_footprints(resource: Part, record: Record, report: Report) -> None:
    footprints = []
    for holder in (resource, *resource.parts("Member")):
        for coverage in holder.parts("SpatialCoverage"):
            if all(map(_is_geographic, coverage.parts("CoordinateSystem"))):
                footprints.append(_area(coverage, report))
    for location in resource.parts("Location"):
        if _is_on_the_ground(location):
            footprints.append(_point(location, "Longitude", "Latitude", report))
    record.footprints = list(dict.fromkeys(filter(None, footprints)))


def _span(part: Part, report: Report) -> Span | None:
    return report.span(
        part.node("StartDate"),
        part.node("StopDate", "EndDate"),
        part.node("RelativeStopDate", "RelativeEndDate"),
        part.paragraphs("Note"),
    )


def _is_geographic(part: Part) -> bool:
    frame = "CoordinateSystemName"
    return not part.text(frame) or part.term(frame) in GEOGRAPHIC_FRAMES


def _is_on_the_ground(location: Part) -> bool:
    regions = location.terms("ObservatoryRegion")
    # Stations often give the layer that they look at. No craft has a fixed position in it.
    on_earth = not regions or any(
        r in _GROUND or r.startswith("Earth.NearSurface") for r in regions
    )
    return on_earth and _is_geographic(location)


def _area(coverage: Part, report: Report) -> Footprint | None:
    box = report.box(Node(coverage.element), [coverage.node(edge) for edge in EDGES])
    return box or _point(coverage, "CenterLongitude", "CenterLatitude", report)


def _point(part: Part, longitude: str, latitude: str, report: Report) -> Footprint | None:
    return report.box(Node(part.element), [part.node(longitude), part.node(latitude)] * 2)
