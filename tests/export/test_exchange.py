"""The ISO 19139 and DIF exports."""

from pathlib import Path

import pytest
from lxml import etree
from msgspec.structs import replace

from indexing.formats.geo.crosswalk import iso_role, role_of
from indexing.record import (
    AccessPoint,
    Citation,
    Contact,
    Footprint,
    Keyword,
    Kind,
    Protocol,
    Record,
    Span,
    Translation,
    Visibility,
    WebLink,
)
from indexing.vocab.terms import ISO_TOPICS
from portal.export import dif, iso19139
from portal.export.subject import Subject, Unfit
from tests.reading import read_one, utc

SCHEMAS = {dif: "dif/dif_v9.9.3.xsd", iso19139: "iso19139/gmd/gmd.xsd"}
BARE = Record(id="x", standard="spase", kind=Kind.DATASET, title="Bare")
FULL_MMD = Path(__file__).parents[1] / "formats" / "mmd" / "full.xml"
HOSTILE = '</script><b>&amp; ]]> "=1+1" <!--'


@pytest.fixture(scope="module", params=list(SCHEMAS), ids=["dif", "iso19139"])
def exporter(request):
    return request.param


@pytest.fixture(scope="module")
def schema(exporter, schemas):
    return etree.XMLSchema(file=str(schemas / SCHEMAS[exporter]))


def subject(record):
    return Subject(record, "https://example.org/records/x", "Orrery", utc(2024, 1, 1))


def export(exporter, record):
    return etree.fromstring(etree.tostring(exporter.build(subject(record))))


def read_back(exporter, record):
    return read_one(etree.tostring(export(exporter, record))).record


def people(record, role_name):
    return {(c.name, c.email, c.phone, role_name(r)) for c in record.contacts for r in c.roles}


def assert_survives(exporter, record):
    again = read_back(exporter, record)
    for field in ("id", "title", "description", "spans", "status", "doi", "providers", "projects"):
        assert getattr(again, field) == getattr(record, field), (record.id, field)
    assert set(again.iso_topics) == set(record.iso_topics)
    assert {keyword.path for keyword in again.keywords} == {k.path for k in record.keywords}
    if exporter is dif:
        assert again.footprints == [replace(each, polygon=()) for each in record.footprints]
        assert people(again, role_of) == people(record, role_of)
    else:
        assert (again.footprints, again.translations) == (record.footprints, record.translations)
        assert people(again, iso_role) == people(record, iso_role)


@pytest.mark.slow
def test_datasets_of_the_corpus_are_valid(exporter, schema, datasets):
    step = 5 if len(datasets) > 1_000 else 1  # SPASE's thousands would take most of the time
    for record in datasets[::step]:
        assert schema.validate(exporter.build(subject(record))), (record.id, schema.error_log)


def test_every_mmd_record_of_the_corpus_survives_a_round_trip(exporter, datasets_of):
    for record in datasets_of("mmd"):
        assert_survives(exporter, record)


def test_full_mmd_record_survives_a_round_trip(exporter):
    record = read_one(FULL_MMD.read_bytes()).record
    assert_survives(exporter, record)
    again = read_back(exporter, record)
    assert {(r.relation, r.target or r.name, *r.aliases) for r in again.references} == {
        (r.relation, r.target or r.name, *r.aliases) for r in record.references[:3]
    }
    assert again.access_constraints == record.access_constraints
    assert [licence.identifier for licence in again.licences] == ["CC-BY-4.0"]


def test_bare_record_gains_nothing(exporter):
    again = read_back(exporter, BARE)
    assert (again.description, again.keywords, again.contacts, again.providers) == ("", [], [], [])
    assert (again.spans, again.footprints, again.status, again.language) == ([], [], "", "")


def test_awkward_values_are_valid(exporter, schema):
    awkward = replace(
        BARE,
        language="not a tag",
        citation=Citation(date="2020-13"),
        spans=[Span(end=utc(900, 1, 1)), Span(utc(2017, 1, 1), lag=60)],
        footprints=[Footprint(1e-9, 0, 1, 1)],
        iso_topics=list(ISO_TOPICS),
        contacts=[Contact(target="spase://X/Person/A", roles=["GeneralContact"])],
        keywords=[Keyword(("EARTH SCIENCE", "OCEANS"), "GCMD Science Keywords")],
        translations=[Translation("", "Untagged")],
        links=[WebLink("https://example.org/100% [sure]#a#b")],
    )
    for record in (BARE, awkward, replace(BARE, visibility=Visibility.HIDDEN)):
        schema.assertValid(export(exporter, record))


def test_every_topic_survives(exporter):
    assert set(read_back(exporter, replace(BARE, iso_topics=list(ISO_TOPICS))).iso_topics) == set(
        ISO_TOPICS
    )


@pytest.mark.parametrize("protocol", list(Protocol))
def test_every_protocol_survives(exporter, protocol):
    scheme = {Protocol.FTP: "ftp", Protocol.S3: "s3"}.get(protocol, "https")
    point = AccessPoint(f"{scheme}://example.org/data", protocol)
    (again,) = read_back(exporter, replace(BARE, access=[point])).access
    assert (again.url, again.protocol) == (point.url, protocol)


def test_open_end_is_exported_open():
    record = replace(BARE, spans=[Span(utc(2017, 1, 1), lag=86_400)])
    end = export(iso19139, record).find(".//{*}endPosition")
    assert (end.text, end.get("indeterminatePosition")) == (None, "now")
    coverage = export(dif, record).find("{*}Temporal_Coverage")
    assert [child.text for child in coverage] == ["2017-01-01T00:00:00Z"]


def test_roles_and_status_follow_mmds_mappings():
    roles = ["Investigator", "Technical contact", "Metadata author", "Data center contact"]
    record = replace(BARE, status="InWork", contacts=[Contact(role, [role]) for role in roles])
    iso = export(iso19139, record)
    assert iso.findtext("{*}contact//{*}CI_RoleCode") == "author"
    assert [code.text for code in iso.iterfind(".//{*}pointOfContact//{*}CI_RoleCode")] == [
        "principalInvestigator",
        "pointOfContact",
        "pointOfContact",
    ]
    assert iso.findtext(".//{*}MD_ProgressCode") == "onGoing"
    entry = export(dif, record)
    assert entry.findtext("{*}Data_Center/{*}Personnel/{*}Last_Name") == "Data center contact"
    assert entry.findtext("{*}Data_Set_Progress") == "IN WORK"


def test_hostile_text_stays_text(exporter):
    record = replace(
        BARE,
        title=HOSTILE,
        description=f"a\x00{HOSTILE}",
        contacts=[Contact(HOSTILE, ["Investigator"], url="javascript:alert(1)")],
        links=[WebLink("javascript:alert(1)")],
        access=[AccessPoint("javascript:alert(1)", Protocol.HTTP)],
    )
    again = read_back(exporter, record)
    assert (again.title, again.description) == (HOSTILE, f"a {HOSTILE}")
    assert again.contacts[0].name == HOSTILE
    assert b"javascript" not in etree.tostring(export(exporter, record))


def test_hidden_record_stays_hidden(exporter):
    record = replace(BARE, visibility=Visibility.HIDDEN)
    assert read_back(exporter, record).visibility is Visibility.HIDDEN


def test_record_that_describes_no_data_is_refused(exporter):
    person = subject(replace(BARE, kind=Kind.PERSON))
    with pytest.raises(Unfit, match="data to describe") as refusal:
        exporter.build(person)
    assert refusal.value.missing == exporter.missing(person)
    assert exporter.missing(subject(BARE)) == []
