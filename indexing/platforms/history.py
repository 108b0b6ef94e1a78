"""What a platform's record says of its launch, its numbers and its years."""

import re
import time
from contextlib import suppress
from datetime import date

from indexing.platforms.description import Description
from indexing.record import Record

_COSPAR = r"(?:19[5-9]|20\d)\d-\d{3}[A-Z]{1,3}"
_NUMBER = re.compile(rf"(?:(?:COSPAR|NSSDC|NORAD|Int)[^\d]*)?({_COSPAR}|\d{{5}})", re.I)
_CITED = re.compile(rf"\b{_COSPAR}\b(?!-\d)")
_DAY = r"\d{1,2} [A-Z][a-z]+ \d{4}|[A-Z][a-z]+ \d{1,2},? \d{4}|\d{4} [A-Z][a-z]+ \d{1,2}"
_LAUNCH = re.compile(rf"\b[Ll]aunch[^.]{{0,80}}?\b({_DAY}|\d{{4}}-\d\d-\d\d)\b")
_DAY_FORMATS = ("%d %B %Y", "%B %d %Y", "%Y %B %d", "%Y-%m-%d", "%d %b %Y", "%b %d %Y")
# Written where a schema demands a start that nobody knows.
_PLACEHOLDERS = {date(year, 1, 1) for year in (1900, 1970, 2000)}


def is_number(name: str) -> bool:
    """Whether an alternate name is a COSPAR or NORAD number."""
    return bool(_NUMBER.fullmatch(name))


def add_history(found: Description, record: Record) -> None:
    stated = map(_NUMBER.fullmatch, [*record.alternate_names, *record.alternate_ids])
    found.numbers = {match[1].upper() for match in stated if match}
    found.numbers.update(_CITED.findall(record.title))
    texts = [record.description, *(link.url for link in record.links)]
    cited = {number for text in texts for number in _CITED.findall(text)}
    found.cited = cited.pop() if len(cited) == 1 else ""
    found.launched = min((int(n[:4]) for n in found.numbers if "-" in n), default=None)
    starts = [span.start.date() for span in record.spans if span.start]
    if starts and (start := min(starts)) not in _PLACEHOLDERS:
        found.started = start.year
        if (start.month, start.day) != (1, 1):
            found.days.add(start)
    if record.spans and all(span.end for span in record.spans):
        found.last_day = max(span.end for span in record.spans if span.end).date()
        found.ended = found.last_day.year
    if launch := _LAUNCH.search(" ".join(record.description[:3_000].split())):
        for form in _DAY_FORMATS:
            with suppress(ValueError):
                found.days.add(date(*time.strptime(launch[1].replace(",", ""), form)[:3]))
