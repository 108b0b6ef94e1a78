"""Boxes and polygons on Earth, across the antimeridian and around the poles."""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise

import shapely
from shapely.affinity import translate
from shapely.geometry.base import BaseGeometry

from indexing.record import Footprint

Point = tuple[float, float]


def box(west: float, south: float, east: float, north: float) -> Footprint:
    """A checked box with longitudes from -180 to 180. A ValueError gives the cause."""
    for name, value in (("west", west), ("east", east)):
        if not -180 <= value <= 360:
            raise ValueError(f"{name} longitude {value:g} is outside -180 to 360")
    for name, value in (("south", south), ("north", north)):
        if not -90 <= value <= 90:
            raise ValueError(f"{name} latitude {value:g} is outside -90 to 90")
    if south > north:
        raise ValueError(f"south ({south:g}) lies north of north ({north:g})")
    if east - west >= 360:
        return Footprint(-180.0, float(south), 180.0, float(north))
    return Footprint(_wrap(west), float(south), _wrap(east), float(north))


def polygon(points: Sequence[Point], holes: Iterable[Sequence[Point]] = ()) -> Footprint:
    """A checked footprint from (longitude, latitude) vertices. A ValueError gives the cause."""
    ring = _ring(points)
    longitudes, latitudes = zip(*_unrolled(ring), strict=True)
    west, east = min(longitudes), max(longitudes)
    west, east = (-180.0, 180.0) if east - west >= 360 else (_wrap(west), _wrap(east))
    shape = Footprint(west, min(latitudes), east, max(latitudes), ring, tuple(map(_ring, holes)))
    if shape.holes and geometry(shape).is_empty:
        raise ValueError("the holes of a polygon leave nothing of it")
    return shape


def _ring(points: Sequence[Point]) -> tuple[Point, ...]:
    for longitude, latitude in points:
        box(longitude, latitude, longitude, latitude)
    ring = [(_wrap(longitude), float(latitude)) for longitude, latitude in points]
    if len(set(ring)) < 3:
        raise ValueError("a polygon needs three different vertices")
    if ring[0] != ring[-1]:
        ring.append(ring[0])
    return tuple(ring)


def unrolled_east(footprint: Footprint) -> float:
    """The eastern edge, counted on past 180 where the box crosses the antimeridian."""
    return footprint.east + (360 if footprint.west > footprint.east else 0)


def geometry(footprint: Footprint) -> BaseGeometry:
    """The shape on a flat map from -180 to 180, cut in two at the antimeridian."""
    if not footprint.polygon:
        corners = [(footprint.west, footprint.south), (unrolled_east(footprint), footprint.north)]
        return _on_the_map(_rectangle(*corners))
    shape, *holes = (
        _on_the_map(shapely.make_valid(shapely.Polygon(_unrolled(ring))))
        for ring in (footprint.polygon, *footprint.holes)
    )
    return shape - shapely.union_all(holes) if holes else shape


def _on_the_map(shape: BaseGeometry) -> BaseGeometry:
    if shape.bounds[0] >= -180 and shape.bounds[2] <= 180:
        return shape
    world = shapely.box(-180, -90, 180, 90)
    return shapely.union_all([translate(shape, shift) & world for shift in (-360, 0, 360)])


def joint_geometry(footprints: Iterable[Footprint]) -> BaseGeometry:
    return shapely.union_all([geometry(footprint) for footprint in footprints])


def without(footprint: Footprint, excluded: BaseGeometry) -> list[Footprint]:
    """The pieces that are left. One that is wholly excluded stays: it may be an island in a gap."""
    whole = geometry(footprint)
    rest = whole - excluded
    if not 0 < rest.area < whole.area or not whole.intersects(excluded):
        return [footprint]
    # An edge of over 180 degrees would be taken to cross the antimeridian.
    pieces = shapely.get_parts(shapely.segmentize(rest, 120))
    return [
        polygon(piece.exterior.coords[:], [hole.coords[:] for hole in piece.interiors])
        for piece in pieces
        if piece.area
    ]


def _rectangle(south_west: Point, north_east: Point) -> BaseGeometry:
    if south_west == north_east:
        return shapely.Point(south_west)
    if south_west[0] == north_east[0] or south_west[1] == north_east[1]:
        return shapely.LineString([south_west, north_east])
    return shapely.box(*south_west, *north_east)


def _wrap(longitude: float) -> float:
    if -180 <= longitude <= 180:
        return float(longitude)
    return round((longitude + 180) % 360 - 180, 9)


def _unrolled(ring: Sequence[Point]) -> list[Point]:
    """The ring without jumps at the antimeridian, closed over the pole if it circles one."""
    points, shift = [ring[0]], 0.0
    # A ring that runs along the antimeridian was cut to fit a flat map, and has no jumps.
    is_cut = any(a[0] == b[0] and abs(a[0]) == 180 and a[1] != b[1] for a, b in pairwise(ring))
    for (before, _), (longitude, latitude) in pairwise(ring):
        if (step := abs(longitude - before)) > 180 and not (step == 360 and is_cut):
            shift -= math.copysign(360, longitude - before)
        points.append((longitude + shift, latitude))
    if shift:
        pole = math.copysign(90, sum(latitude for _, latitude in ring))
        points += [(points[-1][0], pole), (points[0][0], pole), points[0]]
    return points
