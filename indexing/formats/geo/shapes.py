"""Footprints from lists of vertices, and from GML in either axis order."""

from collections.abc import Sequence

from indexing import places
from indexing.findings import Code
from indexing.formats.report import Cell, Report
from indexing.formats.xml import Node
from indexing.places import Point
from indexing.record import Footprint

_SLACK = 0.5  # degrees: boxes are often rounded, or made from corners alone
_LONGITUDE_FIRST = ("CRS84", "CRS:84")


def bounds(at: Node, points: Sequence[Point], report: Report) -> Footprint | None:
    """The narrowest box around a point or a line."""
    try:
        spots = [places.box(*point, *point) for point in points]
    except ValueError as error:
        report.warn(Code.COORDINATE, at, f"{error}; correct it")
        return None
    if not spots:
        return None
    as_given = [spot.west for spot in spots]
    eastward = [longitude % 360 for longitude in as_given]
    crosses = max(eastward) - min(eastward) < max(as_given) - min(as_given) - _SLACK
    longitudes, latitudes = eastward if crosses else as_given, [spot.south for spot in spots]
    return places.box(min(longitudes), min(latitudes), max(longitudes), max(latitudes))


def gml_footprint(
    shape: Node, frame: Footprint | None, report: Report, *, latitude_first: bool
) -> Footprint | None:
    """A Polygon, LineString or Point. Holes are ignored.

    The axis order that fits `frame`, the box stated beside the shape, wins over the usual one.
    """
    if not (pairs := _pairs(shape.first("exterior|outerBoundaryIs") or shape, report)):
        return None
    orders = [pairs, [(second, first) for first, second in pairs]]
    if latitude_first and not shape.attribute("srsName").upper().endswith(_LONGITUDE_FIRST):
        orders.reverse()
    points = min(orders, key=lambda order: _misfit(order, frame))
    if shape.name != "Polygon":
        return bounds(shape, points, report)
    polygon = report.polygon(shape, points)
    # Corners alone cannot tell which way round the Earth an edge runs. The box can.
    if polygon and frame and set(polygon.polygon) == _corners(frame):
        return polygon if same_box(polygon, frame) else frame
    return polygon


def lies_in(shape: Footprint, frame: Footprint) -> bool:
    """Most of its vertices are in the box."""
    vertices = shape.polygon or tuple(_corners(shape))
    return 2 * sum(_holds(frame, vertex) for vertex in vertices) >= len(vertices)


def same_box(one: Footprint, other: Footprint) -> bool:
    return all(
        abs(getattr(one, edge) - getattr(other, edge)) <= _SLACK
        for edge in ("west", "south", "east", "north")
    )


def _pairs(ring: Node, report: Report) -> list[Point]:
    pairs: list[Point] = []
    for node in ring.descendants("pos", "posList", "coordinates"):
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
    if node.name == "pos":
        has_height = count == 3
    elif node.name == "coordinates":
        has_height = node.value.partition(" ")[0].count(",") == 2
    else:
        holders = map(Node, (node.element, *node.element.iterancestors()))
        has_height = any(holder.attribute("srsDimension") == "3" for holder in holders)
    return 3 if has_height else 2


def _misfit(points: Sequence[Point], frame: Footprint | None) -> tuple[int, int]:
    """How many vertices lie off the Earth, and how many outside the box."""
    impossible = sum(abs(latitude) > 90 for _, latitude in points)
    return impossible, sum(not _holds(frame, point) for point in points) if frame else 0


def _holds(frame: Footprint, point: Point) -> bool:
    longitude, latitude = point
    width = places.unrolled_east(frame) - frame.west + 2 * _SLACK
    within_width = (longitude - frame.west + _SLACK) % 360 <= width
    return within_width and frame.south - _SLACK <= latitude <= frame.north + _SLACK


def _corners(box: Footprint) -> set[Point]:
    return {(x, y) for x in (box.west, box.east) for y in (box.south, box.north)}
