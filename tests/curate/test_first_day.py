"""A data centre's first day, in Chromium, on a real server."""

import json
import re
import time
from datetime import timedelta

import pytest
from django.utils import timezone
from playwright.sync_api import expect

from indexing.catalog.models import Entry
from portal.site import record_path
from scripts.services.server import free_port
from tests.browsers import PHONE, overflows, serious_violations
from tests.catalogues import ROOT
from tests.curate.datacite import running_datacite
from tests.curate.oidc import oidc_provider  # noqa: F401

pytestmark = pytest.mark.slow

MODEL = "spase://Sample/NumericalData/Sentry/MAG/PT16S"
ID, TITLE = "spase://Polar/NumericalData/Sentry/MAG/PT1S", "Sentry burst magnetic field, 1 s"
SITE = """
name = "Polar Data Centre"
headline = "Data from the ice and the air above it"
logo = "mark.svg"
colours.header = "#0d2f3a"
"""
LOGO = (
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1"/></svg>'
)


@pytest.fixture
def centre(catalogue, source, oidc_provider, tmp_path):  # noqa: F811
    """The address of a branded site whose staff publish in `local`, and its DataCite."""
    catalogue.ingest(ROOT / "samples" / "spase")
    (tmp_path / "static").mkdir()
    (tmp_path / "static" / "mark.svg").write_text(LOGO)
    (tmp_path / "site.toml").write_text(SITE)
    port = free_port()
    own = {
        "ORRERY_BASE_URL": f"http://127.0.0.1:{port}",
        "ORRERY_SITE_DIR": tmp_path,
        "ORRERY_SWEEP_SECONDS": 1,
        "ORRERY_OIDC_RIGHTS": json.dumps({"staff": "publisher:local"}),
    }
    oidc_provider.knows("s1", preferred_username="steward", groups=["staff"])
    with running_datacite() as datacite:
        environment = own | oidc_provider.environment | datacite.environment
        with catalogue.serving("--workers", 1, "--port", port, env=environment) as site:
            yield site, datacite


@pytest.fixture
def staff(centre, browser, new_page, oidc_provider):  # noqa: F811
    """Signed in at the provider, whose page is not given the stylesheet that it asks a CDN for."""
    with browser.new_context() as context:
        context.route(re.compile(r"^(?!http://127\.0\.0\.1:)"), lambda route: route.abort())
        oidc_provider.sign_in(context.new_page(), centre[0], "s1")
        return new_page(storage_state=context.storage_state())


def test_a_centre_clones_a_dataset_and_publishes_it_with_a_doi_after_an_embargo(
    centre, staff, page
):
    site, datacite = centre
    page.goto(site)
    expect(page.get_by_role("heading", level=1)).to_have_text(re.compile("Data from the ice"))
    logo = page.get_by_role("link", name="Polar Data Centre").first.locator("img")
    expect(logo).to_have_attribute("src", "/static/mark.svg")

    staff.goto(f"{site}/curate/new/")
    staff.get_by_label("Start from a record").fill(MODEL)
    staff.get_by_role("button", name="Clone…").click()
    staff.get_by_label("Identifier").fill(ID)
    staff.get_by_role("button", name="Save draft").click()
    expect(staff.get_by_label("DOI", exact=True)).to_have_value("")
    typed = {"Title": TITLE, "Cadence": "PT1S", "Creators": "Sample Burst Team"}
    typed |= {"Publisher": "Polar Data Centre", "Year or date": "2031"}
    for label, text in typed.items():
        staff.get_by_label(label, exact=True).fill(text)
    staff.get_by_role("button", name="Reserve a DOI").click()
    expect(staff.locator(".badge", has_text="Reserved")).to_be_visible()
    doi = datacite.only["doi"]
    expect(staff.get_by_label("DOI", exact=True)).to_have_value(f"https://doi.org/{doi}")
    assert serious_violations(staff) == []
    staff.set_viewport_size(PHONE)
    assert not overflows(staff)

    staff.get_by_role("link", name="See the difference").click()
    today = timezone.now().date()
    staff.get_by_label("Embargo until").fill(str(today + timedelta(days=30)))
    staff.get_by_role("button", name="Publish", exact=True).click()
    expect(staff.get_by_text("Published by steward")).to_be_visible()
    for address in (record_path(ID), f"/resolve?id={doi}"):
        assert page.goto(site + address).status == 404
    page.goto(f"{site}/?q=burst")
    expect(page.get_by_role("link", name=TITLE)).to_have_count(0)
    assert datacite.only == {"doi": doi, "state": "draft"}

    Entry.objects.named(ID).update(embargo=today)  # the day comes
    deadline = time.monotonic() + 60
    while datacite.only["state"] != "findable" and time.monotonic() < deadline:
        time.sleep(0.1)
    assert (datacite.only["state"], datacite.only["url"]) == ("findable", site + record_path(ID))
    assert TITLE in datacite.only["xml"]
    page.reload()
    page.get_by_role("link", name=TITLE).click()
    for part in ("Sample Burst Team (2031)", TITLE, "Polar Data Centre", f"doi.org/{doi}"):
        expect(page.locator("#citation")).to_contain_text(part)
    page.goto(f"{site}/resolve?id={doi}")
    expect(page).to_have_url(site + record_path(ID))
