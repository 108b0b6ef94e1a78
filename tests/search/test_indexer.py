import pytest

from indexing.catalog import changes, marks
from indexing.catalog.entries import Cause
from indexing.catalog.models import Entry, State
from indexing.search import indexer, placing
from indexing.search.engines import engine
from indexing.search.engines.base import Unavailable
from tests.documents import instrument, mmd, observatory, spase


def test_total_never_dips_in_a_rebuild_and_changes_survive_the_swap(on_each_engine):
    on_each_engine.add(
        mmd("edited", "Before"),
        mmd("withdrawn"),
        spase("spase://X/D", InstrumentID="spase://X/I"),
        instrument("spase://X/I", "spase://X/O"),
    )
    before, totals = engine().live(), []

    def meanwhile(done):
        totals.append(on_each_engine.search()["total"])
        on_each_engine.add(mmd("edited", "After"), observatory("spase://X/O", "Late"))
        totals.append(on_each_engine.search("q=after")["total"])
        gone = Entry.objects.named("withdrawn").get()
        changes.withdraw([gone.pk], Entry.Withdrawn.BY_MANAGER, Cause("test"))

    indexer.rebuild(progress=meanwhile)
    assert totals == [4, 1]
    assert engine().live() != before
    assert marks.backlog() == 0
    assert on_each_engine.found("q=after") == ["edited"]
    assert on_each_engine.found("q=late&kind=dataset") == ["spase://X/D"]
    assert "withdrawn" not in on_each_engine.found()


def test_index_with_the_wrong_count_is_not_swapped_in(on_each_engine):
    on_each_engine.add(mmd("a"), mmd("b"))
    before = engine().live()

    def change_without_a_mark(done):
        Entry.objects.named("b").update(hidden=True)

    with pytest.raises(Unavailable, match="has 2 of 1 records"):
        indexer.rebuild(progress=change_without_a_mark)
    assert engine().live() == before


def test_change_made_while_its_entry_is_being_indexed_keeps_its_mark(on_each_engine):
    on_each_engine.add(mmd("a", "First"))

    def retitle(title):
        entry = Entry.objects.get()
        changes.edit(entry.pk, mmd("a", title).encode(), Cause("test"), based_on=entry.current_id)

    retitle("Second")
    indexer.drain(progress=lambda done: retitle("Third"))
    assert marks.backlog() == 1
    indexer.drain()
    assert on_each_engine.found("q=third") == ["a"]


def test_index_that_followed_another_catalogue_is_rebuilt(on_each_engine):
    on_each_engine.add(mmd("a"))
    before = engine().live()
    State.write("index", "another")
    on_each_engine.add(mmd("b"))
    assert engine().live() != before
    assert sorted(on_each_engine.found()) == ["a", "b"]


def test_index_with_other_fields_is_rebuilt(on_each_engine, monkeypatch):
    on_each_engine.add(mmd("a"))
    monkeypatch.setattr(indexer, "STAMP", "0" * 8)
    indexer.repair()
    assert engine().live().startswith("0" * 8)
    assert on_each_engine.found() == ["a"]


def test_record_that_cannot_be_indexed_whole_is_found_by_title_and_holds_up_no_other(
    catalogue, monkeypatch, caplog
):
    def fields(footprints):
        if footprints:
            raise ValueError("no geometry")
        return {}

    monkeypatch.setattr(placing, "fields", fields)
    catalogue.add(mmd("odd", "Glacier", box=(1, 2, 3, 4)), mmd("plain"))
    assert catalogue.found("q=glacier") == ["odd"]
    assert catalogue.found("q=test+record") == ["plain"]
    assert caplog.messages == ["odd is indexed by its names alone"]


def test_instrument_on_a_platform_whose_identifier_has_no_name_is_indexed(catalogue):
    catalogue.add(instrument("spase://X/Instrument/I", "spase://X/Observatory//"))
    (platform,) = catalogue.search()["facets"]["platform"]
    assert platform["label"] == "spase://X/Observatory//"
