"""Hidden records, drafts and harvests through the API."""

import pytest

from indexing.catalog.entries import Cause
from indexing.catalog.models import Entry, Run, Source
from indexing.catalog.withholding import withhold
from indexing.ingest import upkeep
from portal.curate.editing.drafts import submit_document
from tests.curate.people import script_of, signed_in
from tests.curate.uploading import named, record

HARVEST, JSON = "/api/v1/sources/local/harvest", "application/json"


@pytest.fixture
def draft(curator, source):
    return submit_document(curator.user, source, "a.xml", record("a").encode())


@pytest.fixture
def harvestable(catalogue, source):
    folder = catalogue.write(record("h"))
    Source.objects.update(type=Source.Type.FOLDER, location=str(folder), trusted=True)


def test_a_curator_reads_a_hidden_record_which_no_cache_may_keep(catalogue, curator):
    catalogue.add(record("a", "Secret"), record("b"))
    withhold([Entry.objects.named(named("a")).get().pk], Cause("x"), hide=True, until=None)
    script, asked = script_of(curator.user), {"id": named("a")}
    listed = script.get("/api/v1/curated/records?state=hidden").json()["results"]
    assert [(each["id"], each["hidden"]) for each in listed] == [(named("a"), True)]
    response = script.get("/api/v1/curated/record", asked)
    assert response.json()["record"]["title"] == "Secret"
    assert "no-store" in response["Cache-Control"]
    assert script.get("/api/v1/curated/original", asked).text == record("a", "Secret")
    assert script.get("/api/v1/curated/records?state=hiden").status_code == 400


def test_a_publisher_pages_through_the_drafts_and_publishes_each(catalogue, curator, source, draft):
    submit_document(curator.user, source, "b.xml", record("b").encode())
    script = script_of(signed_in("publisher", source, publishes=True).user)
    assert script.get(f"/api/v1/drafts/{draft.pk}").json()["text"] == record("a")
    address = "/api/v1/drafts?state=submitted&limit=1"
    while address:
        page = script.get(address).json()
        (each,), address = page["results"], page["next"]
        publish = f"/api/v1/drafts/{each['number']}/publish"
        assert script.post(publish, {"serial": each["serial"] - 1}, JSON).status_code == 409
        assert script.post(publish, {"serial": each["serial"]}, JSON).json()["state"] == "published"
    upkeep.sweep()
    assert catalogue.found("sort=title") == [named("a"), named("b")]


def test_a_draft_can_be_published_under_embargo(catalogue, manager, draft):
    body = {"serial": draft.serial, "embargo": "2999-01-01"}
    script_of(manager.user).post(f"/api/v1/drafts/{draft.pk}/publish", body, JSON)
    upkeep.sweep()
    assert (str(Entry.objects.get().embargo), catalogue.found()) == ("2999-01-01", [])


@pytest.mark.usefixtures("harvestable")
def test_a_manager_starts_one_harvest_however_often_it_is_asked_for(catalogue, manager):
    script = script_of(manager.user)
    first, second = script.generic("POST", HARVEST), script.post(HARVEST, {"whole": True}, JSON)
    assert (first.status_code, first.json()["url"]) == (202, second.json()["url"])
    upkeep.sweep()
    assert script.get(first.json()["url"]).json()["counts"]["created"] == 1


def test_a_source_without_an_address_cannot_be_harvested(manager, source):
    assert script_of(manager.user).post(HARVEST, {}, JSON).status_code == 409


@pytest.mark.usefixtures("harvestable")
@pytest.mark.parametrize("name", ["dry_run", "dry-rnu", "embargoo"])
def test_a_dry_run_or_misspelt_option_neither_publishes_nor_harvests(manager, draft, name):
    script = script_of(manager.user)
    calls = {f"/api/v1/drafts/{draft.pk}/publish": {"serial": draft.serial}, HARVEST: {}}
    for address, body in calls.items():
        assert name in script.post(f"{address}?{name}=true", body, JSON).json()["errors"]
        assert name in script.post(address, body | {name: True}, JSON).json()["errors"]
        assert script.post(address, body | {name: True}).status_code == 400
    assert (Entry.objects.count(), Run.objects.count()) == (0, 0)
