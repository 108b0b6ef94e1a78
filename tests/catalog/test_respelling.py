"""Identifiers that differ only in case."""

from indexing.catalog import changes
from indexing.catalog.entries import Cause
from indexing.catalog.models import Entry
from portal.site import record_path
from tests.documents import mmd


def load(catalogue, *documents, prune=True):
    options = ["--prune", "--force"] if prune else []
    result = catalogue.ingest(catalogue.write(*documents), "--source", "s", *options)
    return {name: count for name, count in result.items() if count and name != "problems"}


def test_respelt_identifier_keeps_its_history_and_its_old_address(on_each_database, client):
    load(on_each_database, mmd("abc"), mmd("other"))
    assert load(on_each_database, mmd("other"), mmd("ABC")) == {"updated": 1, "unchanged": 1}
    history = Entry.objects.named("ABC").get().revisions.values_list("action", flat=True)
    assert list(history) == ["updated", "created"]
    assert client.get(record_path("abc"), follow=True).redirect_chain == [(record_path("ABC"), 301)]
    assert sorted(on_each_database.found()) == ["ABC", "other"]


def test_same_file_tells_of_a_respelling_without_a_prune(catalogue):
    load(catalogue, mmd("abc"))
    assert load(catalogue, mmd("ABC"), prune=False) == {"updated": 1}
    assert load(catalogue, mmd("x"), mmd("Abc"), prune=False) == {"created": 2}


def test_both_spellings_in_one_source_are_two_records(catalogue):
    load(catalogue, mmd("abc"))
    load(catalogue, mmd("ABC"))
    assert load(catalogue, mmd("abc"), mmd("ABC")) == {"created": 1, "unchanged": 1}
    assert load(catalogue, mmd("abc"), mmd("ABC")) == {"unchanged": 2}
    assert sorted(catalogue.found()) == ["ABC", "abc"]


def test_another_sources_record_is_not_taken_over(catalogue):
    catalogue.add(mmd("abc"), source="theirs")
    assert load(catalogue, mmd("ABC")) == {"created": 1}


def test_correction_follows_the_new_spelling(catalogue):
    load(catalogue, mmd("abc", "First"))
    entry = Entry.objects.get()
    changes.edit(entry.pk, mmd("abc", "Mended").encode(), Cause("me"), based_on=entry.current_id)
    load(catalogue, mmd("ABC", "First"))
    assert Entry.objects.values_list("identity", "title").get() == ("ABC", "Mended")
