"""The time and the area that a record covers."""

from itertools import pairwise

from indexing import places
from indexing.formats.report import Report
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
            (times.cell("BeginningDateTime|StartDate"), times.cell("EndingDateTime|EndDate"))
            for times in extent.all("RangeDateTimes|PeriodicDateTimes")
        ]
        ranges = [span for start, end in limits if (span := report.span(start, end))]
        found += with_latest_open(ranges) if extent.flag("EndsAtPresentFlag") else ranges
        found += filter(None, (report.span(cell, cell) for cell in extent.cells("SingleDateTimes")))
    return list(dict.fromkeys(found))


def cadence(umm: Member, report: Report) -> float | None:
    resolution = umm.first("TemporalExtents/TemporalResolution")
    amount = report.number(resolution.cell("Value"))
    unit = UNIT_SECONDS.get(resolution.text("Unit").lower())
    return amount * unit if amount and unit and 0 < amount * unit <= 1_000 * YEAR else None


def footprints(geometry: Member, report: Report) -> list[Footprint]:
    found = [rectangle(box, report) for box in geometry.all("BoundingRectangles")]
    for boundary in geometry.all("GPolygons/Boundary"):
        found.append(polygon(boundary, "Points", report))
    found += [point(member, report) for member in geometry.all("Points")]
    for line in geometry.all("Lines"):
        if vertices := _vertices(line.all("Points"), report):
            found.append(_around(vertices))
    return list(dict.fromkeys(filter(None, found)))


def rectangle(box: Member, report: Report) -> Footprint | None:
    return report.box(box.as_cell, [box.cell(edge) for edge in _EDGES])


def point(member: Member, report: Report) -> Footprint | None:
    longitude, latitude = member.cell("Longitude"), member.cell("Latitude")
    return report.box(member.as_cell, [longitude, latitude, longitude, latitude])


def polygon(shape: Member, path: str, report: Report) -> Footprint | None:
    vertices = _vertices(shape.all(path), report)
    return report.polygon(shape.as_cell, vertices) if vertices else None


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
