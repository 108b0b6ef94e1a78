from collections import Counter

import pytest

from indexing.catalog.merging import key_of_name, merge
from indexing.platforms import meanings, names, read_table, shipped_table
from indexing.platforms.table import describe_all
from tests.platforms.made_up import are_one, identify, mention, named, platform

TABLE = shipped_table()


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("Rumba", "Cluster-1"),
        ("ICE", "ISEE3"),
        ("Cluster II", "Cluster"),
        ("Cluster II spacecraft 2", "Salsa"),
        ("Orbiting Solar Observatory 7", "OSO-H"),
        ("NOAA GOES-16", "GOES-R"),
    ],
)
def test_table_joins_what_no_rule_can(one, other):
    records = platform("A/x", one), platform("B/y", other)
    assert are_one(*records, table=TABLE)
    assert not are_one(*records)


@pytest.mark.parametrize(
    "things",
    [
        [mention("Cluster II"), mention("Cluster 2")],
        [mention("Cluster II spacecraft 3"), mention("Cluster 2")],
        [mention("NOAA Polar Satellites"), mention("Polar")],
        [mention("GALILEO", "Galileo GNSS satellite"), platform("A/x", "Galileo")],
        [mention("Integrated Sounding System - ISS"), mention("ISS")],
        [platform("A/x", "Rumba", at=(60, 10)), mention("Cluster 1")],
        [platform("A/x", "Hope", span=("1970-05-05", "1971-05-05")), mention("Al-Amal")],
    ],
)
def test_table_does_not_claim_namesakes(things):
    assert not are_one(*things, table=TABLE)


def test_names_in_the_table_mean_one_thing_unless_years_tell_them_apart():
    entries = list(describe_all(TABLE))
    borne = Counter(key for each in entries if not each.ended for key in each.ranks)
    assert [key for key, count in borne.items() if count > 1] == []
    assert {parent for each in entries for parent in each.parents} <= {e.key for e in entries}


def test_every_name_in_the_table_leads_to_its_entry():
    entries = [each for each in describe_all(TABLE) if names.key(each.title)[:6] != "viking"]
    mentions = {mention(name): each.key for each in entries for name in each.written}
    found = identify(*mentions, table=TABLE)
    assert [key for key, own in mentions.items() if found.named[key] != found.named.get(own)] == []


def test_mission_is_a_value_once_it_has_several_craft():
    table = read_table({"Zephyr": {"craft": {"Kaze": {}, "Arashi": {"names": ["Storm"]}}}})
    alone = meanings(identify(mention("Storm"), table=table))
    assert alone[key_of_name("Zephyr")].craft.label == "Arashi"
    found = identify(mention("Storm"), mention("KAZE"), table=table)
    assert meanings(found)[named(found, mention("Storm")).value].parents == ("zephyr",)


def test_merge_takes_records_groups_and_aliases():
    records = [platform("A/x", "Zephyr"), platform("B/y", "Zephyr"), platform("C/z", "Kaze")]
    merged = merge(
        records, {}, {"Kaze": records[0].id, records[1].id: "", "RV North": "Polar Ship"}
    )
    assert [merged[r.id].craft.value for r in records] == [records[n].id for n in (0, 1, 0)]
    assert merged[key_of_name("rv-north")] == merged[key_of_name("POLAR SHIP")]


def test_table_vouches_for_a_number_that_stands_beside_a_long_title():
    record = platform(
        "A/DMSP_5D-3/F15", "Defense Meteorological Satellite Program, DMSP-F15", "DMSP-F15"
    )
    assert are_one(record, mention("DMSP 5D-2/F15"), table=TABLE)
