"""The times and places of every identification block."""

from collections.abc import Iterator

from indexing import places
from indexing.findings import Code
from indexing.formats.geo import parts, shapes
from indexing.formats.geo.blocks import Block
from indexing.formats.geo.boxes import without_bounding_boxes
from indexing.formats.geo.crosswalk import ISO_EDGES
from indexing.formats.iso19139.objects import Object
from indexing.formats.report import Cell, Report
from indexing.record import Footprint, Qualifier, Record, Span


def reference_system(metadata: Object) -> str:
    named = metadata.block("referenceSystemInfo/referenceSystemIdentifier")
    return f"{named.text('codeSpace')} {named.address('code') or named.text('code')}"


def add(record: Record, identifications: list[Object], report: Report, system: str = "") -> None:
    """`system` is the reference system of shapes that name none."""
    extents = [extent for block in identifications for extent in block.blocks("extent")]
    record.spans = list(dict.fromkeys(s for e in extents for s in _spans(e, report) if s))
    record.footprints, excluded = (
        without_bounding_boxes(f for e in extents for f in _footprints(e, inside, system, report))
        for inside in (True, False)
    )
    if excluded:
        gaps = places.joint_geometry(excluded)
        record.footprints = [p for each in record.footprints for p in places.without(each, gaps)]
    steps = (cell for block in identifications for cell in block.cells("temporalResolution"))
    record.cadence = report.duration(next(steps, None)) or None


def _spans(extent: Object, report: Report) -> Iterator[Span | None]:
    for primitive in extent.blocks("temporalElement/extent"):
        time = Block(primitive.node)
        if instant := _position(time.block("timePosition")):
            yield parts.span(instant, instant, report)
        elif time.node.all("begin|beginPosition|end|endPosition"):
            yield parts.span(_limit(time, "begin"), _limit(time, "end"), report)
        elif time.node.prose and not time.node.all("timePosition"):
            report.warn(
                Code.DATE, time.node, "it is not read; give a beginPosition and an endPosition"
            )


def _limit(period: Block, name: str) -> Cell | None:
    paths = (f"{name}Position", f"{name}/TimeInstant/timePosition")
    if positions := [block for path in paths for block in period.blocks(path)]:
        return _position(positions[0])
    holder = period.block(name).node
    is_unknown = holder.attribute("nilReason") == "unknown"
    return Cell(holder.name, Qualifier.UNKNOWN, holder.line) if is_unknown else None


def _position(position: Block) -> Cell | None:
    node, text = position.node, " ".join(position.own_text.split())
    sense = node.attribute("indeterminatePosition").lower()
    if sense == "now":  # a date beside it only tells when the record was written
        return None
    if text and sense in (Qualifier.BEFORE, Qualifier.AFTER):
        text = f"{sense} {text}"
    elif not text and (sense or node.value.lower() == Qualifier.UNKNOWN):
        text = Qualifier.UNKNOWN
    return Cell(node.name, text, node.line) if text else None


def _footprints(
    extent: Object, inside: bool, system: str, report: Report
) -> list[Footprint | None]:
    """The areas that hold the data or, unless `inside`, those that the record excludes."""
    areas = [
        area
        for area in extent.blocks("geographicElement")
        + extent.blocks("temporalElement/spatialExtent")
        if inside == (area.text("extentTypeCode").lower() not in ("0", "false"))
    ]
    boxes = [
        box
        for area in areas
        if (box := report.box(area.node, [area.cell(edge) for edge in ISO_EDGES]))
    ]
    frame = boxes[0] if len(boxes) == 1 else None
    drawn = []
    for holder in (holder for area in areas for holder in area.properties("polygon")):
        if not (found := list(holder.descendants(*shapes.SHAPES))) and holder.prose:
            report.warn(Code.COORDINATE, holder, "its shape is not read; give it as a gml:Polygon")
        drawn += [
            shapes.gml_footprint(s, frame, report, latitude_first=True, system=system)
            for s in found
        ]
    return [*boxes, *drawn]
