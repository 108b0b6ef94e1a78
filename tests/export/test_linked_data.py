"""JSON-LD, DCAT and Signposting as their profiles and readers want them."""

from datetime import UTC, datetime

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from msgspec.structs import replace
from rdflib import DCAT, DCTERMS, FOAF, RDF, RDFS, Graph, URIRef

from indexing.eras import DAWN
from indexing.record import (
    AccessPoint,
    Contact,
    Footprint,
    Kind,
    Licence,
    Protocol,
    Record,
    Span,
    WebLink,
)
from portal.export import dcat, jsonld
from portal.export.access_points import Behind, behind
from portal.export.subject import Subject, Unfit
from portal.landing.signposts import signposts
from tests import shapes

PAGE = "https://example.org/records/ice"
CHANGED = datetime(2024, 5, 6, tzinfo=UTC)
BARE = Record(id="ice", standard="mmd", kind=Kind.DATASET, title="Ice")
FILE = AccessPoint("https://example.org/ice.nc", Protocol.HTTP, formats=["NetCDF"])
FORM = AccessPoint("https://example.org/order.cgi?file=ice.nc", Protocol.HTTP, "Order form")
MAPS = AccessPoint("https://example.org/wms/ice.nc", Protocol.WMS)
# rdflib's JSON-LD parser uses a class that rdflib has deprecated.
pytestmark = pytest.mark.filterwarnings("ignore:ConjunctiveGraph")
EVERY_DCAT_SHAPE = (shapes.DCAT_AP, shapes.DCAT_AP_GENERATED)


def subject(**changes):
    return Subject(replace(BARE, **changes), PAGE, "Orrery", CHANGED)


def graph(**changes):
    return shapes.from_turtle(dcat.build(subject(**changes)))


def values(found, predicate):
    return sorted(map(str, found.objects(None, predicate)))


@pytest.mark.parametrize(
    ("url", "protocol", "expected"),
    [
        ("https://example.org/a/b.CSV?day=3", Protocol.HTTP, Behind.FILE),
        ("ftp://example.org/b.tar.gz", Protocol.FTP, Behind.FILE),
        ("https://example.org/thredds/fileServer/a/b.raw", Protocol.HTTP, Behind.FILE),
        ("https://example.org/pub/ice/", Protocol.HTTP, Behind.FOLDER),
        ("ftp://example.org/pub/ice", Protocol.FTP, Behind.FOLDER),
        ("https://example.org/dodsC/b.nc", Protocol.OPENDAP, Behind.SERVICE),
        ("https://example.org/catalog.html?dataset=b.nc", Protocol.HTTP, Behind.PAGE),
        ("https://example.org/team/ice/blob/main/b.csv", Protocol.HTTP, Behind.PAGE),
        ("https://example.org/view/?id=3", Protocol.HTTP, Behind.PAGE),
        ("https://example.zip", Protocol.HTTP, Behind.PAGE),
        ("https://example.org/", Protocol.HTTP, Behind.PAGE),
    ],
)
def test_the_address_tells_a_file_from_a_page(url, protocol, expected):
    assert behind(AccessPoint(url, protocol)) is expected


def test_files_are_downloads_and_the_rest_are_actions():
    document = jsonld.build(subject(access=[FILE, FORM, MAPS]))
    (download,) = document["distribution"]
    assert download["encodingFormat"] == ["application/x-netcdf", "NetCDF"]
    assert [(a["@type"], a["target"]["urlTemplate"]) for a in document["potentialAction"]] == [
        ("DownloadAction", FORM.url),
        ("SearchAction", MAPS.url),
    ]


def test_only_files_are_signposted_as_items_each_with_its_type():
    links = signposts(subject(access=[FILE, FORM, MAPS]), [], {})
    assert [each for each in links if each[1] == "item"] == [
        (FILE.url, "item", "application/x-netcdf")
    ]


def test_what_is_not_stated_is_derived_from_what_is():
    revised = datetime(2020, 1, 2, tzinfo=UTC)
    each = subject(description="Maps", modified=revised, iso_topics=["oceans"], publisher="Centre")
    document = jsonld.build(each)
    assert (document["version"], document["keywords"]) == ("2020-01-02", ["Oceans"])
    assert document["description"] == (
        "Maps. Ice, published by Centre. The Orrery catalogue lists it under the identifier ice."
    )
    assert "isAccessibleForFree" not in document
    assert jsonld.build(subject(access_constraints="Open"))["isAccessibleForFree"] is True
    assert jsonld.build(subject(version="3"))["version"] == "3"


@pytest.mark.parametrize(("word", "end"), [("frazil ", " frazil…"), ("氷", "氷…")])
def test_a_long_description_is_cut_between_words(word, end):
    description = jsonld.build(subject(description=word * 6_000))["description"]
    assert 4_900 < len(description) <= 5_000
    assert description.endswith(end)


