"""Write the countries' boxes: `python -m scripts.make_countries countries-50m.json`.

The file is Natural Earth's public-domain countries as TopoJSON, from the npm package world-atlas.
"""

import argparse
import json
import math
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import shapely
from shapely.affinity import translate
from shapely.geometry.base import BaseGeometry

from indexing.places import Point
from scripts.make_land import read_arcs

TABLE = Path(__file__).parent.parent / "indexing" / "vocab" / "data" / "countries.toml"
HEADING = """\
# West, south, east and north of each country, without its far-off territories.
# Made with Natural Earth (public domain) by scripts/make_countries.py. Other names: places.toml.

"""
NEAR = 2.5  # degrees from the land so far
LARGE = 0.25  # of the largest part, for one that counts however far off it is
# fmt: off
SHORTENED = {
    "Is.": "Islands", "I.": "Island", "Rep.": "Republic", "Dem.": "Democratic", "Eq.": "Equatorial",
    "Fr.": "French", "N.": "Northern", "S.": "South", "W.": "Western", "Ter.": "Territory",
    "Herz.": "Herzegovina", "Barb.": "Barbuda", "Vin.": "Vincent", "Gren.": "the Grenadines",
    "Geo.": "Georgia", "Br.": "British",
}
# fmt: on


def outline(ring: Sequence[Point]) -> BaseGeometry:
    """With longitudes that run on across the antimeridian."""
    points = [ring[0]]
    for x, y in ring[1:]:
        points.append((x + 360 * round((points[-1][0] - x) / 360), y))
    return shapely.make_valid(shapely.Polygon(points))


def size(part: BaseGeometry) -> float:
    return float(part.area * math.cos(math.radians(part.centroid.y)))


def homeland(parts: Sequence[BaseGeometry]) -> list[float]:
    """The box of the large parts, and of the islands that lead on from them."""
    main = max(parts, key=size)
    parts = [translate(p, 360 * round((main.centroid.x - p.centroid.x) / 360)) for p in parts]
    kept = [part for part in parts if size(part) >= LARGE * size(main)]
    for reached in kept:  # which grows meanwhile
        kept += [part for part in parts if part not in kept and part.distance(reached) < NEAR]
    west, south, east, north = (edge * 10 for edge in shapely.total_bounds(kept))
    tenths = [math.floor(west), math.floor(south), math.ceil(east), math.ceil(north)]
    return [(n if abs(n) <= 1800 else (n + 1800) % 3600 - 1800) / 10 for n in tenths]


def countries(topology: dict[str, Any]) -> Iterator[tuple[str, list[float]]]:
    arcs = read_arcs(topology)
    for country in topology["objects"]["countries"]["geometries"]:
        name = " ".join(SHORTENED.get(word, word) for word in country["properties"]["name"].split())
        polygons = country["arcs"] if country["type"] == "MultiPolygon" else [country["arcs"]]
        rings = [
            [point for n in coast for point in (arcs[n] if n >= 0 else arcs[~n][::-1])]
            for coast, *_ in polygons
        ]
        if name != "Antarctica":  # it surrounds a pole, and is among the continents
            yield name, homeland([outline(ring) for ring in rings])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("topojson", type=Path)
    boxes = sorted(countries(json.loads(parser.parse_args().topojson.read_text())))
    TABLE.write_text(HEADING + "".join(f'"{name}" = {box}\n' for name, box in boxes), "utf-8")


if __name__ == "__main__":
    main()
