import copy

import pytest
from lxml import etree

from indexing.findings import Code
from indexing.formats.files import read_file
from tests.formats.geo.documents import SAMPLES
from tests.reading import read_one

FILES = [path for name in ("mmd", "dif", "iso19139") for path in sorted((SAMPLES / name).iterdir())]
SCHEMAS = {
    ("mmd", None): "mmd/master/mmd.xsd",
    ("dif", "VERSION 9.9.3"): "dif/dif_v9.9.3.xsd",
    ("dif", "VERSION 10.2"): "dif/dif_v10.2.xsd",
    ("iso19139", None): "iso19139/gmd/gmd.xsd",
}


@pytest.fixture(params=FILES, ids=lambda path: path.stem)
def sample(request):
    return request.param


def test_sample_has_no_findings_and_says_what_it_is(sample):
    reading = read_one(sample.read_bytes())
    assert reading.findings == []
    assert reading.record.standard == sample.parent.name
    assert "(sample)" in reading.record.title


def test_sample_is_valid(sample, schemas):
    tree = etree.parse(sample)
    schema = SCHEMAS[sample.parent.name, tree.findtext("{*}Metadata_Version")]
    etree.XMLSchema(file=str(schemas / schema)).assertValid(tree)


@pytest.mark.parametrize("damage", [None, "1e999 > ,"])
def test_damage_to_any_element_costs_the_record_only_if_it_is_the_identifier(sample, damage):
    original = etree.parse(sample).getroot()
    for position in range(1, len(list(original.iter()))):
        root = copy.deepcopy(original)
        element = list(root.iter())[position]
        element.clear()
        element.text = damage
        result = read_file("record", etree.tostring(root))
        codes = [failure.code for failure in result.failures]
        assert (len(result.readings), codes) in ((1, []), (0, [Code.NO_IDENTIFIER]))
