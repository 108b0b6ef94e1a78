from collections import Counter

import pytest
from lxml import etree

from indexing.findings import Code
from indexing.formats.files import read_file
from indexing.record import Kind, Protocol, Relation, Span, Variable, Visibility
from tests.reading import read_folder, read_one, read_path, utc


def resource(body="", attributes='xsi:type="any:CatalogService"', identifier="ivo://Example.org/a"):
    return f"""<resource xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" {attributes}>
      <title>A</title><identifier>{identifier}</identifier>
      <curation><publisher>P</publisher><date>2020-01-01</date></curation>
      <content><type>Catalog</type></content>
      {body}
    </resource>"""


def details(record):
    return {detail.label: detail.value for detail in record.details}


def test_every_element_of_a_full_record_is_mapped(samples):
    reading = read_one((samples / "variable-stars.xml").read_bytes())
    record = reading.record
    assert reading.findings == []
    assert (record.id, record.authority) == ("ivo://example.org/variable-stars", "example.org")
    assert (record.kind, record.type, record.version) == (Kind.DATASET, "CatalogService", "2.1")
    assert record.title == "Sample catalogue of variable stars in the southern Galactic plane"
    assert record.description.startswith("A sample record. Periods")
    assert (record.alternate_names, record.alternate_ids) == (["SampleVarStars"], [])
    assert record.doi == "10.5072/sample-variable-stars"
    assert record.providers == [record.publisher] == ["Sample astronomical data centre"]
    assert (record.created, record.modified) == (utc(2022, 2, 14, 9, 30), utc(2024, 6, 3, 12))
    assert (record.citation.author_text, record.citation.date) == (
        "Sample survey team",
        "2022-02-14",
    )
    assert [(c.note, c.date.year) for c in record.history] == [("Created", 2022), ("Updated", 2024)]
    assert [(c.name, *c.roles, c.email, c.phone, c.address) for c in record.contacts] == [
        ("Sample survey team", "Creator", "", "", ""),
        ("Sample pipeline team", "Contributor", "", "", ""),
        ("Sample help desk", "Contact", "help@example.org", "+1 555 0100", "1 Example Road"),
    ]
    assert [k.path for k in record.keywords] == [("variable stars",), ("time-domain astronomy",)]
    assert "CC-BY-4.0" in record.licences[0].url
    assert [(r.relation, r.target or r.name) for r in record.references] == [
        (Relation.PLATFORM, "Sample Ridge Observatory"),
        (Relation.INSTRUMENT, "Sample wide-field camera"),
        (Relation.DERIVED_FROM, "ivo://example.org/plane-images"),
    ]
    assert [link.url for link in record.links] == [
        "https://example.org/variable-stars",
        "https://doi.org/10.5072/sample-paper",
        "https://example.org/variable-stars/tables",
    ]
    assert [(point.protocol, point.url, point.keys) for point in record.access] == [
        (Protocol.CONE_SEARCH, "https://example.org/variable-stars/cone?", []),
        (Protocol.TAP, "https://example.org/tap", ["variables.stars"]),
        (Protocol.TAP, "https://south.example.org/tap", []),
    ]
    (operation,) = record.service.operations
    assert [(p.name, p.optional) for p in operation.parameters] == [("SR", False)]
    assert record.spans == [
        Span(utc(2015, 1, 1), utc(2018, 1, 1)),
        Span(utc(2019, 1, 1), utc(2022, 1, 1, 12)),
    ]
    assert (record.wavebands, record.footprints) == (["Optical"], [])
    assert record.variables[3] == Variable(
        "r_mag",
        description="Mean magnitude in the r band",
        units="mag",
        quantities=("phot.mag", "em.opt.R"),
        group="variables.stars",
        data_type="float",
    )
    quality = record.quality
    assert (quality.grade, quality.validation_level) == ("U", 2)
    assert quality.validated_by == "ivo://example.org/registry"
    assert details(record) == {
        "Type": "Catalog, Survey",
        "Publisher identifier": "ivo://example.org/centre",
        "Creator's logo": "https://example.org/logo.png",
        "Audience": "Research",
        "Sky coverage": "MOC in ICRS: 3/577,590,667",
        "Spectral range": "2.4e-19 to 4.9e-19 J (wavelengths 4.05e-07 to 8.28e-07 m)",
    }


def test_version_0_10_has_its_interface_tables_and_coverage_elsewhere():
    body = """
      <interface xsi:type="vs:ParamHTTP"><accessURL>http://example.org/cone?</accessURL></interface>
      <coverage>
        <spatial><region xsi:type="vs:AllSky"/><resolution>0.001</resolution></spatial>
        <spectral><waveband>Optical</waveband><range><min>4e-7</min><max>9e-7</max></range></spectral>
        <temporal><startTime>1998-01-01</startTime><endTime>1999-06-30</endTime></temporal>
      </coverage>
      <table><name>main</name><column><name>RA</name><ucd>POS_EQ_RA_MAIN</ucd></column></table>"""
    attributes = 'xmlns="http://www.ivoa.net/xml/VOResource/v0.10" xsi:type="cs:ConeSearch"'
    reading = read_one(resource(body, attributes))
    record = reading.record
    assert reading.findings == []
    assert [point.protocol for point in record.access] == [Protocol.CONE_SEARCH]
    assert record.spans == [Span(utc(1998, 1, 1), utc(1999, 6, 30, 23, 59, 59))]
    assert record.variables[0].quantities == ("POS_EQ_RA_MAIN",)
    assert details(record) == {
        "Type": "Catalog",
        "Sky coverage": "All sky",
        "Angular resolution": "0.001 deg",
        "Shortest wavelength": "4e-07 m",
        "Longest wavelength": "9e-07 m",
    }


