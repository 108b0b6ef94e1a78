from indexing.formats.report import Cell, Report
from indexing.record import Footprint


def test_a_hemisphere_may_stand_in_place_of_a_sign():
    report = Report()
    edges = [Cell("edge", text) for text in ("10W", "70,5 s", "20.5°E", "60° N")]
    assert report.box(Cell("box", ""), edges) == Footprint(-10, -70.5, 20.5, 60)
    assert report.findings == []
