from collections import Counter
from datetime import UTC, datetime

import pytest

from indexing.record import Kind, Relation, Span
from tests.reading import read_folder

pytestmark = pytest.mark.slow
CONTEXT = "urn:nasa:pds:context"


@pytest.fixture(scope="module")
def files(corpus):
    return read_folder(corpus("pds4"))


@pytest.fixture(scope="module")
def records(files):
    return {r.record.id: r.record for file in files.values() for r in file.readings}


def test_every_label_is_read_and_only_tables_are_skipped(files):
    assert [failure for file in files.values() for failure in file.failures] == []
    assert sum(len(file.readings) for file in files.values()) == 3_431
    skipped = Counter(path.suffix.lower() for path, file in files.items() if file.skipped)
    assert skipped == {".csv": 42, ".tab": 8}


def test_pioneer_10_bundle_has_the_values_of_its_label(records):
    bundle = records["urn:nasa:pds:p10-hvm-pa-crt-cal"]
    assert (bundle.kind, bundle.title) == (Kind.DATASET, "Pioneer 10 HVM PA CRT Calibrated Bundle")
    assert (bundle.doi, bundle.citation.date) == ("10.17189/fw9v-p765", "2025")
    assert bundle.citation.authors[:2] == ["Jet Propulsion Laboratory", "Smith, Edward J."]
    start, end = datetime(1972, 3, 3, tzinfo=UTC), datetime(1995, 12, 31, 23, tzinfo=UTC)
    assert bundle.spans == [Span(start, end)]
    assert "Jupiter" in bundle.regions
    assert len(bundle.related(Relation.INSTRUMENT)) == 3
    (host,) = bundle.related(Relation.PLATFORM)
    assert (records[host.target].kind, records[host.target].title) == (Kind.PLATFORM, "PIONEER 10")


def test_deprecated_lids_redirect(records):
    redirects = records[f"{CONTEXT}:miscellaneous:lids_deprecated"].redirects
    assert redirects[f"{CONTEXT}:instrument:crat.lro"] == f"{CONTEXT}:instrument:lro.crat"


def test_no_reference_holds_a_version(records):
    targets = [reference.target for record in records.values() for reference in record.references]
    assert len(targets) > 10_000
    assert [target for target in targets if "::" in target] == []
