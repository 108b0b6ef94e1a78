"""Stations as markers that do not cover each other."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product

from django.utils.text import Truncator

from indexing.search.stations import Station
from portal.maps.viewport import CLOSEST, Viewport
from portal.maps.views import Frame, Point

WIDTH = 880  # of the frame in the markers' own units, which are about a pixel on a wide screen
_APART = 38
_LETTER, _LINE, _LONGEST_CAPTION = 9, 22, 24


@dataclass
class Cluster:
    """It stands where its first station does."""

    stations: list[Station]
    points: list[Point]

    @property
    def extent(self) -> Frame:
        xs, ys = zip(*self.points, strict=True)
        return Frame(min(xs), min(ys), max(xs) - min(xs), max(ys) - min(ys))


def clusters(viewport: Viewport, stations: Sequence[Station]) -> list[Cluster]:
    """Of the stations in frame. Each joins a cluster that is within reach, or else begins one."""
    unit = viewport.frame.width / WIDTH
    # At the closest zoom a cluster could lead nowhere.
    reach = unit * (_APART if viewport.zoom < CLOSEST else 1e-6)
    cells: dict[tuple[int, int], list[Cluster]] = defaultdict(list)
    for station in stations:
        if not (point := viewport.shown_at(station.position)):
            continue
        column, row = int(point[0] // reach), int(point[1] // reach)
        around = product((column - 1, column, column + 1), (row - 1, row, row + 1))
        near = ((math.dist(point, c.points[0]), c) for at in around for c in cells.get(at, ()))
        distance, cluster = min(near, key=lambda pair: pair[0], default=(reach, Cluster([], [])))
        if distance >= reach:
            cells[column, row].append(cluster := Cluster([], []))
        cluster.stations.append(station)
        cluster.points.append(point)
    found = (cluster for cell in cells.values() for cluster in cell)
    return sorted(found, key=lambda cluster: cluster.points[0])  # the order of the Tab key


def caption(viewport: Viewport, cluster: Cluster, found: Sequence[Cluster]) -> str:
    """A lone station's name, close in and where there is room for it to the right."""
    if viewport.zoom < 2 or cluster.stations[1:]:
        return ""
    name = Truncator(cluster.stations[0].name).chars(_LONGEST_CAPTION)
    (x, y), frame = cluster.points[0], viewport.frame
    unit = frame.width / WIDTH
    end = x + unit * (_LETTER * len(name) + _LINE)
    others = (other.points[0] for other in found)
    is_blocked = any(x < left < end and abs(top - y) < unit * _LINE for left, top in others)
    return "" if is_blocked or end > frame.x + frame.width else name
