from copy import deepcopy

import pytest

from indexing.record import (
    AccessPoint,
    Footprint,
    Keyword,
    Kind,
    Licence,
    Protocol,
    Record,
    Variable,
)
from indexing.vocab import terms
from indexing.vocab.inference import SCIENCE_FACETS, complete, measurement_types_of
from indexing.vocab.vocabulary import table

ATMOSPHERE = "climatologyMeteorologyAtmosphere"
CC_BY = "Creative Commons Attribution 4.0 International"


def completed(standard, kind=Kind.DATASET, **fields):
    record = Record(id="x", title="X", standard=standard, kind=kind, **fields)
    complete(record)
    return record


def keywords(*paths, vocabulary=""):
    return [Keyword(tuple(path.split(" > ")), vocabulary) for path in paths]


def test_crosswalks_lead_only_to_listed_values():
    for fields in table("crosswalks").values():
        for field, values in fields.items():
            assert set(values) <= set(getattr(terms, field.upper()))


def test_spellings_fold_and_unknown_values_stay():
    record = completed(
        "dif",
        formats=["netCDF-4", "HDF and NetCDF", "Arc/Info GRID"],
        status="COMPLETE",
        processing_levels=["Level 2", "2P", "Gold"],
        iso_topics=["INLAND WATERS"],
        access=[AccessPoint("https://example.org", Protocol.HTTP, formats=["text/csv", "csv"])],
    )
    assert record.formats == ["NetCDF", "HDF", "Arc/Info GRID", "CSV"]
    assert record.access[0].formats == ["CSV"]
    assert (record.status, record.processing_levels) == ("Complete", ["L2", "Gold"])
    assert record.iso_topics == ["inlandWaters"]


def test_licences_are_filled_in_and_counted_once():
    address, own = "http://creativecommons.org/licenses/by/4.0/", Licence(name="House rules")
    point = AccessPoint("https://example.org", Protocol.HTTP, licences=[Licence(name=CC_BY)])
    stated = [Licence(url=address), Licence("cc-by-4.0"), own]
    record = completed("mmd", licences=stated, access=[point])
    assert record.licences == [Licence("CC-BY-4.0", CC_BY, address), own]
    assert point.licences == [
        Licence("CC-BY-4.0", CC_BY, "https://spdx.org/licenses/CC-BY-4.0.html")
    ]


@pytest.mark.parametrize(
    ("path", "measurements"),
    [
        ("Fields > Magnetic > Waves", {"MagneticField", "Waves"}),
        ("Particles > Ions > Cosmic Ray", {"EnergeticParticles"}),
        ("Particles > Electrons > Plasma", {"ThermalPlasma"}),
        ("Particles > Ions", set()),
        ("Geosciences", set()),
    ],
)
def test_science_facets_imply_measurements(path, measurements):
    record = completed("pds4", keywords=keywords(path, vocabulary=SCIENCE_FACETS))
    assert set(record.measurement_types) == measurements
    assert record.inferred.get("measurement_types", []) == record.measurement_types


def test_only_unambiguous_instrument_types_imply_measurements():
    types = ["camera", "Imager", "Magnetometer", "Spectrometer", "Particle Detector"]
    assert measurement_types_of(types) == ["ImageIntensity", "MagneticField"]


def test_a_spectrometer_measures_spectra_only_if_it_has_a_waveband():
    assert completed("pds4", instrument_types=["Spectrometer"]).measurement_types == []
    record = completed("pds4", instrument_types=["Spectrometer"], wavebands=["Near Infrared"])
    assert record.measurement_types == ["Spectrum"]


def test_spase_measurements_are_never_inferred():
    assert completed("spase", instrument_types=["Magnetometer"]).measurement_types == []


def test_cf_names_count_by_whole_words():
    variable = Variable("E", quantities=("solar_irradiance",))
    assert completed("umm", variables=[variable]).measurement_types == ["Irradiance"]


