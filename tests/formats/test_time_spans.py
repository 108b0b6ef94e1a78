"""Starts and ends that are early, approximate, unknown or bad, in each standard that has them."""

import json

import pytest

from indexing.eras import DAWN, year_in
from indexing.findings import Code
from indexing.record import Qualifier, Span
from indexing.spans import extent
from portal.templatetags.orrery import days
from tests.formats.geo.documents import dif, faults, identification, iso, mmd, nest
from tests.reading import read_one, utc

END_OF_1990 = utc(1990, 12, 31, 23, 59, 59)


def in_iso(start, end):
    period = (
        f"<gml:beginPosition>{start}</gml:beginPosition><gml:endPosition>{end}</gml:endPosition>"
    )
    path = "extent/EX_Extent/temporalElement/EX_TemporalExtent/extent/gml:TimePeriod"
    return iso(identification(nest(path, period)))


def in_dif(start, end):
    return dif(nest("Temporal_Coverage", nest("Start_Date", start) + nest("Stop_Date", end)))


def in_mmd(start, end):
    return mmd(nest("temporal_extent", nest("start_date", start) + nest("end_date", end)))


def in_umm(start, end):
    times = [{"RangeDateTimes": [{"BeginningDateTime": start, "EndingDateTime": end}]}]
    collection = {"ShortName": "x", "Version": "1", "EntryTitle": "X", "TemporalExtents": times}
    return read_one(json.dumps(collection))


def in_ivoa(start, end):
    times = f"Coverage.Temporal.StartTime = {start}\nCoverage.Temporal.StopTime = {end}"
    return read_one(f"Title = X\nIdentifier = ivo://example.org/x\n{times}")


@pytest.mark.parametrize("read", [in_iso, in_dif, in_mmd, in_umm, in_ivoa])
@pytest.mark.parametrize(
    ("start", "end", "shown", "bad"),
    [
        ("-8000", "1990", "-8000 to 1990-12-31", 0),
        ("850", "1990", "850 to 1990-12-31", 0),
        ("before 1800", "ca. 1850", "before 1800 to about 1850", 0),
        ("1961", "unknown", "1961-01-01 to unknown", 0),
        ("1961-04-00", "1970-00-00", "1961-04 to 1970", 2),
        ("1961", "1970-02-31", "1961-01-01 to 1970-02", 1),
        ("1961-06-31T12:00:00Z", "1970", "1961-06 to 1970-12-31", 1),
        ("1961", "1970-13-01", "1961-01-01 to unknown", 1),
        ("spring", "1990", "until 1990-12-31", 1),
        ("1961", "9999-12-31", "1961-01-01 to present", 1),
        ("2015", "2100", "2015-01-01 to 2100-12-31", 0),
    ],
)
def test_each_end_is_kept_as_far_as_it_is_known(read, start, end, shown, bad):
    reading = read(start, end)
    assert [days(span) for span in reading.record.spans] == [shown]
    assert sum(finding.code is Code.DATE for finding in reading.findings) == bad


@pytest.mark.parametrize(
    ("text", "year"),
    [
        ("-0500-03-01", -500),
        ("500 B.C.", -499),
        ("AD 79", 79),
        ("7", 7),
        ("11,700 cal yr BP", -9750),
        ("2.5 Ma", -2_498_050),
        ("0 ka", 1950),
        ("-9999", None),
        ("12000", None),
        ("1.5", None),
        ("0000-00-00", None),
    ],
)
def test_eras_and_ages_are_years(text, year):
    assert year_in(text) == year


def test_a_month_of_day_00_runs_through_that_month():
    (span,) = in_iso("1961-04-00", "1970-06-00").record.spans
    assert (span.start, span.end) == (utc(1961, 4, 1), utc(1970, 6, 30, 23, 59, 59))


def test_geological_ages_are_coverage():
    ages = nest("Paleo_Start_Date", "0.1 ka") + nest("Paleo_Stop_Date", "20 ka")
    reading = dif(nest("Paleo_Temporal_Coverage", ages))
    (span,) = reading.record.spans
    assert (span.start, span.start_written, span.end.year) == (DAWN, "20 ka", 1850)
    assert faults(reading) == []


def test_the_whole_extent_starts_with_the_earliest_era_and_keeps_an_unknown_end():
    spans = [
        Span(DAWN, END_OF_1990, start_written="-500"),
        Span(DAWN, DAWN, start_written="12 ka", end_written="-900"),
        Span(utc(1995, 1, 1), end_is=Qualifier.UNKNOWN),
    ]
    assert days(extent(spans)) == "12 ka to unknown"


def test_a_spreadsheets_serial_dates_are_read_and_the_finding_says_how():
    reading = in_ivoa("37922", "37925.5")
    assert reading.record.spans == [Span(utc(2003, 10, 28), utc(2003, 10, 31, 12))]
    assert any("spreadsheet's date, 2003-10-28," in each.message for each in reading.findings)


def test_a_pds4_file_whose_stop_is_far_ahead_goes_on():
    times = nest("start_date_time", "2021-03-01Z") + nest("stop_date_time", "2100-01-01Z")
    label = nest("Identification_Area/logical_identifier", "urn:a:b:c:d:e")
    label += nest("Observation_Area/Time_Coordinates", times)
    namespace = 'xmlns="http://pds.nasa.gov/pds4/pds/v1"'
    reading = read_one(f"<Product_Observational {namespace}>{label}</Product_Observational>")
    assert reading.record.spans == [Span(utc(2021, 3, 1))]
