import re
from collections import Counter

import pytest
import shapely
from django.template import Context, Template
from lxml import html

from indexing.places import box, geometry, polygon
from indexing.search import placing
from portal.maps import VIEWS, drawing, paths
from portal.maps.shading import shades
from portal.maps.views import ANTARCTIC, ARCTIC, WORLD
from scripts.make_land import read_land
from tests.catalogues import ROOT


def render(tag, **context):
    return Template("{% load maps %}{% " + tag + " %}").render(Context(context))


def filled(path):
    """What a browser fills for path data."""
    shape = shapely.Polygon()
    for ring in re.findall(r"M([^Mz]*)z", path):
        numbers = [float(n) for n in re.findall(r"-?[\d.]+", ring)]
        xs, ys = numbers[::2], numbers[1::2]
        points = [(sum(xs[: n + 1]), sum(ys[: n + 1])) for n in range(len(xs))]
        shape ^= shapely.make_valid(shapely.Polygon(points), method="structure")
    return shape


def covers(view, path, longitude, latitude):
    (point,) = view.project(shapely.Point(longitude, latitude))
    shape = filled(path)
    return any(shapely.contains_xy(shape, point.x + turn, point.y) for turn in (-360, 0, 360))


@pytest.mark.parametrize(
    ("view", "footprint", "inside", "outside"),
    [
        (WORLD, box(170, 60, -170, 70), [(175, 65), (-175, 65)], [(0, 65), (175, 55)]),
        (ARCTIC, box(170, 60, -170, 70), [(175, 65), (180, 65)], [(0, 65), (175, 75)]),
        (ARCTIC, box(-180, 80, 180, 90), [(0, 90), (180, 81), (90, 81)], [(45, 79)]),
        (ANTARCTIC, box(-180, -80, 180, -60), [(180, -70), (0, -70)], [(0, -90), (0, -55)]),
        (ARCTIC, polygon([(0, 70), (120, 70), (-120, 70)]), [(0, 90), (180, 75)], [(60, 65)]),
        (WORLD, polygon([(0, 0), (20, 0), (0, 20)]), [(5, 5)], [(15, 15)]),
    ],
)
def test_footprints_cover_their_place_and_no_other(view, footprint, inside, outside):
    areas = drawing.draw(view, view.frame, [footprint]).areas
    assert [place for place in inside + outside if covers(view, areas, *place)] == inside


@pytest.mark.parametrize("view", [WORLD, ARCTIC])
def test_box_across_the_antimeridian_has_no_seam(view):
    assert drawing.draw(view, view.frame, [box(170, 60, -170, 70)]).areas.count("M") == 1


@pytest.mark.parametrize(
    ("name", "land", "sea"),
    [
        ("world", [(20, 0), (-100, 40), (0, -85), (-175, 67)], [(0, 0), (0, 80), (51, 42)]),
        ("arctic", [(-40, 75), (100, 65)], [(0, 90), (0, 70), (180, 80)]),
        ("antarctic", [(0, -89), (90, -75)], [(0, -60), (-175, -75)]),
    ],
)
def test_outlines_have_land_where_land_is(name, land, sea):
    view = VIEWS[name]
    path = re.search(r' d="(.*?)"', (ROOT / "static" / view.land).read_text())[1]
    assert [place for place in land + sea if covers(view, path, *place)] == land


def test_coast_that_is_stitched_at_the_antimeridian_leaves_the_pole_at_sea():
    steps = [(170, 60), (10, 0), (-360, 0), (10, 0), (0, 10), (349, 0), (-9, 0), (0, -10)]
    topology = {
        "transform": {"scale": [1, 1], "translate": [0, 0]},
        "arcs": [steps],
        "objects": {"land": {"geometries": [{"arcs": [[[0]]]}]}},
    }
    assert read_land(topology).equals(geometry(box(170, 60, -170, 70)))


@pytest.mark.parametrize(
    ("footprint", "view"),
    [
        (box(15, 78, 16, 79), ARCTIC),
        (box(0, -90, 0, -90), ANTARCTIC),
        (box(10, 59, 11, 60), WORLD),
        (box(-180, 30, 180, 90), WORLD),
        (box(170, -20, -170, -10), WORLD),
        (box(20, -90, 0, 90), WORLD),
    ],
)
def test_landing_map_takes_the_fitting_view_and_frames_the_footprint(footprint, view):
    assert drawing.fitting_view([footprint]) == view
    x, y, width, height = drawing.fitting_frame(view, [footprint])
    (corner,) = view.project(shapely.Point(footprint.west, footprint.south))
    assert x <= corner.x <= x + width
    assert y <= corner.y <= y + height


def test_stations_either_side_of_the_antimeridian_are_framed_closely_as_dots():
    stations = [box(178, -18, 178, -18), box(-172, -14, -172, -14)]
    figure = html.fromstring(render("footprint_map stations", stations=stations))
    assert figure.find("svg").get("viewbox") == "153 1 60 30"
    assert figure.find("svg").get("aria-label").endswith("18°S, 178°E; 14°S, 172°W")
    assert figure.find_class("map-dot")[0].get("d").count("M") == 2


def test_no_footprint_gives_no_map():
    assert render("footprint_map none", none=[]).strip() == ""


def test_shades_rise_with_the_count_and_count_only_what_is_in_view():
    boxes = [box(0, 0, 20, 20), box(0, 0, 10, 10), box(0, 0, 10, 10), box(0, 80, 10, 85)]
    density = placing.density(Counter(placing.fields([each])["area"][0] for each in boxes))
    light, dark = shades(WORLD, density)
    assert (light.fewest, light.most, dark.fewest, dark.most) == (1, 1, 3, 3)
    assert light.level < dark.level
    assert filled(dark.path).equals(shapely.box(0, -10, 10, 0))
    assert filled(light.path).area == 300 + 50
    assert [shade.most for shade in shades(ARCTIC, density)] == [1]
    assert shades(ANTARCTIC, density) == []


def test_titles_stay_text_and_hits_out_of_view_are_left_out():
    hits = [("</title><b>", [box(0, 60, 10, 70)]), ("Tropics", [box(0, 0, 1, 1)])]
    page = render("search_map view='arctic' footprints=hits", hits=hits)
    assert "<title>&lt;/title&gt;&lt;b&gt;</title>" in page
    assert "Tropics" not in page


def test_graticule_is_lines():
    assert paths.graticule(WORLD, 90) == (
        "M-180 90l0-180M-90 90l0-180M0 90l0-180M90 90l0-180M-180 0l360 0"
    )
