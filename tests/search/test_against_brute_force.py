import random
from datetime import UTC, datetime

import pytest

from indexing.search.query import Query
from indexing.search.searching import Search
from indexing.times import parse_period
from tests.search import brute_force


def fill(catalogue, rng):
    """In several runs, so that links resolve late and the index has several segments."""
    things = brute_force.catalogue(rng, datetime.now(UTC))
    for part in range(3):
        catalogue.add(*(thing.document for thing in things[part::3]))
    return things


@pytest.mark.parametrize("seed", [1, 2])
def test_random_filters_give_the_same_hits_and_counts(on_each_engine, seed):
    rng = random.Random(seed)
    things = fill(on_each_engine, rng)
    with_hits = 0
    for _ in range(150):
        search = brute_force.random_search(rng)
        facet_limit = rng.choice([2, 100])
        shape = {"limit": 200, "facets": ",".join(brute_force.FACETS), "facet_limit": facet_limit}
        answer = on_each_engine.search(search | shape)
        expected = brute_force.hits(things, search)
        assert {hit["id"] for hit in answer["results"]} == {t.id for t in expected}, search
        assert answer["total"] == len(expected), search
        for facet in brute_force.FACETS:
            counts = brute_force.counts(things, search, facet)
            top = sorted(counts, key=lambda value: (-counts[value], value))[:facet_limit]
            shown = {value["value"]: value["count"] for value in answer["facets"][facet]}
            assert shown == {v: counts[v] for v in (*top, *search.get(facet, ()))}, (search, facet)
        with_hits += bool(expected)
    assert with_hits > 75


def test_random_words_operators_and_brackets_give_the_same_hits(on_each_engine):
    rng = random.Random(4)
    things, totals = fill(on_each_engine, rng), set()
    for _ in range(200):
        text = brute_force.random_text(rng)
        found = {hit.card.id for hit in Search(Query(text)).results(200).hits}
        assert found == {thing.id for thing in things if text.holds(thing.words)}, text
        totals.add(len(found))
    assert len(totals) > 50


def test_histogram_counts_what_a_search_for_each_bin_finds(on_each_engine):
    things = fill(on_each_engine, random.Random(3))
    units = set()
    for start, end in [("", ""), ("2003", "2004"), ("2003-02-01", "2003-03-20")]:
        bins = Search(Query(start=start, end=end)).results(0, overview=True).histogram
        for period, records in bins:
            first, last = parse_period(period)
            covering = [
                thing
                for thing in things
                if any(s <= last and max(s, e) >= first for s, e in thing.spans)
            ]
            assert records == len(covering), period
        units.add(len(bins[0].period))
    assert units == {len("2003"), len("2003-02"), len("2003-02-01")}
