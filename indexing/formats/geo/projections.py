"""Vertices in any coordinate reference system as longitudes and latitudes."""

import math
import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple

from indexing.places import Point
from indexing.record import Footprint

if TYPE_CHECKING:
    from pyproj import Transformer

_CODE = re.compile(r"(EPSG|ESRI|IAU(?:_?\d{4})?)\b.*?(\d{4,8})\D*$", re.I)
# These differ by a few metres at most, and need no library.
_DEGREES = {"EPSG:4326", "EPSG:4979", "EPSG:4258", "EPSG:4269", "EPSG:4283"}
_VERTICES = 48  # that a ring is given at least, since a straight edge on a map bends on the globe


class Projection(NamedTuple):
    transformer: "Transformer"  # takes the easting first
    is_geographic: bool
    northing_first: bool  # as its authority defines it
    area: Footprint | None  # that it is meant for

    def to_degrees(self, points: Sequence[Point]) -> list[Point]:
        """A vertex that the projection does not reach comes out infinite."""
        steps = math.ceil(_VERTICES / len(points))
        dense = [
            (x + (next_x - x) * step / steps, y + (next_y - y) * step / steps)
            for (x, y), (next_x, next_y) in pairwise(points)
            for step in range(steps)
        ]
        moved = self.transformer.itransform([*dense, points[-1]])
        return [(round(longitude, 6), round(latitude, 6)) for longitude, latitude in moved]


def projection_named(name: str) -> Projection | None:
    """None for plain degrees. A ValueError gives the cause where the system cannot be used."""
    match = _CODE.search(name[:200])
    code = f"{match[1].upper()}:{match[2]}" if match else ""
    return _projection(code) if code and code not in _DEGREES else None


@lru_cache(maxsize=100)
def _projection(code: str) -> Projection:
    import pyproj  # slow to import, and seldom needed

    try:
        system = pyproj.CRS.from_authority(*code.split(":"))
        transformer = pyproj.Transformer.from_crs(system, "EPSG:4326", always_xy=True)
    except pyproj.exceptions.ProjError:
        system = None
    if system is None or not (system.is_projected or system.is_geographic):
        raise ValueError(f"{code} is no known reference system for maps of the Earth")
    first = system.axis_info[0].name.lower()
    area = Footprint(*system.area_of_use.bounds) if system.area_of_use else None
    return Projection(
        transformer, system.is_geographic, "north" in first or "latitude" in first, area
    )
