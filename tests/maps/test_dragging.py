import math

import pytest
from playwright.sync_api import expect

from tests.catalogues import ROOT
from tests.maps.test_maps import render

PAGE = """<link rel="stylesheet" href="/static/css/map.css">
<script src="/static/js/map.js" type="module"></script>
<form onchange="this.dataset.changed = 1"><input name="bbox"></form>
<div style="width: 720px; margin: 50px 200px">{}</div>"""


@pytest.fixture
def open_map(new_page):
    def answer(route, body):
        _, static, name = route.request.url.partition("/static/")
        if static:
            route.fulfill(path=ROOT / "static" / name)
        else:
            route.fulfill(body=body, content_type="text/html")

    def open_page(view, **options):
        page = new_page(**options)
        body = PAGE.format(render(f"search_map view='{view}'"))
        page.route("**/*", lambda route: answer(route, body))
        page.goto("http://127.0.0.1:8000/")
        return page

    return open_page


def on_screen(page, points):
    return page.locator("svg").evaluate(
        """(map, points) => points.map(([x, y]) => new DOMPoint(x, y))
            .map((point) => point.matrixTransform(map.getScreenCTM())).map(({x, y}) => ({x, y}))""",
        [list(point) for point in points],
    )


def drag(page, *points):
    first, *rest = on_screen(page, points)
    page.mouse.move(**first)
    page.keyboard.down("Shift")
    page.mouse.down()
    for point in rest:
        page.mouse.move(**point)


def searched(page):
    expect(page.locator("form")).to_have_attribute("data-changed", "1")
    return pytest.approx([float(n) for n in page.locator("input").input_value().split(",")], abs=1)


def polar(longitude, radius, pole=1):
    angle = math.radians(longitude)
    return radius * math.sin(angle), pole * radius * math.cos(angle)


@pytest.mark.parametrize(
    ("view", "points", "box"),
    [
        ("world", [(30, -70), (5, -58)], [5, 58, 30, 70]),
        ("world", [(170, -70), (190, -60)], [170, 60, -170, 70]),
        ("world", [(-170, 70), (-200, 100)], [160, -90, -170, -70]),
        ("arctic", [polar(0, 10), polar(40, 20)], [0, 70, 40, 80]),
        ("arctic", [polar(-160, 30), polar(160, 20)], [160, 60, -160, 70]),
        ("arctic", [polar(45, 20), polar(-130, 15)], [-180, 70, 180, 90]),
        ("antarctic", [polar(60, 30, -1), polar(90, 20, -1)], [60, -70, 90, -60]),
        ("antarctic", [polar(a, 25, -1) for a in range(0, 340, 30)], [-180, -90, 180, -65]),
    ],
)
def test_drag_shows_its_box_and_searches_on_release(open_map, view, points, box):
    page = open_map(view)
    drag(page, *points)
    expect(page.locator("[data-map-draft]")).to_be_visible()
    page.mouse.up()
    assert searched(page) == box


def test_click_and_escape_search_nothing(open_map):
    page = open_map("world")
    page.locator("svg").click()
    drag(page, (0, 0), (20, 20))
    page.keyboard.press("Escape")
    page.mouse.up()
    assert page.locator("input").input_value() == ""
