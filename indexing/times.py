"""Dates and durations as people write them."""

import calendar
import re
from datetime import UTC, datetime, timedelta
from typing import NamedTuple

MINUTE, HOUR, DAY = 60, 3_600, 86_400
YEAR = 365.25 * DAY
MONTH = YEAR / 12
UNIT_SECONDS = {
    "second": 1,
    "minute": MINUTE,
    "hour": HOUR,
    "day": DAY,
    "week": 7 * DAY,
    "month": MONTH,
    "year": YEAR,
}

_CLOCK = (
    r"(?:(?:T|,?\s+)(?P<hour>\d{1,2})(?:[:.]?(?P<minute>\d\d)(?:[:.]?(?P<second>\d\d)"
    r"(?:[.,](?P<fraction>\d*))?)?)?(?:\s*(?P<half>[AP]M))?)?"
)
_ZONE = r"\s*(?:Z|UTC?|GMT)?\s*(?P<offset>[+-]\d\d(?::?\d\d)?)?Z?"
_DAYS = (
    r"(?P<year>\d{4})[-/.](?P<month>\d{1,2})[-/.](?P<day>\d{1,2})",
    r"(?P<year>\d{4})(?P<month>\d\d)(?P<day>\d\d)",
    r"(?P<year>\d{4})[-/ ]?(?P<ordinal>\d{3})",
    r"(?P<first>\d{1,2})(?P<separator>[-/.])\s?(?P<last>\d{1,2})[-/.]\s?(?P<year>\d{4})",
    r"(?:[A-Z]{3,9},\s+)?(?P<day>\d{1,2})(?:st|nd|rd|th|\.)?[-\s]*(?P<name>[A-Z]{3,9})[-\s.,]*"
    r"(?P<year>\d{4})",
    r"(?:[A-Z]{3,9},\s+)?(?P<name>[A-Z]{3,9})\.?\s+(?P<day>\d{1,2})(?:st|nd|rd|th)?,?\s+"
    r"(?P<year>\d{4})",
    r"(?P<year>\d{4})[-\s](?P<name>[A-Z]{3,9})[-\s](?P<day>\d{1,2})",
)
_COARSE = (
    r"(?P<year>\d{4})(?:[-/](?P<month>\d{1,2}))?Z?",
    r"(?P<name>[A-Z]{3,9})[-\s.,]+(?P<year>\d{4})",
)
_PATTERNS = [
    re.compile(pattern, re.I | re.A) for pattern in (*_COARSE, *(d + _CLOCK + _ZONE for d in _DAYS))
]
_MONTHS = (
    "january february march april may june july august september october november december"
).split()
_NUMBER = r"(\d{1,12}(?:[.,]\d*)?|\.\d+)"
_DURATION = re.compile(
    rf"[-+]?P-?(?:{_NUMBER}Y)?(?:{_NUMBER}M)?(?:{_NUMBER}W)?(?:{_NUMBER}D)?"
    rf"(?:T(?:{_NUMBER}H)?(?:{_NUMBER}M)?(?:{_NUMBER}S)?)?",
    re.I | re.A,
)
_DURATION_UNITS = (YEAR, MONTH, 7 * DAY, DAY, HOUR, MINUTE, 1)
_TICK = timedelta(microseconds=1)


class Period(NamedTuple):
    """The first and last instant of a date at the precision written: `2003` is the whole year."""

    first: datetime
    last: datetime

    @property
    def iso_date(self) -> str:
        """ISO 8601 as precise as written, to the day."""
        length = self.last - self.first
        middle = self.first + length / 2  # which a time zone does not move into another day
        return middle.date().isoformat()[: 4 if length.days > 31 else 7 if length.days else 10]


def parse_period(text: str) -> Period:
    """Read a date or time, in UTC unless it gives an offset. A ValueError gives the cause."""
    text = text.strip()
    for pattern in _PATTERNS if len(text) <= 64 else ():
        if match := pattern.fullmatch(text):
            try:
                return _period({key: value for key, value in match.groupdict().items() if value})
            except (ValueError, OverflowError) as error:
                raise ValueError(f"“{text}” is not a usable date: {error}") from None
    raise ValueError(f"“{text[:64]}” is not a date; write it like 2003-10-28 or 2003-10-28T11:10")


