import re

import pytest
from playwright.sync_api import expect

from tests.browsers import PHONE, overflows, serious_violations
from tests.discover.test_in_chromium import drag, parameter, settle

pytestmark = pytest.mark.slow


def centre(page):
    return pytest.approx([float(n) for n in parameter(page, "centre").split(",")], abs=2)


def touch(page, *frames):
    """Each frame has the fingers' places, as shares of the map."""
    page.locator("#map").scroll_into_view_if_needed()
    box, screen = page.locator("#map").bounding_box(), page.context.new_cdp_session(page)
    for number, fingers in enumerate([*frames, []]):
        points = [
            {"x": box["x"] + x * box["width"], "y": box["y"] + y * box["height"], "id": finger}
            for finger, (x, y) in enumerate(fingers)
        ]
        kind = "touchEnd" if not fingers else "touchMove" if number else "touchStart"
        screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})


def test_wheel_drag_and_keys_move_the_map_and_its_address(page, samples_site):
    page.goto(f"{samples_site}/?map=world")
    page.locator("#map").hover()
    page.mouse.wheel(0, -200)
    settle(page, "zoom=1$")
    drag(page, page.locator("#map"), (0.75, 0.5), (0.25, 0.5))
    settle(page, r"centre=(89|90)")
    expect(page.locator("#map")).to_be_focused()
    page.keyboard.press("+")
    page.keyboard.press("ArrowUp")
    settle(page, "zoom=2$")
    assert centre(page) == [90, 7.5]
    expect(page.locator("#map")).to_be_focused()
    expect(page.locator("use.map-land").first).to_have_attribute("href", re.compile("map/world/"))
    assert serious_violations(page) == []


def test_back_leaves_the_map_however_often_it_was_moved(page, samples_site):
    page.goto(f"{samples_site}/?q=ice")
    page.locator("#toggle-map").click()
    settle(page, "map=world")
    page.locator("#map").press("+")
    settle(page, "zoom=1$")
    page.locator("#map-control-1").click()
    settle(page, "zoom=2$")
    page.go_back()
    expect(page).to_have_url(f"{samples_site}/?q=ice")
    expect(page.locator("#map")).to_have_count(0)


@pytest.mark.parametrize("by_keyboard", [False, True])
def test_station_is_reached_by_click_and_by_keyboard(page, samples_site, by_keyboard):
    page.goto(f"{samples_site}/?map=world")
    station = page.locator(".map-markers a:has(.reach)").first
    results = re.search(r": (\d+) result", station.text_content())[1]
    if by_keyboard:
        station.press("Enter")
    else:
        station.click()
    settle(page, "station=")
    expect(page.locator("#total")).to_contain_text(f"{results} dataset")
    expect(page.locator("#map")).to_be_focused()


def test_fingers_pinch_and_draw_across_the_antimeridian(new_page, samples_site):
    page = new_page(viewport=PHONE, has_touch=True)
    page.goto(f"{samples_site}/?map=world&centre=180,0&zoom=1")
    touch(page, *([(0.5 - gap, 0.5), (0.5 + gap, 0.5)] for gap in (0.1, 0.15, 0.2)))
    settle(page, "zoom=(2|1.9)")
    page.get_by_role("button", name="Draw a box").tap()
    touch(page, [(0.25, 0.25)], [(0.75, 0.75)])
    settle(page, "bbox=")
    box = [float(edge) for edge in parameter(page, "bbox").split(",")]
    assert box == pytest.approx([165, -11, -165, 11], abs=2)
    assert not overflows(page)
