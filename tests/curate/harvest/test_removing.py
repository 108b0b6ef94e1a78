"""Renaming and removing sources, in the browser and at the command line."""

import pytest
from django.core.management import CommandError, call_command
from django.urls import reverse

from indexing.catalog.configuring import REMOVED
from indexing.catalog.models import Entry, Source
from portal.curate.editing.drafts import submit_document
from portal.curate.models import Draft
from portal.site import record_path
from tests.documents import mmd


def test_manager_renames_a_source_but_not_to_anothers_name(catalogue, manager, other_source):
    catalogue.add(mmd("a"), source="old")
    settings = reverse("curate:configure_source", args=["old"])
    assert "already exists" in manager.post(settings, {"name": "other", "type": "manual"}).text
    manager.post(settings, {"name": "new", "type": "manual"})
    assert Entry.objects.get().source.name == "new"
    with pytest.raises(CommandError, match="already exists"):
        call_command("source", "rename", "new", "other")


def test_removed_source_leaves_tombstones_history_and_drafts(catalogue, manager, curator, source):
    catalogue.add(mmd("a"))
    submit_document(curator.user, source, "b.xml", mmd("b").encode())
    page = reverse("curate:remove_source", args=["local"])
    assert "1 record will be withdrawn" in manager.get(page).text
    manager.post(page)
    assert (
        [str(each) for each in Source.objects.all()]
        == [str(Draft.objects.get().source)]
        == [REMOVED]
    )
    assert (catalogue.found(), manager.get(record_path("a")).status_code) == ([], 410)
    catalogue.add(mmd("a"), source="next")
    history = Entry.objects.get().revisions.values_list("action", flat=True)
    assert (catalogue.found(), list(history)) == (["a"], ["restored", "withdrawn", "created"])


def test_command_removes_records_only_by_force_and_never_under_a_run(on_each_database):
    on_each_database.add(mmd("a"), source="full")
    run = Source.objects.create(name="empty").runs.create(origin="harvest")
    for name, cause in (
        ("full", "--force withdraws"),
        ("empty", "being read"),
        ("typo", "no source"),
    ):
        with pytest.raises(CommandError, match=cause):
            call_command("source", "remove", name)
    run.state = "failed"
    run.save()
    call_command("source", "remove", "empty")
    assert [str(each) for each in Source.objects.all()] == ["full"]
    call_command("source", "remove", "full", "--force")
    assert on_each_database.found() == []
    with pytest.raises(CommandError, match="keeps the history"):
        call_command("source", "remove", REMOVED)
