from urllib.parse import parse_qs, urlsplit

import pytest

from indexing.search.engines import engine
from tests.discover.test_page import page_at, texts, titles
from tests.documents import mmd


def at(name, longitude, latitude, platform=None):
    return mmd(name, name, box=(longitude, latitude) * 2, platform=platform or f"Site {name}")


def markers(page):
    links = page.xpath("//*[@class='map-markers']/a")
    return {link.findtext("title"): link.get("href") for link in links}


def frame(page):
    return [float(number) for number in page.get_element_by_id("map").get("viewbox").split()]


def test_cluster_zooms_and_a_station_leads_to_its_datasets(on_each_engine, client):
    on_each_engine.add(
        *(at(f"wind {n}", -18.5, 69.5, "Lighthouse") for n in range(25)),
        at("tide", -18.5, 69.55, "Harbour"),
        mmd("model", "Model", box=(-180, -90, 180, 90)),
    )
    world = markers(page_at(client, "/?map=world&sort=-title"))
    assert list(world) == ["2 stations"]
    close = markers(page_at(client, world["2 stations"]))
    while "2 stations" in close:
        close = markers(page_at(client, close["2 stations"]))
    assert set(close) == {"Lighthouse: 25 results", "Harbour: 1 result"}
    page = page_at(client, close["Harbour: 1 result"])
    assert titles(page) == ["tide"]
    assert texts(page, "//ul[@class='chips']//a") == ["Remove Station Harbour (69.55°N, 18.5°W)"]
    assert set(markers(page)) == set(close)
    assert sorted(texts(page, "//*[@class='caption']")) == ["Harbour", "Lighthouse"]
    assert client.get("/api/v1/search?station=-18.50,69.5").json()["total"] == 25


def test_stations_obey_the_other_filters(catalogue, client):
    catalogue.add(at("ice", 10, 60), at("snow", 100, 0))
    assert list(markers(page_at(client, "/?map=world&q=ice"))) == ["Site ice: 1 result"]


@pytest.mark.parametrize("address", ["/", "/?q=ice"])
def test_page_without_the_map_is_one_round_trip_and_counts_no_station(
    catalogue, client, monkeypatch, address
):
    catalogue.add(*(at(f"ice {n}", n, 60) for n in range(3)))
    calls, search = [], type(engine()).search
    monkeypatch.setattr(
        type(engine()), "search", lambda self, asked: calls.append(asked) or search(self, asked)
    )
    assert page_at(client, address).xpath("//svg[@data-map]") == []
    (requests,) = calls
    assert {"station", "area"}.isdisjoint(c.field for each in requests for c in each.counts)


@pytest.mark.parametrize("place", ["bbox=Japan", "q=Japan", "bbox=125,25,145,45"])
def test_place_is_framed_even_after_the_map_was_moved(catalogue, client, place):
    catalogue.add(at("a", 140, 36))
    moved = page_at(client, "/?map=world&centre=-100,40&zoom=3")
    framed = moved.forms[0].fields["framed"]
    kept = f"/?map=world&centre=-100,40&zoom=3&framed={framed}"
    assert frame(page_at(client, f"{kept}&start=2001")) == frame(moved)
    x, _, width, _ = frame(page_at(client, f"{kept}&{place}"))
    assert x < 140 < x + width < x + 100


def test_links_zoom_move_and_search_the_frame_without_a_script(catalogue, client):
    catalogue.add(at("east", 100, 0), at("west", -100, 0))
    page = page_at(client, "/?map=world")
    for label in ("Zoom in", "Move right"):
        page = page_at(client, page.xpath(f"//a[@aria-label='{label}']/@href")[0])
    assert frame(page) == [-30, -45, 180, 90]
    area = page.get_element_by_id("map-area").get("href")
    assert parse_qs(urlsplit(area).query)["bbox"] == ["-30,-45,150,45"]
    assert titles(page_at(client, area)) == ["east"]


@pytest.mark.parametrize("bad", ["zoom=nan", "zoom=99", "centre=1", "station=0,inf", "station=x"])
def test_bad_map_parameter_is_named(catalogue, client, bad):
    catalogue.add(at("a", 0, 0))
    page = page_at(client, f"/?map=world&{bad}", status=400)
    assert texts(page, "//p[@role='alert']")[0].startswith(bad.partition("=")[0])
