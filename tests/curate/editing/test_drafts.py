"""From typing to the catalogue, through the pages."""

import pytest
from django.test import Client
from django.urls import reverse

from indexing.catalog import changes
from indexing.catalog.entries import Cause
from indexing.catalog.models import Entry, Original, Revision
from indexing.findings import Refusal
from indexing.formats.schemas import SchemaSet
from portal.curate.editing.drafts import begin, combine, submit_document
from portal.curate.models import Draft
from tests.curate.editing.filling import Page, decide
from tests.curate.people import signed_in
from tests.documents import instrument, mmd, pds4, spase

ID = "spase://Example/NumericalData/Wind"
MAG = "spase://Example/Instrument/MAG"
TITLE, DESCRIPTION = "title-0-value", "description-0-value"
NEW = {
    "spase": {
        "identifier": "spase://Example/NumericalData/New&Old",
        "measurement_types": ["MagneticField"],
        "access-0-url": "https://example.org/data/",
        "access-0-repository": "spase://Example/Repository/Archive",
        "access-0-format": "CDF",
        "contacts-0-person": "spase://Example/Person/Team",
        "contacts-0-role": "GeneralContact",
    },
    "mmd": {
        "identifier": "org.example:new",
        "topics": ["oceans", "utilitiesCommunications"],
        "keywords": "sea ice",
        "time-0-start": "2020",
        "box-0-west": "1",
        "box-0-south": "2",
        "box-0-east": "3",
        "box-0-north": "4",
        "contacts-0-name": "Sample data team",
        "contacts-0-role": "Investigator",
        "contacts-0-organisation": "Sample institute",
        "contacts-0-email": "data@example.org",
        "status-0-value": "In Work",
        "collections-0-value": "ADC",
    },
    "ivoa": {
        "identifier": "ivo://example.org/new",
        "keywords": "stars",
        "page-0-value": "https://example.org/new",
        "contacts-0-name": "Sample help desk",
        "publisher-0-value": "Sample data centre",
        "types-0-value": "Catalog",
        "formats": "FITS",
    },
}


@pytest.fixture
def entry(catalogue, source):
    catalogue.add(spase(ID, title="Solar wind"))
    return Entry.objects.get()


def editor(client, entry, name="curate:edit"):
    return Page(client, reverse(name, args=[entry.pk]))


def start_new(client, standard, **typed):
    page = Page(client, f"{reverse('curate:new')}?standard={standard}")
    return page.press(typed={TITLE: "Aurora", DESCRIPTION: "Lights."} | NEW[standard] | typed)


def test_a_change_is_public_only_once_a_manager_publishes_it(catalogue, entry, curator, manager):
    editor(curator, entry).press("submit", {TITLE: "Zephyr", "comment": "A better name"})
    draft = Draft.objects.get()
    assert "<ins>Zephyr</ins>" in manager.get(draft.get_absolute_url()).text
    assert catalogue.found("q=zephyr") == []
    decide(manager, "publish", draft)
    assert catalogue.found("q=zephyr") == [ID]
    revision = entry.revisions.first()
    assert (revision.actor, revision.reason) == ("curator", "A better name\nPublished by manager.")


@pytest.mark.parametrize("name", ["curate:edit", "curate:edit_source"])
def test_saving_untouched_makes_no_draft(entry, curator, name):
    assert "Nothing was changed" in editor(curator, entry, name).press().text
    assert not Draft.objects.exists()


def test_the_preview_is_the_landing_page_and_leaves_no_trace(catalogue, entry, curator):
    catalogue.add(instrument(MAG, "spase://Example/Observatory/A", "Fluxgate"))
    counts = Original.objects.count(), Revision.objects.count()
    page = editor(curator, entry).press("preview", {TITLE: "Zephyr", "instruments-0-value": MAG})
    assert page.address.endswith("/preview/")
    assert "Zephyr" in page.text
    assert "Fluxgate" in page.text
    assert (Original.objects.count(), Revision.objects.count()) == counts
    assert Entry.objects.get(pk=entry.pk).title == "Solar wind"
    assert Client().get(page.address).status_code == 302


