"""What a map shows: the view, the part of it that is in frame, and footprints on it."""

from collections.abc import Sequence
from typing import NamedTuple

import shapely
from shapely.affinity import translate

from indexing import places
from indexing.record import Footprint
from portal.maps import paths
from portal.maps.views import ANTARCTIC, ARCTIC, WORLD, Frame, View, parts

POLAR_LATITUDE = 70  # footprints that stay this side of it look better on the world map
SURROUNDINGS = 1.5  # a frame's size, in sizes of what it shows
SMALLEST_FRAME = 30  # degrees of latitude, so that one can tell where on Earth it is
SPECK = 0.015  # of a frame's width: anything smaller is marked with a dot
MOST_DESCRIBED = 3


class Drawn(NamedTuple):
    """Footprints as path data."""

    title: str
    areas: str
    dots: str


def draw(view: View, frame: Frame, footprints: Sequence[Footprint], title: str = "") -> Drawn:
    shapes = _projected(view, footprints)
    specks = [shape for shape in shapes if max(_around([shape])[2:]) < SPECK * frame.width]
    decimals = 1 if frame.width > 150 else 2
    return Drawn(title, paths.outline(shapes, decimals), paths.dots(specks))


def fitting_view(footprints: Sequence[Footprint]) -> View:
    south, north = min(f.south for f in footprints), max(f.north for f in footprints)
    for view in (ARCTIC, ANTARCTIC):
        _, bottom, _, top = view.area.bounds
        if bottom <= south and north <= top and max(north, -south) >= POLAR_LATITUDE:
            return view
    return WORLD


def tight_frame(view: View, footprints: Sequence[Footprint]) -> Frame | None:
    """Around what shows of the footprints, by the shorter way round the world."""
    if not (footprints and (shapes := _projected(view, footprints))):
        return None
    ways = [shapes] if view.pole else [shapes, _turned(shapes, west_of=0)]
    return min(map(_around, ways), key=lambda frame: round(frame.width))


def fitting_frame(view: View, footprints: Sequence[Footprint]) -> Frame:
    """The footprints with some surroundings. On the world map it may reach past 180° east."""
    whole = view.frame
    tight = tight_frame(view, footprints) or whole
    share = SURROUNDINGS * max(tight.width / whole.width, tight.height / whole.height)
    share = min(1, max(share, SMALLEST_FRAME / whole.height))
    width, height = share * whole.width, share * whole.height
    x, y = tight.x + (tight.width - width) / 2, tight.y + (tight.height - height) / 2
    if view.pole or (share == 1 and tight.x + tight.width <= 180):
        x = min(max(x, whole.x), whole.x + whole.width - width)
    return Frame(x, min(max(y, whole.y), whole.y + whole.height - height), width, height)


def in_words(footprints: Sequence[Footprint]) -> str:
    described = [_in_words(footprint) for footprint in footprints[:MOST_DESCRIBED]]
    if more := len(footprints) - len(described):
        described.append(f"and {more:,} more")
    return "; ".join(described)


def _in_words(footprint: Footprint) -> str:
    latitudes = _range(footprint.south, footprint.north, "SN")
    everywhere = footprint.east - footprint.west == 360
    longitudes = "all longitudes" if everywhere else _range(footprint.west, footprint.east, "WE")
    return f"{'a polygon within ' if footprint.polygon else ''}{latitudes}, {longitudes}"


def _range(low: float, high: float, sides: str) -> str:
    ends = (f"{round(abs(degrees), 2):g}°{sides[degrees >= 0]}" for degrees in (low, high))
    return " to ".join(dict.fromkeys(ends))


def _projected(view: View, footprints: Sequence[Footprint]) -> list[shapely.Geometry]:
    shapes = view.project(places.joint_geometry(footprints))
    if view.pole or not any(footprint.west > footprint.east for footprint in footprints):
        return shapes
    # The world map repeats, so what was cut at the antimeridian can be drawn whole.
    return parts(shapely.union_all(_turned(shapes, west_of=-180)))


def _turned(shapes: Sequence[shapely.Geometry], west_of: float) -> list[shapely.Geometry]:
    """With those that start at or west of a longitude moved once around the world."""
    return [translate(shape, 360) if _around([shape]).x <= west_of else shape for shape in shapes]


def _around(shapes: Sequence[shapely.Geometry]) -> Frame:
    left, top, right, bottom = shapely.total_bounds(shapes)
    return Frame(left, top, right - left, bottom - top)
