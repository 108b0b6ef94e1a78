"""The start or the end of a time span, which may be unknown, approximate or very early."""

import re
from typing import NamedTuple

from indexing.eras import early_period
from indexing.record import Qualifier
from indexing.times import Period, parse_period

UNKNOWN_WORDS = ("unknown", "unk", "not known", "?")
# No data reach this far, while climate projections do run for some centuries.
_YEAR_OF_NO_END = 2999
_QUALIFIERS = {
    **dict.fromkeys(("before", "prior to", "pre-", "<"), Qualifier.BEFORE),
    **dict.fromkeys(("after", "post-", ">"), Qualifier.AFTER),
    **dict.fromkeys(("about", "approx.", "circa", "ca.", "c.", "~"), Qualifier.ABOUT),
}
_QUALIFIED = re.compile(rf"({'|'.join(map(re.escape, _QUALIFIERS))}) ?(.+)", re.I | re.A)
_ZEROS = re.compile(r"((?!0000)\d{4}(?:-0[1-9]|-1[012])?)(?:-00){1,2}(?:[T ][\d:.]+)?Z?", re.A)
_LATE_DAY = re.compile(
    r"((?!0000)\d{4}-(?:02-(?=29|3[01])|(?:0[469]|11)-(?=31)))\d\d(?:[T ].*|Z)?", re.A
)


class Limit(NamedTuple):
    """`fault` says what is wrong with the text, of which a part may still have been usable."""

    period: Period | None = None
    qualifier: Qualifier | None = None
    written: str = ""
    fault: str = ""

    @property
    def stands_for_no_end(self) -> bool:
        return self.period is not None and self.period.first.year >= _YEAR_OF_NO_END


def read_limit(text: str) -> Limit:
    if not text:
        return Limit()
    try:
        return Limit(parse_period(text))
    except ValueError as error:
        fault = str(error)
    if text.lower() in UNKNOWN_WORDS:
        return Limit(None, Qualifier.UNKNOWN)
    if len(text) > 64:
        return Limit(None, Qualifier.UNKNOWN, fault=fault)
    if period := early_period(text):
        return Limit(period, None, text)
    if match := _ZEROS.fullmatch(text):
        fault = f"“{text}” has a month or day of 00, and is read as {match[1]}; write it so"
        return Limit(parse_period(match[1]), None, match[1], fault)
    if match := _LATE_DAY.fullmatch(text):
        month = match[1].rstrip("-")
        fault = f"“{text}” has a day that its month lacks, and is read as {month}; correct it"
        return Limit(parse_period(month), None, month, fault)
    if (match := _QUALIFIED.fullmatch(text)) and (limit := read_limit(match[2])).period:
        qualifier = _QUALIFIERS[match[1].lower()]
        return limit._replace(qualifier=qualifier, written=limit.written or match[2])
    return Limit(None, Qualifier.UNKNOWN, fault=fault)
