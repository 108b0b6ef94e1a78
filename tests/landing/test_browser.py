"""Landing pages in Chromium."""

import pytest
from playwright.sync_api import expect

from portal.site import record_path
from tests.browsers import PHONE, overflows, serious_violations
from tests.catalogues import ROOT
from tests.documents import elements, spase

pytestmark = pytest.mark.slow

SST = "/records/C1000000001-SAMPLE"
LARGE = record_path("spase://X/Large")
PAGES = [
    SST,
    "/records/org.example:sea-ice-charts#metadata",
    "/records/urn:example:sample:dune_scout:data:sol_0100",
    record_path("spase://X/Wide") + "#metadata",
]


@pytest.fixture(scope="module")
def site(new_catalogue):
    variables = [
        elements(Name=f"Channel {n}", Units="keV" if n % 500 else "nT", Description="Alfvén flux")
        for n in range(1_500)
    ]
    wide = f"{'W' * 200}\n\n+--+\n|{' a cell |' * 20}\n+--+\n\n{'Words. ' * 400}\n\nThe end."
    catalogue = new_catalogue()
    written = catalogue.write(
        spase("spase://X/Large", Parameter=variables),
        spase("spase://X/Wide", title="W" * 200, header={"Description": wide}, Keyword="W" * 200),
    )
    assert catalogue.run("ingest", ROOT / "samples", written).returncode == 0
    with catalogue.serving() as address:
        yield address


@pytest.mark.parametrize(("scheme", "options"), [("light", {}), ("dark", {"viewport": PHONE})])
def test_pages_are_accessible_and_fit_the_screen(site, new_page, scheme, options):
    page = new_page(color_scheme=scheme, **options)
    for path in PAGES:
        page.goto(site + path)
        assert serious_violations(page) == [], path
        assert not overflows(page), path


def test_the_copy_button_copies_the_citation(site, new_page):
    page = new_page(permissions=["clipboard-read", "clipboard-write"])
    page.goto(site + SST)

    page.get_by_role("button", name="Copy the citation").click()

    expect(page.get_by_role("button", name="Copied")).to_be_visible()
    copied = page.evaluate("navigator.clipboard.readText()")
    assert copied == page.locator("#citation").inner_text()


def test_a_large_record_filters_its_variables_and_loads_the_rest_on_demand(site, page):
    page.goto(site + LARGE)
    field = page.locator("#variables-filter")

    field.fill("NT alfven")
    expect(page.locator("#variables-count")).to_have_text("3 of 1,500")
    shown = page.locator("#variables tbody tr:not([hidden]) th")
    assert shown.all_inner_texts() == ["Channel 0", "Channel 500", "Channel 1000"]
    field.fill("nothing like it")
    expect(page.locator("#variables-none")).to_be_visible()
    field.fill("")
    expect(shown).to_have_count(1_500)

    page.locator("nav a[href='#metadata']").click()
    page.locator("#outline a").click()
    expect(page.locator("#outline")).to_contain_text("Channel 1499")


@pytest.mark.parametrize("scripted", [True, False])
def test_a_request_is_built_and_not_sent(site, new_page, scripted):
    page = new_page(java_script_enabled=scripted)
    page.goto(site + SST)

    page.locator("#request").get_by_role("link", name="OPeNDAP").click()
    expect(page.locator("#request")).to_contain_text("the OPeNDAP service")
    page.get_by_role("button", name="Build the address").click()

    expect(page.locator("#request-address")).to_contain_text(".das")


def test_a_long_description_unfolds_and_prints_whole(site, page):
    page.goto(site + record_path("spase://X/Wide"))
    description = page.locator("#description .prose")

    def is_cut():
        return description.evaluate("text => text.scrollHeight > text.clientHeight")

    assert is_cut()
    page.emulate_media(media="print")
    assert not is_cut()
    expect(page.get_by_role("button", name="Copy the citation")).to_be_hidden()
    page.emulate_media(media="screen")
    page.get_by_role("button", name="Read all of it").click()
    assert not is_cut()
