"""One product from many stations, craft, formats or dates does not fill the page."""

from unittest import mock

import pytest
from lxml import html

from indexing.catalog.context import Context
from indexing.catalog.merging import Named, Platform
from indexing.places import box
from indexing.record import Kind, Record
from indexing.search import series
from indexing.search.card import Card
from indexing.search.engines import engine
from indexing.search.series_key import series_key
from tests.documents import instrument, mmd, observatory, spase

STATIONS = [f"{first}{second}vik" for first in "BDFGHK" for second in "aeiou"]


def key(title, platform="", on_ground=False, authority="A"):
    record = Record(id=f"spase://{authority}/D", standard="spase", kind=Kind.DATASET, title=title)
    craft = Platform(Named(platform, platform), footprints=(box(1, 1, 1, 1),) * on_ground)
    return series_key(Context(record, [craft] if platform else []))


@pytest.mark.parametrize(
    ("one", "other"),
    [
        (
            ("Bavik (BAV) magnetic field, 1 s", "Bavik Magnetic Observatory", True),
            ("Long Cove (LCV) magnetic field, 1 min", "Long Cove", True),
        ),
        (("Probe 1 ions, level 2", "Probe-1"), ("Probe 2 ions, level 2", "Probe-2")),
        (("Sea ice chart, March 2019 (NetCDF)",), ("Sea ice chart 2021-07-01, CSV",)),
        (("Ionograms over Lima, Peru",), ("Ionograms over Cape Town, South Africa",)),
    ],
)
def test_same_product_is_one_series(one, other):
    assert key(*one) == key(*other) != ""


@pytest.mark.parametrize(
    ("one", "other"),
    [
        (("Probe 1 ions, level 1", "Probe-1"), ("Probe 2 ions, level 2", "Probe-2")),
        (("Probe magnetic field", "Probe"), ("Rover magnetic field", "Rover")),
        (("Images at 171 Å",), ("Images at 193 Å",)),
        (("Images at 1900 Å",), ("Images at 2000 Å",)),
        (("Sea ice chart",), ("Sea ice chart", "", False, "B")),
    ],
)
def test_different_products_are_not(one, other):
    assert key(*one) != key(*other)


def fill(catalogue, others):
    documents = [mmd(f"other{n}", f"Survey {n} of the wider magnetic field") for n in range(others)]
    for name in STATIONS:
        site, device = f"spase://X/O/{name}", f"spase://X/I/{name}"
        documents += [
            observatory(site, name, at=(10, 60)),
            instrument(device, site),
            spase(f"spase://X/D/{name}", title=f"Magnetic field, {name}", InstrumentID=device),
        ]
    catalogue.add(*documents)


def read(client, address):
    page = html.fromstring(client.get(address).content)
    titles = [link.text_content() for link in page.xpath("//ol[@class='hits']//h2/a")]
    links = {link.text: link.get("href") for link in page.xpath("//a[@class='series']")}
    return titles, links, next(iter(page.xpath("//a[@rel='next']/@href")), None)


def pages(client, address):
    while address:
        titles, _, address = read(client, address)
        yield titles


def of_stations(titles):
    return [title for title in titles if title.endswith("vik")]


def test_page_shows_the_best_of_a_series_and_links_to_the_rest(on_each_engine, client):
    fill(on_each_engine, others=3)
    with mock.patch.object(engine(), "search", wraps=engine().search) as asked:
        titles, links, _ = read(client, "/?q=magnetic+field")
    assert asked.call_count == 1
    assert (len(of_stations(titles)), len(titles), list(links)) == (2, 5, ["28 more like this"])
    within = [title for page in pages(client, links["28 more like this"]) for title in page]
    assert len(within) == len(set(of_stations(within))) == 30
    assert [len(page) for page in pages(client, "/?q=magnetic+field")] == [5, 20, 8]

    assert read(client, "/?q=magnetic+field+OR+Kovik")[0][0] == "Magnetic field, Kovik"
    assert len(of_stations(read(client, "/?q=magnetic+field&sort=title")[0])) == 20
    plain = on_each_engine.search("q=magnetic field&kind=dataset")["results"]
    assert len(of_stations(hit["title"] for hit in plain)) == 20


def test_only_the_hits_that_are_shown_are_decoded(catalogue, client):
    fill(catalogue, others=3)
    with mock.patch.object(Card, "decode", wraps=Card.decode) as decoded:
        titles, _, _ = read(client, "/?q=magnetic+field")
    assert decoded.call_count == len(titles) == 5


def test_paging_gives_each_hit_once_wherever_the_arranged_pages_end(catalogue, client):
    fill(catalogue, others=25)
    for arranged, label in ((2, "At least 28"), (3, "29"), (4, "29")):
        with mock.patch.object(series, "_PAGES_ARRANGED", arranged):
            listed = [title for page in pages(client, "/?q=magnetic+field") for title in page]
            assert list(read(client, "/?q=magnetic+field")[1]) == [f"{label} more like this"]
        assert len(listed) == len(set(listed)) == 55
