from urllib.parse import urlencode

import pytest
from django.urls import reverse

from indexing.catalog.models import Entry
from portal.curate.records import withdrawing
from tests.curate.uploading import named, record


@pytest.fixture(autouse=True)
def records(catalogue):
    catalogue.add(record("wind-1"), record("wind-2"), record("dust", MeasurementType="Dust"))


def at(name, **parameters):
    return f"{reverse(f'curate:{name}')}?{urlencode(parameters)}"


def confirm(manager, address, preview=None, reason="Calibration fault"):
    seen = (preview or manager.get(address)).context["form"]["seen"].value()
    return manager.post(address, {"seen": seen, "reason": reason}, follow=True)


def withdrawn():
    return sorted(Entry.objects.exclude(withdrawn="").values_list("title", flat=True))


def test_a_record_is_withdrawn_with_a_reason_and_restored(catalogue, manager):
    entry = Entry.objects.get(title="dust")
    address = reverse("curate:withdraw", args=[entry.pk])
    assert list(confirm(manager, address, reason=" ").context["form"].errors) == ["reason"]
    assert "Withdrawn by a manager: Calibration fault" in confirm(manager, address).text
    assert named("dust") not in catalogue.found()
    confirm(manager, reverse("curate:restore", args=[entry.pk]), reason="")
    assert named("dust") in catalogue.found()
    assert [each.action for each in entry.revisions.all()] == ["restored", "withdrawn", "created"]


def test_every_page_of_a_list_is_withdrawn_and_found_again_by_the_reason(manager, monkeypatch):
    monkeypatch.setattr(withdrawing, "_PAGE", 1)
    assert "Withdraw 2 records?" in manager.get(at("withdraw_listed", q="wind")).text
    assert withdrawn() == []
    assert "2 records withdrawn." in confirm(manager, at("withdraw_listed", q="wind")).text
    assert withdrawn() == ["wind-1", "wind-2"]
    confirm(manager, at("restore_listed", q="calibration"))
    assert withdrawn() == []


def test_the_preview_lists_only_what_would_change(manager):
    confirm(manager, at("withdraw_listed", q="dust"))
    preview = manager.get(at("restore_listed"))
    assert [each.title for each in preview.context["entries"]] == ["dust"]
    assert "2 records are not withdrawn" in preview.text


def test_a_record_that_the_preview_did_not_show_stops_the_withdrawal(catalogue, manager):
    address = at("withdraw_listed", q="wind")
    preview = manager.get(address)
    catalogue.add(record("wind-3"))
    again = confirm(manager, address, preview)
    assert "has changed since you saw the preview" in again.text
    assert "Withdraw 3 records?" in again.text
    assert withdrawn() == []


def test_the_hits_of_a_faceted_search_are_withdrawn(catalogue, manager):
    confirm(manager, at("withdraw_searched", address="http://example.org/?measurement_type=Waves"))
    assert catalogue.found() == [named("dust")]


@pytest.mark.parametrize("address", ["", "wind", "/?typo=Waves", "/?start=never", "http://["])
def test_a_bad_search_is_never_taken_for_everything(manager, address):
    response = manager.get(at("withdraw_searched", address=address), follow=True)
    assert "That search cannot be used" in response.text


def test_a_bad_filter_is_never_taken_for_everything(manager):
    assert manager.get(at("withdraw_listed", source="typo")).url == "/curate/?source=typo"
