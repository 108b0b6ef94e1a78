"""The static files that hold the land: one coarse outline for each view, and fine tiles of it."""

import math
from itertools import product
from typing import NamedTuple

from portal.maps.views import Frame, View

TILE = 45  # map units
TALLEST_FINE_FRAME = 50


class Tile(NamedTuple):
    view: View
    column: int
    row: int

    @property
    def file(self) -> str:
        return f"map/{self.view.name}/{self.column}-{self.row}.svg"

    @property
    def frame(self) -> Frame:
        whole = self.view.frame
        return Frame(whole.x + self.column * TILE, whole.y + self.row * TILE, TILE, TILE)


def tiles(view: View, frame: Frame) -> list[Tile]:
    """Those that a frame touches."""
    whole = view.frame
    across, down = math.ceil(whole.width / TILE), math.ceil(whole.height / TILE)
    columns, rows = _steps(frame.x - whole.x, frame.width), _steps(frame.y - whole.y, frame.height)
    found = product(columns if view.pole else sorted({c % across for c in columns}), rows)
    return [Tile(view, c, r) for c, r in found if 0 <= c < across and 0 <= r < down]


def land_files(view: View, frame: Frame) -> list[str]:
    if frame.height > TALLEST_FINE_FRAME:
        return [view.land]
    return [tile.file for tile in tiles(view, frame)]


def _steps(start: float, length: float) -> range:
    return range(math.floor(start / TILE), math.ceil((start + length) / TILE))
