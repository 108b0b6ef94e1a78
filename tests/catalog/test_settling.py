import itertools
import re

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from indexing.catalog import changes, rereading
from indexing.catalog.entries import Cause
from indexing.catalog.models import Entry, Original
from indexing.catalog.packing import pack
from tests.documents import mmd, pds4, spase


def history(identifier):
    revisions = Entry.objects.named(identifier).get().revisions.order_by("pk")
    return [(revision.action, revision.original.record.title) for revision in revisions]


def counts(result):
    return {name: number for name, number in result.items() if number and name != "problems"}


def test_each_change_is_a_revision_with_the_original_bytes(on_each_database):
    titles = ["One", "Two", "One"]
    results = [counts(on_each_database.add(mmd("a", title))) for title in titles]
    assert results == [{"created": 1}, {"updated": 1}, {"updated": 1}]
    assert history("a") == [("created", "One"), ("updated", "Two"), ("updated", "One")]
    assert Entry.objects.get().current.content == mmd("a", "One").encode()


def test_unchanged_input_writes_nothing_but_its_run(on_each_database):
    folder = on_each_database.write(
        mmd("a"), mmd("twice", "One"), mmd("twice", "Two"), spase("spase://X/A")
    )
    first = on_each_database.ingest(folder)
    with CaptureQueriesContext(connection) as queries:
        again = on_each_database.ingest(folder)
    statements = (q["sql"].replace("FOR NO KEY UPDATE", "") for q in queries)  # that only locks
    writes = [sql for sql in statements if re.search("INSERT|UPDATE|DELETE", sql)]
    own = ("catalog_run", "catalog_batch", "catalog_upload", "catalog_claim")
    assert [sql for sql in writes if not any(table in sql for table in own)] == []
    assert counts(again) == {"unchanged": 3}
    assert again["problems"] == first["problems"]


def test_unchanged_record_in_a_changed_file_stays_unchanged(on_each_database):
    def file(title):
        second = spase("spase://X/B", title=title).split("\n")[1]
        return spase("spase://X/A").replace("</Spase>", second)

    on_each_database.add(file("One"))
    assert counts(on_each_database.add(file("Two"))) == {"updated": 1, "unchanged": 1}


@pytest.mark.parametrize("order", [1, -1])
def test_winner_of_two_files_does_not_depend_on_their_order(on_each_database, order):
    rivals = [
        mmd("a", "Older", last_metadata_update="2020-01-01"),
        mmd("a", "Newer", last_metadata_update="2021-01-01"),
    ]
    result = on_each_database.add(*rivals[::order])
    assert counts(result) == {"created": 1}
    assert on_each_database.search()["results"][0]["title"] == "Newer"
    assert {title for _, title in history("a")} == {"Older", "Newer"}
    (message,) = [p["message"] for p in result["problems"] if p["code"] == "duplicate-identifier"]
    assert "0.xml" in message
    assert "1.xml" in message


@pytest.mark.parametrize("title", ["One", "Two"])
def test_either_rival_is_shown_without_a_finding_once_the_other_is_gone(on_each_database, title):
    on_each_database.add(mmd("a", "One"), mmd("a", "Two"))
    result = on_each_database.add(mmd("a", title))
    assert Entry.objects.get().title == title
    assert "duplicate-identifier" not in [problem["code"] for problem in result["problems"]]


def test_numerically_highest_version_is_shown_in_any_order_of_runs(on_each_database):
    for number, versions in enumerate(set(itertools.permutations(["1.10", "1.9", "1.10"]))):
        lid = f"urn:nasa:pds:bundle{number}"
        for version in versions:
            on_each_database.add(pds4(lid, version))
        assert Entry.objects.named(lid).get().record.version == "1.10"
        assert {title for _, title in history(lid)} == {"Version 1.9", "Version 1.10"}
    assert on_each_database.search()["total"] == 3


def test_one_source_does_not_overwrite_anothers_record(on_each_database):
    on_each_database.add(mmd("a", "Theirs"), source="theirs")
    result = on_each_database.ingest(
        on_each_database.write(mmd("a", "Ours"), mmd("b")), "--source", "ours"
    )
    assert counts(result) == {"created": 1, "failed": 1}
    assert "belongs to the source “theirs”" in result["problems"][0]["message"]
    assert Entry.objects.named("a").get().title == "Theirs"


def test_record_that_its_source_dropped_can_move_to_another(on_each_database):
    on_each_database.add(mmd("a"), source="old")
    on_each_database.ingest(on_each_database.write(), "--source", "old", "--prune", "--force")
    assert on_each_database.found() == []
    on_each_database.add(mmd("a"), source="new")
    assert on_each_database.found() == ["a"]
    assert Entry.objects.get().source.name == "new"


def test_record_that_becomes_hidden_leaves_search_and_counts(on_each_database):
    on_each_database.add(mmd("a", platform="Secret"))
    on_each_database.add(
        mmd("a", platform="Secret", access_constraint="Restricted access to metadata")
    )
    answer = on_each_database.search()
    assert (answer["total"], answer["facets"]["platform"]) == (0, [])
    assert Entry.objects.get().hidden


def test_records_of_an_older_reader_are_read_again(on_each_database):
    on_each_database.add(mmd("a", "Right"))
    misread = Entry.objects.get().record
    misread.title = "Wrong"
    Original.objects.update(stamp=0, packed_record=pack(misread))
    Entry.objects.update(title="Wrong")
    rereading.reread_outdated()
    entry = Entry.objects.get()
    assert (entry.title, entry.record.title, entry.mark) == ("Right", "Right", Entry.Mark.CHANGED)


def test_neither_an_edit_nor_a_new_reader_revives_what_left_its_source(on_each_database):
    on_each_database.add(mmd("a"), source="s")
    on_each_database.ingest(on_each_database.write(), "--source", "s", "--prune", "--force")
    entry = Entry.objects.get()
    changes.edit(entry.pk, mmd("a", "Edited").encode(), Cause("test"), based_on=entry.current_id)
    Original.objects.update(stamp=0)
    rereading.reread_outdated()
    assert Entry.objects.values_list("title", "withdrawn").get() == ("Edited", "source")
