"""The page of a record that very many others point at."""

from itertools import count

import pytest
from django.db import connection

from portal.landing import related
from tests.documents import elements, instrument, mmd, observatory, spase
from tests.landing.pages import links, listed, open_page, text

CRAFT = "spase://X/Observatory/Zephyr"
DEVICE = "spase://X/Instrument/Zephyr/MAG"
WHOLE = "spase://X/Whole"


@pytest.fixture(autouse=True)
def short_lists(monkeypatch):
    monkeypatch.setattr(related, "MOST_READ", 3)


def associated(name, kind, resource="NumericalData", **body):
    header = {"Association": elements(AssociationID=WHOLE, AssociationType=kind)}
    return spase(f"spase://X/{name}", resource, header=header, **body)


def crowd(numbers):
    """Records that point at the whole, at the instrument, and at the craft by its name."""
    for number in numbers:
        yield associated(f"Part{number:02}", "PartOf", InstrumentID=DEVICE)
        yield mmd(f"named{number:02}", platform="Zephyr")


def database_steps(identifier):
    """How many instructions SQLite runs for the page."""
    steps = count()
    connection.ensure_connection()
    connection.connection.set_progress_handler(lambda: next(steps) < 0, 1)
    try:
        open_page(identifier)
    finally:
        connection.connection.set_progress_handler(None, 1)
    return next(steps)


def test_a_page_takes_no_more_work_when_more_records_point_at_it(catalogue):
    catalogue.add(observatory(CRAFT), instrument(DEVICE, CRAFT), spase(WHOLE), *crowd(range(5)))
    pages = (CRAFT, DEVICE, WHOLE)
    for page in pages:
        open_page(page)
    before = list(map(database_steps, pages))

    catalogue.add(*crowd(range(5, 60)))

    assert list(map(database_steps, pages)) == pytest.approx(before, abs=30)


def test_nor_when_several_of_its_lists_grow(catalogue):
    def pointing(numbers):
        kinds = ("DerivedFrom", "PartOf", "RevisionOf")
        return (associated(f"{kind}{number:02}", kind) for kind in kinds for number in numbers)

    catalogue.add(spase(WHOLE), *pointing(range(5)))
    open_page(WHOLE)
    before = database_steps(WHOLE)

    catalogue.add(*pointing(range(5, 40)))

    assert database_steps(WHOLE) == pytest.approx(before, abs=30)


def test_a_list_too_long_to_read_says_so_and_is_whole_on_its_own_page(on_each_database):
    on_each_database.add(spase(WHOLE), *crowd(range(5)))

    page = open_page(WHOLE)

    assert text(page, "related-parts").startswith("Parts 3+ ")
    assert links(page, "related-parts")["List all 3+"] == "?related=parts"
    assert len(open_page(WHOLE, related="parts").xpath("//main//li/a")) == 5


def test_a_long_list_crowds_out_no_short_one(on_each_database):
    on_each_database.add(observatory(CRAFT), spase(WHOLE), *crowd(range(5)))
    on_each_database.add(
        instrument(DEVICE, CRAFT),
        associated("Derived", "DerivedFrom"),
        associated("Revised", "RevisionOf"),
        source="later",
    )

    whole, craft = open_page(WHOLE), open_page(CRAFT)

    assert (listed(whole, "source-of"), listed(whole, "revised-as")) == (["Derived"], ["Revised"])
    assert text(craft, "related-instruments").startswith("Instruments 1 MAG")
    assert text(craft, "related-datasets").startswith("Datasets 3+ ")
