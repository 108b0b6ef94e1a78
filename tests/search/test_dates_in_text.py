from datetime import UTC, datetime

import pytest

from indexing.search.interpretation import dates
from indexing.search.interpretation.words import split


def dates_in(text):
    words, found, start = split(text), [], 0
    while start < len(words):
        length, step = dates.find(words, start) or (1, None)
        found += [(step.start, step.end)] if step else []
        start += length
    return found


@pytest.mark.parametrize(
    ("text", "start", "end"),
    [
        ("ozone 1985", "1985", "1985"),
        ("ozone (1985)", "1985", "1985"),
        ("ozone from 1985?", "1985", "1985"),
        ("wind October 2003", "2003-10", "2003-10"),
        ("wind in oct. of 2003", "2003-10", "2003-10"),
        ("2003-10 wind", "2003-10", "2003-10"),
        ("2017-07-11", "2017-07-11", "2017-07-11"),
        ("on 28 October 2003", "2003-10-28", "2003-10-28"),
        ("October 28th, 2003", "2003-10-28", "2003-10-28"),
        ("2003-10-28T11:10", "2003-10-28T11:10", "2003-10-28T11:10"),
        ("2003-301", "2003-10-28", "2003-10-28"),
        ("day 301 of 2003", "2003-10-28", "2003-10-28"),
        ("2003 DOY 32", "2003-02-01", "2003-02-01"),
        ("Voyager 2 1989", "1989", "1989"),
        ("1989 Voyager 2", "1989", "1989"),
        ("2010-2014", "2010", "2014"),
        ("2010–14", "2010", "2014"),
        ("between 2010 and 2014", "2010", "2014"),
        ("from March to May 2015", "2015-03", "2015-05"),
        ("28-31 October 2003", "2003-10-28", "2003-10-31"),
        ("May 8-12, 2024", "2024-05-08", "2024-05-12"),
        ("2003-10-28 to 2003-11-02", "2003-10-28", "2003-11-02"),
        ("2003-10-28/2003-11-02", "2003-10-28", "2003-11-02"),
        ("in the 1990s", "1990", "1999"),
        ("summer 2012", "2012", "2012"),
        ("since 2002", "2002", ""),
        ("sunspots since 1610", "1610", ""),
        ("1979 to present", "1979", ""),
        ("after June 2002", "2002-07", ""),
        ("before 2000", "", "1999"),
        ("until 2000", "", "2000"),
        ("SEP 2017", "2017", "2017"),
        ("2019 NO2", "2019", "2019"),
    ],
)
def test_a_date_becomes_a_range(text, start, end):
    assert dates_in(text) == [(start, end)]


@pytest.mark.parametrize(
    "text",
    [
        "1356 Å",
        "AIA 1700",
        "1900 nm",
        "at 2000 m",
        "1200-1600",
        "NGC 1999",
        "Carrington rotation 2010",
        "2014 MU69",
        "SN 1987A",
        "C/2013 A1",
        "4096 channels",
        "2014-2010",
        "MOG2005",
        '"ozone 1985"',
        "ozone -1985",
        "1985 OR 1986",
        "ozone NOT (1985 1986)",
    ],
)
def test_a_number_in_a_name_a_quantity_or_an_operator_is_no_date(text):
    assert dates_in(text) == []


@pytest.mark.parametrize(
    ("text", "found"),
    [
        ("rain last year", [("2023", "2023")]),
        ("rain last month", [("2023-12", "2023-12")]),
        ("rain this year", [("2024", "2024")]),
        ("rain yesterday", [("2024-01-14", "2024-01-14")]),
        ("rain in the last year", [("2023-01-15", "2024-01-15")]),
        ("rain over the past 10 days", [("2024-01-05", "2024-01-15")]),
        ("rain, last two decades", [("2004-01-15", "2024-01-15")]),
        ("the last 21,000 years", []),
        ("the last million years", []),
    ],
)
def test_recent_times_are_counted_from_today(monkeypatch, text, found):
    monkeypatch.setattr(dates.timezone, "now", lambda: datetime(2024, 1, 15, tzinfo=UTC))
    assert dates_in(text) == found
