"""What someone who is about to use a variable is told of it."""

import json

from indexing.record import Range
from tests.documents import elements, spase
from tests.formats.geo.documents import iso, nest, string
from tests.landing.pages import json_ld, open_page, text
from tests.reading import read_one

DATA = "spase://X/Data"
FLUX = elements(
    Name="Flux",
    Units="counts",
    CoordinateSystem=elements(CoordinateRepresentation="Spherical", CoordinateSystemName="GSE"),
    Structure=elements(
        Size="2",
        Element=[
            elements(Name="Antisunward <b>", Index=10, Units="deg", FillValue="NaN"),
            elements(Name="Sunward", Index=9, Units="counts", FillValue="NaN", ValidMax=7),
        ],
    ),
    ValidMin="0.0",
    ValidMax="1.0e+10",
    FillValue="-1.0E31",
    Particle=elements(
        ParticleQuantity="Counts", EnergyRange=elements(Low=47, High=68, Units="keV")
    ),
)


def test_the_page_gives_frame_ranges_fill_value_and_components(catalogue):
    catalogue.add(spase(DATA, Parameter=FLUX))
    page = open_page(DATA)
    assert (
        "Coordinates GSE, Spherical Size 2 Energy 47 to 68 keV Valid 0.0 to 1.0e+10 Fill -1.0E31 "
        "2 components Fill NaN Sunward Valid up to 7 Antisunward <b> Units deg"
    ) in text(page, "variables")
    (variable,) = json_ld(page)["variableMeasured"]
    assert (variable["minValue"], variable["maxValue"]) == (0, 1e10)


def test_a_components_name_finds_its_dataset(catalogue):
    catalogue.add(spase(DATA, Parameter=FLUX), spase("spase://X/Other"))
    assert list(catalogue.found("q=antisunward")) == [DATA]


def test_a_wave_has_its_frequencies():
    wave = elements(FrequencyRange=elements(Low=1, High=8, Units="Hz"))
    reading = read_one(spase(DATA, Parameter=elements(Name="Power", Wave=wave)))
    assert reading.record.variables[0].ranges == (Range("Frequency", "1", "8", "Hz"),)


def test_other_standards_give_the_same_facts():
    umm = {"Name": "t", "LongName": "T", "Definition": "T.", "DataType": "float"}
    umm |= {"FillValues": [{"Value": -9}], "ValidRanges": [{"Min": 0, "Max": 5}]}
    constants = elements(missing_constant=-9, valid_minimum=0, valid_maximum=5)
    table = elements(Field_Character=elements(name="t", Special_Constants=constants))
    label = elements(
        Identification_Area=elements(logical_identifier="urn:nasa:pds:a:b:c"),
        File_Area_Observational=elements(Table_Character=table),
    )
    for document in (json.dumps(umm), elements(Product_Observational=label)):
        (variable,) = read_one(document).record.variables
        assert (variable.fill_value, variable.valid_min, variable.valid_max) == ("-9", "0", "5")


def test_the_limits_of_an_iso_band_are_wavelengths_if_its_units_are():
    def band(units):
        content = string("sequenceIdentifier/MemberName/aName", "Band")
        content += nest("minValue/gco:Real", 620) + nest("maxValue/gco:Real", 670)
        content += nest("units/gml:UnitDefinition/gml:identifier", units)
        path = "contentInfo/MD_CoverageDescription/dimension/MD_Band"
        return iso(nest(path, content)).record.variables[0]

    assert band("nm").ranges == (Range("Wavelength", "620", "670", "nm"),)
    assert (band("K").ranges, band("K").valid_max) == ((), "670")