def test_a_returned_draft_shows_the_reply_and_is_taken_up_again(entry, curator, manager):
    editor(curator, entry).press("submit", {TITLE: "Zephyr"})
    assert "say what should be changed" in decide(manager, "return", Draft.objects.get())
    decide(manager, "return", Draft.objects.get(), comment="Name the <craft>")
    page = editor(curator, entry)
    assert "Name the &lt;craft&gt;" in page.text
    assert page.values[TITLE] == "Zephyr"


def test_only_what_was_reviewed_is_published(entry, curator, manager):
    page = editor(curator, entry).press("save", {TITLE: "Reviewed"})
    reviewed = Draft.objects.get()
    page.press("submit", {TITLE: "Slipped in"})
    assert "changed after you looked" in decide(manager, "publish", reviewed)
    assert Entry.objects.get().title == "Solar wind"


def test_the_second_editor_of_a_record_is_told_and_can_combine(entry, curator, manager):
    second = editor(curator, entry)
    editor(manager, entry).press("save", {TITLE: "Theirs"})
    decide(manager, "publish", Draft.objects.get())
    told = second.press("submit", {DESCRIPTION: "Mine"})
    assert told.response.status_code == 409
    assert "manager changed this while you were editing" in told.text
    assert told.values[DESCRIPTION] == "Mine"
    told.press("submit")
    decide(manager, "publish", Draft.objects.open().get())
    record = Entry.objects.get().record
    assert (record.title, record.description) == ("Theirs", "Mine")


def test_the_second_editor_of_a_draft_is_told_and_can_combine(entry, curator, source):
    first = editor(curator, entry).press("save", {TITLE: "Begun"})
    second = Page(signed_in("colleague", source), first.address)
    first.press("save", {TITLE: "First", "keywords": "plasma"})
    told = second.press("save", {TITLE: "Second"})
    assert (told.response.status_code, told.values[TITLE]) == (409, "Second")
    combined = told.press()
    assert (combined.values[TITLE], combined.values["keywords"]) == ("Second", "plasma")
    assert "yours were kept" in combined.text


def test_changes_that_make_no_record_together_leave_mine(entry, curator):
    start = entry.current.content
    mine = start.replace(b"</ResourceHeader>", b"</ResourceHeader >")
    theirs = start.replace(b"ResourceHeader>", b"Header>")
    assert combine(begin(curator.user, entry), start, mine, theirs) == (mine, True)


@pytest.mark.parametrize("action", ["discard", "publish"])
def test_typing_outlasts_the_closing_of_its_draft(entry, curator, manager, action):
    page = editor(curator, entry).press("save", {TITLE: "Begun"})
    decide(manager, action, Draft.objects.get())
    page.press("save", {TITLE: "Carried on"})
    assert Draft.objects.open().get().title == "Carried on"


def test_an_overtaken_draft_is_combined_before_it_is_published(entry, curator, manager):
    editor(curator, entry).press("submit", {DESCRIPTION: "Mine"})
    assert "curator is changing this record too" in editor(manager, entry).text
    theirs = spase(ID, title="Theirs").encode()
    changes.edit(entry.pk, theirs, Cause("script"), based_on=entry.current_id)
    assert "not published" in decide(manager, "publish", Draft.objects.get())
    decide(manager, "catch_up", Draft.objects.get())
    decide(manager, "publish", Draft.objects.get())
    record = Entry.objects.get().record
    assert (record.title, record.description) == ("Theirs", "Mine")


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [("</Spase>", "", "not well-formed"), ("Wind<", "Gale<", "identifier must stay")],
)
def test_source_that_cannot_be_saved_stays_in_the_editor(entry, curator, old, new, cause):
    page = editor(curator, entry, "curate:edit_source")
    typed = page.values["text"].replace(old, new)
    refused = page.press("save", {"text": typed})
    assert cause in refused.text
    assert refused.values["text"] == typed
    assert not Draft.objects.exists()


def test_a_standard_without_a_form_is_edited_as_source(catalogue, curator):
    catalogue.add(pds4("urn:nasa:pds:sample", title="Old"))
    page = editor(curator, Entry.objects.get())
    page.press("save", {"text": page.values["text"].replace("Old", "New")})
    assert Draft.objects.get().title == "New"


