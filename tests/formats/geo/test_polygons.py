"""Reference systems, holes, and boxes that only bound polygons."""

import json

import pytest
import shapely

from indexing import places
from indexing.findings import Code
from indexing.formats.geo.boxes import without_bounding_boxes
from tests.formats.geo.documents import dif, faults, identification, iso, iso_box, nest
from tests.reading import read_one

OUTER = [(0, 0), (20, 0), (20, 20), (0, 20), (0, 0)]
HOLE = [(5, 5), (15, 5), (15, 15), (5, 15), (5, 5)]


def ring(points, side="exterior"):
    return nest(f"gml:{side}/gml:LinearRing/gml:posList", " ".join(f"{a} {b}" for a, b in points))


def square(x, y, half):
    return [(x - half, y - half), (x + half, y - half), (x + half, y + half), (x - half, y + half)]


def in_iso(shape, beside=""):
    area = nest("geographicElement/EX_BoundingPolygon/polygon", shape)
    return iso(identification(nest("extent/EX_Extent", beside + area)))


def covers(reading, longitude, latitude):
    shape = places.joint_geometry(reading.record.footprints)
    return shape.intersects(shapely.Point(longitude, latitude))


@pytest.mark.parametrize(
    ("system", "points", "place"),
    [
        ("EPSG:27700", square(530_000, 180_000, 9_000), (-0.13, 51.5)),
        ("urn:ogc:def:crs:EPSG::3035", square(3_210_000, 4_321_000, 9_000), (10, 52)),
        ("EPSG:3035", square(4_321_000, 3_210_000, 9_000), (10, 52)),
        ("http://www.opengis.net/def/crs/EPSG/0/3031", square(0, 0, 900_000), (120, -89)),
        ("http://www.opengis.net/def/crs/EPSG/9825", square(40, 10, 1), (10, 40)),
        ("urn:ogc:def:crs:OGC:1.3:CRS84", square(10, 40, 1), (10, 40)),
    ],
)
def test_a_polygon_lies_where_the_system_of_its_collection_puts_it(system, points, place):
    member = nest("gml:surfaceMember/gml:Polygon", ring(points))
    reading = in_iso(f'<gml:MultiSurface srsName="{system}">{member}</gml:MultiSurface>')
    assert (covers(reading, *place), covers(reading, 40, 10), faults(reading)) == (True, False, [])


@pytest.mark.parametrize("system", ["EPSG:999999", "IAU_2015:49900"])
def test_a_system_that_is_unknown_or_of_another_body_is_a_finding(system):
    reading = in_iso(f'<gml:Polygon srsName="{system}">{ring(OUTER)}</gml:Polygon>')
    assert (reading.record.footprints, faults(reading)) == ([], [(Code.COORDINATE, "Polygon")])


def test_coordinates_without_a_system_are_x_and_y():
    path = "gml:Polygon/gml:exterior/gml:LinearRing/gml:coordinates"
    assert covers(in_iso(nest(path, "-64,44 -62,44 -62,46 -64,46")), -63, 45)


def test_a_polygon_of_one_repeated_vertex_is_that_point():
    reading = in_iso(nest("gml:Polygon", ring([(50, -125)] * 5)))
    assert (reading.record.footprints, faults(reading)) == ([places.box(-125, 50, -125, 50)], [])


def holed_iso():
    polygon = nest("gml:Polygon", ring(OUTER) + ring(HOLE, "interior"))
    return in_iso(polygon, iso_box(0, 0, 20, 20))


def holed_dif():
    def boundary(points):
        pairs = (nest("Point_Longitude", x) + nest("Point_Latitude", y) for x, y in points)
        return nest("Boundary", "".join(nest("Point", pair) for pair in pairs))

    polygon = boundary(OUTER) + nest("Exclusive_Zone", boundary(HOLE))
    return dif(nest("Spatial_Coverage/Geometry/Polygon", polygon))


def holed_umm():
    outer, hole = (
        {"Points": [{"Longitude": x, "Latitude": y} for x, y in r]} for r in (OUTER, HOLE)
    )
    edges = {"West": 0, "South": 0, "East": 20, "North": 20}
    geometry = {
        "GPolygons": [{"Boundary": outer, "ExclusiveZone": {"Boundaries": [hole]}}],
        "BoundingRectangles": [{f"{edge}BoundingCoordinate": n for edge, n in edges.items()}],
    }
    extent = {"HorizontalSpatialDomain": {"Geometry": geometry}}
    return read_one(json.dumps({"ShortName": "x", "EntryTitle": "X", "SpatialExtent": extent}))


@pytest.mark.parametrize("read", [holed_iso, holed_dif, holed_umm])
def test_a_hole_is_no_part_of_the_footprint(read):
    assert (covers(read(), 2, 2), covers(read(), 10, 10)) == (True, False)


def test_a_box_goes_only_if_polygons_reach_all_its_edges():
    west, east = places.polygon(square(172, 0, 2)), places.polygon(square(-172, 10, 2))
    around, wider = places.box(170, -2, -170, 12), places.box(160, -2, -170, 12)
    assert without_bounding_boxes([around, wider, west, east]) == [wider, west, east]
