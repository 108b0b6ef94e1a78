"""ISO 19115-3, and the roots of national profiles."""

from pathlib import Path

import pytest

from indexing.findings import Code
from indexing.formats.files import read_file
from indexing.record import Detail, Relation, Translation
from tests.formats.geo.documents import identification, iso_document
from tests.reading import read_one, utc

NEWER = Path(__file__).with_name("newer.xml").read_bytes()


@pytest.fixture(scope="module")
def record():
    return read_one(NEWER).record


def test_the_record_is_identified_and_dated(record):
    assert (record.id, record.standard, record.type) == ("reed-beds", "iso19139", "Series")
    assert (record.modified, record.cadence) == (utc(2021, 6, 7), 86_400)


def test_texts_of_the_default_locale_are_the_records_own(record):
    assert (record.title, [each.path for each in record.keywords]) == ("Reed beds", [("marsh",)])
    assert record.translations == [Translation("fr", "Roselières", keywords=["marais"])]


def test_each_person_and_each_body_without_people_is_an_author(record):
    assert record.citation.authors == ["Example, A.", "Example, B.", "Example Trust"]
    assert record.citation.parties[0].orcid == "0000-0000-0000-0001"


def test_what_the_newer_encoding_moved_is_found(record):
    assert [(each.relation, each.target) for each in record.references] == [
        (Relation.PART_OF, "wetlands"),
        (Relation.REVISION_OF, "old-reed-beds"),
        (Relation.INSTRUMENT, ""),
    ]
    assert record.references[-1].details == [Detail("Type", "aerial camera")]
    assert (record.formats, record.licences[0].identifier) == (["GeoTIFF"], "CC0-1.0")
    assert [(each.name, each.description) for each in record.variables] == [
        ("cover", "Share of reed")
    ]
    assert record.quality.lineage == "Drawn from photographs."


def test_findings_name_the_files_own_lines_and_elements():
    reading = read_one(content := NEWER.replace(b"2021-06-07", b"June"))
    found = [(each.code, each.element, each.line) for each in reading.findings]
    assert found == [(Code.DATE, "dateInfo", 8), (Code.DATE, "endPosition", 33)]
    assert reading.original == content


def test_a_record_without_an_identifier_is_told_which_element_it_lacks():
    (failure,) = read_file("a.xml", NEWER.replace(b"reed-beds", b"")).failures
    assert "metadataIdentifier" in failure.message


def test_a_profiles_own_root_is_read():
    named = iso_document(identification(""), root="XY_MD_Metadata")
    typed = iso_document(identification(""), root="Record")
    typed = typed.replace("<Record ", '<Record gco:isoType="gmd:MD_Metadata" ')
    assert read_one(named).record.title == read_one(typed).record.title == "Title"


def test_a_voresource_under_another_root_is_read():
    content = "<Holding><identifier>ivo://example.org/t</identifier><content/></Holding>"
    assert read_one(content).record.standard == "ivoa"
