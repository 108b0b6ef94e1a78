"""Write the maps' land outlines: `python -m scripts.make_land land-110m.json land-10m.json`.

The files are Natural Earth's public-domain land as TopoJSON, from the npm package world-atlas.
"""

import argparse
import json
from collections.abc import Sequence
from itertools import accumulate
from pathlib import Path
from typing import Any

import shapely
from shapely.affinity import scale

from indexing import places
from portal.maps import VIEWS, paths
from portal.maps.coasts import Tile, tiles
from portal.maps.views import parts

STATIC = Path(__file__).parent.parent / "static"
EDGE = 179.999
SVG = (
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="{frame}">'
    "<desc>Made with Natural Earth (public domain).</desc>"
    '<path id="land" fill-rule="evenodd" d="{path}"/></svg>\n'
)
TILE_SVG = SVG.replace(" d=", ' transform="scale(.01)" d=')
TOLERANCE, OVERLAP = 0.02, 0.2  # map units
SMALLEST_ISLAND = 0.001


def read_arcs(topology: dict[str, Any]) -> list[list[places.Point]]:
    """TopoJSON stores each arc as steps on a grid."""
    (x_scale, y_scale), (west, south) = (topology["transform"][k] for k in ("scale", "translate"))
    return [
        [
            (round(west + x * x_scale, 3), round(south + y * y_scale, 3))
            for x, y in zip(*map(accumulate, zip(*arc, strict=True)), strict=True)
        ]
        for arc in topology["arcs"]
    ]


def read_land(topology: dict[str, Any]) -> shapely.Geometry:
    arcs = read_arcs(topology)

    def enclosed(ring: Sequence[int]) -> shapely.Geometry:
        points = [point for n in ring for point in (arcs[n] if n >= 0 else arcs[~n][::-1])]
        # On the sphere a step from 180 to -180 has no length; it must not read as a world's width.
        inside = [(min(max(x, -EDGE), EDGE), y) for x, y in points]
        if len(set(inside)) < 3:  # an islet that the grid has flattened
            return shapely.Polygon()
        return places.geometry(places.polygon(inside))

    return shapely.union_all(
        [
            shapely.difference(enclosed(coast), shapely.union_all([enclosed(s) for s in seas]))
            for geometry in topology["objects"]["land"]["geometries"]
            for coast, *seas in geometry["arcs"]
        ]
    )


def tile_path(land: Sequence[shapely.Geometry], tile: Tile) -> str:
    """In whole hundredths, which take fewer bytes. Tiles overlap, so that no seam shows."""
    x, y, width, height = tile.frame
    edges = (x - OVERLAP, y - OVERLAP, x + width + OVERLAP, y + height + OVERLAP)
    inside = (part for cut in shapely.clip_by_rect(land, *edges) for part in parts(cut))
    simple = (shapely.simplify(p, TOLERANCE) for p in inside if shapely.area(p) >= SMALLEST_ISLAND)
    return paths.outline((scale(part, 100, 100, origin=(0, 0)) for part in simple), decimals=0)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("coarse", type=Path)
    parser.add_argument("fine", type=Path, nargs="?")
    arguments = parser.parse_args()
    land = read_land(json.loads(arguments.coarse.read_text()))
    for view in VIEWS.values():
        path = paths.outline(view.project(land), decimals=1)
        (STATIC / view.land).write_text(SVG.format(frame=view.frame, path=path))
    if arguments.fine:
        write_tiles(read_land(json.loads(arguments.fine.read_text())))


def write_tiles(land: shapely.Geometry) -> None:
    for view in VIEWS.values():
        projected = view.project(land)
        for tile in tiles(view, view.frame):
            text = TILE_SVG.format(frame=tile.frame, path=tile_path(projected, tile))
            (STATIC / tile.file).parent.mkdir(exist_ok=True)
            (STATIC / tile.file).write_text(text)


if __name__ == "__main__":
    main()
