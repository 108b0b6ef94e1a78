"""The part of a view that the search map shows: a centre and a zoom."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Self

import shapely

from indexing.record import Footprint
from indexing.search.stations import Position
from portal.maps import drawing
from portal.maps.views import WORLD, Frame, Point, View

CLOSEST = 10  # about 40 km across
CLOSEST_TO_A_BOX = 5  # leaves some coast in sight
_STEP = 1 / 3  # of the frame, for one move
# A phone shows the middle two thirds of the frame's width.
_ROOM_ACROSS, _ROOM_DOWN = 1.6, 1.2


def parse_zoom(text: str) -> float:
    try:
        if 0 <= (zoom := float(text)) <= CLOSEST:
            return zoom
    except ValueError:
        pass
    raise ValueError(f"give a number from 0 to {CLOSEST}")


@dataclass(frozen=True)
class Viewport:
    """Twice as wide as high. Zoom 0 shows the whole view, and each step halves the width."""

    view: View = WORLD
    centre: Point = (0, 0)  # on the map
    zoom: float = 0

    @classmethod
    def at(cls, view: View, position: Position | None, zoom: float) -> Self:
        return cls(view, view.place(*position) if position else (0, 0), zoom)._kept_in()

    @classmethod
    def around(cls, view: View, footprints: Sequence[Footprint]) -> Self:
        """The whole view, if none of the footprints shows in it."""
        tight = drawing.tight_frame(view, footprints)
        return cls(view).fitting(tight, CLOSEST_TO_A_BOX) if tight else cls(view)

    @property
    def frame(self) -> Frame:
        (x, y), height = self.centre, self.view.frame.height / 2**self.zoom
        return Frame(x - height, y - height / 2, 2 * height, height)

    @property
    def position(self) -> Position:
        return Position(*(round(degrees, 2) + 0 for degrees in self.view.locate(*self.centre)))

    @property
    def box(self) -> Footprint:
        """The longitudes and latitudes that are in frame."""
        x, y, width, height = self.frame
        area = shapely.box(x, y, x + width, y + height)
        if not self.view.pole:
            west, east = (_wrapped(x), _wrapped(x + width)) if self.zoom else (-180, 180)
            return Footprint(west, -y - height, east, -y)
        corners = shapely.get_coordinates(area)
        reach = min(max(math.hypot(*c) for c in corners), self.view.frame.height / 2)
        gap = min(shapely.distance(area, shapely.Point(0, 0)), reach)
        south, north = sorted(self.view.pole * (90 - radius) for radius in (reach, gap))
        if not gap:
            return Footprint(-180, south, 180, north)
        middle = self.view.locate(*self.centre)[0]
        turns = [_wrapped(self.view.locate(*corner)[0] - middle) for corner in corners]
        return Footprint(_wrapped(middle + min(turns)), south, _wrapped(middle + max(turns)), north)

    def fitting(self, tight: Frame, closest: float = CLOSEST) -> Self:
        height = max(tight.height * _ROOM_DOWN, tight.width * _ROOM_ACROSS / 2, 1e-6)
        zoom = math.floor(2 * math.log2(self.view.frame.height / height)) / 2
        centre = (tight.x + tight.width / 2, tight.y + tight.height / 2)
        return replace(self, centre=centre, zoom=min(zoom, closest))._kept_in()

    def zoomed(self, steps: float) -> Self:
        return replace(self, zoom=self.zoom + steps)._kept_in()

    def moved(self, right: int, down: int) -> Self:
        (x, y), frame = self.centre, self.frame
        centre = (x + right * _STEP * frame.width, y + down * _STEP * frame.height)
        return replace(self, centre=centre)._kept_in()

    def shown_at(self, position: Position) -> Point | None:
        """Where on the map a position is, if it is in frame."""
        (x, y), frame = self.view.place(*position), self.frame
        if not self.view.pole:
            x = frame.x + (x - frame.x) % 360
        elif math.hypot(x, y) > self.view.frame.height / 2:
            return None
        in_frame = 0 <= x - frame.x <= frame.width and 0 <= y - frame.y <= frame.height
        return (x, y) if in_frame else None

    def holds(self, footprint: Footprint) -> bool:
        """Whether it is near and small enough to be seen as a shape, and not as stray lines."""
        if not (tight := drawing.tight_frame(self.view, [footprint])):
            return False
        frame, (x, y) = self.frame, self.centre
        across, down = tight.x + tight.width / 2 - x, tight.y + tight.height / 2 - y
        return (
            max(tight.width / frame.width, tight.height / frame.height) < 1
            and 2 * abs(_wrapped(across)) <= frame.width + tight.width
            and 2 * abs(down) <= frame.height + tight.height
        )

    def _kept_in(self) -> Self:
        """The world map goes round from west to east; every other edge stops the frame."""
        zoom = min(max(self.zoom, 0), CLOSEST)
        play = self.view.frame.height / 2 * (1 - 2**-zoom)
        x, y = (min(max(value, -play), play) for value in self.centre)
        x = x if self.view.pole else _wrapped(self.centre[0])
        return replace(self, centre=(x, y), zoom=zoom)


def _wrapped(longitude: float) -> float:
    return longitude - 360 * round(longitude / 360)
