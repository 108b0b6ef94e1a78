"""A preview is judged by the run that follows it."""

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from indexing.catalog import changes
from indexing.catalog.entries import Cause
from indexing.catalog.models import Entry, Original, Revision, Source
from indexing.ingest import previewing, runs
from indexing.ingest.uploads import queue_upload, read_uploads
from tests.catalogues import ROOT
from tests.curate.uploading import as_files, named, record, zipped
from tests.documents import mmd, pds4

CAUSE = Cause("tester", "For the test.")
LID = "urn:nasa:pds:test"


@pytest.fixture
def source(catalogue):
    return Source.objects.create(name="local")


def preview(source, *documents, **options):
    contents = previewing.read(read_uploads(as_files(*documents)))
    return previewing.preview(source, contents, **options)


def upload(source, *documents):
    """Gives the counts that are not zero, on which the preview and the run must agree."""
    stored = [model.objects.count() for model in (Entry, Original, Revision)]
    foreseen = preview(source, *documents)
    assert [model.objects.count() for model in (Entry, Original, Revision)] == stored
    run = queue_upload(source, "manager", as_files(*documents))
    runs.start(run.pk)
    run.refresh_from_db()
    assert not run.is_active
    assert foreseen.counts == run.counts
    return {name: count for name, count in run.counts.items() if count}


def correct(document):
    entry = Entry.objects.get()
    changes.edit(entry.pk, document.encode(), CAUSE, based_on=entry.current_id)


def test_every_kind_of_file_is_foreseen(catalogue, source):
    catalogue.add(record("same"), record("changed"))
    catalogue.add(record("theirs"), source="other")
    files = [record("new"), record("same"), record("changed", "Another title"), record("theirs")]
    files += ["<Spase><unclosed>", ("notes.txt", "Read me"), ("empty.xml", "")]
    expected = {"created": 1, "updated": 1, "unchanged": 1, "skipped": 1, "failed": 3}
    assert upload(source, zipped(*files)) == expected


def test_the_samples_are_foreseen_new_and_again(source):
    paths = sorted(path for path in (ROOT / "samples").rglob("*") if path.is_file())
    archive = zipped(*((str(path.relative_to(ROOT)), path.read_bytes()) for path in paths))
    first = upload(source, archive)
    assert first["created"] == Entry.objects.count() > 20
    assert upload(source, archive)["unchanged"] == first["created"]


def test_a_damaged_archive_is_refused_by_name(source):
    name, data = zipped(record("a"))
    (verdict,) = preview(source, (name, data[:60])).verdicts
    assert (verdict.outcome, verdict.file) == ("failed", name)
    assert upload(source, (name, data[:60])) == {"failed": 1}


def test_of_two_files_with_one_identifier_the_preview_names_the_winner(source):
    rivals = record("a", "One"), record("a", "Two")
    foreseen = preview(source, *rivals)
    assert upload(source, *rivals) == {"created": 1}
    assert [document.title for document in foreseen.changes] == [Entry.objects.get().title]
    assert "duplicate-identifier" in [finding.code for finding in foreseen.findings]


def test_an_older_version_goes_into_the_history_and_is_no_draft(source):
    upload(source, pds4(LID, "2.0"))
    assert preview(source, pds4(LID, "1.0"), for_review=True).counts["failed"] == 1
    assert upload(source, pds4(LID, "1.0")) == {"updated": 1}
    assert upload(source, pds4(LID, "1.0")) == {"unchanged": 1}
    assert Entry.objects.get().title == "Version 2.0"


def test_an_upload_replaces_a_local_correction_and_says_so_first(catalogue, source):
    catalogue.add(record("a", "As loaded"))
    correct(record("a", "As corrected"))
    (verdict,) = preview(source, record("a", "As uploaded")).verdicts
    assert "replaces changes that were made here" in verdict.note
    assert upload(source, record("a", "As uploaded")) == {"updated": 1}
    entry = Entry.objects.get()
    assert (entry.title, entry.is_corrected, entry.in_conflict) == ("As uploaded", False, False)
    assert "As corrected" in [each.original.record.title for each in entry.revisions.all()]


def test_uploading_the_first_file_again_undoes_a_correction(catalogue, source):
    catalogue.add(record("a", "As loaded"))
    correct(record("a", "As corrected"))
    assert upload(source, record("a", "As corrected")) == {"unchanged": 1}
    assert upload(source, record("a", "As loaded")) == {"updated": 1}
    assert Entry.objects.get().title == "As loaded"


def test_an_upload_into_a_harvested_source_survives_the_next_harvest(catalogue, source):
    catalogue.add(record("a", "Upstream"))
    source.type = Source.Type.GIT
    source.save()
    assert upload(source, record("a", "As uploaded")) == {"updated": 1}
    catalogue.add(record("a", "Upstream"))
    entry = Entry.objects.get()
    assert (entry.title, entry.is_corrected, entry.in_conflict) == ("As uploaded", True, False)


def test_an_upload_does_not_restore_what_a_manager_withdrew(catalogue, source):
    catalogue.add(record("a"))
    changes.withdraw([Entry.objects.get().pk], Entry.Withdrawn.BY_MANAGER, CAUSE)
    assert preview(source, record("a", "New")).verdicts[0].note == "It stays withdrawn."
    assert upload(source, record("a", "New")) == {"updated": 1}
    assert catalogue.found() == []


def test_a_saved_notice_of_deletion_withdraws_nothing(catalogue, source):
    catalogue.add(*(record(f"r{number}") for number in range(12)))
    header = f'<header status="deleted"><identifier>{named("r0")}</identifier></header>'
    answer = (
        '<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/">'
        f"<ListRecords><record>{header}</record></ListRecords></OAI-PMH>"
    )
    assert upload(source, answer) == {}
    assert Entry.objects.public().count() == 12


def test_a_label_finds_its_inventory_among_the_files_sent_with_it(source):
    folder = next((ROOT / "samples" / "pds4").rglob("*.csv")).parent
    files = [(path.name, path.read_bytes()) for path in sorted(folder.iterdir()) if path.is_file()]
    upload(source, *files)
    assert any(entry.current.companions for entry in Entry.objects.all())


DOCUMENTS = [
    *(mmd("m", title) for title in ("One", "Two")),
    mmd("m", metadata_status="Inactive"),
    *(pds4(LID, version, title) for version, title in [("1.0", "A"), ("2.0", "B"), ("2.0", "C")]),
    '<ri:Resource xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0" status="active">'
    "<title>Here</title><identifier>ivo://test/r</identifier></ri:Resource>",
    '<ri:Resource xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0" status="deleted">'
    "<title>Gone</title><identifier>ivo://test/r</identifier></ri:Resource>",
]
STEPS = st.tuples(
    st.sampled_from(["local", "local", "harvested"]),
    st.lists(st.sampled_from(DOCUMENTS), min_size=1, max_size=4),
    st.sampled_from([Entry.Withdrawn.NO, *Entry.Withdrawn]),
)


@settings(max_examples=8, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.lists(STEPS, min_size=4, max_size=6))
def test_the_preview_agrees_with_the_run_whatever_went_before(new_catalogue, use, steps):
    with use(new_catalogue()):
        Source.objects.create(name="local")
        Source.objects.create(name="harvested", type=Source.Type.GIT)
        for name, documents, withdrawn in steps:
            upload(Source.objects.get(name=name), *documents)
            if withdrawn:
                changes.withdraw(Entry.objects.values_list("pk", flat=True), withdrawn, CAUSE)
