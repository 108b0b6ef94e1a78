"""A DOI's life, against a DataCite on loopback."""

from dataclasses import replace
from datetime import date, timedelta

import pytest
from django.core.exceptions import ImproperlyConfigured
from django.core.management import call_command
from django.test import Client
from django.urls import reverse
from django.utils import timezone

from indexing.catalog import changes, entries
from indexing.catalog.entries import Cause
from indexing.catalog.locks import writing
from indexing.catalog.models import Entry
from indexing.ingest import upkeep
from portal.curate.dois.account import datacite_account
from portal.curate.models import Doi, Draft
from portal.site import record_path
from tests.curate.datacite import LOST, PAGE, PASSWORD, running_datacite
from tests.curate.editing.filling import Page, decide
from tests.documents import elements, spase

ID, SITE = "spase://Example/NumericalData/Wind", "http://127.0.0.1:8000"
TEAM = "spase://Example/Person/Team"


@pytest.fixture
def datacite(settings):
    with running_datacite() as server:
        settings.ORRERY_BASE_URL = SITE
        settings.DATACITE = datacite_account(server.environment.values(), SITE)
        yield server


@pytest.fixture
def entry(catalogue, source):
    contact = elements(PersonID=TEAM, Role="PrincipalInvestigator")
    catalogue.add(spase(ID, title="Solar wind", header={"Contact": contact}))
    return Entry.objects.get()


@pytest.fixture
def doi(datacite, entry, manager):
    """Findable."""
    reserve(manager, entry)
    decide(manager, "publish", Draft.objects.get())
    return Doi.objects.get()


def reserve(client, entry):
    return client.post(reverse("curate:doi", args=[entry.pk]), follow=True).text


def withhold(entry, *, hide=False, until=None):
    with writing():
        entries.withhold(Entry.objects.get(pk=entry.pk), Cause("manager"), hide=hide, until=until)


def sweep_when_due():
    Doi.objects.exclude(retry=None).update(retry=timezone.now())
    upkeep.sweep()


def test_a_doi_is_a_bare_draft_until_its_record_is_published(datacite, entry, curator, manager):
    page = Page(curator, reverse("curate:edit", args=[entry.pk])).press("doi")
    name = Doi.objects.get().name
    assert page.values["doi-0-value"] == f"https://doi.org/{name}"
    upkeep.sweep()
    assert datacite.only == {"doi": name, "state": "draft"}
    assert Client().get(f"/doi/{name}").status_code == 404
    decide(manager, "publish", Draft.objects.get())
    assert (datacite.only["state"], datacite.only["url"]) == ("findable", SITE + record_path(ID))
    assert f'<identifier identifierType="DOI">{name}<' in datacite.only["xml"]
    assert "Findable" in curator.get(reverse("curate:record", args=[entry.pk])).text


def test_asking_again_in_any_draft_gives_the_same_doi(datacite, entry, curator, manager):
    reserve(curator, entry)
    reserve(curator, entry)
    decide(curator, "discard", Draft.objects.get())
    reserve(manager, entry)
    decide(manager, "publish", Draft.objects.open().get())
    again = reverse("curate:draft_doi", args=[Draft.objects.get(author=curator.user).pk])
    assert "already" in curator.post(again, follow=True).text
    assert list(datacite.dois) == [Doi.objects.get().name]


def test_only_a_change_to_the_export_or_the_address_is_sent(catalogue, datacite, doi, settings):
    upkeep.sweep()
    datacite.calls.clear()
    call_command("reindex")
    catalogue.add(spase("spase://Example/NumericalData/Other"))
    upkeep.sweep()
    assert datacite.calls == []
    person = elements(ResourceID=TEAM, PersonName="Sample Wind Team", OrganizationName="Sample")
    catalogue.add(f"<Spase><Version>2.6.1</Version><Person>{person}</Person></Spase>")
    upkeep.sweep()
    assert "Sample Wind Team" in datacite.only["xml"]
    settings.ORRERY_BASE_URL = "http://127.0.0.1:9000"
    upkeep.sweep()
    assert datacite.only["url"] == f"http://127.0.0.1:9000{record_path(ID)}"


