"""Footprints from lists of vertices, and how shapes stand to the boxes beside them."""

from collections.abc import Iterable, Sequence

from indexing import places
from indexing.findings import Code
from indexing.formats.report import Report
from indexing.formats.xml import Node
from indexing.places import Point
from indexing.record import Footprint

_SLACK = 0.5  # degrees: boxes are often rounded, or made from corners alone
_MOST_COMPARISONS = 1_000_000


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


def without_bounding_boxes(footprints: Iterable[Footprint | None]) -> list[Footprint]:
    """A box that only bounds polygons adds nothing to them, and would hide their shape."""
    distinct = list(dict.fromkeys(filter(None, footprints)))
    polygons = [each for each in distinct if each.polygon]
    if not polygons or len(polygons) * len(distinct) > _MOST_COMPARISONS:
        return distinct
    return [each for each in distinct if each.polygon or not _only_bounds(each, polygons)]


def _only_bounds(box: Footprint, polygons: Sequence[Footprint]) -> bool:
    """The polygons within it reach each of its edges, but for rounding."""
    width, height = places.unrolled_east(box) - box.west, box.north - box.south
    across, along = (min(1, max(size / 4, 0.01)) for size in (width, height))
    margins = []
    for polygon in polygons:
        west = (polygon.west - box.west + across) % 360 - across
        east = width - west - (places.unrolled_east(polygon) - polygon.west)
        south, north = polygon.south - box.south, box.north - polygon.north
        margin = (west / across, east / across, south / along, north / along)
        if min(margin) >= -1:
            margins.append(margin)
    return bool(margins) and all(min(side) <= 1 for side in zip(*margins, strict=True))


def lies_in(shape: Footprint, frame: Footprint) -> bool:
    """Most of its vertices are in the box."""
    vertices = shape.polygon or tuple(corners(shape))
    return 2 * sum(holds(frame, vertex) for vertex in vertices) >= len(vertices)


def same_box(one: Footprint, other: Footprint) -> bool:
    return all(
        abs(getattr(one, edge) - getattr(other, edge)) <= _SLACK
        for edge in ("west", "south", "east", "north")
    )


def holds(frame: Footprint, point: Point) -> bool:
    longitude, latitude = point
    width = places.unrolled_east(frame) - frame.west + 2 * _SLACK
    within_width = (longitude - frame.west + _SLACK) % 360 <= width
    return within_width and frame.south - _SLACK <= latitude <= frame.north + _SLACK


def corners(box: Footprint) -> set[Point]:
    return {(x, y) for x in (box.west, box.east) for y in (box.south, box.north)}
