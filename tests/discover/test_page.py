import csv
import io
import json
from datetime import timedelta

from django.utils import timezone
from lxml import etree, html

from tests.documents import elements, instrument, mmd, observatory, spase

HOSTILE = '=1+1 </script><b>bold</b> & "more"'


def page_at(client, address, status=200, **headers):
    response = client.get(address, headers=headers)
    assert response.status_code == status
    return html.fromstring(response.text)


def texts(page, path):
    return [" ".join(element.text_content().split()) for element in page.xpath(path)]


def titles(page):
    return texts(page, "//ol[@class='hits']//h2/a")


def test_page_shows_datasets_with_tabs_for_the_other_kinds(catalogue, client):
    catalogue.add(mmd("a", "Data"), observatory("spase://X/O", "Craft"))
    page = page_at(client, "/")
    assert titles(page) == ["Data"]
    assert texts(page, "//nav[@class='tabs']/a") == ["Datasets 1", "Platforms 1", "All 2"]
    assert len(titles(page_at(client, "/?kind=all"))) == 2


def test_each_chip_drops_its_own_filter(catalogue, client):
    catalogue.add(mmd("a", "Ice", platform="Buoy", spans=[("2001", "2002")]))
    page = page_at(client, "/?q=ice&platform=Buoy&start=2001&page=1&view=timeline")
    assert page.xpath("//ul[@class='chips']//a/@href") == [
        "/?platform=buoy&start=2001&view=timeline",
        "/?q=ice&platform=buoy&view=timeline",
        "/?q=ice&start=2001&view=timeline",
        "/?view=timeline",
    ]


def test_bad_date_is_explained_beside_its_field_and_the_rest_still_searches(catalogue, client):
    catalogue.add(mmd("a", "Ice"), mmd("b", "Snow"))
    page = page_at(client, "/?q=ice&start=03/04/2020", status=400)
    (field,) = page.xpath("//input[@name='start']")
    assert (field.value, field.get("aria-invalid")) == ("03/04/2020", "true")
    assert "ambiguous" in page.get_element_by_id(field.get("aria-describedby")).text
    assert titles(page) == ["Ice"]


def test_page_past_the_depth_limit_is_refused(catalogue, client):
    catalogue.add(mmd("a"))
    assert "ORRERY_MAX_PAGE_DEPTH" in page_at(client, "/?page=501", status=400).text_content()
    assert "only 1 page" in page_at(client, "/?page=500").text_content()


def test_hit_shows_the_passage_or_the_variable_that_matched(catalogue, client):
    parameters = [elements(Name="Epoch"), elements(Name="Tp", Description="Proton heat", Units="K")]
    long = "Filler words come first. " * 60 + "Then the <b>protons</b> arrive."
    catalogue.add(
        spase("spase://X/A", Parameter=parameters),
        spase("spase://X/B", header={"Description": long}),
    )
    page = page_at(client, "/?q=proton&sort=title")
    assert texts(page, "//p[@class='variable']") == ["Variable Tp (K): Proton heat"]
    assert texts(page, "//ol[@class='hits']/li[2]/p")[0].endswith("Then the <b>protons</b> arrive.")
    assert texts(page, "//mark") == ["Proton", "protons"]


def test_empty_result_names_the_filter_to_drop_and_a_better_spelling(catalogue, client):
    catalogue.add(mmd("a", "Glacier", spans=[("2001", "2002")]), mmd("b", "Glacier"))
    page = page_at(client, "/?q=glacier&start=2020")
    assert texts(page, "//div[contains(@class, 'nothing')]//li") == [
        "Drop the time range to get 2 results"
    ]
    assert texts(page, "//p[@class='left-out']") == ["1 left out for having no time coverage."]
    refused = page_at(client, "/?q=glaceir&literal=correction:glaceir")
    assert "Did you mean glacier? It finds 2." in refused.text_content()


def test_folded_facet_loads_on_demand_as_a_tree_and_empty_ones_are_hidden(catalogue, client):
    catalogue.add(spase("spase://X/A", ObservedRegion="Earth.Magnetosphere"))
    page = page_at(client, "/")
    assert page.xpath("//input[@name='region']") == []
    assert texts(page, "//a[@class='fold']") == [
        "Region or target",
        "Provider",
        "Metadata standard",
    ]
    unfolded = page_at(client, page.get_element_by_id("fold-region").get("href"))
    nested = "//li[label/input/@value='Earth']//details//input/@value"
    assert unfolded.xpath(nested) == ["Earth.Magnetosphere"]


