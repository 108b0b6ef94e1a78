"""Questions in everyday words, and the order of their answers."""

import pytest

from tests.documents import mmd, spase


@pytest.fixture
def ask(on_each_engine):
    on_each_engine.add(
        mmd("glacier", "Glacier outlines", spans=[("1998", "1999")]),
        mmd("aurora", "Aurora camera", spans=[("2012", "2013")]),
        mmd("storm", "Aurora forecast for storms", spans=[("2001", "2002")]),
        mmd("scattered", "Height of the terrain camera"),
        mmd("whole", "Digital elevation model"),
        spase("spase://X/Mixed", title="Flux", MeasurementType=["MagneticField", "ThermalPlasma"]),
        spase("spase://X/Only", title="Flux at two stations", MeasurementType="MagneticField"),
        spase("spase://X/Orbit", title="Walrus probe ephemeris"),
        spase("spase://X/Field", title="Walrus probe fluxgate readings taken in orbit"),
    )
    return lambda q: [
        hit["id"] for hit in on_each_engine.search({"q": q, "interpret": True})["results"]
    ]


def test_verbs_and_purposes_are_not_needed_of_a_hit_but_subjects_are(ask):
    assert ask("are the glaciers vanishing") == ["glacier"]
    assert ask("which satellites watch glaciers right now") == ["glacier"]
    assert ask("glacier outlines for my geography seminar") == ["glacier"]
    assert ask("glacier outlines for training a neural network") == ["glacier"]
    assert ask("I want long term measurements of glaciers") == ["glacier"]
    assert ask("long term glacier outlines") == ["glacier"]
    assert ask("is there glacier lightning") == []
    assert ask("what is known about lightning on glaciers") == []


def test_a_solar_cycle_stands_for_its_years(ask):
    assert ask("aurora solar cycle 23") == ["storm"]
    assert ask("aurora in solar cycle 24") == ["aurora"]


def test_measurements_go_before_an_ephemeris_unless_that_is_asked_for(ask):
    assert ask("walrus probe") == ["spase://X/Field", "spase://X/Orbit"]
    assert ask("walrus probe orbit")[0] == "spase://X/Orbit"


def test_a_whole_synonym_goes_before_the_typed_words_scattered(ask):
    assert ask("terrain height") == ["whole", "scattered"]


def test_a_product_of_the_one_measurement_goes_before_a_mixed_one(ask):
    assert ask("magnetic field flux") == ["spase://X/Only", "spase://X/Mixed"]
