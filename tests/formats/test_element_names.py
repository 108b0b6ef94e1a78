import pytest
from lxml import etree

from indexing.catalog.models import EntryFinding
from indexing.findings import Code
from indexing.formats.files import read_file
from indexing.vocab.vocabulary import table
from tests.documents import mmd, spase

ID = "spase://Test/NumericalData/A"


def unknown(document):
    (reading,) = read_file("a.xml", document.encode()).readings
    return [each.message for each in reading.findings if each.code is Code.UNKNOWN_ELEMENT]


def test_a_misspelt_element_is_flagged_with_the_nearest_name():
    assert unknown(spase(ID, ObservedRegoin="Sun")) == [
        "ObservedRegoin: SPASE has no such element; did you mean “ObservedRegion”?"
    ]
    assert unknown(mmd("a", acess_constraint="Open")) == [
        "acess_constraint: MMD has no such element; did you mean “access_constraint”?"
    ]


def test_what_stands_in_an_unknown_element_is_not_flagged_again():
    assert len(unknown(spase(ID, Wrapper="<Inner>1</Inner>"))) == 1


@pytest.mark.parametrize(
    "document",
    [
        spase(ID, Extension="<Anything>1</Anything>"),
        spase(ID, Caveats='<p xmlns="http://www.w3.org/1999/xhtml">1</p>'),
        spase(ID, "SimulationRun", SimulationDomain="1"),
        spase(ID, "NumericalOutput", SimulatedRegion="Sun"),
        mmd("a", box=(0, 0, 2, 2), polygon=[(0, 0), (1, 1), (2, 0), (0, 0)]),
    ],
)
def test_extensions_and_other_namespaces_are_left_alone(document):
    assert unknown(document) == []


@pytest.mark.parametrize("standard", ["spase", "mmd"])
def test_the_table_has_every_element_of_the_official_schemas(schemas, standard):
    files = map(etree.parse, (schemas / standard).rglob("*.xsd"))
    declared = {each.get("name") for file in files for each in file.iter("{*}element")}
    assert len(declared) > 100
    assert declared - {None} <= set(table("element_names")[standard].split())


@pytest.mark.slow
def test_the_one_unknown_element_of_the_real_records_is_a_true_one(mixed):
    found = EntryFinding.objects.filter(code=Code.UNKNOWN_ELEMENT)
    assert [each.element for each in found] == ["LaunchDate"]