def _period(parts: dict[str, str]) -> Period:
    year = int(parts["year"])
    month, day = _month_and_day(parts)
    first = datetime(year, 1 if month is None else month, 1 if day is None else day, tzinfo=UTC)
    if "ordinal" in parts:
        if not 1 <= int(parts["ordinal"]) <= 365 + calendar.isleap(year):
            raise ValueError(f"{year} has no day {parts['ordinal']}")
        first, length = first + timedelta(days=int(parts["ordinal"]) - 1), timedelta(days=1)
    elif month is None:
        length = timedelta(days=365 + calendar.isleap(year))
    else:
        length = timedelta(days=1 if day else calendar.monthrange(year, month)[1])
    if "hour" in parts:
        since_midnight, length = _clock(parts)
        first += since_midnight
    if offset := parts.get("offset", "").replace(":", ""):
        hours, minutes = int(offset[1:3]), int(offset[3:] or 0)
        if hours > 14 or minutes > 59:
            raise ValueError("no time zone has that offset")
        first -= timedelta(hours=hours, minutes=minutes) * (-1 if offset[0] == "-" else 1)
    return Period(first, first + (length - _TICK))


def _month_and_day(parts: dict[str, str]) -> tuple[int | None, int | None]:
    if "first" in parts:
        first, last = int(parts["first"]), int(parts["last"])
        # With dots, the day comes first wherever that form is used.
        if first > 12 or first == last or (parts["separator"] == "." and last <= 12):
            return last, first
        if last > 12:
            return first, last
        raise ValueError("it is ambiguous, as day or month may come first; write YYYY-MM-DD")
    day = int(parts["day"]) if "day" in parts else None
    if name := parts.get("name"):
        for number, month in enumerate(_MONTHS, start=1):
            if month.startswith(name.lower()):
                return number, day
        raise ValueError(f"{name} is not an English month")
    return (int(parts["month"]) if "month" in parts else None), day


def _clock(parts: dict[str, str]) -> tuple[timedelta, timedelta]:
    """The time since midnight, and the length of its last written unit."""
    hour, minute, second = (int(parts.get(key, 0)) for key in ("hour", "minute", "second"))
    if half := parts.get("half"):
        hour = hour % 12 + (12 if half.upper() == "PM" else 0)
    if (hour > 23 and (hour, minute, second) != (24, 0, 0)) or minute > 59 or second > 60:
        raise ValueError("no day has that time")
    microseconds = int(parts.get("fraction", "")[:6].ljust(6, "0"))
    # A leap second stays in its own day.
    moment = timedelta(0, hour * HOUR + minute * MINUTE + min(second, 59), microseconds)
    if "fraction" in parts:
        return moment, _TICK
    return moment, timedelta(0, 1 if "second" in parts else MINUTE if "minute" in parts else HOUR)


def parse_duration(text: str) -> float:
    """The length in seconds of an ISO 8601 duration, whatever its sign."""
    match = _DURATION.fullmatch(text.strip())
    if not match or not any(match.groups()):
        raise ValueError(f"“{text[:64]}” is not a duration; write it like PT1M or P7D")
    amounts = (float(amount.replace(",", ".")) if amount else 0 for amount in match.groups())
    return sum(amount * unit for amount, unit in zip(amounts, _DURATION_UNITS, strict=True))


def _in_largest_unit(seconds: float) -> tuple[float, str]:
    units = ((YEAR, "year"), (MONTH, "month"), (DAY, "day"), (HOUR, "hour"), (MINUTE, "minute"))
    for length, unit in units:
        if seconds >= length and seconds % length == 0:
            return seconds / length, unit
    return seconds, "second"


def _plain(number: float) -> str:
    return f"{number:.9f}".rstrip("0").rstrip(".")


def iso_duration(seconds: float) -> str:
    """One spelling for each length: 60 is PT1M."""
    amount, unit = _in_largest_unit(seconds)
    return f"P{'' if unit in ('year', 'month', 'day') else 'T'}{_plain(amount)}{unit[0].upper()}"


def describe_duration(seconds: float) -> str:
    amount, unit = _in_largest_unit(seconds)
    return f"{_plain(amount)} {unit}{'' if amount == 1 else 's'}"


def iso_time(moment: datetime) -> str:
    """2003-10-28T11:10:00Z, with four digits for any year."""
    return moment.astimezone(UTC).replace(tzinfo=None).isoformat(timespec="seconds") + "Z"
