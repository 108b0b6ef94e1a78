import pytest
import shapely

from indexing import places

ACROSS = [(170, 60), (-170, 60), (-170, 70), (170, 70)]
WITH_VERTICES_ON_180 = [(170, 60), (180, 60), (-180, 60), (-170, 60), (-170, 70), (170, 70)]
BAND = [(-180, 60), (180, 60), (180, 70), (-180, 70)]
AROUND_THE_POLE = [(-180, 60), (-90, 60), (0, 60), (90, 60), (180, 60)]


@pytest.mark.parametrize(
    ("ring", "covered"),
    [
        (ACROSS, [(175, 65), (-175, 65)]),
        (WITH_VERTICES_ON_180, [(175, 65), (-175, 65)]),
        (BAND, [(175, 65), (-175, 65), (0, 65)]),
        (AROUND_THE_POLE, [(175, 65), (-175, 65), (0, 65), (0, 89)]),
    ],
)
def test_ring_covers_the_side_of_the_antimeridian_that_it_means(ring, covered):
    shape = places.geometry(places.polygon(ring))
    probes = [(175, 65), (-175, 65), (0, 65), (0, 89), (0, 0)]
    assert [point for point in probes if shape.intersects(shapely.Point(point))] == covered


def test_longitudes_to_360_are_brought_to_180():
    assert places.box(350, 0, 10, 1) == places.box(-10, 0, 10, 1)
    assert places.box(0, 0, 360, 1) == places.box(-180, 0, 180, 1)
