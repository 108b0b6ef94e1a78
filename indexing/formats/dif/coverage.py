"""The times and places that an entry covers."""

import re
from collections.abc import Iterator

from indexing.findings import Code
from indexing.formats.geo import parts, shapes
from indexing.formats.geo.blocks import Block
from indexing.formats.geo.boxes import without_bounding_boxes
from indexing.formats.geo.crosswalk import DIF_EDGES
from indexing.formats.report import Report
from indexing.places import Point
from indexing.record import Footprint, Record, Span
from indexing.spans import with_latest_open
from indexing.times import DAY, HOUR, MONTH, UNIT_SECONDS, YEAR

_RESOLUTION = re.compile(
    rf"(\d{{1,6}}(?:\.\d{{1,9}})?)[ -]?({'|'.join(UNIT_SECONDS)})s?", re.I | re.A
)
_ADVERBS = {"hourly": HOUR, "daily": DAY, "weekly": 7 * DAY, "monthly": MONTH, "annual": YEAR}
_DETAILS = {
    "Data_Resolution/Latitude_Resolution": "Latitude resolution",
    "Data_Resolution/Longitude_Resolution": "Longitude resolution",
    "Data_Resolution/Vertical_Resolution": "Vertical resolution",
    "Data_Resolution/Temporal_Resolution": "Temporal resolution",
}
_HEIGHTS = {
    "Minimum_Altitude": "Minimum altitude",
    "Maximum_Altitude": "Maximum altitude",
    "Altitude_Unit": "Altitude unit",
    "Minimum_Depth": "Minimum depth",
    "Maximum_Depth": "Maximum depth",
    "Depth_Unit": "Depth unit",
}
_PALEO = ("Paleo_Temporal_Coverage", "Temporal_Coverage/Paleo_DateTime")
_PALEO_DETAILS = {
    "Paleo_Start_Date": "Geological start",
    "Paleo_Stop_Date": "Geological end",
    "Chronostratigraphic_Unit/Eon|Era|Period|Epoch|Stage": "Geological time",
}


def add(record: Record, root: Block, report: Report) -> None:
    spans = (span for block in root.blocks("Temporal_Coverage") for span in _spans(block, report))
    record.spans = list(dict.fromkeys([*spans, *_geological_spans(root, report)]))
    record.cadence = _cadence(root.text("Data_Resolution/Temporal_Resolution"))
    record.details += root.details(_DETAILS)
    for path in _PALEO:
        record.details += [d for block in root.blocks(path) for d in block.details(_PALEO_DETAILS)]
    for place in root.blocks("Spatial_Coverage"):
        if place.text("Spatial_Coverage_Type").lower() == "lunar":
            record.regions = ["Earth.Moon"]
            continue
        record.footprints += filter(None, _footprints(place, report))
        record.details += [d for block in _rectangles(place) for d in block.details(_HEIGHTS)]
    record.footprints = without_bounding_boxes(record.footprints)
    record.details = list(dict.fromkeys(record.details))


def _spans(coverage: Block, report: Report) -> list[Span]:
    limits = [
        (
            block.cell("Start_Date|Beginning_Date_Time"),
            block.end("Stop_Date|Ending_Date_Time|End_Date"),
        )
        for block in (coverage, *coverage.blocks("Range_DateTime|Periodic_DateTime"))
    ]
    limits += [(cell, cell) for cell in coverage.cells("Single_DateTime")]
    spans = [span for start, end in limits if (span := parts.span(start, end, report))]
    if coverage.text("Ends_At_Present_Flag").lower() in ("true", "1"):
        return with_latest_open(spans)
    return spans


def _geological_spans(root: Block, report: Report) -> Iterator[Span]:
    for block in (block for path in _PALEO for block in root.blocks(path)):
        start, stop = block.cell("Paleo_Start_Date"), block.cell("Paleo_Stop_Date")
        yield from filter(None, [parts.geological_span(start, stop, report)])


def _cadence(resolution: str) -> float | None:
    if match := _RESOLUTION.fullmatch(resolution):
        return float(match[1]) * UNIT_SECONDS[match[2].lower()] or None
    return _ADVERBS.get(resolution.lower())


def _rectangles(place: Block) -> list[Block]:
    return [place, *place.blocks("Geometry/Bounding_Rectangle")]


def _footprints(place: Block, report: Report) -> Iterator[Footprint | None]:
    for block in _rectangles(place):
        yield report.box(block.node, [block.cell(edge) for edge in DIF_EDGES])
    for block in place.blocks("Geometry/Point"):
        yield shapes.bounds(block.node, _points([block], report), report)
    for block in place.blocks("Geometry/Line"):
        yield shapes.bounds(block.node, _points(block.blocks("Point"), report), report)
    for block in place.blocks("Geometry/Polygon"):
        if points := _points(block.blocks("Boundary/Point"), report):
            zones = block.blocks("Exclusive_Zone/Boundary")
            holes = [hole for zone in zones if (hole := _points(zone.blocks("Point"), report))]
            yield report.polygon(block.node, points, holes)


def _points(blocks: list[Block], report: Report) -> list[Point]:
    """Empty if any is unusable: the rest would draw another shape."""
    points = []
    for block in blocks:
        report.require(block.node, "Point_Longitude", "Point_Latitude")
        longitude = report.number(block.cell("Point_Longitude"), Code.COORDINATE)
        latitude = report.number(block.cell("Point_Latitude"), Code.COORDINATE)
        if longitude is None or latitude is None:
            return []
        points.append((longitude, latitude))
    return points
