from collections import Counter
from datetime import UTC, datetime

import pytest

from indexing.findings import Code
from indexing.record import Footprint, Kind, Relation
from indexing.times import parse_period
from tests.reading import read_folder

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def files(corpus):
    return list(read_folder(corpus("spase")).values())


@pytest.fixture(scope="module")
def records(files):
    return {reading.record.id: reading.record for file in files for reading in file.readings}


@pytest.fixture(scope="module")
def datasets(records):
    return [record for record in records.values() if record.kind is Kind.DATASET]


def test_every_record_and_variable_is_read(files, records, datasets):
    assert [failure for file in files for failure in file.failures] == []
    assert (len(records), len(datasets)) == (13_557, 3_400)
    assert sum(len(record.variables) for record in datasets) == 95_318


def test_findings_are_the_faults_that_the_archive_has(files):
    findings = [f for file in files for reading in file.readings for f in reading.findings]
    assert Counter((finding.code, finding.element) for finding in findings) == {
        (Code.MISSING, "Person"): 96,  # no PersonName
        (Code.MISSING, "OrganizationName"): 1,
        (Code.VOCABULARY, "InstrumentType"): 2,  # free text
        (Code.COORDINATE, "Location"): 3,  # longitudes 2248.79 and 23717, latitude 94.9
        (Code.UNKNOWN_ELEMENT, "LaunchDate"): 1,
        (Code.VALUE, "DOI"): 1,  # TBD
        (Code.VALUE, "ORCIdentifier"): 2,  # a name, and a digit short
    }


def test_a_real_station_has_the_values_in_its_file(records):
    record = records["spase://SMWG/Observatory/THEMIS/Ground/UCLA-GBO/TALO"]
    assert (record.kind, record.authority) == (Kind.PLATFORM, "SMWG")
    assert record.title == "NASA THEMIS GBO Taloyoak Station"
    assert record.footprints == [Footprint(-93.55, 69.54, -93.55, 69.54)]
    assert (
        record.related(Relation.GROUP)[0].target
        == "spase://SMWG/Observatory/THEMIS/Ground/UCLA-GBO"
    )


@pytest.mark.parametrize(
    ("wanted", "hits"), [({"MagneticField"}, 719), ({"MagneticField", "Waves"}, 782)]
)
def test_measurement_types_give_the_right_answers(datasets, wanted, hits):
    assert sum(not wanted.isdisjoint(record.measurement_types) for record in datasets) == hits


@pytest.mark.parametrize(("region", "hits"), [("Earth", 1_790), ("Earth.Magnetosphere", 896)])
def test_regions_give_the_right_answers(datasets, region, hits):
    def is_inside(record):
        return any(f"{path}.".startswith(f"{region}.") for path in record.regions)

    assert sum(map(is_inside, datasets)) == hits


@pytest.mark.parametrize(
    ("start", "end", "hits"),
    [("2003-10-28", "2003-10-31", 864), ("1969", "1969", 57), ("1859", "1859", 1)],
)
def test_time_spans_give_the_right_answers(datasets, start, end, hits):
    first, last, now = parse_period(start).first, parse_period(end).last, datetime.now(UTC)

    def overlaps(record):
        return any(span.start <= last and span.end_at(now) >= first for span in record.spans)

    assert sum(map(overlaps, datasets)) == hits
