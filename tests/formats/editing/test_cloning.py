"""Clones, release dates and written DOIs, in every standard."""

import random
from datetime import UTC, datetime
from itertools import islice

import pytest
from rapidfuzz.distance import Indel

from indexing.catalog.changes import read_single
from indexing.formats.editing.cloning import cloned
from indexing.formats.editing.doi_places import with_doi
from indexing.formats.editing.writers import WRITERS, editor_of
from indexing.formats.files import read_file
from indexing.formats.schemas import SchemaSet
from indexing.record import Kind
from tests.catalogues import ROOT
from tests.curate.editing.filling import violations

NOW, DOI = datetime(2031, 2, 3, 4, 5, 6, tzinfo=UTC), "10.5072/abcd-efgh"
NEW = {
    "spase": "spase://Centre/NumericalData/A&B",
    "mmd": "org.example:copy",
    "ivoa": "ivo://example.org/copy",
    "pds4": "urn:nasa:pds:copy",
    "dif": "COPY_2",
    "iso19139": "org.example:copy",
    "UMM-C": "umm-c:Copy:2",
    "UMM-S": "umm-s:Copy:2",
    "UMM-Var": "umm-var:Copy",
}
STANDARDS = ["spase", "mmd", "ivoa", "pds4", "dif", "iso19139", "umm"]


def readings_in(folder, standard):
    paths = sorted(path for path in folder.rglob("*") if path.is_file())
    random.Random(7).shuffle(paths)
    found = (each for path in paths for each in read_file(path.name, path.read_bytes()).readings)
    return (each for each in found if each.record.standard == standard)


def clone_of(reading):
    record = reading.record
    identifier = NEW.get(record.standard) or NEW[record.type]
    clone = read_single("", cloned(record, reading.original, identifier, NOW))
    assert clone.record.id == identifier, record.id
    assert (clone.record.doi, clone.record.earlier_ids) == ("", []), record.id
    assert record.id not in clone.record.alternate_ids
    assert clone.record.description == record.description
    if record.standard != "umm":  # whose history is that of its data
        assert {change.date.date() for change in clone.record.history} <= {NOW.date()}, record.id
    return clone


@pytest.mark.parametrize("standard", STANDARDS)
def test_a_clone_of_a_sample_has_a_new_identifier_and_no_past(standard):
    clones = list(map(clone_of, readings_in(ROOT / "samples" / standard, standard)))
    assert len(clones) > 1


@pytest.mark.parametrize("standard", STANDARDS)
def test_a_clone_is_not_cited_with_the_year_of_its_original(standard):
    clones = map(clone_of, readings_in(ROOT / "samples" / standard, standard))
    citations = filter(None, (clone.record.citation for clone in clones))
    assert {citation.date[:4] for citation in citations if citation.date} == {"2031"}


def test_a_clone_does_not_ask_servers_for_the_product_of_its_original():
    file = ROOT / "samples/spase/NumericalData/Sentry-MAG-PT16S.xml"
    [reading] = read_file(file.name, file.read_bytes()).readings
    before, after = reading.record.access, clone_of(reading).record.access
    assert any(point.keys for point in before)
    assert not any(point.keys for point in after)
    assert [point.url for point in after] == [point.url for point in before]


@pytest.mark.slow
@pytest.mark.parametrize("standard", STANDARDS)
def test_real_datasets_stay_valid_when_cloned_and_given_a_doi(corpus, schemas, standard):
    judge, written = SchemaSet(schemas), 0
    datasets = (r for r in readings_in(corpus(standard), standard) if r.record.kind is Kind.DATASET)
    for reading in islice(datasets, 20):
        clone = clone_of(reading)
        cited = read_single("", with_doi(clone.record, clone.original, DOI))
        assert cited.record.doi == (DOI if cited.original != clone.original else ""), (
            cited.record.id
        )
        written += bool(cited.record.doi)
        if not violations(judge, reading):
            assert violations(judge, clone) == violations(judge, cited) == [], reading.record.id
    assert written


@pytest.mark.parametrize("standard", ["spase", "mmd", "ivoa", "dif", "iso19139"])
def test_writing_a_doi_only_adds_to_the_document(standard):
    for clone in map(clone_of, readings_in(ROOT / "samples" / standard, standard)):
        before, after = clone.original, with_doi(clone.record, clone.original, DOI)
        assert Indel.distance(before, after) == len(after) - len(before)


@pytest.mark.parametrize(
    ("standard", "cause"), [("spase", "spase://"), ("pds4", "urn:"), ("umm", "like umm-")]
)
def test_an_identifier_that_does_not_suit_the_standard_is_refused(standard, cause):
    reading = next(readings_in(ROOT / "samples" / standard, standard))
    with pytest.raises(ValueError, match=cause):
        cloned(reading.record, reading.original, "copy", NOW)


@pytest.mark.parametrize("standard", WRITERS)
def test_setting_the_release_date_twice_says_it_once_and_is_valid(schemas, standard):
    judge = SchemaSet(schemas)
    for reading in readings_in(ROOT / "samples" / standard, standard):
        editor = editor_of(standard, reading.original)
        assert editor.has_release_date == reading.original.startswith(b"<")
        if editor.has_release_date:
            editor.release(NOW)
            editor.release(NOW)
            after = read_single("", editor.text.encode())
            assert (after.record.modified, editor.text.count("2031-02-03")) == (NOW, 1)
            assert violations(judge, after) == []
