"""Platforms among ISO's keywords."""

import pytest

from indexing.record import Relation
from tests.formats.geo.documents import identification, iso, nest, string


@pytest.mark.parametrize(
    ("path", "names"),
    [
        ("ZS-2 > Second Zephyr Satellite", ["ZS-2", "Second Zephyr Satellite"]),
        ("ZS2 > Zephyr-2", ["ZS2", "Zephyr-2"]),
        ("SATELLITES > Zephyr-2", ["Zephyr-2"]),
        ("Solar/Space Observation Satellites > Zephyr", ["Zephyr"]),
        ("Earth Observation Satellites > Zephyr > Zephyr 5D-2/F11", ["Zephyr 5D-2/F11"]),
        ("Zephyr-1 > Zephyr-1A", ["Zephyr-1A"]),
        ("In Situ Ocean-based Platforms > SHIPS > R/V North Wind", ["R/V North Wind"]),
    ],
)
def test_category_above_a_craft_is_never_the_platform(path, names):
    kind = nest("type/MD_KeywordTypeCode", "platform")
    group = nest("descriptiveKeywords/MD_Keywords", string("keyword", path) + kind)
    (platform,) = iso(identification(group)).record.related(Relation.PLATFORM)
    assert [platform.name, *platform.aliases] == names


def test_two_spellings_in_one_record_are_one_platform(catalogue, test_data):
    catalogue.ingest(test_data / "cases" / "platform-name-a.xml")
    values = catalogue.search("facets=platform")["facets"]["platform"]
    assert [(value["label"], value["count"]) for value in values] == [("Examplesat-2", 1)]
