import json
from collections import Counter
from datetime import UTC, datetime

import pytest

from indexing.capabilities import CAPABILITIES, capabilities
from indexing.record import Footprint, Protocol, Relation
from tests.reading import read_folder, read_one

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def files(corpus):
    return read_folder(corpus("umm"))


@pytest.fixture(scope="module")
def readings(files):
    return {reading.record.id: reading for file in files.values() for reading in file.readings}


def test_every_file_is_read(files):
    assert [path for path, file in files.items() if file.failures or file.skipped] == []
    types = Counter(reading.record.type for file in files.values() for reading in file.readings)
    assert types == {"UMM-C": 158, "UMM-S": 59, "UMM-Var": 8}


def test_originals_read_back_to_the_same_records(readings):
    for reading in readings.values():
        assert read_one(reading.original).record == reading.record


def test_mur_collection_has_the_values_of_its_file(readings):
    record = readings["C1996881146-POCLOUD"].record
    assert (record.alternate_names, record.doi) == (["MUR-JPL-L4-GLOB-v4.1"], "10.5067/GHGMR-4FJ04")
    assert record.spans[0].start == datetime(2002, 5, 31, 21, tzinfo=UTC)
    assert record.footprints == [Footprint(-180, -90, 180, 90)]
    assert "Aqua" in [platform.name for platform in record.related(Relation.PLATFORM)]


def test_opendap_service_has_the_values_of_its_file(readings):
    record = readings["S2004184019-POCLOUD"].record
    endpoint = record.access[0]
    assert endpoint.url == "https://opendap.earthdata.nasa.gov/"
    assert endpoint.protocol is Protocol.OPENDAP
    assert record.service.output_formats == ["ASCII", "CSV", "NETCDF-3", "NETCDF-4"]


def test_capabilities_agree_with_those_that_cmr_recorded(readings):
    reading = readings["C1996881146-POCLOUD"]
    served_by = reading.record.related(Relation.SERVED_BY)
    services = [readings[reference.target].record.service for reference in served_by]
    meta = json.loads(reading.original)["meta"]
    recorded = [name for name in CAPABILITIES if meta[name.replace("_", "-")]]
    assert len(services) == 5
    assert capabilities(services, linked_variables=False) == recorded
    assert set(CAPABILITIES) - set(recorded) == {"has_transforms"}
