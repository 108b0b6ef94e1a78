"""Years that a calendar date of four digits cannot state: 850, -21000, 500 BCE, 12 ka."""

import re
from datetime import UTC, datetime

from indexing.times import Period, parse_period

# Stands for every time before year 1, which a datetime cannot hold.
DAWN = datetime.min.replace(tzinfo=UTC)

_PRESENT = 1950  # of "before present"
_YEARS_IN = {"k": 10**3, "m": 10**6, "g": 10**9, "": 1}
_SIGNED = re.compile(r"(-\d{1,10}|0000)(?:-(?!00)\d\d(?:-\d\d(?:T[\d:.+-]+)?)?)?Z?", re.A)
_SHORT = re.compile(r"\d{1,3}|\d{3}-\d\d(?:-\d\d(?:T.+)?)?", re.A)
_WITH_ERA = re.compile(r"(?:AD ?)?(\d{1,10}) ?(BCE?|CE|AD)?", re.I | re.A)
_AGE = re.compile(
    r"(-?\d{1,10}(?:\.\d{1,9})?) ?(?:cal\.? ?)?"
    r"(?:([kMG])(?:a|yr?s?|ya)(?: ago| ?BP)?|(?:(?:y|yrs?|years?) ?)?(?:BP|ago))",
    re.I | re.A,
)
_THOUSANDS = re.compile(r"(?<=\d),(?=\d{3}\b)")
_NO_VALUE = "-9999"


def year_in(text: str) -> int | None:
    """The year as ISO 8601 counts it, in which 1 BCE is year 0. None for any other text."""
    text = _THOUSANDS.sub("", text.replace("\N{MINUS SIGN}", "-"))
    if match := _SIGNED.fullmatch(text):
        return None if match[1] == _NO_VALUE else int(match[1])
    if match := _AGE.fullmatch(text):
        return _PRESENT - round(float(match[1]) * _YEARS_IN[(match[2] or "").lower()])
    if (match := _WITH_ERA.fullmatch(text.replace(".", ""))) and not text[-1].isdigit():
        return 1 - int(match[1]) if match[2] and match[2][0] in "Bb" else int(match[1])
    if match and (text[0] in "Aa" or _SHORT.fullmatch(text)):
        return int(match[1])
    return None


def with_full_year(text: str) -> str:
    """850 as 0850, and any other text as it is."""
    year, dash, rest = text.partition("-")
    return f"{year:0>4}{dash}{rest}" if _SHORT.fullmatch(text) else text


def early_period(text: str) -> Period | None:
    """The period of such a year, or None if the text is no such year."""
    if (year := year_in(text)) is not None and year < 1:
        return Period(DAWN, DAWN)
    try:
        if year is not None:
            return parse_period(f"{year:04}") if year <= 9999 else None
        return parse_period(with_full_year(text)) if _SHORT.fullmatch(text) else None
    except ValueError:
        return None
