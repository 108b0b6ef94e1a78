"""The facets' lists when several archives share the catalogue."""

import re

import pytest

pytestmark = pytest.mark.slow


def listed(catalogue, facet, search=""):
    answer = catalogue.search(f"kind=dataset&facets={facet}&facet_limit=1000&limit=0&{search}")
    return {value["label"]: value["count"] for value in answer["facets"][facet]}


def test_one_data_centre_is_one_provider_and_none_is_an_address(mixed):
    providers = listed(mixed, "provider")
    assert len([name for name in providers if re.search("SPDF|CDAWeb", name)]) == 1
    assert [name for name in providers if "://" in name] == []
    assert providers["World Data Center for Geomagnetism, Kyoto"] >= 174


def test_a_mission_to_the_magnetosphere_is_not_weather(mixed):
    topics = listed(mixed, "iso_topic", "platform=spase://SMWG/Observatory/MMS")
    assert list(topics) == ["Extraterrestrial"]


def test_sea_surface_temperature_offers_no_measurement_of_the_air(mixed):
    offered = listed(mixed, "measurement_type", "q=sea surface temperature&iso_topic=oceans")
    assert not {"Profile", "Neutral gas"} & set(offered)


def test_no_quantity_is_shown_as_a_ucd(mixed):
    assert [name for name in listed(mixed, "quantity") if re.search("[.;:_]", name)] == []


def test_an_archive_that_names_its_licences_in_words_has_them(mixed):
    archive = "provider=NSF NCAR Geoscience Data Exchange"
    records = mixed.search(f"kind=dataset&{archive}&limit=0")["total"]
    assert listed(mixed, "licence", archive)["Creative Commons Attribution 4.0 International"] > (
        0.95 * records
    )
