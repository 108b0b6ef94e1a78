"""Publish a dataset."""

from playwright.sync_api import expect

from scripts.walkthroughs.reader import Reader

_MODEL = "spase://Sample/NumericalData/Sentry/MAG/PT16S"
_TITLE = "Sentry burst magnetic field, 1 s"


def follow(reader: Reader) -> None:
    page = reader.page
    reader.runs("ORRERY_DEMO=1 orrery add-manager manager")
    with reader.serves("orrery serve --demo") as site:
        page.goto(site)
        reader.signs_in("manager")
        reader.presses("New record")
        reader.types(_MODEL, into="Start from a record that is like it")
        reader.presses("Clone…")
        reader.types("spase://Sample/NumericalData/Sentry/MAG/PT1S", into="Identifier")
        reader.presses("Save draft")

        reader.types(_TITLE, into="Title")
        reader.types("The magnetic field around shocks, once a second.", into="Description")
        reader.types("PT1S", into="Cadence")
        reader.presses("Save draft")
        reader.sees("The draft is saved.")
        reader.photographs("pictures/editor.png", 700)

        reader.presses("See the difference")
        reader.presses("Publish")
        reader.sees("Published by manager")

        page.context.clear_cookies()
        page.goto(site)
        reader.searches("burst")
        page.get_by_role("link", name=_TITLE).click()
        expect(page.locator("#citation")).to_contain_text(_TITLE)
        reader.photographs("pictures/published.png", 412)