def test_typing_is_checked_and_previewed_without_saving(entry, curator):
    typed = {DESCRIPTION: "List:\r\n\r\n* <one>", "instruments-0-value": MAG}
    live = editor(curator, entry).press("", typed, headers={"HX-Request": "true"}).text
    assert "<li>&lt;one&gt;" in live
    assert f"{MAG} is not in the catalogue" in live
    assert not Draft.objects.exists()


def test_suggestions_are_public_records_or_names(catalogue, curator):
    catalogue.add(instrument(MAG, "spase://Example/Observatory/A", "Fluxgate"))
    catalogue.add(mmd("a", platform="Sentinel-1A"))
    address = reverse("curate:suggest")
    assert MAG in curator.get(f"{address}?kind=instrument&standard=spase&q=flux+mag").text
    assert "Sentinel-1A" in curator.get(f"{address}?kind=platform&q=senti").text
    changes.withdraw([Entry.objects.named(MAG).get().pk], Entry.Withdrawn.BY_MANAGER, Cause("a"))
    assert MAG not in curator.get(f"{address}?kind=instrument&standard=spase&q=flux").text


@pytest.mark.parametrize("standard", NEW)
def test_a_new_record_is_valid_and_has_no_findings(
    catalogue, entry, curator, manager, schemas, standard
):
    start_new(curator, standard)
    draft = Draft.objects.get()
    reading = changes.read_single(draft.file, draft.content)
    assert reading.findings == SchemaSet(schemas).check(reading, "") == []
    assert "Aurora" in curator.get(reverse("curate:draft_preview", args=[draft.pk])).text
    assert list(Entry.objects.all()) == [entry]
    decide(manager, "publish", draft)
    assert catalogue.found("q=aurora") == [NEW[standard]["identifier"]]


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ({"identifier": ID}, "already"),
        ({"identifier": "wind"}, "Write it like spase://"),
        ({"source": "other"}, "valid choice"),
    ],
)
def test_a_new_record_is_refused_with_the_cause(entry, other_source, curator, typed, cause):
    page = start_new(curator, "spase", **typed)
    assert cause in page.text
    assert page.values[TITLE] == "Aurora"
    assert not Draft.objects.exists()


def test_a_harvest_neither_prunes_nor_overwrites_a_record_written_here(catalogue, entry, source):
    changes.create(source, "a.xml", mmd("own", "Written here").encode(), Cause("curator"))
    catalogue.ingest(catalogue.write(spase(ID)), "--source", "local", "--prune", "--force")
    assert Entry.objects.public().count() == 2
    catalogue.add(mmd("own", "From upstream"))
    own = Entry.objects.named("own").get()
    assert (own.title, own.in_conflict) == ("Written here", True)


def test_a_document_is_submitted_only_within_its_source(
    entry, curator, other_curator, other_source
):
    content = spase(ID, title="Uploaded").encode()
    with pytest.raises(Refusal, match="already"):
        submit_document(other_curator.user, other_source, "a.xml", content)
    with pytest.raises(Refusal, match="do not curate"):
        submit_document(other_curator.user, entry.source, "a.xml", content)
    drafts = {submit_document(curator.user, entry.source, "a.xml", content) for _ in range(2)}
    assert [(draft.entry, draft.is_submitted) for draft in drafts] == [(entry, True)]


def test_many_are_published_at_once_but_not_one_that_changed(
    catalogue, entry, curator, manager, source
):
    drafts = [submit_document(curator.user, source, "a.xml", mmd(n).encode()) for n in "abc"]
    chosen = [f"{draft.pk}.{draft.serial}" for draft in drafts]
    listed = manager.get(reverse("curate:drafts")).text
    assert all(f'value="{each}"' in listed for each in chosen)
    submit_document(curator.user, source, "a.xml", mmd("c", "Changed").encode())
    said = manager.post(reverse("curate:drafts_publish"), {"chosen": chosen}, follow=True).text
    assert "Published 2 of the 3" in said
    assert sorted(catalogue.found("standard=mmd")) == ["a", "b"]
