from collections import defaultdict

import pytest
from lxml import etree

from indexing.names import name_key
from indexing.vocab import terms
from indexing.vocab.vocabulary import table

XS = "{http://www.w3.org/2001/XMLSchema}"
FILES = "measurement_types iso_topics regions instrument_types wavebands".split()
FILES += "processing_levels data_formats licences statuses".split()


@pytest.mark.parametrize("file", FILES)
def test_no_spelling_means_two_values(file):
    meanings = defaultdict(set)
    for value, row in table(file).items():
        for spelling in (value, *row.get("aliases", ())):
            meanings[name_key(spelling)].add(value)
    assert [values for values in meanings.values() if len(values) > 1] == []


@pytest.mark.parametrize(
    "file", ["measurement_types", "iso_topics", "wavebands", "processing_levels", "statuses"]
)
def test_every_value_is_defined(file):
    assert [value for value, row in table(file).items() if not row.get("definition")] == []


def test_top_regions_are_defined_and_the_rest_have_a_parent():
    for region in terms.REGIONS:
        parent = region.rpartition(".")[0]
        assert parent in terms.REGIONS if parent else terms.REGIONS.definition(region)


def test_every_value_of_every_spase_version_is_known(schemas):
    vocabularies = {
        "MeasurementType": terms.MEASUREMENT_TYPES,
        "Region": terms.REGIONS,
        "InstrumentType": terms.INSTRUMENT_TYPES,
        "SpectralRange": terms.WAVEBANDS,
        "Format": terms.DATA_FORMATS,
    }
    listed = {
        (name, value.get("value"))
        for file in schemas.rglob("spase-*.xsd")
        for kind in etree.parse(file).getroot().iterchildren(f"{XS}simpleType")
        if (name := kind.get("name").removeprefix("enum")) in vocabularies
        for value in kind.iter(f"{XS}enumeration")
    }
    assert {name for name, _ in listed} == set(vocabularies)
    assert [(name, value) for name, value in listed if not vocabularies[name].match(value)] == []


@pytest.mark.parametrize(
    ("region", "label"),
    [
        ("Earth.Magnetosphere", "Magnetosphere"),
        ("Earth.NearSurface.Ionosphere.DRegion", "D region"),
        ("Comet.1PHalley", "1P/Halley"),
        ("Asteroid.2001 QM70", "2001 QM70"),
    ],
)
def test_a_region_is_labelled_by_its_last_step(region, label):
    assert terms.REGIONS.label(region) == label


@pytest.mark.parametrize(
    ("vocabulary", "text", "value"),
    [
        (terms.ISO_TOPICS, "IMAGERY/BASE MAPS/EARTH COVER", "imageryBaseMapsEarthCover"),
        (terms.ISO_TOPICS, "UTILITIES/COMMUNICATIONS", "utilitiesCommunication"),
        (terms.WAVEBANDS, "Near_Infrared", "Infrared"),
        (terms.WAVEBANDS, "HardXrays", "HardXRays"),
        (terms.STATUSES, "onGoing", "InWork"),
        (terms.STATUSES, "IN WORK", "InWork"),
        (terms.PROCESSING_LEVELS, "level 1b", "L1B"),
        (terms.PROCESSING_LEVELS, "Partially Processed", "Uncalibrated"),
        (terms.DATA_FORMATS, "NETCDF-4 (OPeNDAP URL)", "NetCDF"),
        (terms.DATA_FORMATS, "text/csv; header=present", "CSV"),
        (terms.DATA_FORMATS, "CDF 3.4 ISTP/IACG", "CDF"),
        (terms.DATA_FORMATS, "HDF-5", "HDF5"),
        (terms.DATA_FORMATS, "HDF-EOS5", "HDF-EOS"),
        (terms.LICENCES, "cc by 4.0", "CC-BY-4.0"),
        (terms.LICENCES, "http://spdx.org/licenses/CC-BY-4.0.html", "CC-BY-4.0"),
        (terms.LICENCES, "https://www.creativecommons.org/licenses/by-sa/4.0/", "CC-BY-SA-4.0"),
        (terms.LICENCES, "http://creativecommons.org/licenses/by/3.0/legalcode.en", "CC-BY-3.0"),
        (terms.LICENCES, "Creative Commons Attribution 4.0 International License", "CC-BY-4.0"),
        (terms.LICENCES, "CC BY", None),
        (terms.LICENCES, "https://example.org/licenses/MIT", None),
    ],
)
def test_spellings_match_their_value(vocabulary, text, value):
    assert vocabulary.match(text) == value
