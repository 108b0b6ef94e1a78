import pytest

from indexing.record import AccessPoint, Detail, Licence, Protocol
from indexing.vocab import keywords, quantities
from indexing.vocab.terms import STANDARDS
from tests.vocab.test_inference import completed


@pytest.mark.parametrize(
    ("words", "licences"),
    [
        ("Creative Commons Attribution 4.0 International License", ["CC-BY-4.0"]),
        ("Creative Commons Attribution Non Commercial Share Alike 4.0", ["CC-BY-NC-SA-4.0"]),
        ("Free under a Creative Commons Attribution licence (CC BY 4.0). Cite us.", ["CC-BY-4.0"]),
        ("Creative Commons Attribution-NoDerivs License, version 2.0", ["CC-BY-ND-2.0"]),
        ("Released as cc-by-sa-4.0", ["CC-BY-SA-4.0"]),
        ("CC BY-SA 3.0 IGO", ["CC-BY-SA-3.0-IGO"]),
        ("See https://creativecommons.org/licenses/by-nc/4.0/.", ["CC-BY-NC-4.0"]),
        ("Dedicated to the public (CC0 1.0).", ["CC0-1.0"]),
        ("Data: Open Government License v3.0. Code: MIT licence.", ["OGL-UK-3.0", "MIT"]),
        ("Available under CC BY-NC", ["CC BY-NC"]),
        ("These data are not available under CC BY 4.0.", []),
        ("Thank MIT, and cc by mail the investigator.", []),
        ("A licence must be bought.", []),
    ],
)
def test_terms_of_use_name_their_licences_in_words(words, licences):
    found = completed("iso19139", use_constraints=words).licences
    assert [licence.identifier or licence.name for licence in found] == licences


@pytest.mark.parametrize("standard", list(STANDARDS))
def test_licence_in_words_is_found_in_every_standard_and_place(standard):
    words = "Shared under Creative Commons Attribution 4.0"
    places = [
        {"access_constraints": words},
        {"licences": [Licence(name=words)]},
        {"acknowledgement": "Thank the observatory. License: CC BY 4.0"},
        {"access": [AccessPoint("https://example.org", Protocol.HTTP, restrictions=words)]},
    ]
    for fields in places:
        assert [each.identifier for each in completed(standard, **fields).licences] == ["CC-BY-4.0"]


def test_words_never_overrule_a_stated_licence_and_thanks_are_no_terms():
    own = [Licence(name="House rules")]
    assert completed("dif", licences=own, use_constraints="CC BY 4.0").licences == own
    assert completed("spase", acknowledgement="The logo is CC BY 4.0.").licences == []


@pytest.mark.parametrize(
    ("written", "value"),
    [
        ("NetCDF: Network Common Data Form (application/x-netcdf)", "NetCDF"),
        ("XYZ: Portable Network Graphics", "PNG"),
        ("WMO GRIB2", "GRIB"),
        ("NCAR aircraft layout (netCDF)", "NetCDF"),
        ("Columnar ASCII", "Text"),
        ("Cruise log (application/pdf)", "PDF"),
        ("Safe word list", "Safe word list"),
    ],
)
def test_formats_fold_from_their_long_names(written, value):
    assert completed("iso19139", formats=[written]).formats == [value]


def test_a_format_that_says_more_than_its_value_stays_readable():
    record = completed("iso19139", formats=["Buoy exchange layout (ASCII)", "PDF: Portable"])
    assert record.details == [Detail("Format", "Buoy exchange layout (ASCII)")]


@pytest.mark.parametrize(
    ("written", "labels"),
    [
        ("phys.magField", ["Magnetic field"]),
        ("phys.density;phys.electron", ["Density", "Electron"]),
        ("pos.eq.ra", ["Equatorial coordinates"]),
        ("POS_EQ_DEC_MAIN", ["Equatorial coordinates"]),
        ("meta.id;meta.main", []),
        ("FIT_%USED", []),
        ("sea_surface_temperature", ["Sea surface temperature"]),
        ("ACElectricField", ["AC electric field"]),
    ],
)
def test_quantities_are_shown_in_words(written, labels):
    assert [quantities.label_of(value) for value in quantities.listed(written)] == labels


@pytest.mark.parametrize(
    ("written", "path"),
    [
        ("EARTH SCIENCE Oceans Ocean Waves Wave Height", "EARTH|Oceans|Ocean Waves|Wave Height"),
        ("Earth Science Atmosphere Solid Earth Geomagnetism", "EARTH|Solid Earth|Geomagnetism"),
        ("Cryosphere>Sea Ice", "EARTH|Cryosphere|Sea Ice"),
        ("Earth science teaching", "Earth science teaching"),
        ("Coronal Mass Ejection (CME)", "Coronal Mass Ejection"),
        ("Boulder, CO", "Boulder, CO"),
    ],
)
def test_keywords_written_as_one_text_are_split(written, path):
    assert "|".join(keywords.path_of((written,))) == path.replace("EARTH", "Earth Science")


@pytest.mark.parametrize(
    ("written", "label"),
    [("air_temperature", "Air temperature"), ("OCEAN WAVES", "Ocean waves"), ("AC_H0", "AC_H0")],
)
def test_a_keyword_is_shown_as_words_unless_it_is_a_code(written, label):
    assert keywords.label_of(written, in_a_path=False) == label
