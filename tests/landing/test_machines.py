"""Formats, negotiation, headers and sitemaps."""

import json
from urllib.robotparser import RobotFileParser

import httpx
import pytest
from django.test import Client
from lxml import etree

from indexing.catalog.models import Entry
from portal.export.formats import FORMATS
from portal.landing import crawling
from portal.site import record_path
from tests.catalogues import ROOT
from tests.documents import elements, mmd, spase
from tests.landing.pages import BROWSER, get, json_ld, links, open_page, text

CITED = spase(
    "spase://X/A",
    title="Field data",
    header={
        "DOI": "10.5072/abc",
        "PublicationInfo": elements(
            Authors="Example, A.; Sample, B.", PublicationDate="2021-03-04", PublishedBy="Archive"
        ),
    },
)
PAGE = "http://testserver/records/spase/X/A"


def signposts(response):
    return httpx.Response(200, headers={"Link": response["Link"]}).links


def test_a_record_of_any_kind_and_standard_answers_in_each_format_that_its_page_offers(samples):
    one_of_each = {(entry.kind, entry.standard): str(entry) for entry in Entry.objects.public()}
    assert len(one_of_each) > 15
    for identifier in one_of_each.values():
        offered = open_page(identifier).xpath("//a[starts-with(@href, '?format=')]/@href")
        for name, each in FORMATS.items():
            response = get(identifier, format=name)
            if f"?format={name}" in offered:
                assert response.status_code == 200
            elif not each.is_citation:
                assert response.status_code == 422


def test_each_format_has_its_media_type_syntax_and_file_name(samples):
    for name in FORMATS.keys() - {"original"}:
        response, chosen = get("org.example:sea-ice-charts", format=name), FORMATS[name]
        assert response["Content-Type"] == f"{chosen.media_type}; charset=utf-8"
        assert f'"org-example-sea-ice-charts.{chosen.suffix}"' in response["Content-Disposition"]
        assert "Daily sea ice concentration" in response.text
        if "xml" in chosen.media_type:
            assert len(etree.fromstring(response.content)) > 3
        elif "json" in chosen.media_type:
            assert len(json.loads(response.content)) > 3


def test_json_is_what_the_api_gives(samples):
    from_api = Client().get("/api/v1/record", {"id": "C1000000001-SAMPLE"}).json()

    assert get("C1000000001-SAMPLE", format="json").json() == from_api


@pytest.mark.parametrize(
    ("content", "media_type"),
    [
        (mmd("a", "Tromsø").replace("\n", "\r\n").encode("utf-16"), "application/xml"),
        ((ROOT / "samples/umm/map-service.json").read_bytes(), "application/json"),
        ((ROOT / "samples/ivoa/plane-images.txt").read_bytes(), "text/plain"),
    ],
    ids=["xml", "json", "text"],
)
def test_the_original_is_byte_for_byte_and_cannot_run(catalogue, tmp_path, content, media_type):
    (tmp_path / "record").write_bytes(content)
    catalogue.ingest(tmp_path / "record")

    response = get(Entry.objects.get().identifier, format="original")

    assert (response.content, response["Content-Type"]) == (content, media_type)
    assert response["Content-Disposition"].startswith("attachment;")
    assert response["Content-Security-Policy"].startswith("sandbox")
    assert response["X-Content-Type-Options"] == "nosniff"


def test_a_record_that_cannot_be_valid_in_a_format_is_refused_with_what_it_lacks(catalogue):
    catalogue.add(spase("spase://X/A", header={"ReleaseDate": None}))
    lacking = ["publication year"]

    response, in_a_browser = (get("spase://X/A", h, format="datacite") for h in (None, BROWSER))

    assert (response.status_code, response.json()["missing"]) == (422, lacking)
    assert (in_a_browser.status_code, in_a_browser["Content-Type"][:9]) == (422, "text/html")
    assert ", ".join(lacking) in in_a_browser.text
    page = open_page("spase://X/A")
    assert "DataCite" not in links(page, "exports")
    assert ", ".join(lacking) in text(page, "exports")


def test_an_unknown_format_is_a_bad_request_that_names_the_good_ones(catalogue):
    catalogue.add(spase("spase://X/A"))

    response = get("spase://X/A", format="pdf")

    assert response.status_code == 400
    assert response.json()["detail"].startswith("format: “pdf” is not one of original, json, ")


