from collections import Counter
from pathlib import Path

import pytest

from indexing.findings import Code
from indexing.formats.files import read_file
from indexing.record import (
    AccessPoint,
    Change,
    Citation,
    Contact,
    DataFile,
    Footprint,
    Keyword,
    Kind,
    Protocol,
    Quality,
    Relation,
    Span,
    Translation,
    WebLink,
)
from tests.formats.geo.documents import faults, labelled, mmd, nest, without_lines
from tests.reading import read_folder, read_one, utc


@pytest.fixture(scope="module")
def full():
    reading = read_one(Path(__file__).with_name("full.xml").read_bytes())
    assert reading.findings == []
    return reading.record


def test_full_record_gives_identity_and_history(full):
    assert (full.id, full.standard, full.kind) == ("org.example:full", "mmd", Kind.DATASET)
    assert (full.authority, full.alternate_ids) == ("org.example", ["urn:example:1"])
    assert (full.status, full.deprecated, full.collections) == ("Obsolete", True, ["ADC"])
    assert (full.created, full.modified) == (utc(2021, 1, 1), utc(2023, 5, 1))
    assert full.history[0] == Change(utc(2023, 5, 1), "Minor modification: New link")


def test_full_record_gives_content(full):
    assert (full.title, full.description) == ("Ice edge", "Where the ice ends.\n\nMade daily.")
    assert full.translations == [Translation("no", "Iskant", "Hvor isen slutter.")]
    assert (full.language, full.projects) == ("en", ["ICE"])
    assert full.iso_topics[:2] == ["oceans", "extraTerrestrial"]
    assert full.keywords == [
        Keyword(("Earth Science", "Cryosphere", "Snow/Ice"), "GCMD Science Keywords"),
        Keyword(("sea_ice_area_fraction",), "CF Standard Names"),
        Keyword(("ice", "edge")),
        Keyword(("OCEAN", "PACIFIC OCEAN"), "GCMD Locations"),
    ]
    assert [variable.quantities for variable in full.variables] == [("sea_ice_area_fraction",)]
    assert full.quality == Quality(statement="Basic quality control")
    assert labelled(full.details) == {
        "Operational status": "Pre-Operational",
        "Activity type": "In Situ Ship-based station",
        "Spatial representation": "grid",
        "Data centre": "Sample Institute (SI)",
        "Project": "Ice Watch (ICE)",
        "Citation details": "Reprocessed",
    }


def test_full_record_gives_coverage(full):
    assert full.spans == [
        Span(utc(2001, 1, 1, 6, 0, 0, 250_000), utc(2002, 12, 31, 23, 59, 59)),
        Span(utc(2017, 1, 1)),
    ]
    ring = ((170, 60), (-170, 60), (179, 70), (170, 60))
    assert full.footprints == [Footprint(170, 60, -170, 70, ring)]


def test_full_record_gives_credit(full):
    assert without_lines(full.contacts) == [
        Contact(
            "Ice team",
            ["Investigator"],
            "Sample Institute",
            "ice@example.org",
            "000",
            "Tromsø, Norway",
            orcid="0000-0000-0000-0001",
        ),
        Contact("Help desk", ["Metadata author", "Data center contact"], email="help@example.org"),
    ]
    assert (full.providers, full.publisher) == (["Sample Institute"], "Sample Press")
    assert full.doi == "10.5072/edge"
    assert full.citation == Citation(
        [],
        "Ice team",
        "Ice edge, v2",
        "Sample Press",
        "Oslo",
        "2021-02-03",
        "2",
        url="https://example.org/edge",
    )


def test_full_record_gives_access(full):
    assert full.access == [
        AccessPoint("https://example.org/maps", Protocol.WMS, "Maps", "Daily", ["edge"])
    ]
    assert full.access_constraints == "Restricted to a community"
    assert [licence.identifier for licence in full.licences] == ["CC-BY-4.0"]
    assert (full.use_constraints, full.formats) == ("Credit the team.", ["NetCDF"])
    assert full.files == [DataFile("edge.nc", 120_000_000, "abcd", "md5sum", "NetCDF", "")]
    assert full.links == [
        WebLink("https://example.org/", "Sample Institute", type="Data centre"),
        WebLink("https://doi.org/10.5072/paper", "On edges", "Paper team", "Citation"),
        WebLink("https://example.org/guide", "Users guide", "Read first", "Users guide"),
    ]


def test_full_record_gives_references(full):
    platform, instrument, parent, auxiliary = full.references
    assert (platform.relation, platform.name) == (Relation.PLATFORM, "S1A")
    assert (platform.aliases, platform.url) == (["Sentinel-1A"], "https://example.org/s1a")
    assert labelled(platform.details) == {
        "Relative orbit": "121",
        "Absolute orbit": "62391",
        "Orbit direction": "ascending",
        "Timeliness": "NRT",
        "Cloud coverage": "23.4 %",
        "Scene coverage": "77 %",
    }
    assert (instrument.relation, instrument.name) == (Relation.INSTRUMENT, "SAR-C")
    assert instrument.aliases == ["Synthetic Aperture Radar (C-band)"]
    assert [detail.value for detail in instrument.details] == ["IW", "VV+VH", "GRD"]
    assert (parent.relation, parent.target) == (Relation.PART_OF, "org.example:series")
    assert (auxiliary.relation, auxiliary.target) == (Relation.RELATED, "org.example:mask")
    assert full.inherits


