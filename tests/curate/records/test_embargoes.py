"""Hiding and embargoes, by every way in, and what a publisher may do."""

from datetime import timedelta

import pytest
from django.core.management import call_command
from django.urls import reverse
from django.utils import timezone

from indexing.catalog.entries import Cause
from indexing.catalog.models import Entry, Run, Source
from indexing.catalog.withholding import withhold
from indexing.ingest import upkeep
from indexing.ingest.uploads import queue_upload
from portal.curate.editing.drafts import submit_document
from portal.curate.models import Draft, Identity, Notice
from portal.site import record_path
from tests.curate.people import script_of, signed_in
from tests.curate.uploading import as_files, as_uploads, named, record, send_files
from tests.documents import mmd, pds4

SOON = timezone.localdate() + timedelta(days=30)
HARVEST = "/oai?verb=ListIdentifiers&metadataPrefix=oai_dc"
UPLOAD = "/api/v1/sources/local/records"


@pytest.fixture
def publisher(source, other_source):
    client = signed_in("publisher", source, publishes=True)
    client.user.grants.create(source=other_source)
    return client


@pytest.fixture
def travel(monkeypatch):
    def to(day):
        ahead, now = day - timezone.localdate(), timezone.now
        monkeypatch.setattr(timezone, "now", lambda: now() + ahead)
        upkeep.sweep()

    return to


def choose(client, choice, address=None, **more):
    address = address or reverse("curate:visibility", args=[Entry.objects.get().pk])
    seen = client.get(address).context["form"].initial["seen"]
    return client.post(address, {"choice": choice, "seen": seen, **more})


def history():
    return [each.action for each in Entry.objects.get().revisions.order_by("pk")]


@pytest.mark.parametrize("late", [0, 9])
def test_a_record_appears_by_itself_on_the_day_or_after_downtime(
    catalogue, publisher, client, travel, late
):
    catalogue.add(record("a"))
    choose(publisher, "embargo", embargo=SOON, reason="Paper in review.")
    travel(SOON - timedelta(days=1))
    assert catalogue.found() == []
    assert client.get(record_path(named("a"))).status_code == 404
    assert 'status="deleted"' in client.get(HARVEST).text

    travel(day := SOON + timedelta(days=late))
    assert catalogue.found() == [named("a")]
    harvested = client.get(f"{HARVEST}&from={day}").text
    assert named("a") in harvested
    assert "deleted" not in harvested
    assert f"<updated>{day}" in client.get("/search.atom").text
    assert history() == ["created", "embargoed", "released"]
    assert Entry.objects.get().revisions.first().reason == f"The embargo ended on {SOON}."


@pytest.mark.parametrize(
    "document",
    [
        lambda title: record("a", title),
        lambda title: mmd("org.example:a", title),
        lambda title: pds4("urn:nasa:pds:a", title=title),
    ],
)
def test_hiding_outlasts_a_harvest(catalogue, manager, document):
    catalogue.add(document("Before"))
    choose(manager, "hide")
    catalogue.add(document("After"))
    assert catalogue.found("kind=all") == []
    choose(manager, "release")
    assert len(catalogue.found("kind=all&q=after")) == 1


def test_a_record_that_hides_itself_stays_hidden_when_its_embargo_ends(catalogue, manager, travel):
    catalogue.add(mmd("org.example:a", metadata_status="Inactive"))
    choose(manager, "embargo", embargo=SOON)
    travel(SOON)
    assert Entry.objects.values_list("hidden", "embargo").get() == (True, None)


@pytest.mark.parametrize("day", ["", "2020-01-01", "05/06/2099"])
def test_a_date_that_is_missing_past_or_unclear_changes_nothing(catalogue, manager, day):
    catalogue.add(record("a"))
    assert "embargo" in choose(manager, "embargo", embargo=day).context["form"].errors
    assert history() == ["created"]


def by_review(people, source, day):
    draft = submit_document(people["curator"].user, source, "a.xml", record("a", "New").encode())
    address = reverse("curate:draft_publish", args=[draft.pk])
    people["publisher"].post(address, {"serial": draft.serial, "embargo": day})


def by_upload(name):
    def upload(people, source, day):
        people[name].post(
            f"{send_files(people[name], record('a', 'New')).url}confirm/", {"embargo": day}
        )

    return upload


def by_api(name):
    def send(people, source, day):
        given = {"files": as_uploads(record("a", "New")), "embargo": day}
        script_of(people[name].user).post(UPLOAD, given)

    return send