def test_the_accept_header_chooses_a_format_unless_the_address_does(catalogue):
    catalogue.add(CITED)
    answers = {
        "*/*": "text/html",
        BROWSER["Accept"]: "text/html",
        "image/png": "text/html",
        "nonsense;;q=x": "text/html",
        "application/ld+json": "application/ld+json",
        "text/html;q=0.5, application/x-bibtex": "application/x-bibtex",
    }

    for accept, media_type in answers.items():
        response = get("spase://X/A", {"Accept": accept})
        assert response["Content-Type"] == f"{media_type}; charset=utf-8"
        assert "Accept" in response["Vary"].split(", ")
    assert get("spase://X/A", {"Accept": "application/json"}, format="ris").text.startswith("TY")


@pytest.mark.parametrize("name", ["", "json"])
def test_an_answer_is_not_sent_again_until_the_record_changes(catalogue, name):
    catalogue.add(CITED)
    known = {"If-None-Match": get("spase://X/A", format=name)["ETag"]}

    assert get("spase://X/A", known, format=name).status_code == 304
    catalogue.add(CITED.replace("Field data", "Better field data"))
    assert get("spase://X/A", known, format=name).status_code == 200


def test_the_page_tells_machines_what_it_is_and_how_to_cite_it(catalogue):
    catalogue.add(CITED)

    page, found = open_page("spase://X/A"), signposts(get("spase://X/A"))

    assert (json_ld(page)["@type"], json_ld(page)["url"]) == ("Dataset", PAGE)
    assert page.xpath("//meta[@name='citation_author']/@content") == ["Example, A.", "Sample, B."]
    assert page.xpath("//meta[@name='citation_publication_date']/@content") == ["2021/03/04"]
    assert page.xpath("//meta[@name='description']/@content") == ["A test record."]
    assert page.xpath("//link[@rel='canonical']/@href") == [PAGE]
    assert found["cite-as"]["url"] == "https://doi.org/10.5072/abc"
    export = Client().get(found["describedby"]["url"])
    assert export["Content-Type"].startswith(found["describedby"]["type"])
    assert signposts(export)["describes"]["url"] == PAGE


def test_the_link_header_stays_small_and_well_formed_whatever_the_record_holds(catalogue):
    urls = [f'https://a>"b@ø.example.org/{n}/{"x" * 90}.nc' for n in range(100)]
    access = elements(AccessURL=[elements(URL=url) for url in urls])
    catalogue.add(spase("spase://X/A", AccessInformation=access))

    header = get("spase://X/A")["Link"]

    assert header.isascii()
    assert len(header) < 3_000
    assert header.count("<") == header.count(">") > 10


def test_the_sitemaps_hold_the_home_page_and_each_public_record_once(on_each_database, monkeypatch):
    identifiers = [f"spase://X/R&D {n}" for n in range(7)]
    on_each_database.add(*map(spase, identifiers), mmd("hidden", metadata_status="Inactive"))
    monkeypatch.setattr(crawling, "SITEMAP_SIZE", 3)

    def addresses(url):
        return [loc.text for loc in etree.fromstring(Client().get(url).content).iter("{*}loc")]

    sitemaps = list(map(addresses, addresses("/sitemap.xml")))

    expected = [f"http://testserver{path}" for path in ["/", *map(record_path, identifiers)]]
    assert sorted(address for sitemap in sitemaps for address in sitemap) == expected
    assert max(map(len, sitemaps)) == 3
    assert Client().get(f"/sitemap-{10**30}.xml").status_code == 404


def test_crawlers_are_kept_off_searches_and_led_to_records(catalogue):
    lines = Client().get("/robots.txt").text.splitlines()
    robots = RobotFileParser()
    robots.parse(lines)

    assert robots.site_maps() == ["http://testserver/sitemap.xml"]
    assert "Disallow: /?" in lines
    assert "Disallow: /" not in lines


def test_the_opensearch_templates_are_searches(samples):
    description = etree.fromstring(Client().get("/opensearch.xml").content)

    searches = [url for url in description.iter("{*}Url") if not url.get("rel")]

    assert len(searches) == 3
    for url in searches:
        response = Client().get(url.get("template").replace("{searchTerms}", "Tromso"))
        assert response["Content-Type"].startswith(url.get("type"))
        assert b"Hourly weather observations" in response.getvalue()
