"""The ISO records of working data centres."""

import tarfile

import pytest

from indexing.formats.files import read_file


@pytest.mark.slow
def test_every_record_is_read_and_order_forms_lead_to_the_data(test_data):
    with tarfile.open(test_data / "corpus" / "iso-archives.tar.xz") as archive:
        files = (each for each in archive if each.isfile() and each.name.endswith(".xml"))
        results = [read_file(each.name, archive.extractfile(each).read()) for each in files]
    records = [reading.record for result in results for reading in result.readings]
    assert (len(records), [result.failures for result in results if result.failures]) == (624, [])
    field_data = [record for record in records if record.id.startswith("edu.ucar.eol")]
    assert sum(bool(record.access) for record in field_data) >= 0.9 * len(field_data) > 0
