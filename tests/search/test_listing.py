"""Pages by position and by several keys, against Python's own sorting."""

import pytest

from indexing.catalog.models import Entry
from indexing.search import listing as windows
from indexing.search.clauses import Pattern, Wildcard
from indexing.search.query import Query
from portal.listing import listing
from tests.documents import mmd

ROWS = [(f"id{n:02}", f"Ice {'abc'[n % 3]}", 2000 + n * 7 % 4) for n in range(29)]
ROWS += [("id98", "Ice alone", 1999), ("id99", "Ice z", 2001)]
KEYS = ("id", "title", "start")


@pytest.fixture
def page(on_each_engine, rf, monkeypatch):
    monkeypatch.setattr(windows, "_STRIDE", 6)
    on_each_engine.add(*(mmd(i, title, spans=[(year, 2010)]) for i, title, year in ROWS))
    return lambda size, text="", **more: listing(rf.get("/"), Query(text), size, **more)


def ids(found):
    return [subject.record.id for subject in found.subjects]


def walk(page, size, **asked):
    start, seen = 0, []
    while start is not None:
        found = page(size, start=start, **asked)
        assert found.total == len(ROWS)
        start, seen = found.next_start, seen + ids(found)
    return seen


def test_positions_reach_every_record_once_in_any_order(page, on_each_engine):
    for sorts in (["id"], ["-id"], ["title", "-id"], ["-start", "title", "id"], ["-title", "id"]):
        expected = list(ROWS)
        for sort in reversed(sorts):
            column = KEYS.index(sort.lstrip("-"))
            expected.sort(key=lambda row, column=column: row[column], reverse=sort[0] == "-")
        for size in (4, 13):
            assert walk(page, size, sorts=sorts) == [row[0] for row in expected], (sorts, size)
    assert walk(page, 5, text="ice") == on_each_engine.found("q=ice&limit=200")
    assert page(5, start=10**12) == (len(ROWS), [], None, "")
    assert page(0, start=20) == (len(ROWS), [], None, "")

    like = Pattern("exact", ["title:ICE", Wildcard.ONE, "a", Wildcard.ANY, "e"])
    assert ids(page(5, where=like)) == ["id98"]
    assert ids(page(5, where=Pattern("exact", ["title:ice.*"]))) == []

    # Hidden, but still in the index: the page is full all the same.
    Entry.objects.filter(identifier__lt="id05").update(hidden=True, mark=Entry.Mark.CHANGED)
    found = page(2, sorts=["id"])
    assert (found.total, ids(found)) == (len(ROWS) - 5, ["id05", "id06"])


@pytest.mark.slow
@pytest.mark.parametrize("engine", ["embedded", "elasticsearch"])
def test_last_record_of_the_corpus_is_reached_by_position(loaded, use, rf, engine):
    with use(loaded("mixed", engine)):
        every = sorted(Entry.objects.public().values_list("identifier", flat=True))
        assert len(every) > 10_000
        found = listing(rf.get("/"), Query(sort="id"), 10, start=len(every) - 3)
        assert (ids(found), found.next_start) == (every[-3:], None)
        ranked = listing(rf.get("/"), Query(wording="ice"), 10, start=len(every) - 3)
        assert (len(ranked.subjects), ranked.next_start) == (3, None)
