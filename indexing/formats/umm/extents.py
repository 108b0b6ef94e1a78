"""The time and the area that a record covers."""

from collections.abc import Sequence
from itertools import pairwise

from indexing import places
from indexing.formats.geo import parts
from indexing.formats.geo.boxes import without_bounding_boxes
from indexing.formats.report import Cell, Report
from indexing.formats.span_limits import UNKNOWN_WORDS
from indexing.formats.umm.members import Member
from indexing.places import Point
from indexing.record import Footprint, Span
from indexing.spans import with_latest_open
from indexing.times import UNIT_SECONDS, YEAR

_EDGES = [f"{edge}BoundingCoordinate" for edge in ("West", "South", "East", "North")]


def spans(umm: Member, report: Report) -> list[Span]:
    found = []
    for extent in umm.all("TemporalExtents"):
        limits = [
            (times.cell("BeginningDateTime|StartDate"), _end(times.first("EndingDateTime|EndDate")))
            for times in extent.all("RangeDateTimes|PeriodicDateTimes")
        ]
        ranges = [span for start, end in limits if (span := report.span(start, end))]
        found += with_latest_open(ranges) if extent.flag("EndsAtPresentFlag") else ranges
        found += filter(None, (report.span(cell, cell) for cell in extent.cells("SingleDateTimes")))
    for ages in umm.all("PaleoTemporalCoverages"):
        span = parts.geological_span(ages.cell("StartDate"), ages.cell("EndDate"), report)
        found += filter(None, [span])
    return list(dict.fromkeys(found))


def _end(member: Member) -> Cell:
    is_unknown = member.written.lower() in UNKNOWN_WORDS
    return Cell(member.name, member.written) if is_unknown else member.as_cell


def cadence(umm: Member, report: Report) -> float | None:
    resolution = umm.first("TemporalExtents/TemporalResolution")
    amount = report.number(resolution.cell("Value"))
    unit = UNIT_SECONDS.get(resolution.text("Unit").lower())
    return amount * unit if amount and unit and 0 < amount * unit <= 1_000 * YEAR else None


def footprints(geometry: Member, report: Report) -> list[Footprint]:
    found = [rectangle(box, report) for box in geometry.all("BoundingRectangles")]
    for shape in geometry.all("GPolygons"):
        zones = shape.all("ExclusiveZone/Boundaries")
        holes = [hole for zone in zones if (hole := _vertices(zone.all("Points"), report))]
        found += [polygon(boundary, "Points", report, holes) for boundary in shape.all("Boundary")]
    found += [point(member, report) for member in geometry.all("Points")]
    for line in geometry.all("Lines"):
        if vertices := _vertices(line.all("Points"), report):
            found.append(_around(vertices))
    return without_bounding_boxes(found)


def rectangle(box: Member, report: Report) -> Footprint | None:
    return report.box(box.as_cell, [box.cell(edge) for edge in _EDGES])


def point(member: Member, report: Report) -> Footprint | None:
    longitude, latitude = member.cell("Longitude"), member.cell("Latitude")
    return report.box(member.as_cell, [longitude, latitude, longitude, latitude])


def polygon(
    shape: Member, path: str, report: Report, holes: Sequence[list[Point]] = ()
) -> Footprint | None:
    vertices = _vertices(shape.all(path), report)
    return report.polygon(shape.as_cell, vertices, holes) if vertices else None


def _vertices(members: list[Member], report: Report) -> list[Point]:
    """Empty if any is bad, as the rest would make another shape."""
    points = [point(member, report) for member in members]
    return [(p.west, p.south) for p in points if p] if all(points) else []


def _around(vertices: list[Point]) -> Footprint:
    """The box around a line, whose segments go the short way round the Earth."""
    longitudes, latitudes = zip(*vertices, strict=True)
    if any(abs(after - before) > 180 for before, after in pairwise(longitudes)):
        longitudes = tuple(longitude % 360 for longitude in longitudes)
    return places.box(min(longitudes), min(latitudes), max(longitudes), max(latitudes))
