import re
from urllib.parse import parse_qs, urlsplit

import httpx
import pytest
from playwright.sync_api import expect

from tests.browsers import PHONE, overflows, serious_violations

pytestmark = pytest.mark.slow

BUSY = "/?q=data&measurement_type=MagneticField&start=2003&open=region&open=keyword"


def settle(page, pattern):
    """Wait for a swap that leads to a matching address."""
    page.wait_for_url(re.compile(pattern))
    expect(page.locator(".htmx-request, .htmx-settling")).to_have_count(0)


def state(page):
    return page.evaluate("""() => ({
        total: document.querySelector("#total").textContent,
        hits: [...document.querySelectorAll(".hits h2 a")].map(link => link.href),
        // Panels keep their order while values are ticked, so only that may differ.
        controls: [...new FormData(document.querySelector("#search"))]
            .filter(([name]) => name !== "panels").sort(),
        title: document.title,
    })""")


def assert_like_a_fresh_load(page, new_page):
    fresh = new_page()
    fresh.goto(page.url)
    expect(page.locator("#total")).to_have_text(fresh.locator("#total").text_content())
    assert state(page) == state(fresh)


def assert_total_is_the_apis(page, site):
    total = httpx.get(f"{site}/api/v1/search?kind=dataset&{urlsplit(page.url).query}").json()[
        "total"
    ]
    assert total
    expect(page.locator("#total")).to_contain_text(f"{total:,} dataset")


def drag(page, target, start, end):
    target.scroll_into_view_if_needed()
    box = target.bounding_box()
    page.mouse.move(box["x"] + start[0] * box["width"], box["y"] + start[1] * box["height"])
    page.mouse.down()
    page.mouse.move(box["x"] + end[0] * box["width"], box["y"] + end[1] * box["height"], steps=5)
    page.mouse.up()


def parameter(page, name):
    return parse_qs(urlsplit(page.url).query)[name][0]


def test_search_tick_two_facets_go_back_and_open_a_record(page, new_page, everything_site):
    page.goto(everything_site)
    page.get_by_role("combobox", name="Search the catalogue").fill("solar wind")
    page.keyboard.press("Enter")
    settle(page, r"\?q=solar\+wind$")
    page.get_by_role("checkbox", name="Magnetic field").check()
    settle(page, "MagneticField$")
    page.locator("#facet-platform").get_by_role("checkbox").first.check()
    settle(page, "platform=")
    expect(page.locator("#facet-platform :checked")).to_be_focused()
    assert_like_a_fresh_load(page, new_page)
    page.go_back()
    settle(page, "MagneticField$")
    expect(page.locator("#facet-platform :checked")).to_have_count(0)
    assert_like_a_fresh_load(page, new_page)
    first = page.locator(".hits h2 a").first
    title = first.text_content()
    first.click()
    expect(page.get_by_role("heading", level=1)).to_have_text(title)


def test_set_clear_and_set_a_filter_then_go_back(page, new_page, everything_site):
    page.goto(f"{everything_site}/?q=plasma")
    waves = page.get_by_role("checkbox", name="Thermal plasma")
    waves.check()
    settle(page, "ThermalPlasma$")
    page.get_by_role("link", name="Remove Measurement").click()
    settle(page, r"\?q=plasma$")
    waves.check()
    settle(page, "ThermalPlasma$")
    for ticked in (False, True, False):
        page.go_back()
        expect(waves).to_be_checked(checked=ticked)
        page.wait_for_load_state()
        assert_like_a_fresh_load(page, new_page)


def test_page_a_filtered_search_and_go_back(page, new_page, everything_site):
    page.goto(f"{everything_site}/?measurement_type=Waves")
    first = state(page)
    page.get_by_role("link", name="Next").click()
    settle(page, r"\?measurement_type=Waves&page=2$")
    assert set(state(page)["hits"]).isdisjoint(first["hits"])
    page.go_back()
    expect(page.locator(".pager")).to_contain_text("Page 1 of")
    assert state(page) == first


