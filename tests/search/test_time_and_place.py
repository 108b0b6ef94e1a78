from datetime import UTC, datetime, timedelta
from unittest import mock

from indexing.search.query import Query
from indexing.search.searching import Search
from tests.documents import instrument, mmd, observatory, spase, time_span


def test_box_across_the_antimeridian_misses_greenwich(on_each_engine):
    on_each_engine.add(mmd("bering", box=(170, 60, -170, 70)))
    for box in ("175,62,179,65", "-175,62,-172,65", "185,62,188,65", "160,0,-160,90", "0,0,360,90"):
        assert on_each_engine.found(f"bbox={box}") == ["bering"], box
    assert on_each_engine.found("bbox=0,62,10,65") == []


def test_polar_cap_matches_a_box_at_the_pole(on_each_engine):
    on_each_engine.add(mmd("cap", box=(-180, 80, 180, 90)))
    assert on_each_engine.found("bbox=10,89,20,90") == ["cap"]


def test_dataset_is_where_its_stations_are_and_not_between_them(on_each_engine):
    on_each_engine.add(
        spase("spase://X/D", InstrumentID=["spase://X/I1", "spase://X/I2"]),
        instrument("spase://X/I1", "spase://X/London"),
        instrument("spase://X/I2", "spase://X/Tromso"),
        observatory("spase://X/London", at=(359.6, 51.2)),
        observatory("spase://X/Tromso", at=(18.9, 69.7)),
    )
    assert on_each_engine.found("kind=dataset&bbox=-1,51,0,52") == ["spase://X/D"]
    assert on_each_engine.found("kind=dataset&bbox=5,55,15,65") == []


def test_polygon_matches_by_its_shape(on_each_engine):
    on_each_engine.add(mmd("wedge", box=(10, 50, 30, 70), polygon=[(10, 50), (30, 50), (10, 70)]))
    assert on_each_engine.found("bbox=11,51,12,52") == ["wedge"]
    assert on_each_engine.found("bbox=27,67,29,69") == []


def test_record_with_impossible_coordinates_is_found_by_text_alone(on_each_engine):
    result = on_each_engine.add(
        mmd("upside-down", "Walrus counts", box=(0, 80, 10, 70)),
        observatory("spase://X/Far", "Walrus station", at=(2248.79, 56)),
    )
    assert [p["code"] for p in result["problems"]].count("bad-coordinate") == 2
    assert on_each_engine.search("q=walrus")["total"] == 2
    assert on_each_engine.found("bbox=-180,-90,180,90") == []


def test_open_end_runs_to_now(on_each_engine):
    on_each_engine.add(mmd("open", spans=[("2017-01-01", None)]))
    assert on_each_engine.found("start=2024&end=2024") == ["open"]
    assert on_each_engine.found("start=2016&end=2016") == []
    assert on_each_engine.found(f"start={datetime.now(UTC).year + 1}") == []
    assert on_each_engine.search()["results"][0]["coverage"]["end"] is None


def test_relative_end_moves_with_the_clock_whatever_its_sign(on_each_engine):
    on_each_engine.add(
        spase("spase://X/Signed", TemporalDescription=time_span("2000-01-01", relative="-P10D")),
        spase("spase://X/Unsigned", TemporalDescription=time_span("2000-01-01", relative="P10D")),
    )
    now = datetime.now(UTC)
    lately = f"start={(now - timedelta(days=5)).date()}"
    assert on_each_engine.search(lately)["total"] == 0
    with mock.patch("django.utils.timezone.now", return_value=now + timedelta(days=6)):
        assert on_each_engine.search(lately)["total"] == 2


def test_time_is_the_datas_and_never_the_metadatas(on_each_engine):
    on_each_engine.add(
        mmd("a", spans=[("2020-01-01", "2020-12-31")], last_metadata_update="2023-05-01")
    )
    assert on_each_engine.found("start=2020&end=2020") == ["a"]
    assert on_each_engine.found("start=2023&end=2023") == []


def test_range_inside_a_gap_misses_also_in_the_histogram(on_each_engine):
    on_each_engine.add(mmd("a", spans=[("2001-01-01", "2002-12-31"), ("2010-01-01", "2011-12-31")]))
    assert on_each_engine.found("start=2005&end=2005") == []
    assert on_each_engine.found("start=2003&end=2009") == []
    assert on_each_engine.found("start=2003&end=2010-01-01T00:00:00") == ["a"]
    bins = Search(Query()).results(overview=True).histogram
    assert [period for period, records in bins if records] == ["2001", "2002", "2010", "2011"]


def test_ends_are_inclusive_at_the_precision_typed(on_each_engine):
    on_each_engine.add(mmd("a", spans=[("2003-12-31T23:30:00Z", "2004-02-01T00:00:00Z")]))
    for search in ("end=2003", "end=2003-12", "end=2003-365", "end=2003-12-31T23", "start=2004-02"):
        assert on_each_engine.found(search) == ["a"], search
    for search in ("end=2003-12-31T23:29", "end=2003-364", "start=2004-02-01T00:00:01"):
        assert on_each_engine.found(search) == [], search


def test_records_without_coverage_are_counted_as_left_out(on_each_engine):
    on_each_engine.add(
        mmd("both", spans=[("2001", "2002")], box=(0, 0, 1, 1)),
        mmd("timeless", box=(0, 0, 1, 1)),
        mmd("elsewhere", spans=[("2001", "2002")], box=(50, 50, 51, 51)),
        mmd("nowhere", spans=[("2001", "2002")]),
        mmd("nowhere-too", spans=[("2001", "2002")]),
    )
    results = Search(Query(start="2001", bbox="0,0,5,5")).results(overview=True)
    assert (results.total, results.left_out) == (1, {"time": 1, "bbox": 2})


def test_density_counts_a_record_once_in_each_cell_that_it_covers(on_each_engine):
    on_each_engine.add(mmd("wide", box=(171, 61, -171, 64)), mmd("point", box=(177, 62, 177, 62)))
    grid = Search(Query()).density()
    cells = {(x, y): n for y, row in enumerate(grid) for x, n in enumerate(row) if n}
    assert cells == {(70, 30): 1, (71, 30): 2, (0, 30): 1, (1, 30): 1}
