import pytest
from hypothesis import given
from hypothesis import strategies as st

from indexing.times import iso_duration, iso_time, parse_duration, parse_period


@pytest.mark.parametrize(
    ("text", "first", "last"),
    [
        ("2003", "2003-01-01T00:00:00Z", "2003-12-31T23:59:59Z"),
        ("2004-02", "2004-02-01T00:00:00Z", "2004-02-29T23:59:59Z"),
        ("2009Z", "2009-01-01T00:00:00Z", "2009-12-31T23:59:59Z"),
        ("2003-301T11:10", "2003-10-28T11:10:00Z", "2003-10-28T11:10:59Z"),
        ("2003-10-28T24:00:00", "2003-10-29T00:00:00Z", "2003-10-29T00:00:00Z"),
        ("2016-12-31T23:59:60Z", "2016-12-31T23:59:59Z", "2016-12-31T23:59:59Z"),
        ("2003-10-28 01:30:00-02:00", "2003-10-28T03:30:00Z", "2003-10-28T03:30:00Z"),
        ("10/28/2003 1:05 PM", "2003-10-28T13:05:00Z", "2003-10-28T13:05:59Z"),
        ("0900-01-01T00:00:00", "0900-01-01T00:00:00Z", "0900-01-01T00:00:00Z"),
    ],
)
def test_date_covers_the_precision_that_it_is_written_at(text, first, last):
    assert tuple(map(iso_time, parse_period(text))) == (first, last)


@pytest.mark.parametrize(
    "text",
    ["2003/10/28", "20031028", "28.10.2003", "28/10/2003", "28-Oct-2003", "October 28, 2003"],
)
def test_other_spellings_give_the_same_day(text):
    assert parse_period(text) == parse_period("2003-10-28")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("03/04/2020", "ambiguous"),
        ("2003-02-30", "day is out of range|must be in range"),
        ("2003-366", "2003 has no day 366"),
        ("2003-10-28T25:00", "no day has that time"),
        ("soon", "write it like"),
    ],
)
def test_bad_date_gives_its_cause(text, cause):
    with pytest.raises(ValueError, match=cause):
        parse_period(text)


@pytest.mark.parametrize(
    ("text", "tidy"),
    [
        ("PT60S", "PT1M"),
        ("-P7D", "P7D"),
        ("PT0.1875S", "PT0.1875S"),
        ("P6M", "P6M"),
        ("PT24H", "P1D"),
    ],
)
def test_each_length_of_time_has_one_spelling(text, tidy):
    assert iso_duration(parse_duration(text)) == tidy


@given(st.lists(st.sampled_from([*"0129-:T/.Z+ ", "0001", "9999", "12", "31", "23", "59", "Oct"])))
def test_any_text_is_a_date_in_order_or_a_value_error(parts):
    try:
        first, last = parse_period("".join(parts))
    except ValueError as error:
        cause = str(error)
    else:
        cause = "date" if first <= last else "backwards"
    assert "date" in cause


@pytest.mark.parametrize(
    "text", ["2003", "2003-10", "2003-10-28", "2003-10-28+02:00", "2003-10-28-08:00"]
)
def test_date_is_cited_as_it_was_written(text):
    assert parse_period(text).iso_date == text[:10]
