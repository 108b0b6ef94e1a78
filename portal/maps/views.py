"""The three views of the Earth. A unit on a map is a degree of latitude, and y grows downwards."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import shapely
from shapely.affinity import scale

POLAR_REACH = 40  # degrees from the pole to the rim
ARC_STEP = 2.5  # degrees of a parallel that may be drawn as a straight line

Point = tuple[float, float]


class Frame(NamedTuple):
    """A rectangle on a map. As text it is an SVG viewBox."""

    x: float
    y: float
    width: float
    height: float

    def __str__(self) -> str:
        return " ".join(f"{round(number, 4) + 0:.8g}" for number in self)


@dataclass(frozen=True)
class View:
    """Equirectangular, or azimuthal equidistant around a `pole`: 1 is north and -1 south."""

    name: str
    label: str
    pole: int = 0

    @property
    def area(self) -> shapely.Polygon:
        if not self.pole:
            return shapely.box(-180, -90, 180, 90)
        return shapely.box(-180, self.pole * (90 - POLAR_REACH), 180, self.pole * 90)

    @property
    def frame(self) -> Frame:
        if not self.pole:
            return Frame(-180, -90, 360, 180)
        return Frame(-POLAR_REACH, -POLAR_REACH, 2 * POLAR_REACH, 2 * POLAR_REACH)

    @property
    def land(self) -> str:
        """The static file that holds the outline of the land."""
        return f"map/{self.name}.svg"

    def project(self, shape: shapely.Geometry) -> list[shapely.Geometry]:
        """The parts of a shape in longitude and latitude that show in this view, as they show."""
        visible = parts(shapely.intersection(shape, self.area))
        if not self.pole:
            return [scale(part, 1, -1, origin=(0, 0)) for part in visible]
        # Mending and joining closes the seam along the antimeridian.
        curved = [shapely.make_valid(self._curve(part), method="structure") for part in visible]
        return parts(shapely.union_all(curved))

    def place(self, longitude: float, latitude: float) -> Point:
        if not self.pole:
            return longitude, -latitude
        radius, angle = 90 - self.pole * latitude, math.radians(longitude)
        return round(radius * math.sin(angle), 6), round(self.pole * radius * math.cos(angle), 6)

    def locate(self, x: float, y: float) -> Point:
        """The longitude and latitude of a point on the map."""
        if not self.pole:
            return x, -y
        return math.degrees(math.atan2(x, self.pole * y)), self.pole * (90 - math.hypot(x, y))

    def _curve(self, part: shapely.Geometry) -> shapely.Geometry:
        steps = shapely.segmentize(part, ARC_STEP)
        points = [self.place(*point) for point in shapely.get_coordinates(steps)]
        return shapely.set_coordinates(steps, points)


WORLD = View("world", "World")
ARCTIC = View("arctic", "Arctic", pole=1)
ANTARCTIC = View("antarctic", "Antarctic", pole=-1)
VIEWS = {view.name: view for view in (WORLD, ARCTIC, ANTARCTIC)}


def parts(shape: shapely.Geometry) -> list[shapely.Geometry]:
    """The single points, lines and polygons of any shape."""
    return [part for part in shapely.get_parts(shapely.get_parts(shape)) if not part.is_empty]
