"""Searches as scientists type them, on real records."""

from pathlib import Path

import pytest

from benchmarks import searches

pytestmark = pytest.mark.slow


def test_nine_in_ten_searches_have_a_right_dataset_among_the_first_three(everything, test_data):
    own = Path(searches.__file__).with_name("more_searches.tsv")
    for path in (test_data / "corpus" / "searches.tsv", own):
        found = list(searches.outcomes(path))
        assert sum(each.interpreted for each in found) >= 0.9 * len(found), list(
            searches.report(found)
        )


def test_interpreting_loses_no_known_item(everything, test_data):
    found = searches.outcomes(test_data / "corpus" / "queries.tsv")
    assert [each.text for each in found if each.literal and not each.interpreted] == []


@pytest.mark.parametrize(
    "text",
    ["JWST spectra", "Juno magnetometer", "coral bleaching", "whales", "where can I find bitcoin"],
)
def test_what_the_catalogue_does_not_hold_counts_no_hits(everything, text):
    assert everything.search({"q": text, "kind": "dataset", "interpret": True})["total"] == 0
