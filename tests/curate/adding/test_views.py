from datetime import timedelta

import pytest
from django.urls import reverse
from django.utils import timezone

from indexing.catalog.models import Entry, Run, Upload
from indexing.ingest import upkeep
from indexing.limits import LIMITS
from portal.curate.adding import sending
from portal.curate.models import Draft, PendingUpload
from tests.curate.people import signed_in
from tests.curate.uploading import named, record, send_files, zipped

pytestmark = pytest.mark.usefixtures("source")


def confirm(client, *documents, **data):
    return client.post(f"{send_files(client, *documents).url}confirm/", data, follow=True)


def test_the_preview_gives_each_outcome_with_its_cause_and_starts_nothing(catalogue, manager):
    flawed = record("a", MeasurementType="Moonbeams")
    page = manager.get(send_files(manager, flawed, ("<b>.xml", "<Spase>\n<x></Spase>")).url).text
    assert "Moonbeams" in page
    assert "&lt;b&gt;.xml, line 2" in page
    assert "Publish 1 change" in page
    upkeep.sweep()
    assert (Run.objects.count(), Entry.objects.count()) == (0, 0)


def test_the_preview_follows_the_catalogue(catalogue, manager):
    address = send_files(manager, record("a")).url
    catalogue.add(record("a"))
    assert "would change nothing" in manager.get(address).text


def test_a_confirmed_upload_runs_in_the_background_and_leaves_a_report(catalogue, manager):
    waiting = confirm(manager, zipped(record("a", MeasurementType="Moonbeams"), "<broken"))
    assert 'hx-trigger="every 1s"' in waiting.text
    assert not Entry.objects.exists()
    upkeep.sweep()
    report = manager.get(waiting.request["PATH_INFO"])
    assert "hx-trigger" not in report.text
    assert (report.context["counts"]["created"], report.context["counts"]["failed"]) == (1, 1)
    assert "Values outside a vocabulary" in report.text
    assert catalogue.found() == [named("a")]
    assert (PendingUpload.objects.count(), Upload.objects.count()) == (0, 0)
    table = manager.get(reverse("curate:run_findings", args=[Run.objects.get().pk])).text
    assert '"error","unreadable","records.zip/1.xml"' in table


def test_confirming_twice_starts_one_run(manager):
    address = f"{send_files(manager, record('a')).url}confirm/"
    assert [manager.post(address).status_code for _ in range(2)] == [302, 404]
    assert Run.objects.count() == 1


def test_a_curators_upload_becomes_submitted_drafts_and_nothing_public(catalogue, curator):
    catalogue.add(record("same"), record("changed", "Before"))
    files = zipped(record("same"), record("changed", "After"), record("new"), "<broken")
    assert "2 drafts are waiting" in confirm(curator, files, comment="From the team").text
    upkeep.sweep()
    assert set(Draft.objects.values_list("title", "state", "comment")) == {
        ("After", "submitted", "From the team"),
        ("new", "submitted", "From the team"),
    }
    assert {hit["title"] for hit in catalogue.search()["results"]} == {"same", "Before"}


def test_more_drafts_than_can_be_reviewed_are_refused_whole(curator, monkeypatch):
    monkeypatch.setattr(sending, "MOST_DRAFTS", 1)
    assert "at most 1 can be submitted" in confirm(curator, record("a"), record("b")).text
    assert (Draft.objects.count(), PendingUpload.objects.count()) == (0, 1)


def test_a_curator_cannot_send_to_another_source(other_curator):
    assert list(send_files(other_curator, record("a")).context["form"].errors) == ["source"]


def test_an_upload_is_its_senders_alone_and_only_while_they_have_the_right(curator, source):
    address = send_files(curator, record("a")).url
    assert signed_in("colleague", source).get(address).status_code == 404
    curator.user.grants.all().delete()
    assert curator.post(f"{address}confirm/").status_code == 404


def test_a_discarded_upload_is_gone(manager):
    manager.post(f"{send_files(manager, record('a')).url}discard/")
    assert not PendingUpload.objects.exists()


def test_an_old_upload_cannot_be_confirmed_and_is_cleared_by_the_next(manager):
    address = send_files(manager, record("a")).url
    PendingUpload.objects.update(created=timezone.now() - timedelta(days=2))
    assert manager.post(f"{address}confirm/").status_code == 404
    fresh = send_files(manager, record("b")).url
    assert [each.get_absolute_url() for each in PendingUpload.objects.all()] == [fresh]


def test_sending_no_file_asks_for_one(manager):
    assert "Choose at least one file." in send_files(manager).text


@pytest.mark.parametrize(("size", "status"), [(2_000, 200), (2_000_000, 413)])
def test_too_many_bytes_are_refused_with_the_limit(manager, monkeypatch, size, status):
    monkeypatch.setattr(LIMITS, "upload_bytes", 1_000)
    response = send_files(manager, "x" * size)
    assert response.status_code == status
    assert "the limit is 1,000 (ORRERY_MAX_UPLOAD_BYTES)" in response.text
    assert not PendingUpload.objects.exists()


def test_too_many_files_are_refused_with_advice(manager, settings):
    settings.DATA_UPLOAD_MAX_NUMBER_FILES = 2
    response = send_files(manager, *map(record, "abc"))
    assert response.status_code == 413
    assert "zip or tar archive" in response.text