def test_draw_a_box_in_the_world_and_arctic_views(page, everything_site):
    page.goto(f"{everything_site}/?kind=dataset")
    page.get_by_role("link", name="Draw on a map").click()
    settle(page, "map=world")
    chart = page.locator(".map-card svg").first
    drag(page, chart, (0.5, 0.1), (0.6, 0.25))
    settle(page, "bbox=")
    drawn = parameter(page, "bbox")
    assert [float(edge) for edge in drawn.split(",")] == pytest.approx([0, 45, 36, 72], abs=2)
    assert_total_is_the_apis(page, everything_site)
    page.get_by_role("link", name="Arctic", exact=True).click()
    settle(page, "map=arctic")
    page.get_by_role("link", name="Show the whole map").click()
    settle(page, "zoom=0")
    page.get_by_role("button", name="Draw a box").click()
    drag(page, chart, (0.475, 0.3), (0.525, 0.2))
    settle(page, rf"bbox=(?!{drawn})")
    west, south, east, _ = map(float, parameter(page, "bbox").split(","))
    assert (west > 0 > east, south > 50) == (True, True)  # across the antimeridian
    assert_total_is_the_apis(page, everything_site)


def test_drag_the_histogram_from_years_to_months(page, everything_site):
    page.goto(f"{everything_site}/?kind=dataset")
    drag(page, page.locator(".histogram .bars"), (0.6, 0.5), (0.63, 0.5))
    settle(page, r"start=\d{4}&end=\d{4}$")
    assert 1 <= int(parameter(page, "end")) - int(parameter(page, "start")) <= 4
    assert_total_is_the_apis(page, everything_site)
    drag(page, page.locator(".histogram .bars"), (0.6, 0.5), (0.5, 0.5))
    settle(page, r"start=\d{4}-\d\d&end=\d{4}-\d\d$")


def test_typeahead_applies_a_filter_by_keyboard(page, everything_site):
    page.goto(everything_site)
    page.locator("#q").press_sequentially("advanced compos")
    expect(page.locator("#suggestions a").first).to_contain_text("Platform ACE")
    assert serious_violations(page) == []
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    settle(page, r"\?platform=spase://SMWG/Observatory/ACE$")
    expect(page.locator("#total")).to_have_text("201 datasets")


def test_find_a_value_in_a_long_list(page, everything_site):
    page.goto(f"{everything_site}/?kind=dataset")
    page.get_by_label("Find in Platform").press_sequentially("pioneer 10")
    expect(page.locator("#values-platform label").first).to_contain_text("Pioneer 10")
    page.locator("#values-platform input").first.check()
    settle(page, "platform=spase://SMWG/Observatory/Pioneer10")


def test_search_with_javascript_off(new_page, everything_site):
    page = new_page(java_script_enabled=False)
    page.goto(everything_site)
    page.get_by_role("checkbox", name="Magnetic field").check()
    page.get_by_role("checkbox", name="ACE 201").check()
    page.locator("#start").fill("2003-10-28")
    page.locator("#end").fill("2003-304")
    page.get_by_role("button", name="Apply filters").first.click()
    expect(page.locator(".chips a")).to_have_count(4)
    assert_total_is_the_apis(page, everything_site)
    page.get_by_role("link", name="Region or target").click()
    expect(page.get_by_role("checkbox", name="Heliosphere")).to_be_visible()


def test_filters_open_in_a_drawer_on_a_phone(new_page, everything_site):
    page = new_page(viewport=PHONE)
    page.goto(f"{everything_site}/?kind=dataset")
    expect(page.locator("#filters")).to_be_hidden()
    page.get_by_role("link", name="Filters").click()
    page.get_by_role("checkbox", name="ACE 201").check()
    page.get_by_role("button", name="Show 201 datasets").click()
    expect(page.locator("#filters")).to_be_hidden()


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_pages_are_accessible_and_fit_a_phone(new_page, everything_site, scheme):
    wide, phone = new_page(color_scheme=scheme), new_page(color_scheme=scheme, viewport=PHONE)
    charts = "/?view=timeline&map=arctic&bbox=0,60,40,80&start=2003"
    for address in ("/", "/help", BUSY, charts, "/?q=zzzq&end=x"):
        wide.goto(everything_site + address)
        assert serious_violations(wide) == [], address
        phone.goto(everything_site + address)
        assert not overflows(phone), address
