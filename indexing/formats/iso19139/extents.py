"""The times and places of every identification block."""

from collections.abc import Iterator

from indexing.formats.geo import parts, shapes
from indexing.formats.geo.blocks import Block
from indexing.formats.geo.crosswalk import ISO_EDGES
from indexing.formats.iso19139.objects import Object
from indexing.formats.report import Cell, Report
from indexing.record import Footprint, Record, Span


def add(record: Record, identifications: list[Object], report: Report) -> None:
    extents = [extent for block in identifications for extent in block.blocks("extent")]
    record.spans = list(dict.fromkeys(s for e in extents for s in _spans(e, report) if s))
    record.footprints = list(dict.fromkeys(f for e in extents for f in _footprints(e, report)))


def _spans(extent: Object, report: Report) -> Iterator[Span | None]:
    for primitive in extent.blocks("temporalElement/extent"):
        time = Block(primitive.node)
        if instant := time.cell("timePosition"):
            yield parts.span(instant, instant, report)
        else:
            yield parts.span(_position(time, "begin"), _position(time, "end"), report)


def _position(period: Block, limit: str) -> Cell | None:
    for path in (f"{limit}Position", f"{limit}/TimeInstant/timePosition"):
        # A date beside "now" only tells when the record was written.
        if period.block(path).node.attribute("indeterminatePosition").lower() == "now":
            return None
        if cell := period.cell(path):
            return cell
    return None


def _footprints(extent: Object, report: Report) -> list[Footprint]:
    areas = [
        area
        for area in extent.blocks("geographicElement")
        if area.text("extentTypeCode").lower() not in ("0", "false")  # else it is left out
    ]
    boxes = [
        box
        for area in areas
        if (box := report.box(area.node, [area.cell(edge) for edge in ISO_EDGES]))
    ]
    frame = boxes[0] if len(boxes) == 1 else None
    drawn = [
        footprint
        for area in areas
        for shape in area.node.descendants("Polygon", "LineString", "Point")
        if (footprint := shapes.gml_footprint(shape, frame, report, latitude_first=True))
    ]
    if frame and any(shapes.same_box(footprint, frame) for footprint in drawn):
        return drawn
    return boxes + drawn
