"""Footprints from GML, in any reference system and in either axis order."""

from collections.abc import Callable, Sequence

from indexing.findings import Code
from indexing.formats.geo.boxes import bounds, corners, holds, lies_in, same_box
from indexing.formats.geo.projections import Projection, projection_named
from indexing.formats.report import Cell, Report
from indexing.formats.xml import Node
from indexing.places import Point
from indexing.record import Footprint

__all__ = ["AREAS", "SHAPES", "bounds", "gml_footprint", "lies_in", "same_box"]

AREAS = ("Polygon", "PolygonPatch", "Envelope")
SHAPES = (*AREAS, "LineString", "LineStringSegment", "Point")
_LONGITUDE_FIRST = ("CRS84", "CRS:84", "CRS84H")

Placing = Callable[[Sequence[Point]], list[Point]]


def gml_footprint(
    shape: Node, frame: Footprint | None, report: Report, *, latitude_first: bool, system: str = ""
) -> Footprint | None:
    """One of SHAPES. `system` is the record's own, for vertices that cannot be degrees.

    The axis order that fits `frame`, the box stated beside the shape, wins over the usual one.
    """
    if not (pairs := _pairs(shape.first("exterior|outerBoundaryIs") or shape, report)):
        return None
    if shape.name == "Envelope":
        (left, low), (right, high) = pairs[0], pairs[-1]
        pairs = [(left, low), (right, low), (right, high), (left, high), (left, low)]
    are_degrees = all(abs(number) <= 360 for pair in pairs for number in pair)
    name = _inherited(shape, "srsName") or ("" if are_degrees else system)
    try:
        projection = projection_named(name)
    except ValueError as error:
        report.warn(Code.COORDINATE, shape, f"{error}; give the shape in EPSG:4326")
        return None
    if projection and are_degrees and not projection.is_geographic:
        projection = None  # NASA names EPSG 9825 for plain degrees, and no map is so small
    placings = [_placing(projection, swapped=False), _placing(projection, swapped=True)]
    if _is_north_first(shape, name, projection, latitude_first):
        placings.reverse()
    likely = frame or (projection.area if projection else None)
    place = min(placings, key=lambda placing: _misfit(placing(pairs), likely, exact=bool(frame)))
    points = place(pairs)
    if shape.name == "Envelope" and not projection:
        return report.box(shape, [Cell(shape.name, str(n)) for n in (*points[0], *points[2])])
    if shape.name not in AREAS or len(set(points)) == 1 < len(points):  # a site drawn as a polygon
        return bounds(shape, points, report)
    rings = (_pairs(ring, report) for ring in shape.all("interior|innerBoundaryIs"))
    polygon = report.polygon(shape, points, [place(ring) for ring in rings if ring])
    # Corners alone cannot tell which way round the Earth an edge runs. The box can.
    if polygon and frame and set(polygon.polygon) == corners(frame):
        return polygon if same_box(polygon, frame) else frame
    return polygon


def _is_north_first(shape: Node, name: str, projection: Projection | None, usual: bool) -> bool:
    """A URN or address follows its authority's order. GML 2's `coordinates` are x and y."""
    is_formal = name.lower().startswith(("urn:", "http")) and "epsg.xml" not in name
    if projection and not (projection.is_geographic and usual):
        return is_formal and projection.northing_first
    if not is_formal and next(shape.descendants("coordinates"), None):
        return False
    return usual and not name.upper().endswith(_LONGITUDE_FIRST)


def _placing(projection: Projection | None, *, swapped: bool) -> Placing:
    def place(pairs: Sequence[Point]) -> list[Point]:
        points = [(second, first) for first, second in pairs] if swapped else list(pairs)
        return projection.to_degrees(points) if projection else points

    return place


def _inherited(node: Node, attribute: str) -> str:
    """From the element, the nearest geometry around it, or its own list of vertices."""
    holders = (node, *map(Node, node.element.iterancestors()), *node.descendants("pos", "posList"))
    return next(filter(None, (holder.attribute(attribute) for holder in holders)), "")


def _pairs(ring: Node, report: Report) -> list[Point]:
    pairs: list[Point] = []
    for node in ring.descendants("pos", "posList", "coordinates", "lowerCorner", "upperCorner"):
        words = node.value.replace(",", " ").split()
        size = _dimension(node, len(words))
        numbers = []
        for word in words:
            number = report.number(Cell(node.name, word, node.line), Code.COORDINATE)
            if number is None:
                return []
            numbers.append(number)
        if len(numbers) % size:
            report.warn(Code.COORDINATE, node, "a vertex lacks a coordinate; add it")
            return []
        pairs += zip(numbers[0::size], numbers[1::size], strict=True)
    return pairs


def _dimension(node: Node, count: int) -> int:
    if node.name == "coordinates":
        has_height = node.value.partition(" ")[0].count(",") == 2
    elif node.name == "posList":
        has_height = _inherited(node, "srsDimension") == "3"
    else:
        has_height = count == 3
    return 3 if has_height else 2


def _misfit(points: Sequence[Point], frame: Footprint | None, *, exact: bool) -> tuple[int, int]:
    """How many vertices lie off the Earth, and outside the box; if not `exact`, whether all do."""
    impossible = sum(abs(latitude) > 90 for _, latitude in points)
    outside = sum(not holds(frame, point) for point in points) if frame else 0
    return impossible, outside if exact else outside == len(points)
