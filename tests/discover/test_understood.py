"""What the search page says it made of a text, and how that is undone."""

import re

import pytest
from playwright.sync_api import expect

from tests.browsers import PHONE, overflows, serious_violations
from tests.discover.test_page import page_at, texts, titles
from tests.documents import mmd, spase


@pytest.fixture
def ozone(catalogue):
    catalogue.add(
        mmd("old", "Old ozone", spans=[("1980", "1990")], box=(10, 60, 11, 61)),
        mmd("new", "New ozone", spans=[("2000", "2010")]),
        mmd("report", "Ozone as seen from 1985 on", spans=[("2015", "2016")]),
        mmd("warm", "Sea surface temperature"),
        mmd("telescope", "Solid state telescope"),
        spase("spase://X/Walrus", title="Walrus", header={"DOI": "10.1234/walrus"}),
    )


def following(client, page, text):
    (address,) = page.xpath("//a[contains(normalize-space(), $text)]/@href", text=text)
    return address, page_at(client, address)


def test_a_date_is_a_chip_that_undoes_it_and_leaves_the_text(ozone, client):
    page = page_at(client, "/?q=ozone+1985")
    assert titles(page) == ["Old ozone"]
    address, undone = following(client, page, "Undo Time 1985")
    assert address == "/?q=ozone+1985&literal=date:1985"
    assert titles(undone) == ["Ozone as seen from 1985 on"]
    assert undone.xpath("//input[@name='literal']/@value") == ["date:1985"]
    assert following(client, undone, "Interpret them again")[0] == "/?q=ozone+1985"


def test_what_was_undone_is_forgotten_with_the_text(ozone, client):
    response = client.get(
        "/?q=walrus&literal=date:1985", headers={"HX-Request": "true", "HX-Target": "search"}
    )
    assert response["HX-Push-Url"] == "/?q=walrus"


@pytest.mark.parametrize(
    ("search", "found"), [("q=oozne+1985", "old"), ("q=ozone+1985&literal=date:1985", "report")]
)
def test_exports_the_feed_and_the_api_give_the_pages_hits(ozone, client, search, found):
    page = page_at(client, f"/?{search}")
    addresses = page.xpath("//details[@class='menu']//a/@href")
    for address in (a for a in addresses if not a.startswith("/search.bib")):
        response = client.get(address)
        body = response.json()["results"] if "/api/" in address else response.getvalue()
        named = r"mmd/(\w+)" if address.startswith("/search.zip") else r"/records/(\w+)"
        assert set(re.findall(named, str(body))) == {found}, address


@pytest.mark.parametrize("suffix", ["csv", "json", "bib", "atom"])
def test_an_export_is_literal_unless_asked_to_interpret(ozone, client, suffix):
    def exported(more):
        body = client.get(f"/search.{suffix}?q=ozone+1985{more}").getvalue().decode()
        return set(re.findall(r"/records/(\w+)", body))

    assert exported("") == exported("&interpret=false") == {"report"}
    assert exported("&interpret=true") == {"old"}


def test_a_correction_is_said_and_can_be_refused(ozone, client):
    page = page_at(client, "/?q=temprature")
    assert texts(page, "//div[@class='understood']/p")[0].startswith(
        "Showing results for temperature."
    )
    assert titles(following(client, page, "Search for “temprature” instead")[1]) == []


def test_an_acronym_offers_its_meanings(ozone, client):
    page = page_at(client, "/?q=SST")
    assert titles(following(client, page, "solid state telescope")[1]) == ["Solid state telescope"]


def test_partial_matches_stand_apart_and_stay_out_of_exports(ozone, client):
    page = page_at(client, "/?q=walrus+telescope")
    assert texts(page, "//*[@id='total']") == ["0 datasets"]
    assert sorted(texts(page, "//p[@class='missing']")) == ["Lacks telescope", "Lacks walrus"]
    exported = client.get("/search.json?q=walrus+telescope&interpret=true")
    assert exported.getvalue().split() == [b"[", b"]"]


def test_a_date_among_the_words_can_be_dropped_when_nothing_matches(ozone, client):
    page = page_at(client, "/?q=ozone+in+1950")
    assert following(client, page, "Drop the time range")[0] == "/?q=ozone"


@pytest.mark.parametrize("pasted", ["https://doi.org/10.1234/walrus", "spase://X/Walrus"])
def test_a_pasted_identifier_opens_its_record(ozone, client, pasted):
    assert client.get("/", {"q": pasted})["Location"] == "/records/spase/X/Walrus"
    swapped = client.get("/", {"q": pasted}, headers={"HX-Request": "true"})
    assert swapped["HX-Redirect"] == "/records/spase/X/Walrus"


def test_a_plain_word_is_searched_for_though_it_is_an_identifier(ozone, client):
    assert titles(page_at(client, "/?q=telescope")) == ["Solid state telescope"]


def test_the_typeahead_offers_places(ozone, client):
    address, page = following(client, page_at(client, "/suggest?q=ozone+norw"), "Place Norway")
    assert (address, titles(page)) == ("/?q=ozone&bbox=Norway", ["Old ozone"])


@pytest.mark.slow
def test_a_typed_month_becomes_a_chip_that_can_be_undone_and_brought_back(everything_site, page):
    chip = page.get_by_role("link", name="Undo Time 2003-10")
    page.goto(everything_site)
    page.fill("#q", "ACE solar wind October 2003")
    page.press("#q", "Enter")
    expect(chip).to_be_visible()
    expect(page.locator(".hits h2").first).to_contain_text(re.compile("ACE.*(SWEPAM|Plasma)"))
    total = page.locator("#total").text_content()
    assert serious_violations(page) == []

    chip.click()
    expect(chip).to_have_count(0)
    expect(page.locator("#q")).to_have_value("ACE solar wind October 2003")
    expect(page.locator("#total")).not_to_have_text(total)
    page.go_back()
    expect(chip).to_be_visible()
    expect(page.locator("#total")).to_have_text(total)
    page.set_viewport_size(PHONE)
    assert not overflows(page)


def test_a_word_is_not_corrected_to_one_that_only_a_hidden_record_has(on_each_engine, client):
    others = [mmd(f"other{number}") for number in range(30)]  # so that its segment stays
    on_each_engine.add(mmd("secret", "Zanzibar"), *others)
    assert "zanzibar" in client.get("/?q=zanzibor").text

    on_each_engine.add(mmd("secret", "Zanzibar", metadata_status="Inactive"), *others)

    assert "zanzibar" not in client.get("/?q=zanzibor").text.lower()
