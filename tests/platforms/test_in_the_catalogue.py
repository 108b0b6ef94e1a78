"""Merged platforms and instruments in search, on landing pages and before managers."""

from django.test import Client

from indexing.catalog import crafts
from tests.documents import elements, instrument, mmd, observatory, spase

ONE, OTHER = "spase://A/Observatory/Zephyr", "spase://B/Observatory/Old/ZPH"


def carried(host, name, title=None):
    """An instrument on a platform, and a dataset of it."""
    device = f"{host.replace('Observatory', 'Instrument')}/{name}"
    data = spase(device.replace("Instrument", "NumericalData"), InstrumentID=device)
    return instrument(device, host, title), data


def listed(catalogue, facet):
    values = catalogue.search(f"kind=dataset&facets={facet}")["facets"][facet]
    return sorted((value["label"], value["count"]) for value in values)


def total(catalogue, **filters):
    return catalogue.search({"kind": "dataset"} | filters)["total"]


def test_named_platforms_join_a_record_that_comes_later_and_their_values_still_filter(catalogue):
    catalogue.add(mmd("a", platform="ZEPHYR SATELLITE"), mmd("b", platform="Zephyr"))
    assert listed(catalogue, "platform") == [("Zephyr", 2)]
    catalogue.add(observatory(ONE, "The Zephyr Spacecraft"), *carried(ONE, "MAG"))
    assert listed(catalogue, "platform") == [("Zephyr", 3)]
    for value in (ONE, ONE.lower(), "zephyr", "zephyrsatellite", "the zephyr mission"):
        assert total(catalogue, platform=value) == 3


def test_name_that_no_dataset_gives_any_more_is_forgotten(catalogue):
    catalogue.add(mmd("a", platform="Zephyr"), mmd("b", platform="ZEPHYR"))
    catalogue.add(mmd("a", platform="ZEPHYR"))
    assert listed(catalogue, "platform") == [("ZEPHYR", 2)]


def test_identifier_without_a_record_filters_as_its_craft(catalogue):
    lost = "spase://B/Observatory/Zephyr"
    catalogue.add(*carried(lost, "MAG"))
    catalogue.add(observatory(ONE), *carried(ONE, "SWE"))
    assert listed(catalogue, "platform") == [("Zephyr", 2)]
    assert total(catalogue, platform=lost) == 2


def test_instruments_of_one_craft_merge_by_name_or_acronym(catalogue):
    named = elements(short_name="Zephyr", instrument=elements(short_name="MAG"))
    catalogue.add(
        *(observatory(ONE), observatory(OTHER, "Zephyr")),
        *carried(ONE, "MAG", "Zephyr Magnetometer"),
        *carried(OTHER, "Fluxgate", "Magnetometer (MAG)"),
        *carried(ONE, "PS/E", "Plasma Suite (PS), Electrons"),
        *carried(ONE, "PS/I", "Plasma Suite (PS), Ions"),
        *carried(OTHER, "PS"),
        mmd("a").replace("</mmd>", f"<platform>{named}</platform></mmd>"),
    )
    assert [count for _, count in listed(catalogue, "instrument")] == [1, 1, 1, 3]
    for value in ("spase://B/Instrument/Old/ZPH/Fluxgate", "mag"):
        assert total(catalogue, instrument=value) == 3


def test_dataset_has_the_networks_of_its_own_records_of_a_site(catalogue):
    sites = [f"spase://{authority}/Observatory/Vindby" for authority in "AB"]
    rings = [f"spase://{name[0]}/Observatory/{name}" for name in ("Arc", "Belt")]
    for site, ring in zip(sites, rings, strict=True):
        station = observatory(site, groups=[ring], at=(10, 60))
        catalogue.add(observatory(ring), station, *carried(site, "MAG"))
    devices = [f"spase://{authority}/Instrument/Vindby/MAG" for authority in "AB"]
    catalogue.add(spase("spase://A/NumericalData/Both", InstrumentID=devices))
    assert listed(catalogue, "platform") == [("Arc", 2), ("Belt", 2), ("Vindby", 3)]
    assert len(listed(catalogue, "instrument")) == 2
    assert crafts.parents_of([sites[0], rings[0]]) == {sites[0]: tuple(rings), rings[0]: ()}


def test_crafts_page_lists_the_datasets_of_all_its_records_and_says_why(catalogue):
    twins = observatory(ONE), observatory(OTHER, "Zephyr Mission")
    catalogue.add(*twins, *carried(ONE, "MAG"), *carried(OTHER, "SWE"), mmd("c", platform="zephyr"))
    for path in ("A/Observatory/Zephyr", "B/Observatory/Old/ZPH"):
        page = Client().get(f"/records/spase/{path}")
        groups = {group.heading: group.items for group in page.context["page"].groups}
        assert len(groups["Datasets"]) == 3
        assert "Both are called “Zephyr” or “Zephyr Mission”" in page.text
