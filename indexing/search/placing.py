"""Footprints: how they are indexed, and how a box is matched against them.

The index holds one envelope a record, with east counted on past 180 across the antimeridian. That
decides for a single box. For polygons and scattered stations whose envelope reaches over the edge
of the searched box, the stored shape decides.
"""

import math
from base64 import b64encode
from collections.abc import Iterator, Mapping, Sequence
from itertools import accumulate, groupby
from typing import Any

import shapely

from indexing import places
from indexing.record import Footprint
from indexing.search.clauses import And, AnyOf, Between, Clause, Or, Term, Top
from indexing.search.engines.base import Engine

CELL = 5  # degrees, for the density map
COLUMNS, ROWS = 360 // CELL, 180 // CELL
AREAS = Top("area", 60_000)
SHAPED = "shape"


def fields(footprints: Sequence[Footprint]) -> dict[str, Any]:
    if not footprints:
        return {}
    document: dict[str, Any] = {
        "west": min(footprint.west for footprint in footprints),
        "south": min(footprint.south for footprint in footprints),
        "east": max(map(places.unrolled_east, footprints)),
        "north": max(footprint.north for footprint in footprints),
        "area": [",".join(map(str, area)) for area in _areas(footprints)],
    }
    if len(footprints) > 1 or footprints[0].polygon:
        document[SHAPED] = b64encode(shapely.to_wkb(places.joint_geometry(footprints))).decode()
    return document


def intersecting(box: Footprint, engine: Engine) -> Clause:
    touching, inside = [], []
    for shift in (-360, 0, 360):
        west, east = box.west + shift, places.unrolled_east(box) + shift
        if east >= -180:
            touching.append(And([Between("west", high=east), Between("east", low=west)]))
            inside.append(And([Between("west", low=west), Between("east", high=east)]))
    near = And([Between("south", high=box.north), Between("north", low=box.south), Or(touching)])
    within = And([Between("south", low=box.south), Between("north", high=box.north), Or(inside)])

    searched = places.geometry(box)
    shapely.prepare(searched)
    misses: list[int] = []
    doubtful = And([Term("has", SHAPED), near], without=[within])
    for hits in engine.scan(doubtful, stored=SHAPED):
        meets = shapely.intersects(searched, shapely.from_wkb([hit.stored for hit in hits]))
        misses += [hit.entry for hit, met in zip(hits, meets, strict=True) if not met]
    return And([near], without=[AnyOf("entry", misses)]) if misses else near


def density(areas: Mapping[str, int]) -> list[list[int]]:
    """Records per cell, in rows from the south and columns from 180° west."""
    changes = [[0] * (COLUMNS + 1) for _ in range(ROWS)]
    for area, records in areas.items():
        west, south, east, north = map(int, area.split(","))
        for row in changes[south : north + 1]:
            row[west] += records
            row[east + 1] -= records
    return [list(accumulate(row))[:COLUMNS] for row in changes]


def _areas(footprints: Sequence[Footprint]) -> Iterator[tuple[int, int, int, int]]:
    """Blocks of cells that cover the footprints' boxes and do not overlap."""
    blocks = {block for footprint in footprints for block in _blocks(footprint)}
    if len(blocks) == 1:
        yield from blocks
        return
    for row in range(min(b[1] for b in blocks), max(b[3] for b in blocks) + 1):
        columns = sorted({c for w, s, e, n in blocks if s <= row <= n for c in range(w, e + 1)})
        for _, run in groupby(enumerate(columns), key=lambda pair: pair[1] - pair[0]):
            adjacent = [column for _, column in run]
            yield adjacent[0], row, adjacent[-1], row


def _blocks(footprint: Footprint) -> Iterator[tuple[int, int, int, int]]:
    south, north = _cells(footprint.south + 90, footprint.north + 90, ROWS)
    west, east = footprint.west + 180, footprint.east + 180
    for low, high in [(west, east)] if west <= east else [(west, 360), (0, east)]:
        first, last = _cells(low, high, COLUMNS)
        yield first, south, last, north


def _cells(low: float, high: float, count: int) -> tuple[int, int]:
    first = min(int(low // CELL), count - 1)
    return first, max(first, math.ceil(high / CELL) - 1)
