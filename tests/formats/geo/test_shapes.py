import pytest

from indexing.findings import Code
from indexing.record import Footprint
from tests.formats.geo.documents import faults, mmd, nest


def extent(box, positions):
    edges = zip(("west", "south", "east", "north"), box, strict=True)
    rectangle = nest("rectangle", "".join(nest(name, value) for name, value in edges))
    polygon = nest("polygon/Polygon/exterior/LinearRing", positions)
    return mmd(nest("geographic_extent", rectangle + polygon))


@pytest.mark.parametrize(
    "positions",
    [
        "<pos>10 60</pos><pos>20 60</pos><pos>15 70</pos>",
        "<pos>60 10</pos><pos>60 20</pos><pos>70 15</pos><pos>60 10</pos>",
        "<posList>60 10 60 20 70 15</posList>",
        '<posList srsDimension="3">10 60 0 20 60 0 15 70 0</posList>',
        "<coordinates>10,60,0 20,60,0 15,70,0</coordinates>",
    ],
)
def test_polygon_in_either_axis_order_is_the_only_footprint(positions):
    reading = extent((5, 55, 25, 75), positions)
    ring = ((10, 60), (20, 60), (15, 70), (10, 60))
    assert reading.record.footprints == [Footprint(10, 60, 20, 70, ring)]
    assert faults(reading) == []


def test_longitude_comes_first_where_both_orders_lie_in_the_rectangle():
    reading = extent((60, 60, 80, 80), "<posList>61 61 70 62 65 75</posList>")
    assert reading.record.footprints[0].polygon[1] == (70, 62)


def test_polygon_crosses_the_antimeridian():
    reading = extent((170, 60, -170, 70), "<posList>60 170 60 -170 70 179</posList>")
    assert reading.record.footprints[0].polygon[:2] == ((170, 60), (-170, 60))
    assert (reading.record.footprints[0].west, reading.record.footprints[0].east) == (170, -170)


def test_corners_of_a_wide_rectangle_do_not_cross_the_antimeridian():
    reading = extent((-120, 0, 120, 10), "<posList>-120 0 120 0 120 10 -120 10</posList>")
    assert reading.record.footprints == [Footprint(-120, 0, 120, 10)]


@pytest.mark.parametrize(
    "numbers",
    ["-50 -10 -40 -10 -45 -20", "10 60 20 x 15 70", "10 60 20", "5e5 7e6 6e5 7e6 5e5 8e6"],
)
def test_unusable_polygon_is_reported_and_leaves_the_rectangle(numbers):
    reading = extent((5, 55, 25, 75), nest("posList", numbers))
    assert reading.record.footprints == [Footprint(5, 55, 25, 75)]
    assert [code for code, _ in faults(reading)] == [Code.COORDINATE]
