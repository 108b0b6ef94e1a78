from collections import Counter

import pytest

from indexing.findings import Code
from indexing.formats.files import read_file
from indexing.record import (
    AccessPoint,
    Citation,
    Contact,
    Footprint,
    Keyword,
    Kind,
    Party,
    Protocol,
    Relation,
    Span,
    Translation,
)
from tests.formats.geo.documents import (
    ISO_NAMESPACES,
    SAMPLES,
    faults,
    identification,
    iso,
    iso_box,
    iso_document,
    nest,
    string,
    without_lines,
)
from tests.reading import read_folder, read_one, utc


def extent(body):
    return nest("extent/EX_Extent", body)


def online(url, **properties):
    body = nest("linkage/URL", url) + "".join(string(*item) for item in properties.items())
    path = "distributionInfo/MD_Distribution/transferOptions/MD_DigitalTransferOptions/onLine"
    return iso(nest(f"{path}/CI_OnlineResource", body)).record


def test_full_record_gives_every_field():
    record = read_one((SAMPLES / "iso19139" / "alpine-glaciers.xml").read_bytes()).record
    survey = "Sample Land Survey"
    assert (record.id, record.kind) == ("org.example.alpine-glaciers", Kind.DATASET)
    assert record.title == "Glacier surface elevation change in the Alps (sample)"
    assert record.description.startswith("Change in surface height of 3,900 glaciers")
    assert record.translations == [Translation("de", "Höhenänderung der Alpengletscher (Beispiel)")]
    assert (record.doi, record.version) == ("10.5072/sample-glaciers", "1.1")
    (author,) = record.citation.parties
    assert (author.organisation, author.party) == ("Sample mapping team", Party.ORGANISATION)
    assert record.citation == Citation(
        ["Sample mapping team"],
        publisher=survey,
        date="2021-09-30",
        edition="1.1",
        parties=[author],
    )
    assert without_lines(record.contacts) == [
        Contact(
            "Sample mapping team",
            ["principalInvestigator"],
            survey,
            "maps@example.org",
            party=Party.PERSON,
        ),
        Contact(
            "Metadata desk", ["Metadata author"], email="metadata@example.org", party=Party.PERSON
        ),
    ]
    assert (record.providers, record.projects) == ([survey], ["SAMPLE-ICE"])
    assert (record.modified, record.status, record.language) == (utc(2024, 5, 2), "Complete", "en")
    assert record.iso_topics[:2] == ["elevation", "inlandWaters"]
    assert record.keywords[0].path[:2] == ("EARTH SCIENCE", "CRYOSPHERE")
    assert [(r.relation, r.name, len(r.aliases)) for r in record.references] == [
        (Relation.PLATFORM, "Terra", 0),
        (Relation.INSTRUMENT, "ASTER", 1),
    ]
    assert record.spans == [Span(utc(2000, 8, 1), utc(2019, 9, 30, 23, 59, 59))]
    (footprint,) = record.footprints
    assert (footprint.west, footprint.north, footprint.polygon[1]) == (6, 47.6, (7.8, 44.2))
    assert (record.access_constraints, record.formats) == ("Open", ["GeoTIFF"])
    assert [licence.identifier for licence in record.licences] == ["CC-BY-4.0"]
    assert record.access[0] == AccessPoint(
        "https://land.example.org/wms", Protocol.WMS, "Map service"
    )
    assert [link.name for link in record.links] == ["Landing page"]
    assert record.quality.lineage.startswith("Elevation models were aligned")


@pytest.mark.parametrize(
    "wrapper",
    ["DS_Series/seriesMetadata", "DS_Series/composedOf/DS_DataSet/has", "GetRecordByIdResponse"],
)
@pytest.mark.parametrize("root", ["MD_Metadata", "MI_Metadata"])
def test_wrapped_record_reads_like_a_bare_one(wrapper, root):
    document = iso_document(identification(""), root=root)
    assert read_one(nest(wrapper, document)).record == read_one(document).record


def test_each_member_of_a_series_is_a_record_with_its_own_original():
    members = "".join(nest("has", iso_document("", name)) for name in ("a", "", "b"))
    result = read_file("series", f"<DS_Series {ISO_NAMESPACES}>{members}</DS_Series>".encode())
    assert [read_one(reading.original).record.id for reading in result.readings] == ["a", "b"]
    assert [failure.code for failure in result.failures] == [Code.NO_IDENTIFIER]


def test_boxes_of_every_identification_block_count_and_bookkeeping_is_no_title():
    record = iso(
        identification(string("abstract", "InsertTime"), title="InsertTime")
        + identification(extent(iso_box(0, 0, 1, 1) + iso_box(170, 60, -170, 70)), title="Soil")
        + identification(extent(iso_box(5, 5, 6, 6)), title="Second")
    ).record
    assert (record.title, record.description) == ("Soil", "")
    assert [footprint.west for footprint in record.footprints] == [0, 170, 5]


