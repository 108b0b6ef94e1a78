"""Which of the spellings that datasets give is shown."""

from itertools import permutations

import pytest

from indexing.catalog.labels import spelling
from tests.documents import spase


@pytest.mark.parametrize(
    ("key", "shown", "other"),
    [
        (("keyword", "oceans > sea ice"), "Sea ice", "Sea Ice"),
        (("keyword", "gps"), "GPS", "Gps"),
        (("instrument", "modis"), "MODIS", "Modis"),
        (("instrument", "raingauge"), "Rain Gauge", "RAIN GAUGE"),
        (("instrument", "raingauge"), "Rain Gauge", "rain gauge"),
    ],
)
def test_the_same_spelling_wins_in_either_order(key, shown, other):
    assert {spelling(key, *pair) for pair in permutations((shown, other))} == {shown}


def test_a_corrected_title_of_an_instrument_record_is_shown():
    assert spelling(("instrument", "spase://A/Instrument/Sonde"), "Sonde", "SONDE") == "Sonde"


@pytest.mark.parametrize("is_one_load", [True, False])
def test_a_later_dataset_does_not_respell_a_keyword(catalogue, is_one_load):
    first, second = spase("spase://X/A", Keyword="Sea ice"), spase("spase://X/B", Keyword="Sea Ice")
    for load in [(first, second)] if is_one_load else [(first,), (second,)]:
        catalogue.add(*load)
    listed = catalogue.search("kind=dataset")["facets"]["keyword"]
    assert [(each["label"], each["count"]) for each in listed] == [("Sea ice", 2)]
