import math
import re
from itertools import combinations

import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st

from indexing.places import box, geometry
from indexing.search.stations import Position, Station
from portal.maps import VIEWS
from portal.maps.clusters import clusters
from portal.maps.coasts import land_files, tiles
from portal.maps.viewport import CLOSEST, Viewport
from portal.maps.views import ANTARCTIC, ARCTIC, WORLD
from tests.catalogues import ROOT
from tests.maps.test_maps import filled

positions = st.builds(Position, st.integers(-180, 180), st.integers(-90, 90))
viewports = st.builds(
    Viewport.at, st.sampled_from(list(VIEWS.values())), positions, st.integers(0, 4)
)


@pytest.mark.parametrize(
    ("view", "place"),
    [
        (WORLD, box(123, 24, 146, 46)),
        (WORLD, box(176, -20, -178, -15)),
        (ARCTIC, box(10, 76, 35, 81)),
        (ANTARCTIC, box(160, -79, -170, -75)),
    ],
)
def test_viewport_zooms_to_a_place_and_holds_all_of_it(view, place):
    viewport = Viewport.around(view, [place])
    assert viewport.zoom >= 2
    assert geometry(viewport.box).covers(geometry(place))


def test_place_outside_the_view_leaves_the_whole_view():
    assert Viewport.around(ARCTIC, [box(0, 0, 5, 5)]) == Viewport(ARCTIC)


def test_moving_goes_round_the_world_and_stops_at_the_poles():
    corner = Viewport.at(WORLD, Position(170, 90), 2)
    assert corner.frame.y == -90
    assert corner.moved(0, -1) == corner
    assert corner.moved(1, 0).position == (-160, 67.5)


@given(viewports, st.lists(positions, unique=True, max_size=60))
@settings(max_examples=60, deadline=None)
def test_each_station_in_frame_is_in_one_cluster_and_markers_keep_apart(viewport, places):
    found = clusters(viewport, [Station(place, "", 1) for place in places])
    members = [station.position for cluster in found for station in cluster.stations]
    assert sorted(members) == sorted(filter(viewport.shown_at, places))
    for one, other in combinations(found, 2):
        assert math.dist(one.points[0], other.points[0]) > viewport.frame.width / 25


def test_closest_zoom_parts_any_two_stations():
    stations = [Station(Position(10, 60), "", 1), Station(Position(10.01, 60), "", 1)]
    assert len(clusters(Viewport.at(WORLD, Position(10, 60), CLOSEST), stations)) == 2


def test_fine_coasts_are_used_only_close_in_and_reach_across_the_antimeridian():
    assert land_files(WORLD, Viewport().frame) == ["map/world.svg"]
    fiji = Viewport.at(WORLD, Position(179, -17), 4)
    assert land_files(WORLD, fiji.frame) == ["map/world/0-2.svg", "map/world/7-2.svg"]
    for view in VIEWS.values():
        assert all((ROOT / "static" / tile.file).exists() for tile in tiles(view, view.frame))


def test_fine_coast_parts_a_small_island_from_its_neighbour():
    (file,) = land_files(WORLD, Viewport.at(WORLD, Position(-155, 20), 6).frame)
    land = filled(re.search(r' d="(.*?)"', (ROOT / "static" / file).read_text())[1])
    lanai, channel = (-15692, -2083), (-15677, -2086)
    assert (shapely.contains_xy(land, *lanai), shapely.contains_xy(land, *channel)) == (True, False)
