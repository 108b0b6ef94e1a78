import json

from indexing.search.clauses import And, Request, Term, Top
from indexing.search.engines import engine
from indexing.search.engines.base import Write
from indexing.search.indexer import live_generation, repair
from indexing.search.searching import EVERY_VALUE

FACETS = ("keyword", "project", "collection")
VALUES = [f"v{number}" for number in range(31_000)]


def test_every_value_of_three_very_large_facets_is_counted(on_each_engine):
    """As three `find.` boxes ask, and more than either engine counts in one request."""
    repair()
    documents = [dict.fromkeys(FACETS, VALUES), {"keyword": ["v7"], "project": ["other"]}]
    with engine().writer(live_generation()) as writer:
        for entry, document in enumerate(documents, start=1):
            writer.write([Write(entry, 1, json.dumps(document | {"entry": entry}).encode())])
        writer.commit()
    counts = [Top(facet, EVERY_VALUE) for facet in FACETS]
    wide, narrow = engine().search(
        [Request(And(), 0, counts=counts), Request(Term("project", "other"), 0, counts=counts[:1])]
    )
    assert [len(wide.counts[count]) for count in counts] == [31_000, 31_001, 31_000]
    assert (wide.total, wide.counts[counts[0]]["v7"]) == (2, 2)
    assert (narrow.total, narrow.counts) == (1, {counts[0]: {"v7": 1}})
