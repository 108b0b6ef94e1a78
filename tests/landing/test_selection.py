"""What a search chose follows the visitor to a record's page."""

from datetime import UTC, datetime

import pytest
from lxml import html

from indexing.record import Footprint, Kind, Record, Span
from portal.landing.selection import Selection
from tests.documents import elements, mmd, spase, time_span
from tests.landing.pages import get, open_page, text

ACE = "spase://X/Mag"
OCTOBER = {"start": "2003-10", "end": "2003-10"}


def magnetometer():
    url = elements(URL="https://example.org/hapi", Style="HAPI", ProductKey="MAG")
    return spase(
        ACE,
        title="Interplanetary field",
        AccessInformation=elements(AccessURL=url),
        TemporalDescription=time_span("2003-10-20", "2010"),
        Parameter=[elements(Name=name, ParameterKey=name.lower()) for name in ("Bx", "By")],
    )


def year(number):
    return datetime(number, 1, 1, tzinfo=UTC)


def dataset(**fields):
    return Record(id="x", standard="mmd", kind=Kind.DATASET, title="X", **fields)


@pytest.mark.parametrize(
    ("start", "end", "expected"),
    [
        ("1980", "1990-06", {"start": "1990-01-01", "end": "1990-06-30"}),
        ("1994", "", {"start": "1994-01-01", "end": "2005-01-01T00:00:00Z"}),
        ("", "1991", {"start": "1990-01-01", "end": "1991-12-31"}),
        ("1997", "1998", {}),
    ],
)
def test_the_time_is_clipped_to_the_coverage_and_a_gap_is_a_miss(start, end, expected):
    spans = [Span(year(1990), year(1995)), Span(year(2000), year(2005))]
    subset = Selection(start, end).within(dataset(spans=spans))
    assert (subset.fields, subset.misses_time) == (expected, not expected)


@pytest.mark.parametrize(
    ("bbox", "footprint", "expected"),
    [
        ("0,50,40,90", (10, 40, 60, 70), (10, 50, 40, 70)),
        ("0,50,40,90", (20, 69, 20, 69), (0, 50, 40, 90)),
        ("170,0,-170,10", (-180, -90, 180, 90), (170, 0, -170, 10)),
        ("0,50,40,90", (100, 0, 110, 10), None),
    ],
)
def test_the_box_is_clipped_to_the_footprint_but_keeps_a_size(bbox, footprint, expected):
    subset = Selection(bbox=bbox).within(dataset(footprints=[Footprint(*footprint)]))
    assert (subset.edges, subset.misses_box) == (expected, not expected)


@pytest.mark.parametrize(
    "search", ["start=2003-10&end=2003-10", "q=field October 2003", "q=field Halloween storms"]
)
def test_a_hit_leads_to_code_for_the_time_that_was_searched(catalogue, client, search):
    catalogue.add(magnetometer())
    (link,) = html.fromstring(client.get(f"/?{search}").text).xpath("//ol[@class='hits']//h2/a")

    page = html.fromstring(client.get(link.get("href")).text)

    assert "start, stop = '2003-10-2" in text(page, "snippet-1")
    assert "'2003-11-" in text(page, "snippet-1")
    assert page.xpath("//link[@rel='canonical']/@href") == ["http://testserver/records/spase/X/Mag"]


def test_the_page_says_what_of_the_choice_it_covers(catalogue, client):
    catalogue.add(magnetometer())
    assert "covers 2003-10-20 to 2003-10-31" in text(open_page(ACE, **OCTOBER), "chosen")
    assert "no data then" in text(open_page(ACE, start="1990", end="1991"), "chosen")
    assert "2003-11-01T" in client.get("/resolve", {"id": ACE} | OCTOBER, follow=True).text


def test_a_bad_time_is_named_beside_its_field(catalogue):
    catalogue.add(magnetometer())
    response = get(ACE, start="soon")
    assert response.status_code == 400
    assert "“soon” is not a date" in text(html.fromstring(response.text), "chosen-start-error")


def test_only_the_records_own_variables_can_be_ticked(catalogue):
    catalogue.add(magnetometer())
    page = open_page(ACE, variable=["by", "other"])
    assert "ticked = ['by']" in text(page, "snippet-1")
    assert page.xpath("//input[@name='variable'][@checked]/@value") == ["by"]


def test_a_long_dataset_asks_for_a_range_to_compare_with(catalogue):
    catalogue.add(magnetometer())
    coverage = open_page(ACE).get_element_by_id("coverage")
    assert coverage.xpath(".//form[@action='/']//input[@required]/@name") == ["start", "end"]
    assert not coverage.xpath(".//a")


def test_the_request_form_is_filled_and_keeps_the_choice(catalogue):
    access = elements(type="OGC WFS", resource="https://example.org/wfs?typeName=buoys")
    catalogue.add(mmd("buoys", data_access=access))
    page = open_page("buoys", bbox="0,50,40,80", **OCTOBER)
    (form,) = page.xpath("//*[@id='request']//form")
    filled = dict(form.form_values())
    assert (filled["request-box"], filled["request-end"]) == ("0,50,40,80", "2003-10-31")

    built = open_page("buoys", **filled)

    assert "2003-10-31T23:59:59Z" in text(built, "request-address")
    assert "2003-10-01 to 2003-10-31" in text(built, "chosen")


def test_previews_load_only_after_a_click_and_only_from_their_hosts(catalogue, client):
    urls = ("https://img.example.org/a.png", "https://example.org/about", "javascript:a.png")
    catalogue.add(spase(ACE, header={"InformationURL": [elements(URL=url) for url in urls]}))
    before = get(ACE)
    assert "example.org" not in before["Content-Security-Policy"]
    section = html.fromstring(before.text).get_element_by_id("previews")
    assert not section.xpath(".//img")

    after = client.get("/records/spase/X/Mag" + section.xpath(".//a/@href")[0])

    assert html.fromstring(after.text).xpath("//*[@id='previews']//img/@src") == [urls[0]]
    policy = after["Content-Security-Policy"].split("; ")
    assert "img-src 'self' data: https://img.example.org" in policy
