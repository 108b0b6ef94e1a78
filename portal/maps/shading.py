"""The density of search results as a few shades."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

import shapely

from indexing.search.placing import CELL
from portal.maps import paths
from portal.maps.views import View

SHADES = 5
NARROWEST_SHADED = 20 * CELL  # closer in, the cells would only hide the coasts


class Shade(NamedTuple):
    level: int  # from 1 to SHADES
    fewest: int
    most: int
    path: str


def shades(view: View, density: Sequence[Sequence[int]]) -> list[Shade]:
    """The counts that occur in the view, shared out evenly: a few hot spots hide nothing."""
    _, bottom, _, top = view.area.bounds
    rows = {
        south: row
        for number, row in enumerate(density)
        if bottom <= (south := number * CELL - 90) < top
    }
    counts = sorted({count for row in rows.values() for count in row if count})
    levels = {count: rank * SHADES // len(counts) + 1 for rank, count in enumerate(counts)}

    strips = defaultdict(list)
    for south, row in rows.items():
        west = -180
        for level, cells in groupby(row, key=levels.get):
            east = west + CELL * len(list(cells))
            strips[level].append(shapely.box(west, south, east, south + CELL))
            west = east

    found = []
    for level, run in groupby(counts, key=levels.__getitem__):
        shared, area = list(run), shapely.union_all(strips[level])
        found.append(Shade(level, shared[0], shared[-1], paths.outline(view.project(area), 1)))
    return found