def by_curator_and_list(people, source, day):
    by_upload("curator")(people, source, day)
    chosen = [f"{draft.pk}.{draft.serial}" for draft in Draft.objects.all()]
    people["publisher"].post(reverse("curate:drafts_publish"), {"chosen": chosen})


WAYS = [by_review, by_curator_and_list]
WAYS += [way(name) for way in (by_upload, by_api) for name in ("publisher", "manager")]


@pytest.fixture
def people(curator, publisher, manager):
    return {"curator": curator, "publisher": publisher, "manager": manager}


@pytest.mark.parametrize("way", WAYS)
def test_an_embargo_holds_from_the_first_publication(catalogue, people, source, client, way):
    way(people, source, "2020-01-01")
    upkeep.sweep()
    assert not Entry.objects.exists()
    Draft.objects.all().delete()
    way(people, source, SOON)
    upkeep.sweep()
    assert Entry.objects.values_list("hidden", "embargo", "was_public").get() == (True, SOON, False)
    assert history() == ["created", "embargoed"]
    assert "noRecordsMatch" in client.get(HARVEST).text


@pytest.mark.parametrize("way", [by_review, by_api("manager")])
def test_an_embargoed_change_takes_its_record_out_of_sight(catalogue, people, source, way):
    catalogue.add(record("a"))
    way(people, source, SOON)
    upkeep.sweep()
    assert Entry.objects.values_list("title", "embargo").get() == ("New", SOON)
    assert catalogue.found() == []


def test_a_run_embargoes_on_each_database(on_each_database, travel):
    on_each_database.add(pds4("urn:nasa:pds:a", "2.0"))
    files = as_files(record("a"), pds4("urn:nasa:pds:a", "1.0"))
    queue_upload(Source.objects.get(), "manager", files, SOON)
    upkeep.sweep()
    assert on_each_database.found("kind=all") == []
    travel(SOON)
    assert len(on_each_database.found("kind=all")) == 2


def test_a_misspelt_embargo_publishes_nothing(catalogue, manager):
    script = script_of(manager.user)
    catalogue.add(record("a"))
    sent = script.post(f"{UPLOAD}?embargo_until={SOON}", {"files": as_uploads(record("b"))})
    assert (sent.status_code, Run.objects.filter(origin="upload").count()) == (400, 0)
    for key, status in (("embargo", 200), ("embargoe", 400)):
        body = {"id": named("a"), key: str(SOON)}
        answer = script.post("/api/v1/record/visibility", body, "application/json")
        assert (answer.status_code, Entry.objects.get().embargo) == (status, SOON)


def test_a_publisher_only_curates_in_a_source_that_is_not_theirs_to_publish(
    catalogue, publisher, other_source
):
    catalogue.add(record("own"))
    catalogue.add(record("curated"), source="other")
    preview = publisher.get(listed := reverse("curate:visibility_listed")).text
    assert (named("own") in preview, named("curated") in preview) == (True, False)
    choose(publisher, "hide", listed)
    assert catalogue.found() == [named("curated")]
    script_of(publisher.user).post(
        "/api/v1/sources/other/records", {"files": as_uploads(record("b"))}
    )
    draft = Draft.objects.submitted().get()
    address = reverse("curate:draft_publish", args=[draft.pk])
    assert publisher.post(address, {"serial": draft.serial}).status_code == 403


def test_a_backup_holds_embargoes_roles_and_identities(
    catalogue, publisher, source, tmp_path, travel
):
    def state():
        models = (Identity, Notice, publisher.user.grants.model)
        return [list(model.objects.values()) for model in models], Draft.objects.get().embargo

    catalogue.add(record("embargoed"), record("hidden"))
    withhold([Entry.objects.named(named("embargoed")).get().pk], Cause("manager"), until=SOON)
    withhold([Entry.objects.named(named("hidden")).get().pk], Cause("manager"), hide=True)
    submit_document(publisher.user, source, "a.xml", record("a").encode(), embargo=SOON)
    Identity.objects.create(user=publisher.user, issuer="https://a.example", subject="s")
    publisher.user.notices.create(item="/curate/drafts/1/")
    before = state()
    call_command("backup", tmp_path / "file")
    call_command("restore", tmp_path / "file", "--force")
    assert (state(), catalogue.found()) == (before, [])
    travel(SOON)
    assert catalogue.found() == [named("embargoed")]
