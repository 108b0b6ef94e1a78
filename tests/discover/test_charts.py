import pytest

from tests.discover.test_page import page_at, texts
from tests.documents import mmd

OCTOBER = "start=2003-10&end=2003-10"


def extent(rect):
    left, width = (float(rect.get(name).rstrip("%")) for name in ("x", "width"))
    return pytest.approx((left, left + width), abs=1)


def test_timeline_zooms_to_the_range_and_marks_it(catalogue, client):
    catalogue.add(
        mmd("a", spans=[("1990", "1991"), ("1997", None)]),
        mmd("b", spans=[("2003-10-16T12:00:00Z", "2003-10-31")]),
    )
    page = page_at(client, f"/?view=timeline&sort=title&{OCTOBER}")
    (band, whole), (_, half) = (t.xpath(".//rect") for t in page.xpath("//div[@class='track']"))
    assert (extent(band), extent(whole), extent(half)) == ((16, 82), (0, 100), (49, 82))
    assert page.xpath("//*[@class='ongoing']") == []  # its end is out of sight


@pytest.mark.parametrize("times", ["start=0001&end=9999", "start=2003-10-28T11:10", "end=2001"])
def test_timeline_takes_any_range(catalogue, client, times):
    catalogue.add(mmd("a", spans=[("2000", "2005")]))
    page = page_at(client, f"/?view=timeline&{times}")
    assert len(page.xpath("//div[@class='track']//rect")) == 2


def test_level_days_give_way_to_years_and_level_years_to_a_sentence(catalogue, client):
    catalogue.add(mmd("a", "Ice", spans=[("2000", "2005")]), mmd("b", spans=[("2003", "2009")]))
    page = page_at(client, f"/?{OCTOBER}")
    (figure,) = page.find_class("histogram")
    assert figure.get("data-counts") == "1 1 1 2 2 2 1 1 1 1"
    assert texts(figure, "p") == ["Each day from 2003-09-24 to 2003-11-07 is covered by 2 results."]
    page = page_at(client, "/?q=ice")
    assert page.find_class("histogram") == []
    assert "Each year from 2000 to 2005 is covered by 1 result." in page.text_content()


def test_days_that_differ_are_drawn(catalogue, client):
    catalogue.add(mmd("a", spans=[("2000", "2005")]), mmd("b", spans=[("2003-10-10", "2009")]))
    (figure,) = page_at(client, f"/?{OCTOBER}").find_class("histogram")
    assert figure.get("data-periods").startswith("2003-09-24 ")
