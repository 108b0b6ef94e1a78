"""Projected shapes as the data of SVG paths."""

from collections.abc import Iterable
from functools import cache
from itertools import pairwise

import shapely

from portal.maps.views import View

GRATICULE_LIMIT = 80  # in polar views meridians stop here, so that they do not blot out the pole


def outline(shapes: Iterable[shapely.Geometry], decimals: int = 2) -> str:
    """Lines and polygons, to be filled by the even-odd rule."""
    steps = []
    for shape in shapes:
        simple = shapely.simplify(shape, 10**-decimals)
        if isinstance(simple, shapely.Polygon):
            steps += [f"{_line(ring, decimals)}z" for ring in shapely.get_rings(simple)]
        elif isinstance(simple, shapely.LineString):
            steps.append(_line(simple, decimals))
    return "".join(steps)


def dots(shapes: Iterable[shapely.Geometry]) -> str:
    """A line of no length at the centre of each shape, which round line caps show as a dot."""
    return "".join(f"{_line(shapely.centroid(shape), 2)}h0" for shape in shapes)


@cache
def graticule(view: View, step: int) -> str:
    """Meridians and parallels `step` degrees apart; around a pole, parallels every ten."""
    limit = GRATICULE_LIMIT if view.pole else 90
    lines = [[(x, -limit), (x, limit)] for x in range(-180, 180, step)]
    lines += [[(-180, y), (180, y)] for y in range(-90, 90, 10 if view.pole else step)[1:]]
    return outline(part for line in lines for part in view.project(shapely.LineString(line)))


def _line(shape: shapely.Geometry, decimals: int) -> str:
    """A start and relative steps. Positions are rounded first, so that errors do not add up."""
    points = shapely.get_coordinates(shape).round(decimals)
    start, *moves = [points[0], *(after - before for before, after in pairwise(points))]
    numbers = " ".join(f"{round(n, decimals) + 0:g}" for move in moves for n in move)
    return f"M{start[0] + 0:g} {start[1] + 0:g}" + (numbers and f"l{numbers}".replace(" -", "-"))
