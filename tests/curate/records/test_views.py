import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from indexing.catalog import changes
from indexing.catalog.entries import Cause
from indexing.catalog.models import Entry
from tests.curate.uploading import named, record
from tests.documents import mmd


def entry(name):
    return Entry.objects.named(named(name)).get()


def edit(name, title, reason=""):
    before = entry(name)
    document = record(name, title).encode()
    changes.edit(before.pk, document, Cause("editor", reason), based_on=before.current_id)


def listed(client, **filters):
    return sorted(each.title for each in client.get("/curate/", filters).context["page"])


@pytest.mark.parametrize(
    ("filters", "expected"),
    [
        ({"q": "numericaldata PLAIN"}, ["plain"]),
        ({"q": "embargo"}, ["gone"]),
        ({"q": "%"}, []),
        ({"state": "hidden"}, ["secret"]),
        ({"state": "withdrawn"}, ["gone"]),
        ({"state": "corrected"}, ["Mended"]),
        ({"state": "public", "kind": "dataset"}, ["Mended", "gone-astray", "plain"]),
        ({"kind": "person"}, []),
        ({"source": "other"}, []),
        ({"state": "nonsense"}, []),
        ({}, ["Mended", "gone", "gone-astray", "plain", "secret"]),
    ],
)
def test_a_curator_lists_every_record_of_their_sources(catalogue, curator, filters, expected):
    hidden = mmd("secret", metadata_status="Inactive")
    catalogue.add(*map(record, ["plain", "gone", "gone-astray", "mended"]), hidden)
    catalogue.add(record("theirs"), source="other")
    changes.withdraw([entry("gone").pk], Entry.Withdrawn.BY_MANAGER, Cause("m", "Under embargo"))
    edit("mended", "Mended")
    assert listed(curator, **filters) == expected


def test_records_with_findings_include_those_with_a_reference_to_nowhere(catalogue, curator):
    catalogue.add(*map(record, ["clean", "bad"]), record("lost", InstrumentID="spase://T/I/none"))
    Entry.objects.get(title="clean").findings.all().delete()
    Entry.objects.get(title="lost").findings.all().delete()
    entry("bad").findings.create(code="bad-value", message="Bad")
    assert listed(curator, state="findings") == ["bad", "lost"]


def test_a_longer_list_takes_no_more_queries(catalogue, curator):
    def queries():
        with CaptureQueriesContext(connection) as made:
            curator.get("/curate/")
        return len(made)

    catalogue.add(record("a"))
    few = queries()
    catalogue.add(*map(record, "bcdefg"))
    assert queries() == few


def test_a_finding_quotes_its_line_and_leads_to_it(catalogue, curator):
    flawed = record("a", MeasurementType="Moonbeams").replace("<Measure", "\n\n<Measure")
    catalogue.add(flawed)
    page = curator.get(reverse("curate:record", args=[entry("a").pk]))
    (flagged,) = (each for each in page.context["findings"] if "Moonbeams" in each.finding.message)
    assert flagged.finding.line == 4
    assert flagged.text.startswith("<MeasurementType>Moonbeams")
    document = reverse("curate:revision", args=[entry("a").pk, page.context["shown"].pk])
    assert f"{document}?page=1#line-4" in page.text
    assert '4</td><td class="text">&lt;MeasurementType&gt;Moonbeams' in curator.get(document).text
    assert curator.get(f"{document}download/").content == flawed.encode()


def test_the_history_says_who_and_why_and_any_two_revisions_compare(catalogue, curator):
    catalogue.add(record("a", "First"))
    edit("a", "Second", "A <better> title")
    edit("a", "Third")
    page = curator.get(reverse("curate:record", args=[entry("a").pk])).text
    assert "Edited by editor" in page
    assert "A &lt;better&gt; title" in page
    assert "Revert to this" not in page
    third, _, first = entry("a").revisions.values_list("pk", flat=True)
    address = reverse("curate:compare", args=[entry("a").pk])
    compared = curator.get(address, {"old": first, "new": third}).text
    assert "<del>First</del>" in compared
    assert "<ins>Third</ins>" in compared


def test_a_revision_is_found_only_under_its_own_record(catalogue, curator):
    catalogue.add(record("a"))
    catalogue.add(record("theirs"), source="other")
    pk, own, theirs = entry("a").pk, entry("a").revisions.get(), entry("theirs").revisions.get()
    assert curator.get(reverse("curate:revision", args=[pk, theirs.pk])).status_code == 404
    for new in (theirs.pk, "", "x", 10**30):
        compared = curator.get(reverse("curate:compare", args=[pk]), {"old": own.pk, "new": new})
        assert compared.status_code == 404


def test_a_revert_shows_its_effect_first_and_stops_if_the_record_has_changed(catalogue, manager):
    catalogue.add(record("a", "First"))
    edit("a", "Second")
    address = reverse("curate:revert", args=[entry("a").pk, entry("a").revisions.last().pk])
    preview = manager.get(address)
    assert "<ins>First</ins>" in preview.text
    edit("a", "Third")
    again = manager.post(address, {"seen": preview.context["form"]["seen"].value(), "reason": "No"})
    assert entry("a").title == "Third"
    assert "<del>Third</del>" in again.text
    manager.post(address, again.context["form"].data)
    latest = entry("a").revisions.first()
    assert (latest.action, latest.actor, latest.reason) == ("reverted", "manager", "No")
    assert [hit["title"] for hit in catalogue.search()["results"]] == ["First"]
