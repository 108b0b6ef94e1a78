"""Damaged samples go the whole way: read, stored, indexed, shown and exported."""

import json
import os
import random
from copy import deepcopy

import pytest
from lxml import etree

from indexing.catalog.models import Entry
from indexing.formats.files import read_file
from portal.export.formats import FORMATS
from portal.site import record_path
from tests.catalogues import ROOT

ROUNDS = int(os.environ.get("ORRERY_TEST_FUZZ_ROUNDS", "1"))
SAMPLES = sorted(path for path in (ROOT / "samples").rglob("*") if path.is_file())
ODD_TEXTS = [
    *(
        "",
        " ",
        "0",
        "-1",
        "1e400",
        "NaN",
        "9" * 400,
        "180",
        "-90",
        "360",
        "1,5",
        "²",
        "字",
        "..",
        "/",
    ),
    *("0001-01-01", "9999-12-31T23:59:59-14:00", "9999", "P999Y", "PT0S", "PT0.0000000001S"),
    *("http://[", "javascript:x", "</script>", "a > > b", "+--\n|", "x" * 5_000, "10.1/", "%", "{"),
]
ODD_VALUES = [None, True, 1.5, -(10**30), [], {}, [[]], [None], {"": {}}, "\ud800\0", *ODD_TEXTS]


def damage_xml(rng, data):
    elements = list(etree.fromstring(data).iter(etree.Element))
    for element in rng.sample(elements[1:], min(6, len(elements) - 1)):
        match rng.randrange(6):
            case 0:
                element.getparent().remove(element)
            case 1:
                element.addnext(deepcopy(element))
            case 2 if element.attrib:
                element.set(rng.choice(element.keys()), rng.choice(ODD_TEXTS))
            case 3:
                element.text = rng.choice(elements).text
            case _:
                element.text = rng.choice(ODD_TEXTS)
    return etree.tostring(elements[0])


def damage_json(rng, value):
    if isinstance(value, dict):
        value = {key: damage_json(rng, item) for key, item in value.items()}
    elif isinstance(value, list):
        value = [damage_json(rng, item) for item in value]
    return rng.choice(ODD_VALUES) if rng.random() < 0.05 else value


def damage_bytes(rng, data):
    for _ in range(4):
        place = rng.randrange(len(data) + 1)
        noise = rng.choice([rng.randbytes(2), rng.choice(ODD_TEXTS).encode(), b'"', b"\n", b","])
        data = data[:place] + noise + data[place + rng.randrange(12) :]
    return data


def damaged(rng, path):
    data = path.read_bytes()
    if path.suffix == ".xml" and rng.random() < 0.9:
        return damage_xml(rng, data)
    if path.suffix == ".json" and rng.random() < 0.9:
        return json.dumps(damage_json(rng, json.loads(data))).encode()
    return damage_bytes(rng, data)


@pytest.mark.parametrize("seed", range(ROUNDS))
def test_reader_gives_records_or_a_cause_whatever_the_damage(seed):
    rng = random.Random(seed)
    results = [read_file(path.name, damaged(rng, path)) for path in SAMPLES * 15]
    assert all(
        reading.record.id and reading.record.title for r in results for reading in r.readings
    )
    assert all(failure.file and failure.message for r in results for failure in r.failures)
    assert sum(bool(result.readings) for result in results) > len(results) / 2


@pytest.mark.parametrize("seed", range(ROUNDS))
def test_damaged_records_are_stored_found_shown_and_exported(
    catalogue, client, tmp_path, caplog, seed
):
    rng = random.Random(-seed)
    for number, path in enumerate(SAMPLES):
        (tmp_path / f"{number}{path.suffix}").write_bytes(damaged(rng, path))
    result = catalogue.ingest(tmp_path)
    assert [p for p in result["problems"] if "reader failed" in p["message"]] == []
    assert caplog.messages == []  # nor did the indexer step over a fault
    public = Entry.objects.public()
    assert catalogue.search()["total"] == public.count() > len(SAMPLES) / 2
    for search in (
        "kind=all&q=sample",
        "view=timeline&map=arctic",
        "map=world&bbox=-170,-80,170,80",
    ):
        assert client.get(f"/?{search}").status_code == 200
    for entry in public:
        path = record_path(entry.identifier)
        assert client.get(path).status_code == 200, path
        for name in FORMATS:
            assert client.get(path, {"format": name}).status_code in (200, 422), (path, name)
