"""What the editors' script adds."""

import pytest
from playwright.sync_api import expect

from indexing.catalog.models import Entry
from tests.browsers import PHONE, overflows, serious_violations
from tests.curate.people import sign_in
from tests.documents import instrument, spase

pytestmark = pytest.mark.slow

ID, MAG = "spase://Example/NumericalData/Wind", "spase://Example/Instrument/MAG"


def test_rows_suggestions_preview_and_line_numbers_follow_the_typing(catalogue, curator, page):
    catalogue.add(
        spase(ID, MeasurementType="MagneticFeild", InstrumentID="spase://Example/Gone"),
        instrument(MAG, "spase://Example/Observatory/A", "Fluxgate"),
    )
    with catalogue.serving("--workers", 1) as site:
        sign_in(page, site, "curator")
        page.goto(f"{site}/curate/records/{Entry.objects.named(ID).get().pk}/edit/")
        assert serious_violations(page) == []
        page.locator("[name=instruments-1-value]").fill("flux")
        expect(page.locator("#suggested option")).to_have_attribute("value", MAG)
        page.locator("[name=instruments-1-value]").fill(MAG)
        expect(page.locator("[name=instruments-2-value]")).to_be_visible()
        page.get_by_label("Remove this row of instruments").first.click()
        page.get_by_label("Description", exact=True).fill("A list:\n\n* one")
        expect(page.locator("#description-preview li")).to_have_text("one")
        expect(page.locator("#findings")).not_to_contain_text("Gone")
        page.set_viewport_size(PHONE)
        assert not overflows(page)

        page.get_by_role("button", name="Source", exact=True).click()
        expect(page.locator(".gutter mark").first).to_be_visible()
        page.locator("#findings li", has_text="MagneticFeild").get_by_role("button").click()
        line = page.locator("[name=text]").evaluate(
            "text => text.value.slice(text.selectionStart, text.selectionEnd)"
        )
        assert f"<InstrumentID>{MAG}</InstrumentID>" in line
        assert "MagneticFeild" in line
        assert "Gone" not in line
