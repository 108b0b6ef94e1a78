"""A pytest plugin: the system's Chromium, and checks that any page can be put through."""

import shutil

import pytest
from axe_playwright_python.sync_playwright import Axe
from django.db import connections
from playwright.sync_api import expect, sync_playwright

QUIET = ["--disable-gpu", "--disable-quic", "--disable-component-update", "--disable-sync"]
# Each new window would spend a second on the address bar's pop-ups. This list takes the place of
# Playwright's, so it repeats those that keep input steady and the browser off the network.
UNWANTED = (
    "WebUIOmniboxPopup,WebUIOmniboxAimPopup,SpareRendererForSitePerProcess,"
    "PaintHolding,AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,"
    "HttpsUpgrades,HttpsFirstBalancedModeAutoEnable,MediaRouter,LensOverlay,AimEnabled,"
    "OptimizationHints,NetworkTimeServiceQuerying,PreconnectToSearch"
)
PHONE = {"width": 375, "height": 740}


@pytest.fixture(scope="session")
def browser():
    if not (path := shutil.which("chromium") or shutil.which("chromium-browser")):
        pytest.skip("needs Chromium on PATH")
    expect.set_options(timeout=20_000)
    # Playwright's event loop hides this thread's connection, until a forked process finds it again.
    connections["default"].close()
    del connections["default"]
    with sync_playwright() as playwright:
        arguments = [*QUIET, f"--disable-features={UNWANTED}"]
        yield playwright.chromium.launch(executable_path=path, args=arguments)


@pytest.fixture
def new_page(browser):
    """`new_page(**context options)`. The test fails on a console error or an outside request."""
    contexts, complaints = [], []

    def note_error(message):
        # The browser logs every 4xx answer, and tests ask for some.
        if message.type == "error" and "status of 4" not in message.text:
            complaints.append(message.text)

    def note_request(request):
        if not request.url.startswith(("http://127.0.0.1:", "data:", "blob:")):
            complaints.append(f"requested {request.url}")

    def note_response(response):
        if "/static/" in response.url and response.status >= 400:
            complaints.append(f"{response.status} for {response.url}")

    def open_page(**options):
        contexts.append(
            browser.new_context(**{"viewport": {"width": 1280, "height": 900}} | options)
        )
        page = contexts[-1].new_page()
        page.on("console", note_error)
        page.on("pageerror", lambda error: complaints.append(str(error)))
        page.on("request", note_request)
        page.on("response", note_response)
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert complaints == []


@pytest.fixture
def page(new_page):
    return new_page()


def serious_violations(page):
    found = Axe().run(page).response["violations"]
    return [
        (violation["id"], [node["html"] for node in violation["nodes"][:3]])
        for violation in found
        if violation["impact"] in ("serious", "critical")
    ]


def overflows(page):
    return page.evaluate(
        "document.documentElement.scrollWidth > document.documentElement.clientWidth"
    )