@pytest.mark.parametrize(
    ("status", "visibility"),
    [
        ("active", Visibility.PUBLIC),
        (" Inactive", Visibility.HIDDEN),
        ("deleted", Visibility.DELETED),
    ],
)
def test_status_decides_visibility(status, visibility):
    assert read_one(resource(attributes=f'status="{status}"')).record.visibility is visibility


def test_an_interval_that_ends_far_ahead_is_open():
    body = "<coverage><temporal>33282 100000</temporal></coverage>"
    assert read_one(resource(body)).record.spans == [Span(utc(1950, 1, 1))]


def test_stc_times_may_be_julian_dates():
    body = """<coverage><STCResourceProfile><AstroCoordArea><TimeInterval>
      <StartTime><JDTime>2451545.0</JDTime></StartTime><StopTime><MJDTime>51545</MJDTime></StopTime>
    </TimeInterval></AstroCoordArea></STCResourceProfile></coverage>"""
    assert read_one(resource(body)).record.spans == [Span(utc(2000, 1, 1, 12), utc(2000, 1, 2))]


@pytest.mark.parametrize(
    "interval", ["50000", "soon later", "50001 50000", "-1e300 1e300", "nan 1"]
)
def test_a_bad_interval_is_a_finding_and_is_left_out(interval):
    reading = read_one(resource(f"<coverage><temporal>{interval}</temporal></coverage>"))
    assert reading.record.spans == []
    assert {(finding.element, finding.line) for finding in reading.findings} == {("temporal", 5)}


def test_a_resource_without_identifier_is_refused():
    (failure,) = read_file("a.xml", resource(identifier=" ").encode()).failures
    assert (failure.code, failure.line) == (Code.NO_IDENTIFIER, 1)


@pytest.mark.parametrize(
    "xml",
    [
        '<resource xmlns="http://datacite.org/schema/kernel-4"><identifier>x</identifier></resource>',
        "<dc><title>A</title><identifier>ivo://example.org/a</identifier></dc>",
    ],
)
def test_other_xml_with_an_identifier_is_skipped(xml):
    assert read_file("a.xml", xml.encode()).skipped


def test_a_resource_without_namespace_or_curation_is_told_by_its_identifier():
    xml = "<Resource><title>A</title><identifier>ivo://example.org/a</identifier></Resource>"
    reading = read_one(xml)
    assert (reading.record.id, reading.record.title) == ("ivo://example.org/a", "A")
    assert "Publisher" in [finding.element for finding in reading.findings]


def test_samples_give_no_findings(samples):
    readings = [r for file in read_folder(samples).values() for r in file.readings]
    assert [reading.findings for reading in readings] == [[]] * 6


def test_the_xml_sample_is_valid(samples, schemas):
    schema = etree.XMLSchema(file=str(schemas / "ivoa" / "bundle.xsd"))
    schema.assertValid(etree.parse(samples / "variable-stars.xml"))


def test_a_real_data_collection(corpus):
    (reading,) = read_path(corpus("ivoa") / "VODataService/collection.xml").readings
    record = reading.record
    assert (record.id, record.title) == ("ivo://bima.ncsa/bima", "NCSA BIMA Data Archive")
    assert (record.access_constraints, record.citation.date) == ("proprietary", "1993-01-01")
    assert record.spans == [Span(utc(1991, 5, 18, 19), utc(2004, 6, 7, 5, 53))]
    assert record.footprints == []
    assert details(record)["Sky coverage"] == "Circle: center 0.0 90.0, radius 120 deg"
    assert details(record)["Time resolution"] == "10 s, 120 s"


def test_the_whole_archive_is_read_and_each_original_reads_back(corpus):
    files = read_folder(corpus("ivoa")).values()
    readings = [reading for file in files for reading in file.readings]
    assert [failure for file in files for failure in file.failures] == []
    kinds = Counter(reading.record.kind for reading in readings)
    assert (kinds[Kind.DOCUMENT], kinds[Kind.ORGANISATION], kinds[Kind.SERVICE]) == (37, 2, 3)
    assert kinds[Kind.DATASET] >= 36
    assert {finding.code for r in readings for finding in r.findings} == {Code.MISSING}
    for reading in readings:
        again = read_one(reading.original).record
        assert (again.id, again.variables) == (reading.record.id, reading.record.variables)
