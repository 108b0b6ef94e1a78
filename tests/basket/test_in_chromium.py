"""From a search to data in Python, in Chromium and against a HAPI server on loopback."""

import os
import subprocess
import sys

import pytest
from playwright.sync_api import expect

from tests.browsers import PHONE, overflows, serious_violations
from tests.data_servers import asked_of_hapi, serve_hapi
from tests.documents import elements, instrument, observatory, spase, time_span
from tests.upstreams import Web

pytestmark = pytest.mark.slow

OBSERVERS = {"ACE": None, "Wind": None, "Abisko": (18.8, 68.4), "Offline": None}
OCTOBER = ("2003-10-01T00:00:00Z", "2003-11-01T00:00:00Z")
BASKET = "/basket?" + "&".join(f"id=spase://X/Data/{name}" for name in OBSERVERS)


@pytest.fixture(scope="module")
def hapi():
    with Web() as web:
        serve_hapi(web, "ACE", "Wind", "Abisko")
        yield web


@pytest.fixture(scope="module")
def site(new_catalogue, hapi):
    documents = []
    for number, (name, position) in enumerate(OBSERVERS.items()):
        url = elements(URL=f"{hapi.url}/hapi", Style="HAPI", ProductKey=name)
        documents += [
            observatory(f"spase://X/Observatory/{name}", at=position),
            instrument(f"spase://X/Instrument/{name}", f"spase://X/Observatory/{name}"),
            spase(
                f"spase://X/Data/{name}",
                title=f"{name} magnetic field",
                AccessInformation=elements(AccessURL=url),
                InstrumentID=f"spase://X/Instrument/{name}",
                TemporalDescription=time_span(f"{1997 + number}-09-02", "2019-12-31"),
                Parameter=[elements(Name=key, ParameterKey=key) for key in "BNV"],
            ),
        ]
    catalogue = new_catalogue()
    assert catalogue.run("ingest", catalogue.write(*documents)).returncode == 0
    with catalogue.serving() as address:
        yield address


def run_script(page, folder):
    with page.expect_download() as download:
        page.get_by_role("link", name="Python script").click()
    download.value.save_as(folder / "basket.py")
    options = {"cwd": folder, "env": os.environ | {"TMPDIR": str(folder)}, "timeout": 300}
    return subprocess.run([sys.executable, "basket.py"], capture_output=True, text=True, **options)


def hit(page, name):
    return page.locator(".hits > li", has_text=f"{name} magnetic field")


def test_a_search_becomes_a_script_that_asks_for_its_range(site, hapi, page, tmp_path):
    page.goto(site)
    page.locator("#q").fill("magnetic field October 2003")
    page.keyboard.press("Enter")
    page.wait_for_url("**/*October*")
    for name in ("ACE", "Wind"):
        hit(page, name).get_by_role("button", name="Add to basket").click()
    expect(page.get_by_role("button", name="In the basket")).to_have_count(2)
    hit(page, "Abisko").get_by_role("link", name="Abisko magnetic field").click()
    page.get_by_role("button", name="Add to basket").click()
    page.get_by_role("link", name="Basket 3").click()
    expect(page.locator("#overlap")).to_contain_text("All 3 overlap: 1999-09-02 to 2019-12-31")
    hapi.requests.clear()

    done = run_script(page, tmp_path)

    assert done.returncode == 0, done
    assert asked_of_hapi(hapi) == dict.fromkeys(["ACE", "Wind", "Abisko"], OCTOBER)


def test_it_works_without_javascript_and_a_failure_stops_no_other(site, hapi, new_page, tmp_path):
    page = new_page(java_script_enabled=False)
    for name in ("Offline", "Wind", "ACE"):
        page.goto(f"{site}/?q=magnetic")
        hit(page, name).get_by_role("button", name="Add to basket").click()
        expect(page.locator("#comparison")).to_contain_text(name)
    page.get_by_role("button", name="Remove Wind").click()
    expect(page.locator("h1")).to_contain_text("2 of")
    page.get_by_label("From (UTC)").fill("2003-10")
    page.get_by_label("To", exact=True).fill("2003-10")
    page.keyboard.press("Enter")
    page.wait_for_url(lambda url: url.endswith("end=2003-10"))
    hapi.requests.clear()

    done = run_script(page, tmp_path)

    assert (done.returncode, asked_of_hapi(hapi)) == (1, {"ACE": OCTOBER})
    assert "Could not load spase://X/Data/Offline" in done.stdout


def test_a_download_is_for_the_time_that_is_typed(site, page):
    page.goto(f"{site}/basket?id=spase://X/Data/ACE&start=1999")
    page.get_by_label("From (UTC)").fill("2003-10")
    with page.expect_download() as download:
        page.get_by_role("link", name="Python script").click()
    assert OCTOBER[0] in download.value.path().read_text()


def test_ticking_a_variable_changes_the_code_and_the_address(site, page):
    page.goto(f"{site}/records/spase/X/Data/ACE?start=2003-10&end=2003-10")
    for key in "BV":
        page.get_by_role("checkbox", name=key).check()
    expect(page.locator("#snippet-1")).to_contain_text("ticked = ['B', 'V']")
    expect(page.locator("#snippet-1")).to_contain_text(OCTOBER[1])
    assert "variable=B&variable=V" in page.url


@pytest.mark.parametrize(("scheme", "options"), [("light", {}), ("dark", {"viewport": PHONE})])
def test_pages_are_accessible_and_fit_the_screen(site, new_page, scheme, options):
    page = new_page(color_scheme=scheme, **options)
    for path in ("/basket", f"{BASKET}&id=x&start=2003", "/records/spase/X/Data/Abisko?end=1990"):
        page.goto(site + path)
        assert serious_violations(page) == [], path
        assert not overflows(page), path
    assert page.locator("#coverage").bounding_box()["y"] < PHONE["height"]
