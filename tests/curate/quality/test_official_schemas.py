"""ORRERY_SCHEMAS in ingest, the editor, the review page and the validation levels."""

import pytest
from django.urls import reverse

from indexing.catalog import schema_checks
from indexing.catalog.changes import read_single
from indexing.catalog.models import Entry, EntryFinding
from indexing.catalog.quality import validation_level
from indexing.catalog.rechecking import check_unchecked
from portal.curate.editing.drafts import submit_document
from tests.curate.uploading import named
from tests.documents import mmd

PASSED = "valid by its standard's official schema"
UNCHECKED = "not a check against its schema"
VIOLATION = "This element is not expected"


def person(name, *elements, version="2.6.1"):
    return f"""<Spase xmlns="http://www.spase-group.org/data/schema"><Version>{version}</Version>
    <Person><ResourceID>{named(name)}</ResourceID>{"".join(elements)}</Person></Spase>"""


PARTS = ("<PersonName>N</PersonName>", "<OrganizationName>O</OrganizationName>")
VALID, OUT_OF_ORDER = person("valid", *PARTS), person("flawed", *reversed(PARTS))


@pytest.fixture
def checking(settings, schemas):
    settings.ORRERY_SCHEMAS = schemas / "spase"


def level(name):
    return validation_level(Entry.objects.named(named(name)).get())


@pytest.mark.usefixtures("checking")
def test_a_violation_is_stored_with_its_record_and_only_a_checked_one_is_said_to_pass(catalogue):
    report = catalogue.add(VALID, OUT_OF_ORDER, person("later", *PARTS, version="2.99.0"), mmd("m"))
    (finding,) = EntryFinding.objects.filter(code="schema")
    assert (finding.entry.identifier, finding.line) == (named("flawed"), 2)
    assert [p["severity"] for p in report["problems"] if VIOLATION in p["message"]] == ["warning"]
    assert [level(name).level for name in ("valid", "later", "flawed")] == [1, 1, 0]
    assert PASSED in level("valid").meaning
    assert UNCHECKED in level("later").meaning
    assert Entry.objects.filter(current__passes_schema=True).count() == 1


def test_records_stored_earlier_are_checked_once_and_do_not_count_as_changed(
    catalogue, request, caplog
):
    catalogue.add(VALID, OUT_OF_ORDER)
    before = list(Entry.objects.values())
    assert UNCHECKED in level("valid").meaning
    request.getfixturevalue("checking")
    check_unchecked()
    check_unchecked()
    assert caplog.text.count("Checking 2 stored documents") == 1
    assert PASSED in level("valid").meaning
    assert level("flawed").level == 0
    assert list(Entry.objects.values()) == before


@pytest.mark.usefixtures("checking")
@pytest.mark.parametrize("route", ["draft", "draft_source"])
def test_the_review_page_and_the_editor_show_violations(curator, source, route):
    draft = submit_document(curator.user, source, "a.xml", OUT_OF_ORDER.encode())
    page = curator.get(reverse(f"curate:{route}", args=[draft.pk])).text
    assert VIOLATION in page
    assert "Cannot be saved" not in page


def test_the_other_version_of_gml_is_neither_a_violation_nor_a_pass(settings, schemas):
    settings.ORRERY_SCHEMAS = schemas / "iso19139"

    def outcome(gml):
        document = f"""<MD_Metadata xmlns="http://www.isotc211.org/2005/gmd" xmlns:gml="{gml}"
          xmlns:gco="http://www.isotc211.org/2005/gco">
        <fileIdentifier><gco:CharacterString>a</gco:CharacterString></fileIdentifier>
        <contact/><dateStamp/><identificationInfo><MD_DataIdentification>
        <citation/><abstract/><language/><extent><EX_Extent><temporalElement><EX_TemporalExtent>
        <extent><gml:TimeInstant gml:id="t"><gml:timePosition>2020</gml:timePosition>
        </gml:TimeInstant></extent></EX_TemporalExtent></temporalElement></EX_Extent></extent>
        </MD_DataIdentification></identificationInfo></MD_Metadata>"""
        checked = schema_checks.check(read_single("a.xml", document.encode()), "a.xml")
        return checked.passed, [each for each in checked.findings if each.code == "schema"]

    assert outcome("http://www.opengis.net/gml/3.2") == (True, [])
    assert outcome("http://www.opengis.net/gml") == (False, [])