def test_a_withdrawn_records_doi_leads_to_its_tombstone_until_it_returns(datacite, entry, doi):
    changes.withdraw([entry.pk], Entry.Withdrawn.BY_MANAGER, Cause("manager", "Faulty"))
    upkeep.sweep()
    tombstone = Client().get(datacite.only["url"])
    assert (datacite.only["state"], tombstone.status_code) == ("registered", 410)
    assert doi.name in tombstone.text
    changes.restore([entry.pk], Cause("manager"))
    upkeep.sweep()
    assert datacite.only["state"] == "findable"


def test_nothing_is_sent_of_a_record_that_was_hidden_later(datacite, entry, doi):
    withhold(entry, hide=True)
    secret = spase(ID, title="Confidential").encode()
    changes.edit(entry.pk, secret, Cause("manager"), based_on=Entry.objects.get().current_id)
    upkeep.sweep()
    tombstone = Client().get(datacite.only["url"])
    assert (datacite.only["state"], tombstone.status_code) == ("registered", 410)
    assert "Confidential" not in tombstone.text + datacite.only["xml"]
    assert "Wind" not in tombstone.text + datacite.only["url"]
    withhold(entry)
    assert Client().get(datacite.only["url"])["Location"] == record_path(ID)


def test_an_embargoed_records_doi_is_findable_on_the_day(datacite, entry, manager):
    withhold(entry, until=date(2999, 1, 1))
    reserve(manager, entry)
    decide(manager, "publish", Draft.objects.get())
    upkeep.sweep()
    assert datacite.only == {"doi": Doi.objects.get().name, "state": "draft"}
    assert Client().get("/resolve", {"id": datacite.only["doi"]}).status_code == 404
    Entry.objects.update(embargo=timezone.now().date())
    upkeep.sweep()
    assert datacite.only["state"] == "findable"


@pytest.mark.parametrize("fault", [429, 500, LOST, PAGE])
def test_a_failure_at_any_call_neither_loses_nor_doubles_the_doi(datacite, entry, manager, fault):
    datacite.faults = [fault]
    assert "It is not up to date" in reserve(manager, entry)
    datacite.faults = [None, fault]
    decide(manager, "publish", Draft.objects.get())
    page = reverse("curate:record", args=[entry.pk])
    assert "It is not up to date" in manager.get(page).text
    sweep_when_due()
    assert (datacite.only["doi"], datacite.only["state"]) == (Doi.objects.get().name, "findable")
    assert "It is not up to date" not in manager.get(page).text


def test_a_doi_whose_publishing_was_never_confirmed_is_still_hidden(datacite, entry, manager):
    reserve(manager, entry)
    datacite.faults = [None, LOST]
    decide(manager, "publish", Draft.objects.get())
    assert (datacite.only["state"], Doi.objects.get().confirmed) == ("findable", "draft")
    withhold(entry, hide=True)
    upkeep.sweep()
    assert datacite.only["state"] == "registered"


def test_failures_wait_ever_longer_and_show_no_password(datacite, entry, manager, settings, caplog):
    settings.DATACITE = replace(settings.DATACITE, password=f"not {PASSWORD}")
    page = reserve(manager, entry)
    assert "401: Bad credentials" in page
    upkeep.sweep()
    assert len(datacite.calls) == 1
    sweep_when_due()
    sweep_when_due()
    assert timedelta(minutes=3) < Doi.objects.get().retry - timezone.now() < timedelta(minutes=4)
    assert PASSWORD not in page + caplog.text + repr(settings.DATACITE)


