"""Write the maps' land outlines: `python -m scripts.make_land land-110m.json`.

The file is Natural Earth's public-domain land as TopoJSON, from the npm package world-atlas.
"""

import argparse
import json
from collections.abc import Sequence
from itertools import accumulate
from pathlib import Path
from typing import Any

import shapely

from indexing import places
from portal.maps import VIEWS, paths

STATIC = Path(__file__).parent.parent / "static"
EDGE = 179.999
SVG = (
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="{frame}">'
    "<desc>Made with Natural Earth (public domain).</desc>"
    '<path id="land" fill-rule="evenodd" d="{path}"/></svg>\n'
)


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
        return places.geometry(places.polygon(inside))

    return shapely.union_all(
        [
            shapely.difference(enclosed(coast), shapely.union_all([enclosed(s) for s in seas]))
            for geometry in topology["objects"]["land"]["geometries"]
            for coast, *seas in geometry["arcs"]
        ]
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("topojson", type=Path)
    land = read_land(json.loads(parser.parse_args().topojson.read_text()))
    for view in VIEWS.values():
        path = paths.outline(view.project(land), decimals=1)
        (STATIC / view.land).write_text(SVG.format(frame=view.frame, path=path))


if __name__ == "__main__":
    main()
