from pathlib import Path

from lxml import etree

from tests.reading import read_folder

SAMPLES = Path(__file__).parents[2] / "samples" / "spase"


def test_samples_have_no_findings_and_name_only_each_other():
    readings = [reading for file in read_folder(SAMPLES).values() for reading in file.readings]
    records = [reading.record for reading in readings]
    named = {item.target for record in records for item in (*record.references, *record.contacts)}
    assert len(records) == len(list(SAMPLES.rglob("*.xml")))
    assert [finding for reading in readings for finding in reading.findings] == []
    assert named - {record.id for record in records} == {""}


def test_samples_pass_the_official_schemas(schemas):
    trees = [etree.parse(path) for path in SAMPLES.rglob("*.xml")]
    for version in {tree.findtext("{*}Version") for tree in trees}:
        schema = etree.XMLSchema(file=next(schemas.rglob(f"spase-{version}.xsd")))
        for tree in trees:
            if tree.findtext("{*}Version") == version:
                schema.assertValid(tree)