def test_version_2_elements_are_read():
    record = mmd(
        nest("last_metadata_update", "2018-02-27T16:00:00Z")
        + nest("platform/short_name", "S2A")
        + nest("instrument/short_name", "MSI")
        + nest("cloud_cover/value", "99.99999999999999")
        + nest("data_center/contact/name", "Help desk")
        + nest("use_constraint", "Free")
        + nest("dataset_citation/dataset_creator", "Ice team")
    ).record
    assert record.modified == utc(2018, 2, 27, 16)
    assert [reference.name for reference in record.references] == ["S2A", "MSI"]
    assert labelled(record.references[0].details) == {"Cloud coverage": "100 %"}
    assert (record.contacts[0].name, record.use_constraints) == ("Help desk", "Free")
    assert record.citation.author_text == "Ice team"
    assert not record.inherits


def test_first_title_is_the_main_one_where_none_is_english():
    record = mmd('<title xml:lang="no">Is</title><title xml:lang="fr">Glace</title>').record
    assert (record.title, record.translations) == ("Is", [Translation("fr", "Glace")])


def test_doi_of_a_cited_paper_is_not_the_datasets():
    record = mmd(nest("dataset_citation", "<series>Ice</series><doi>10.5072/p</doi>")).record
    assert (record.doi, record.citation.url) == ("", "https://doi.org/10.5072/p")


@pytest.mark.parametrize(
    ("path", "value", "code"),
    [
        ("dataset_production_status", "Done", Code.VOCABULARY),
        ("iso_topic_category", "weather", Code.VOCABULARY),
        ("operational_status", "Live", Code.VOCABULARY),
        ("activity_type", "Guessing", Code.VOCABULARY),
        ("quality_control", "Some", Code.VOCABULARY),
        ("temporal_extent/start_date", "03/04/2020", Code.DATE),
        ("platform/ancillary/cloud_coverage", "120", Code.VALUE),
        ("dataset_citation/doi", "soon", Code.VALUE),
    ],
)
def test_bad_value_is_reported_and_left_out(path, value, code):
    reading = mmd(nest(path, value))
    assert faults(reading) == [(code, path.rpartition("/")[2])]
    assert reading.record == mmd("").record


def test_impossible_rectangle_is_reported():
    edges = "<west>0</west><east>10</east><south>80</south><north>70</north>"
    reading = mmd(nest("geographic_extent/rectangle", edges))
    assert (faults(reading), reading.record.footprints) == ([(Code.COORDINATE, "rectangle")], [])


def test_unlisted_collection_is_reported_but_kept():
    reading = mmd(nest("collection", "OURS"))
    assert faults(reading) == [(Code.VOCABULARY, "collection")]
    assert reading.record.collections == ["OURS"]


def test_not_available_is_no_value_and_no_fault():
    reading = mmd(nest("iso_topic_category", "Not available") + nest("title", "TBD"))
    assert (faults(reading), reading.record) == ([], mmd("").record)


def test_missing_title_falls_back_to_the_identifier():
    reading = mmd("")
    assert reading.record.title == "x"
    assert (Code.MISSING, "title") in [(f.code, f.element) for f in reading.findings]


def test_record_without_an_identifier_is_refused():
    (failure,) = read_file("a.xml", b"\n<mmd><title>Ice</title></mmd>").failures
    assert (failure.code, failure.file, failure.line) == (Code.NO_IDENTIFIER, "a.xml", 2)


def test_real_record_has_the_values_of_its_file(corpus):
    (path,) = corpus("mmd").rglob("py-mmd-tools/reference_nc.xml")
    record = read_one(path.read_bytes()).record
    assert record.id == "no.met:b7cb7934-77ca-4439-812e-f560df3fe7eb"
    assert record.title == "Direct Broadcast data processed in satellite swath to L1C."
    assert record.translations[0].title == "Norsk tittel"
    assert record.spans[0].start == utc(2020, 11, 27, 13, 40, 2, 19_817)
    assert record.footprints[0].polygon[0] == (3.79, 69)
    assert (record.files[0].size, record.citation.date) == (20_000, "2020-11-27")


def test_whole_archive_is_read(corpus):
    files = read_folder(corpus("mmd")).values()
    readings = [reading for file in files for reading in file.readings]
    assert [failure for file in files for failure in file.failures] == []
    assert (len(readings), len({reading.record.id for reading in readings})) == (195, 187)
    assert all(len(r.record.footprints) == 1 and r.record.spans for r in readings)
    assert Counter(fault for reading in readings for fault in faults(reading)) == {
        (Code.VOCABULARY, "mode"): 22,  # Sentinel-2's INS-NOBS
        (Code.VOCABULARY, "access_constraint"): 1,  # Free
    }