def test_a_doi_from_elsewhere_is_never_touched(catalogue, datacite, manager):
    catalogue.add(spase(ID, header={"DOI": "https://doi.org/10.5072/theirs"}))
    assert "has the DOI 10.5072/theirs already" in reserve(manager, Entry.objects.get())
    upkeep.sweep()
    assert (datacite.calls, Doi.objects.count(), Draft.objects.count()) == ([], 0, 0)


def test_a_doi_that_was_taken_out_of_the_draft_stays_reserved(datacite, entry, manager):
    page = Page(manager, reverse("curate:edit", args=[entry.pk])).press("doi")
    page.press(typed={"doi-0-value": "", "title-0-value": "Zephyr"})
    decide(manager, "publish", Draft.objects.get())
    assert (datacite.only["state"], Entry.objects.get().minted_doi) == ("draft", "")


def test_a_reserved_doi_may_come_with_a_harvest_of_its_record_alone(
    catalogue, datacite, entry, curator
):
    reserve(curator, entry)
    header = {"DOI": Doi.objects.get().address}
    catalogue.add(spase("spase://Example/NumericalData/Other", header=header))
    upkeep.sweep()
    assert datacite.only["state"] == "draft"
    catalogue.add(spase(ID, header=header))
    upkeep.sweep()
    assert (datacite.only["state"], datacite.only["url"]) == ("findable", SITE + record_path(ID))


def test_a_doi_is_cited_and_resolved_where_the_document_has_no_place(catalogue, datacite, manager):
    old = spase(ID).replace("2.6.1", "2.2.0")
    catalogue.add(old)
    reserve(manager, Entry.objects.get())
    decide(manager, "publish", Draft.objects.get())
    name = datacite.only["doi"]
    assert Entry.objects.get().current.content == old.encode()
    catalogue.add(old.replace(">Wind<", ">Gale<"))
    assert name in Client().get(record_path(ID), {"format": "bibtex"}).text
    assert Client().get("/resolve", {"id": f"doi:{name}"})["Location"] == record_path(ID)
    assert catalogue.found({"q": name}) == [ID]
    assert not Entry.objects.get().lacks_doi


def test_a_backup_holds_the_dois(datacite, doi, new_catalogue, tmp_path):
    before = list(Doi.objects.values()), list(Draft.objects.values("doi", "lacks"))
    call_command("backup", str(tmp_path / "backup"))
    with new_catalogue().active():
        call_command("restore", str(tmp_path / "backup"))
        assert (list(Doi.objects.values()), list(Draft.objects.values("doi", "lacks"))) == before
        assert Entry.objects.get().minted_doi == doi.name


def test_without_an_account_no_doi_is_offered_or_made(entry, manager):
    assert "Reserve a DOI" not in manager.get(reverse("curate:record", args=[entry.pk])).text
    assert "no DataCite account" in reserve(manager, entry)
    assert not Doi.objects.exists()


@pytest.mark.parametrize(
    ("name", "value"),
    [("URL", ""), ("URL", "http://a:secret@127.0.0.1"), ("URL", "127.0.0.1"), ("PREFIX", "secret")],
)
def test_a_wrong_setting_is_named_and_not_repeated(datacite, name, value):
    wrong = datacite.environment | {f"ORRERY_DATACITE_{name}": value}
    with pytest.raises(ImproperlyConfigured, match=f"ORRERY_DATACITE_{name}") as refusal:
        datacite_account(wrong.values(), SITE)
    assert "secret" not in str(refusal.value)


def test_a_person_is_offered_no_doi_and_gets_none(datacite, catalogue, source, manager):
    catalogue.add(spase(TEAM, "Person"))
    person = Entry.objects.get()
    for name in ("curate:record", "curate:edit"):
        assert "Reserve a DOI" not in manager.get(reverse(name, args=[person.pk]), follow=True).text
    assert "a person has an ORCID iD" in reserve(manager, person)
    assert (Doi.objects.count(), datacite.calls) == (0, [])