def test_gcmd_keywords_fill_what_a_record_leaves_out():
    record = completed(
        "umm",
        keywords=keywords(
            "EARTH SCIENCE > OCEANS > OCEAN TEMPERATURE",
            "Earth Science > Spectral/Engineering > Infrared Wavelengths > Infrared Radiance",
        ),
    )
    assert record.inferred == {
        "measurement_types": ["Radiance"],
        "wavebands": ["Infrared"],
        "iso_topics": ["oceans"],
        "regions": ["Earth.Surface"],
    }


def test_a_measurement_is_not_inferred_from_one_keyword_among_many():
    radiance = "Earth Science > Spectral/Engineering > Microwave > Brightness Temperature"
    others = [f"Earth Science > Oceans > {term}" for term in ("Tides", "Sea Ice", "Wind Profiles")]
    assert completed("dif", keywords=keywords(radiance, *others)).measurement_types == []
    assert completed("dif", keywords=keywords(radiance, others[2])).measurement_types == [
        "Radiance"
    ]


def test_light_seen_from_a_balloon_under_the_aurora_is_not_weather():
    regions = ["Earth.NearSurface.Stratosphere", "Earth.NearSurface.AuroralRegion"]
    record = completed("spase", regions=regions, measurement_types=["Irradiance"])
    assert record.iso_topics == ["extraTerrestrial"]


def test_a_magnetometer_in_orbit_is_not_geoscience():
    record = completed("spase", regions=["Earth"], measurement_types=["MagneticField"])
    assert record.iso_topics == ["extraTerrestrial"]


def test_a_stated_topic_is_not_added_to():
    record = completed("mmd", iso_topics=["oceans"], keywords=keywords("Atmosphere"))
    assert record.iso_topics == ["oceans"]
    assert "iso_topics" not in record.inferred


def test_the_atmosphere_of_mars_is_not_on_earth():
    record = completed("pds4", regions=["Mars"], keywords=keywords("Atmosphere"))
    assert (record.regions, record.iso_topics) == (["Mars"], ["extraTerrestrial"])


def test_a_footprint_means_earth_unless_keywords_say_otherwise():
    globe = [Footprint(-180, -90, 180, 90)]
    solar = keywords("Sun-Earth Interactions > Solar Activity > Solar Irradiance")
    assert completed("dif", footprints=globe).regions == ["Earth"]
    assert completed("dif", footprints=globe, keywords=solar).regions == ["Sun"]
    assert completed("dif").regions == []


@pytest.mark.parametrize(
    ("region", "measurement", "topics"),
    [
        ("Heliosphere.NearEarth", "MagneticField", {"extraTerrestrial"}),
        ("Earth.Magnetosphere.Main", "MagneticField", {"extraTerrestrial"}),
        ("Earth.Surface", "MagneticField", {"geoscientificInformation"}),
        ("Earth.Surface", "EnergeticParticles", {"extraTerrestrial"}),
        ("Earth.Surface", "ImageIntensity", {"extraTerrestrial"}),
        ("Earth.NearSurface.Stratosphere", "MagneticField", {"extraTerrestrial"}),
        ("Earth.NearSurface.EquatorialRegion", "Spectrum", {"extraTerrestrial"}),
        ("Earth.NearSurface.Thermosphere", "NeutralGas", {ATMOSPHERE, "extraTerrestrial"}),
        ("Earth.NearSurface.Stratosphere", "Profile", {ATMOSPHERE}),
        ("Earth.NearSurface.Ionosphere.FRegion", "Profile", {"extraTerrestrial"}),
    ],
)
def test_spase_topics_follow_region_and_measurement(region, measurement, topics):
    record = completed("spase", regions=[region], measurement_types=[measurement])
    assert set(record.inferred["iso_topics"]) == set(record.iso_topics) == topics


def test_nothing_is_inferred_for_a_person():
    assert completed("spase", Kind.PERSON).inferred == {}


def test_completing_twice_changes_nothing():
    record = completed("dif", keywords=keywords("Visible Wavelengths > Visible Imagery"))
    once = deepcopy(record)
    complete(record)
    assert record == once
