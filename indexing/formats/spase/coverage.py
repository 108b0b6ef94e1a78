"""When and where a SPASE resource applies."""

from indexing.formats.report import Report
from indexing.formats.spase import rules
from indexing.formats.xml import Node
from indexing.record import Detail, Footprint, Kind, Record, Span

_GEOGRAPHIC_FRAMES = {"GEO", "WGS84", "ECEF"}
_GROUND = {"Earth", "Earth.Surface"}
_EDGES = (
    "WesternmostLongitude",
    "SouthernmostLatitude",
    "EasternmostLongitude",
    "NorthernmostLatitude",
)


def read_coverage(resource: Node, record: Record, report: Report) -> None:
    _read_regions(resource, record)
    _read_time(resource, record, report)
    _read_footprints(resource, record, report)


def _read_regions(resource: Node, record: Record) -> None:
    regions = rules.values(resource, "ObservedRegion")
    regions += rules.values(resource, "Location|ObservationExtent/ObservatoryRegion|ObservedRegion")
    modelled = rules.values(resource, "ModeledRegion|SimulatedRegion")
    if record.kind is Kind.MODEL:
        regions += modelled
    elif modelled:  # a dataset's regions are those that it observed
        record.details.append(Detail("Modelled region", "; ".join(modelled)))
    record.regions = list(dict.fromkeys(regions))


def _read_time(resource: Node, record: Record, report: Report) -> None:
    timed = resource.all("TimeSpan|OperatingSpan")
    for description in resource.all("TemporalDescription"):
        timed += description.all("TimeSpan")
        cadence = report.duration(description.first("Cadence|CadenceMin"))
        record.cadence = record.cadence or cadence or None
    if resource.all("StartDate"):  # a Granule
        timed.append(resource)
    record.spans = [span for node in timed if (span := _span(node, report))]


def _read_footprints(resource: Node, record: Record, report: Report) -> None:
    footprints = []
    for holder in (resource, *resource.all("Member")):
        for coverage in holder.all("SpatialCoverage"):
            if _is_geographic(coverage, "CoordinateSystem/CoordinateSystemName"):
                footprints.append(_area(coverage, report))
    for location in resource.all("Location"):
        if _is_on_the_ground(location):
            footprints.append(_point(location, "Longitude", "Latitude", report))
    record.footprints = list(dict.fromkeys(filter(None, footprints)))


def _span(node: Node, report: Report) -> Span | None:
    return report.span(
        node.first("StartDate"),
        node.first("StopDate|EndDate"),
        node.first("RelativeStopDate|RelativeEndDate"),
        node.paragraphs("Note"),
    )


def _is_geographic(node: Node, path: str) -> bool:
    return not node.text(path) or rules.value(node, path) in _GEOGRAPHIC_FRAMES


def _is_on_the_ground(location: Node) -> bool:
    regions = rules.values(location, "ObservatoryRegion")
    on_earth = not regions or not _GROUND.isdisjoint(regions)
    return on_earth and _is_geographic(location, "CoordinateSystemName")


def _area(coverage: Node, report: Report) -> Footprint | None:
    box = report.box(coverage, [coverage.first(edge) for edge in _EDGES])
    return box or _point(coverage, "CenterLongitude", "CenterLatitude", report)


def _point(node: Node, longitude: str, latitude: str, report: Report) -> Footprint | None:
    return report.box(node, [node.first(longitude), node.first(latitude)] * 2)
