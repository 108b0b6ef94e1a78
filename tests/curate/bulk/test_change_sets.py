import io
import zipfile

import pytest
from django.test import Client
from django.urls import reverse

from indexing.catalog import changes
from indexing.catalog.entries import Cause
from indexing.catalog.models import ChangeSet, Entry, Revision
from indexing.catalog.withholding import withhold
from indexing.limits import LIMITS
from tests.curate.people import signed_in
from tests.curate.uploading import named, record
from tests.documents import instrument

REPLACE = reverse("curate:replace")


def flawed(*names):
    return [record(name, "Solar wnid") for name in names]


def preview(client, **given):
    return client.post(REPLACE, {"old": "wnid", "new": "wind"} | given, follow=True)


def press(client, verb):
    address = reverse(f"curate:{verb}_change_set", args=[ChangeSet.objects.first().pk])
    return client.post(address, follow=True)


def titles():
    return list(Entry.objects.order_by("identifier").values_list("title", flat=True))


def retitle(name, title):
    entry = Entry.objects.named(named(name)).get()
    changes.edit(entry.pk, record(name, title).encode(), Cause("a"), based_on=entry.current_id)


def test_a_replacement_is_previewed_made_as_one_change_and_undone_as_one(on_each_database):
    on_each_database.add(*flawed("a", "b"), record("c", "Other"))
    manager = signed_in("manager", manages=True)
    assert preview(manager).text.count("<del>wnid</del>") == 2
    assert titles() == ["Solar wnid", "Solar wnid", "Other"]
    assert "2 records changed" in press(manager, "apply").text
    assert on_each_database.found("q=wind&sort=id") == [named("a"), named("b")]
    assert [each.is_corrected for each in Entry.objects.order_by("identifier")] == [1, 1, 0]
    assert ChangeSet.objects.get().revisions.count() == 2
    assert "2 records restored" in press(manager, "undo").text
    assert on_each_database.found("q=wind") == []
    assert not any(entry.is_corrected for entry in Entry.objects.all())


def test_the_way_out_of_a_preview_is_not_named_like_its_confirmation(catalogue, manager):
    catalogue.add(*flawed("a"))
    assert f'href="{REPLACE}">New replacement</a>' in preview(manager).text


def test_a_second_click_does_nothing(catalogue, manager):
    catalogue.add(*flawed("a"))
    preview(manager, new="wnid wnid")
    for verb, revisions in (("apply", 2), ("undo", 3)):
        press(manager, verb)
        assert "Nothing was done" in press(manager, verb).text
        assert Revision.objects.count() == revisions


def test_records_that_changed_meanwhile_are_skipped_and_named(catalogue, manager):
    catalogue.add(*flawed("a", "b", "c"))
    preview(manager)
    retitle("a", "First wnid")
    assert [c.entry.title for c in press(manager, "apply").context["skipped"]] == ["First wnid"]
    retitle("b", "Second wind")
    assert "so it keeps the replacement" in press(manager, "undo").text
    assert titles() == ["First wnid", "Second wind", "Solar wnid"]


def test_a_harvest_keeps_the_replacement(catalogue, manager):
    catalogue.add(*flawed("a"))
    preview(manager)
    press(manager, "apply")
    catalogue.add(*flawed("a"))
    assert titles() == ["Solar wind"]


def test_a_records_own_identifier_stays(catalogue, manager):
    catalogue.add(*flawed("wnid"))
    preview(manager)
    press(manager, "apply")
    assert Entry.objects.values_list("identifier", "title").get() == (named("wnid"), "Solar wind")


def test_it_keeps_to_the_search_and_to_the_sources_that_one_publishes(catalogue, source, manager):
    catalogue.add(*flawed("a"), record("b", "Solar wnid", MeasurementType="Spectrum"))
    catalogue.add(*flawed("c"), source="other")
    publisher = signed_in("publisher", source, publishes=True)
    preview(publisher, address="https://example.org/?measurement_type=Waves")
    press(publisher, "apply")
    assert titles() == ["Solar wind", "Solar wnid", "Solar wnid"]
    preview(manager)
    assert press(publisher, "apply").status_code == 404


@pytest.mark.parametrize(
    ("given", "limit", "said"),
    [
        ({"old": "ResourceName"}, "", "none of these records has “ResourceName” in a value"),
        ({"new": "a\x01"}, "", "without control characters"),
        ({"address": "/?nonsense=1"}, "", "no words and no filter"),
        ({}, "replacement_records", "ORRERY_MAX_REPLACEMENT_RECORDS"),
        ({}, "replacement_search", "ORRERY_MAX_REPLACEMENT_SEARCH"),
    ],
)
def test_a_replacement_that_cannot_be_made_says_why(
    catalogue, manager, monkeypatch, given, limit, said
):
    catalogue.add(*flawed("a", "b"))
    if limit:
        monkeypatch.setattr(LIMITS, limit, 1)
    assert said in preview(manager, **given).text
    assert not ChangeSet.objects.exists()


def test_a_likely_target_is_applied_to_all_references_with_one_cause(catalogue, manager):
    right, wrong = "spase://Test/Instrument/Cluster/FGM", "spase://Test/Instrument/Clsuter/FGM"
    citing = {"a": wrong, "b": wrong, "c": f"{wrong}/Boom/Outer"}
    catalogue.add(instrument(right, None), *(record(n, InstrumentID=i) for n, i in citing.items()))
    address = reverse("curate:causes", args=["local", "dangling-reference"])
    first, second = manager.get(address).context["causes"]
    assert (*first[:3], first.likely_target.identifier) == (wrong, 2, 2, right)
    listed = manager.get(address.removesuffix("causes/"), {"cause": wrong})
    assert len(listed.context["rows"]) == 2
    preview(manager, old=wrong, new=right, whole="on", dangling="on", source="local")
    press(manager, "apply")
    assert manager.get(address).context["causes"] == [second]


def test_a_replacement_can_be_undone_in_a_restored_backup(catalogue, manager, new_catalogue, use):
    catalogue.add(*flawed("a"))
    preview(manager)
    press(manager, "apply")
    file, restored = catalogue.folder / "backup", new_catalogue()
    assert catalogue.run("backup", file).returncode == 0
    assert restored.run("restore", file).returncode == 0
    with use(restored):
        assert titles() == ["Solar wind"]
        press(signed_in("another", manages=True), "undo")
        assert titles() == ["Solar wnid"]


def test_originals_download_under_safe_names_and_hidden_ones_only_for_curators(catalogue, curator):
    def unpacked(response):
        assert response.streaming
        archive = zipfile.ZipFile(io.BytesIO(response.getvalue()))
        assert all(name.count("/") == 1 and ".." not in name for name in archive.namelist())
        return sorted(archive.read(name).decode() for name in set(archive.namelist()))

    public = sorted(record(name) for name in ("../../a b", "../../a+b"))
    catalogue.add(*public, record("secret"))
    withhold([Entry.objects.named(named("secret")).get().pk], Cause("a"), hide=True, until=None)
    assert unpacked(Client().get("/search.zip")) == public  # the index has yet to drop it
    assert unpacked(curator.get(reverse("curate:originals"))) == [*public, record("secret")]