def test_excluded_area_is_no_footprint():
    flag = nest("extentTypeCode/gco:Boolean", "false")
    box = iso_box(0, 0, 1, 1).replace("<westBound", f"{flag}<westBound")
    assert iso(identification(extent(box))).record.footprints == []


def test_point_has_its_latitude_first():
    path = "geographicElement/EX_BoundingPolygon/polygon/gml:Point/gml:pos"
    record = iso(identification(extent(nest(path, "60 10")))).record
    assert record.footprints == [Footprint(10, 60, 10, 60)]


@pytest.mark.parametrize(
    "period",
    [
        nest("gml:beginPosition", 2017) + "<gml:endPosition/>",
        nest("gml:beginPosition", 2017)
        + '<gml:endPosition indeterminatePosition="now">2019</gml:endPosition>',
        nest("gml:begin/gml:TimeInstant/gml:timePosition", 2017),
    ],
)
def test_period_without_a_fixed_end_is_open(period):
    body = extent(nest("temporalElement/EX_TemporalExtent/extent/gml:TimePeriod", period))
    assert iso(identification(body)).record.spans == [Span(utc(2017, 1, 1))]


@pytest.mark.parametrize(
    ("code", "status"),
    [("historicalArchive", "Complete"), ("ongoing", "InWork"), ("underDevelopment", "Planned")],
)
def test_progress_follows_mmds_mapping(code, status):
    body = nest("status", f'<MD_ProgressCode codeListValue="{code}"/>')
    assert iso(identification(body)).record.status == status


def test_unknown_topic_is_reported_by_its_property():
    reading = iso(identification(nest("topicCategory/MD_TopicCategoryCode", "weather")))
    assert faults(reading) == [(Code.VOCABULARY, "topicCategory")]


def test_gcmd_paths_are_sorted_by_their_top_term():
    paths = (
        "Earth Observation Satellites > Surveys > SMAP > Soil Moisture Active and Passive",
        "Continent > Africa > NONE > NONE > Sahel",
    )
    group = "".join(string("keyword", path) for path in paths) + string("type", "theme")
    record = iso(identification(nest("descriptiveKeywords/MD_Keywords", group))).record
    assert [(r.name, r.aliases) for r in record.references] == [
        ("SMAP", ["Soil Moisture Active and Passive"])
    ]
    assert record.keywords == [Keyword(("Continent", "Africa", "Sahel"), "GCMD Locations")]


@pytest.mark.parametrize(
    ("url", "properties", "protocols"),
    [
        ("https://example.org/a", {"function": "download"}, [Protocol.HTTP]),
        ("https://example.org/a", {"protocol": "OGC:WFS-1.1.0"}, [Protocol.WFS]),
        ("https://example.org/?SERVICE=WMS", {}, [Protocol.WMS]),
        ("ftp://example.org/a", {}, [Protocol.FTP]),
        ("https://example.org/a", {"description": "Type: GET DATA Subtype: X"}, [Protocol.HTTP]),
        ("ftp://example.org/readme", {"function": "information"}, []),
        ("https://example.org/a", {"description": "How to download"}, []),
    ],
)
def test_online_resource_is_an_access_point_or_else_a_link(url, properties, protocols):
    record = online(url, **properties)
    assert [point.protocol for point in record.access] == protocols
    assert len(record.links) == 1 - len(protocols)


def test_labels_sort_constraints():
    texts = ("Access Constraints : Register first", "Use Constraints : none", "Restriction Flag: 3")
    body = "".join(string("otherConstraints", text) for text in texts)
    record = iso(identification(nest("resourceConstraints/MD_LegalConstraints", body))).record
    assert (record.access_constraints, record.use_constraints) == ("Register first", "")


def test_service_names_the_datasets_that_it_operates_on():
    body = identification('<operatesOn uuidref="data"/>', kind="SV_ServiceIdentification")
    record = iso(body).record
    assert record.kind is Kind.SERVICE
    assert [r.target for r in record.related(Relation.SERVICE_FOR)] == ["data"]


def test_real_record_has_the_values_of_its_file(corpus):
    (path,) = corpus("iso19139").rglob("C1242278193-SCIOPS.xml")
    record = read_one(path.read_bytes()).record
    assert record.id == "gov.noaa.nodc:0000463"
    assert record.footprints == [Footprint(-50, -59.5, -1.14, -45.49)]
    assert record.spans == [Span(utc(1992, 10, 2), utc(1992, 11, 25, 23, 59, 59))]
    assert "oceans" in record.iso_topics


def test_whole_archive_is_read(corpus):
    files = read_folder(corpus("iso19139"))
    readings = [reading for file in files.values() for reading in file.readings]
    failures = {path.name: failure.code for path, f in files.items() for failure in f.failures}
    assert failures == {"CMR-4721.xml": Code.NO_IDENTIFIER}  # it has no fileIdentifier
    assert Counter(reading.record.kind for reading in readings) == {Kind.DATASET: 75, Kind.FILE: 7}
    assert [fault for reading in readings for fault in faults(reading)] == []
