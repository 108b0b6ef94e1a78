"""New records: SPASE's other types, clones, and drafts that are not complete yet."""

import pytest
from django.urls import reverse

from indexing.catalog import changes
from indexing.catalog.entries import Cause
from indexing.catalog.models import Entry
from indexing.formats.editing.writers import STARTS
from indexing.formats.schemas import SchemaSet
from portal.curate.editing.drafts import submit_document
from portal.curate.models import Draft
from tests.curate.editing.filling import Page, decide
from tests.documents import mmd, pds4, spase

ID = "spase://Example/NumericalData/Wind"
HEADER = {
    "title-0-value": "Aurora",
    "description-0-value": "Lights.",
    "contacts-0-person": "spase://Example/Person/Team",
    "contacts-0-role": "GeneralContact",
}
TYPES = {
    "Person": {"title-0-value": "Aurora", "organisation-0-value": "Sample institute"},
    "Repository": HEADER | {"access-0-url": "https://example.org/"},
    "Observatory": HEADER | {"regions-0-value": "Earth.Surface"},
    "Instrument": HEADER
    | {
        "platforms-0-value": "spase://Example/Observatory/A",
        "instrument_types": ["Magnetometer"],
        "investigations-0-value": "Fields",
    },
}


def new(client, typed, **query):
    return Page(client, reverse("curate:new", query=query)).press(typed=typed)


@pytest.mark.parametrize("kind", TYPES)
def test_other_spase_resources_are_written_valid(catalogue, curator, manager, schemas, kind):
    identifier = f"spase://Example/{kind}/New"
    new(curator, TYPES[kind] | {"identifier": identifier}, standard="spase", type=kind)
    reading = changes.read_single("", Draft.objects.get().content)
    assert reading.findings == SchemaSet(schemas).check(reading, "") == []
    decide(manager, "publish", Draft.objects.get())
    assert Entry.objects.get().title == "Aurora"
    assert Entry.objects.get().record.type == kind


def test_an_identifier_alone_makes_a_draft_that_cannot_be_published(curator, manager):
    for (standard, kind), writer in STARTS.items():
        page = new(curator, {"identifier": writer.identifier.example}, standard=standard, type=kind)
        assert "must be filled in before it can be published" in page.text
        assert "it is incomplete; fill in" in decide(manager, "publish", Draft.objects.first())
    assert (Draft.objects.count(), Entry.objects.count()) == (len(STARTS), 0)


def test_an_incomplete_draft_is_published_once_it_is_filled_in(curator, manager):
    page = new(curator, {"identifier": "spase://A/Person/B"}, standard="spase", type="Person")
    page = page.press(typed={"title-0-value": "Aurora"})
    assert Draft.objects.get().lacking == ["Organisation"]
    page.press(typed=TYPES["Person"])
    decide(manager, "publish", Draft.objects.get())
    assert Entry.objects.get().title == "Aurora"


def test_a_gap_holds_up_a_draft_only_if_it_was_made_here(catalogue, curator, source):
    bare = spase(ID, MeasurementType=[])
    uploaded = submit_document(curator.user, source, "a.xml", bare.encode())
    page = Page(curator, reverse("curate:draft_edit", args=[uploaded.pk]))
    page.press(typed={"title-0-value": ""})
    assert b"MeasurementType" not in uploaded.content
    assert Draft.objects.get().lacking == ["Title"]


def test_an_edit_sets_the_release_date_only_when_asked(catalogue, curator):
    catalogue.add(spase(ID))
    entry = Entry.objects.get()
    page = Page(curator, reverse("curate:edit", args=[entry.pk]))
    assert "Set the release date to now" in page.text
    page = page.press(typed={"title-0-value": "Zephyr"})
    assert changes.read_single("", Draft.objects.get().content).record.modified == (
        entry.record.modified
    )
    page.press(typed={"release": ["on"]})
    assert changes.read_single("", Draft.objects.get().content).record.modified >= (
        entry.changed.replace(microsecond=0)
    )


def test_a_public_record_of_another_source_is_cloned_into_ones_own(catalogue, curator, manager):
    catalogue.add(pds4("urn:nasa:pds:sample", title="Aurora"), source="theirs")
    page = Page(curator, reverse("curate:new", query={"like": "urn:nasa:pds:sample"}))
    assert "already" in page.press().text
    assert "Write it like urn:" in page.press(typed={"identifier": "copy"}).text
    page.press(typed={"identifier": "urn:nasa:pds:copy"})
    decide(manager, "publish", Draft.objects.get())
    assert sorted(catalogue.found("q=aurora")) == ["urn:nasa:pds:copy", "urn:nasa:pds:sample"]
    assert Entry.objects.named("urn:nasa:pds:copy").get().source.name == "local"


def test_a_record_that_one_may_not_see_is_not_found_for_cloning(catalogue, curator):
    catalogue.add(mmd("gone"), source="theirs")
    changes.withdraw([Entry.objects.get().pk], Entry.Withdrawn.BY_MANAGER, Cause("manager"))
    assert "No record that you can see" in curator.get(f"{reverse('curate:new')}?like=gone").text


def test_the_originals_identifier_stays_text_on_the_clones_page(catalogue, curator):
    catalogue.add(mmd("a<i>b"))
    page = curator.get(reverse("curate:clone", args=[Entry.objects.get().pk])).text
    assert "Like a&lt;i&gt;b." in page
    assert "a<i>b" not in page