def test_dcat_tells_downloads_from_services():
    found = graph(access=[FILE, FORM, MAPS])
    assert values(found, DCAT.accessURL) == [FILE.url, FORM.url, MAPS.url]
    assert values(found, DCAT.downloadURL) == [FILE.url]
    assert values(found, DCAT.endpointURL) == [MAPS.url]


def test_a_distribution_keeps_its_name_when_others_come():
    (alone,) = graph(access=[FILE]).subjects(DCAT.downloadURL)
    assert list(graph(access=[MAPS, FILE]).subjects(DCAT.downloadURL)) == [alone]


def test_dcat_keeps_every_licence_even_without_an_address_for_the_data():
    found = graph(licences=[Licence(name="Own terms"), Licence(url="https://example.org/by")])
    assert values(found, DCTERMS.license) == ["https://example.org/by"]
    assert values(found, RDFS.label) == ["Own terms\nhttps://example.org/by"]
    assert values(found, DCAT.accessURL) == [PAGE]


def test_dcat_has_time_place_and_language(test_data):
    found = graph(
        spans=[Span(DAWN, start_written="-21000")],
        footprints=[Footprint(170.0, 60.0, -170.0, 70.0)],
        cadence=0.25,
        language="de",
    )
    assert (values(found, DCAT.startDate), values(found, DCAT.endDate)) == (["-21000"], [])
    assert values(found, DCAT.bbox)[0].startswith("MULTIPOLYGON")
    assert values(found, DCAT.temporalResolution) == ["PT0.25S"]
    assert values(found, DCTERMS.language)[0].endswith("/language/DEU")
    assert shapes.violations(found, test_data, shapes.DCAT_AP) == []


def test_a_service_needs_an_address_and_a_person_is_no_dcat(test_data):
    found = graph(kind=Kind.SERVICE, access=[MAPS])
    assert (URIRef(f"{PAGE}#service"), RDF.type, DCAT.DataService) in found
    assert shapes.violations(found, test_data, shapes.DCAT_AP) == []
    for kind in (Kind.SERVICE, Kind.PERSON):
        with pytest.raises(Unfit):
            dcat.build(subject(kind=kind))


@given(st.text('<>"\\{}|^`#%.;, \n\r\tø@a', min_size=1, max_size=12))
@example('a\n\\"')
@settings(max_examples=40, deadline=None)
def test_no_text_or_address_breaks_the_turtle(text):
    urls = [f"https://{text}@example.org/", f"https://example.org/{text}", f"{DCTERMS}{text}"]
    each = subject(
        title=text,
        links=list(map(WebLink, urls)),
        access=[AccessPoint(url, Protocol.WMS) for url in urls],
        contacts=[Contact("Desk", email=f"{text}@example.org")],
    )
    written = dcat.build(each)
    found = shapes.from_turtle(written)
    title = found.value(URIRef(f"{PAGE}#dataset"), DCTERMS.title)
    assert title.rstrip(" ") == text.rstrip(" ")
    assert '\\\\"""" ' not in written  # only rdflib's own parser forgives this
    for address in [*values(found, FOAF.page), *values(found, DCAT.accessURL)]:
        assert set(address).isdisjoint('<>"\\{}|^` \n\r\t')


def test_the_barest_dataset_passes_and_the_shapes_miss_a_title(test_data):
    described, linked = graph(), shapes.from_json_ld(jsonld.build(subject()))
    for found, title, names in (
        (linked, URIRef("http://schema.org/name"), [shapes.SCIENCE_ON_SCHEMA]),
        (described, DCTERMS.title, EVERY_DCAT_SHAPE),
    ):
        assert not any(shapes.violations(found, test_data, each) for each in names)
        found.remove((None, title, None))
        assert all(shapes.violations(found, test_data, each) for each in names)


@pytest.mark.slow
def test_fifty_real_datasets_pass_the_shapes(datasets, test_data):
    chosen = datasets[:: max(len(datasets) // 50, 1)][:50]
    subjects = [Subject(r, f"{PAGE}/{n}", "Orrery", CHANGED) for n, r in enumerate(chosen)]
    described, linked = Graph(), Graph()
    for each in subjects:
        described += shapes.from_turtle(dcat.build(each))
        # Records that share a DOI would otherwise be checked as one.
        linked += shapes.from_json_ld(jsonld.build(each) | {"@id": each.url})
    assert len(set(described.subjects(RDF.type, DCAT.Dataset))) == len(chosen)
    assert len(set(linked.subjects(RDF.type, URIRef("http://schema.org/Dataset")))) == len(chosen)
    assert shapes.violations(linked, test_data, shapes.SCIENCE_ON_SCHEMA) == []
    for names in EVERY_DCAT_SHAPE:
        assert shapes.violations(described, test_data, names) == []


@pytest.mark.slow
def test_every_real_description_has_a_length_that_google_takes(datasets):
    documents = (jsonld.build(Subject(record, PAGE, "Orrery", CHANGED)) for record in datasets)
    assert [d["name"] for d in documents if not 50 <= len(d["description"]) <= 5_000] == []
