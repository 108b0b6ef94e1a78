import random

from indexing.catalog.merging import key_of_name, merge
from indexing.record import Kind, Record


def platform(identifier, title, *others, standard="spase"):
    return Record(
        id=identifier,
        standard=standard,
        kind=Kind.PLATFORM,
        title=title,
        alternate_names=list(others),
        authority=identifier.partition("/")[0],
    )


def crafts(records, aliases=None):
    merged = merge(records, {}, aliases or {})
    values = {merged[record.id].craft.value for record in records}
    return sorted(sorted(r.id for r in records if merged[r.id].craft.value == v) for v in values)


def test_authorities_merge_when_a_name_agrees_but_for_case_and_punctuation():
    records = [
        platform("A/1", "Pioneer 10"),
        platform("B/1", "P10", "PIONEER-10"),
        platform("B/2", "Pioneer 11"),
    ]
    assert crafts(records) == [["A/1", "B/1"], ["B/2"]]


def test_one_authoritys_records_never_merge_not_even_through_another():
    records = [platform("A/1", "Red"), platform("A/2", "Blue"), platform("B/1", "Red", "Blue")]
    assert crafts(records) == [["A/1", "B/1"], ["A/2"]]


def test_name_that_two_stations_share_merges_nothing():
    records = [platform("A/1", "Alert"), platform("A/2", "Alert"), platform("B/1", "Alert")]
    assert crafts(records) == [["A/1"], ["A/2"], ["B/1"]]
    assert len({merge(records, {}, {})[record.id].craft.label for record in records}) == 3


def test_alias_joins_and_splits():
    records = [platform("A/1", "Ranger"), platform("B/1", "Ranger"), platform("C/1", "Scout")]
    assert crafts(records, {"Scout": "A/1"}) == [["A/1", "B/1", "C/1"]]
    assert crafts(records, {"B/1": ""}) == [["A/1"], ["B/1"], ["C/1"]]


def test_alias_joins_names_that_have_no_record():
    merged = merge([], {}, {"EOS AM-1": "Terra"})
    assert merged[key_of_name("eos am1")] == merged[key_of_name("TERRA")]


def test_merging_does_not_depend_on_the_order_of_records():
    rng = random.Random(1)
    records = [
        platform(f"{rng.choice('ABCD')}/{number}", *rng.sample("abcdefghijklmnopqrstuvwxyz", 2))
        for number in range(40)
    ]
    assert merge(records, {}, {}) == merge(rng.sample(records, 40), {}, {})
    assert len(crafts(records)) < 40
