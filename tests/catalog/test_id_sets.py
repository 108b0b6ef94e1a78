import tracemalloc

from hypothesis import given
from hypothesis import strategies as st

from indexing.catalog.id_sets import IdSet
from indexing.catalog.sightings import by_entry, entries_in, packed

IDS = st.sets(st.integers(0, 20_000))


@given(IDS, IDS)
def test_it_agrees_with_a_set(one, other):
    ids = IdSet(one)
    assert (list(ids), len(ids)) == (sorted(one), len(one))
    assert {pk for pk in other if pk in ids} == one & other
    ids -= other
    assert list(ids) == sorted(one - other)


def test_what_a_run_has_seen_is_gone_through_in_a_few_bytes_a_record():
    count = 50_000
    sightings = packed((pk, {pk + 1}) for pk in range(count, 0, -1))
    assert next(by_entry(sightings)) == (1, {2})
    tracemalloc.start()
    try:
        assert len(entries_in(sightings)) == count
        assert tracemalloc.get_traced_memory()[1] < 20 * count
    finally:
        tracemalloc.stop()
