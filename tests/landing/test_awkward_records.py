"""Early and uncertain times, holes, HTML and storage paths, from the file to each way out."""

from html import escape

import pytest
from django.test import Client

from tests.formats.geo.documents import identification, iso_document, nest, string
from tests.formats.geo.test_polygons import HOLE, OUTER, ring
from tests.formats.iso19139.test_iso19115_3 import NEWER
from tests.landing.pages import get, json_ld, open_page, text
from tests.reading import read_one

STAMP = nest("dateStamp/gco:Date", "2020-01-02")
TIME = "extent/EX_Extent/temporalElement/EX_TemporalExtent/extent/gml:TimePeriod"
AREA = "extent/EX_Extent/geographicElement/EX_BoundingPolygon/polygon/gml:Polygon"


def timed(identifier, start, end):
    positions = "".join(
        f'<gml:{name}Position indeterminatePosition="{sense}">{date}</gml:{name}Position>'
        for name, (sense, date) in (("begin", start), ("end", end))
    )
    return iso_document(STAMP + identification(nest(TIME, positions)), identifier)


ANCHOR = '<Anchor xlink:href="https://example.org/id/7">Fen survey</Anchor>'
FEN = string("citation/CI_Citation/title", "Fen").replace(
    "</title>", "</title>" + nest("identifier/MD_Identifier/code", ANCHOR)
)
FEN += string("abstract", escape('<p style="color:teal">CH<sub>4</sub>&nbsp;flux</p>'))
FEN += nest(AREA, ring(OUTER) + ring(HOLE, "interior"))
SERVED = '<operatesOn xlink:href="https://example.org/csw?id=fen"/>'
STORED = nest("file_name", "/srv/staff/a.nc") + nest("file_location", "store-3:staff")
DOCUMENTS = {
    "core": timed("core", ("", "-9000"), ("", "1700")),
    "logs": timed("logs", ("", "1880"), ("unknown", "")),
    "vague": timed("vague", ("before", "1950"), ("after", "1960")),
    "fen": iso_document(nest("identificationInfo/MD_DataIdentification", FEN), "fen"),
    "map": iso_document(identification(SERVED, "Fen maps", "SV_ServiceIdentification"), "map"),
    "kept": nest("mmd", nest("metadata_identifier", "kept") + nest("storage_information", STORED)),
    "reed-beds": NEWER.decode(),
}


@pytest.fixture(scope="module")
def stored(new_catalogue, django_db_blocker):
    with django_db_blocker.unblock(), new_catalogue().active() as catalogue:
        catalogue.add(*DOCUMENTS.values())
    return catalogue


@pytest.fixture(autouse=True)
def site(stored, use):
    with use(stored) as active:
        yield active


@pytest.mark.parametrize(
    ("search", "found"),
    [
        ("start=1200&end=1200", ["core"]),
        ("start=1880&end=1880", ["logs"]),
        ("start=1900&end=1900", []),
        ("start=1949&end=1949", ["vague"]),
        ("start=1961&end=1961", ["vague"]),
        ("start=2020", []),
        ("bbox=1,1,2,2", ["fen"]),
        ("bbox=9,9,10,10", []),
        ("q=CH4", ["fen"]),
        ("q=nbsp", []),
        ("q=marais", ["reed-beds"]),
    ],
)
def test_searches_find_what_the_records_mean(site, search, found):
    assert site.found(search) == found


@pytest.mark.parametrize(
    ("identifier", "shown"),
    [
        ("core", "-9000 to 1700-12-31"),
        ("logs", "1880-01-01 to unknown"),
        ("vague", "before 1950 to after 1960"),
    ],
)
def test_the_page_gives_each_end_as_it_is_known(identifier, shown):
    coverage = text(open_page(identifier), "coverage")
    assert (shown in coverage, "ongoing" in coverage) == (True, False)


@pytest.mark.parametrize("identifier", ["core", "logs", "vague", "fen"])
def test_the_iso_export_reads_back_to_the_same_coverage(identifier):
    record = read_one(DOCUMENTS[identifier]).record
    again = read_one(get(identifier, format="iso19139").content).record
    assert (again.spans, again.footprints) == (record.spans, record.footprints)


def test_no_export_gives_an_unknown_end_as_an_open_one(site):
    for name in ("dc", "datacite", "dif"):
        assert "unknown<" in get("logs", format=name).text
    assert json_ld(open_page("logs"))["temporalCoverage"] == "1880-01-01T00:00:00Z"
    assert not site.search("start=1880&end=1880")["results"][0]["coverage"]["ongoing"]


def test_no_tag_or_attribute_of_a_record_is_on_its_page():
    assert text(open_page("fen"), "description").endswith("CH₄ flux")
    assert "teal" not in get("fen").text


def test_a_storage_path_is_in_the_original_alone():
    formats = (
        {},
        *({"format": f} for f in ("json", "jsonld", "iso19139", "dif", "dc", "original")),
    )
    assert [f for f in formats if "staff" in get("kept", **f).text] == [{"format": "original"}]


def test_addresses_in_anchors_lead_to_the_record_and_its_service():
    assert Client().get("/resolve", {"id": "https://example.org/id/7"}).url.endswith("/records/fen")
    assert "Fen maps" in get("fen").text


def test_harvesters_get_each_encoding_of_iso_under_its_own_prefix():
    def listed(prefix):
        return Client().get("/oai", {"verb": "ListRecords", "metadataPrefix": prefix}).text

    headers = Client().get("/oai?verb=ListIdentifiers&metadataPrefix=original_iso19115_3").text
    assert headers.count("<header") == 1
    older, newer = listed("original_iso19139"), listed("original_iso19115_3")
    assert ("Fen maps" in older, "Reed beds" in older) == (True, False)
    assert ("Fen maps" in newer, "Reed beds" in newer) == (False, True)
