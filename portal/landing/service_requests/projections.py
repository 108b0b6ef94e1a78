"""A box in degrees as a map server wants it: in the units and axis order of a projection."""

import math
import re
from functools import lru_cache

from pyproj import CRS, Transformer
from pyproj.exceptions import ProjError

from indexing.record import Footprint

GEOGRAPHIC = "EPSG:4326"
WORLD = Footprint(-180, -90, 180, 90)

Bounds = tuple[float, float, float, float]

_CODE = re.compile(r"EPSG:\d+")


def code_in(label: str) -> str:
    """The code in a label such as "Mercator (EPSG:3395)". A request cannot use a name alone."""
    if match := _CODE.search(label):
        return match[0]
    return GEOGRAPHIC if label.lower() == "geographic" else ""


def is_known(code: str) -> bool:
    return _system(code) is not None


def bounds(box: Footprint | None, code: str) -> Bounds:
    """Left, bottom, right and top; with no box, of the projection's whole area.

    A ValueError gives the cause.
    """
    system = _system(code)
    if system is None:
        raise ValueError(f"{code} is not a known projection.")
    if box is None:
        area = system.area_of_use
        box = Footprint(*area.bounds) if area and area.west < area.east else WORLD
    edges = (box.west, box.south, box.east, box.north)
    try:
        transformer = Transformer.from_crs(GEOGRAPHIC, system, always_xy=True)
        left, bottom, right, top = transformer.transform_bounds(*edges, densify_pts=101)
    except ProjError:
        left = bottom = right = top = math.nan
    if not (-math.inf < left < right < math.inf and -math.inf < bottom < top < math.inf):
        raise ValueError(f"This area cannot be drawn in {code}. Choose another area or projection.")
    return left, bottom, right, top


def in_axis_order(edges: Bounds, code: str) -> Bounds:
    """The order that the projection's definition gives: latitude first in EPSG:4326."""
    system = _system(code)
    left, bottom, right, top = edges
    first_axis = system.axis_info[0].name.lower() if system else ""
    northing_first = "latitude" in first_axis or "northing" in first_axis
    return (bottom, left, top, right) if northing_first else edges


@lru_cache(maxsize=256)
def _system(code: str) -> CRS | None:
    # Records and servers write Esri's codes, such as 54009, as EPSG ones.
    for authority in ("EPSG", "ESRI"):
        try:
            system = CRS.from_authority(authority, code.partition(":")[2])
        except ProjError:
            continue
        return system if system.is_geographic or system.is_projected else None
    return None