def test_long_list_is_searched_by_any_name_and_keeps_what_is_ticked(catalogue, client):
    catalogue.add(
        *(mmd(f"r{number}", platform=f"Buoy {number}") for number in range(30)),
        spase("spase://X/D", InstrumentID="spase://X/I"),
        instrument("spase://X/I", "spase://X/O"),
        observatory("spase://X/O", "ACE", AlternateName="Advanced Composition Explorer"),
    )
    labels = "//div[@id='values-platform']//label/span[1]"
    assert len(texts(page_at(client, "/"), labels)) == 7
    assert len(texts(page_at(client, "/?more=platform"), labels)) == 31
    found = page_at(client, "/?find.platform=compos&platform=buoy9")
    assert sorted(texts(found, labels)) == ["ACE", "Buoy 9"]


def test_timeline_groups_by_platform_and_shows_gaps_and_open_ends(catalogue, client):
    catalogue.add(
        mmd("a", platform="Buoy", spans=[("2001", "2002"), ("2010", "2011")]),
        mmd("b", platform="Ship", spans=[("2005", None)]),
    )
    page = page_at(client, "/?view=timeline&sort=title")
    tracks = page.xpath("//div[@class='track']")
    assert texts(page, "//div[contains(@class, 'timeline')]/h2") == ["Buoy", "Ship"]
    shapes = [(len(t.xpath(".//rect")), len(t.xpath(".//*[@class='ongoing']"))) for t in tracks]
    assert shapes == [(2, 0), (1, 1)]


def test_htmx_gets_a_part_of_the_page_and_a_tidy_address(catalogue, client):
    catalogue.add(mmd("a"))
    response = client.get(
        "/?q=test&kind=dataset&start=&sort=relevance",
        headers={"HX-Request": "true", "HX-Target": "search"},
    )
    assert "<html" not in response.text
    assert response["HX-Push-Url"] == "/?q=test"
    assert "HX-Request" in response["Vary"]


def test_hostile_text_stays_text_everywhere(catalogue, client):
    catalogue.add(
        mmd(
            "a",
            HOSTILE,
            abstract=HOSTILE,
            platform=HOSTILE,
            box=(0, 0, 1, 1),
            spans=[("2001", None)],
        )
    )
    for address in ("/?q=bold", "/?view=timeline&map=world", "/suggest?q=bold", f"/?q={HOSTILE}"):
        page = page_at(client, address)
        assert page.xpath("//b") == []
        assert "<b>bold</b>" in page.text_content()
    rows = list(
        csv.DictReader(io.StringIO(client.get("/search.csv").getvalue().decode("utf-8-sig")))
    )
    assert (rows[0]["title"], rows[0]["end"]) == (f"'{HOSTILE}", "ongoing")
    feed = etree.fromstring(client.get("/search.atom").content)
    assert feed.findtext("{*}entry/{*}title") == HOSTILE
    assert html.fromstring(feed.findtext("{*}entry/{*}summary")).xpath("//b") == []


def test_downloads_hold_the_whole_search(on_each_engine, client):
    on_each_engine.add(*(mmd(f"r{number}", "Ice") for number in range(520)), mmd("other", "Snow"))

    def download(suffix):
        response = client.get(f"/search.{suffix}?q=ice")
        assert response.streaming
        return response.getvalue().decode()

    assert len({hit["id"] for hit in json.loads(download("json"))}) == 520
    assert len(download("csv").splitlines()) == 521
    assert download("bib").count("\n@") == 519
    assert client.get("/search.csv?bbox=1").status_code == 400


def test_feed_puts_the_latest_change_first(catalogue, client, monkeypatch):
    catalogue.add(mmd("a"), mmd("b"))
    later = timezone.now() + timedelta(minutes=1)
    monkeypatch.setattr(timezone, "now", lambda: later)
    catalogue.add(mmd("a", "Changed"))
    feed = etree.fromstring(client.get("/search.atom").content)
    assert [title.text for title in feed.iterfind("{*}entry/{*}title")] == ["Changed", "b"]
