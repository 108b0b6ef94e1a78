"""Curation from end to end, in a browser, on a real server with its own background work."""

import pytest
from playwright.sync_api import expect

from indexing.catalog.models import Entry, Source
from portal.site import record_path
from tests.browsers import PHONE, overflows, serious_violations
from tests.curate.people import account, sign_in
from tests.curate.uploading import named, record

pytestmark = pytest.mark.slow

DROP = """(zone, [name, text]) => {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([text], name));
  zone.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
}"""
IDENTIFIER = named("Heliosphere/Solar_wind_at_one_astronomical_unit/Level_2/PT1M")
FLAWED = record(IDENTIFIER.removeprefix(named("")), "Solar wnid", MeasurementType="Moonbeams")


@pytest.fixture(scope="module")
def served(new_catalogue, django_db_blocker):
    catalogue = new_catalogue()
    with django_db_blocker.unblock(), catalogue.active():
        account("curator", Source.objects.create(name="local"))
        account("manager", manages=True)
    with catalogue.serving("--workers", 1, env={"ORRERY_MAX_UPLOAD_BYTES": 100_000}) as address:
        yield catalogue, address


@pytest.fixture
def site(served, use):
    with use(served[0]):
        yield served[1]


@pytest.fixture
def as_(new_page, site):
    def open_page(name, **options):
        page = new_page(**options)
        sign_in(page, site, name)
        return page

    return open_page


def press(page, name):
    page.get_by_role("button", name=name).first.click()


def follow(page, name):
    page.get_by_role("link", name=name).first.click()


def drop(page, text):
    follow(page, "Add files")
    page.wait_for_load_state()
    page.locator(".drop-zone").evaluate(DROP, ["record.xml", text])


def check(page):
    page.wait_for_load_state()
    assert (page.url, overflows(page), serious_violations(page)) == (page.url, False, [])


def test_a_flawed_record_is_uploaded_mended_published_found_reverted_and_withdrawn(as_, page, site):
    curator, manager = as_("curator", viewport=PHONE), as_("manager", viewport=PHONE)
    public_page = site + record_path(IDENTIFIER)

    def found(words):
        page.goto(f"{site}/?q={words}")
        return page.locator(f'main a[href="{record_path(IDENTIFIER)}"]').count() > 0

    def retitle(title):
        follow(curator, "Edit")
        curator.get_by_label("Title").fill(title)

    def submit_and_publish(title):
        press(curator, "Submit for review")
        expect(curator.get_by_text("Submitted for review.")).to_be_visible()
        follow(manager, "Drafts")
        follow(manager, title)
        check(manager)
        press(manager, "Publish")
        expect(manager.get_by_text("Published.", exact=True)).to_be_visible()

    drop(curator, FLAWED)
    check(curator)
    press(curator, "Preview")
    expect(curator.get_by_text("Moonbeams")).to_be_attached()
    check(curator)
    press(curator, "Submit 1 draft")
    expect(curator.get_by_text("1 draft is waiting")).to_be_visible()
    assert page.goto(public_page).status == 404

    retitle("Solar wind")
    curator.get_by_label("Moonbeams").uncheck()
    curator.get_by_label("Thermal plasma").check()
    check(curator)
    submit_and_publish("Solar wind")
    assert found("solar+wind&measurement_type=ThermalPlasma")
    assert b"Moonbeams" not in Entry.objects.named(IDENTIFIER).get().current.content

    follow(curator, "Records")
    follow(curator, "Solar wind")
    retitle("Stellar breeze")
    submit_and_publish("Stellar breeze")
    assert found("breeze")

    follow(manager, "Records")
    check(manager)
    follow(manager, "Stellar breeze")
    check(manager)
    follow(manager, "Revert to this")
    check(manager)
    press(manager, "Revert")
    expect(manager.get_by_role("heading", level=1)).to_have_text("Solar wind")
    assert (found("breeze"), found("solar")) == (False, True)

    follow(manager, "Withdraw")
    manager.get_by_label("Reason").fill("The calibration was wrong.")
    check(manager)
    press(manager, "Withdraw 1 record")
    expect(manager.get_by_text("1 record withdrawn.")).to_be_visible()
    assert not found("solar")
    assert page.goto(public_page).status == 410
    expect(page.get_by_text("The calibration was wrong.")).to_be_visible()


def test_a_managers_upload_turns_from_progress_into_a_report_by_itself(as_):
    manager = as_("manager", viewport=PHONE, color_scheme="dark")
    drop(manager, "x" * 200_000)
    expect(manager.get_by_text("the limit is 100,000")).to_be_visible()
    drop(manager, record("dust", MeasurementType="Moonbeams"))
    press(manager, "Preview")
    press(manager, "Publish 1 change")
    expect(manager.get_by_role("heading", name="What it changed")).to_be_visible()
    check(manager)


def test_the_other_pages_are_accessible_and_fit_a_phone(as_, new_page, site):
    visitor = new_page(viewport=PHONE)
    visitor.goto(f"{site}/curate/")
    check(visitor)
    manager = as_("manager", viewport=PHONE)
    for tab in ("manager", "New record", "Drafts", "Sources", "Conflicts", "Quality", "Platforms"):
        follow(manager, tab)
        check(manager)
