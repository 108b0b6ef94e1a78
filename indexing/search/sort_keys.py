"""The keys that hits are sorted by.

A key is a value and then a hash of the identifier, so that ties fall the same way everywhere. No
value is the beginning of another, so a range of keys is also a range of values.
"""

import hashlib
import re
from datetime import datetime

from indexing.names import unaccent
from indexing.record import Record
from indexing.search import timing

_TIE_DIGITS = 16
_SORTED_BYTES = 250
_WHOLE_NUMBER = re.compile(r"(?<!\d)(?<!\d\.)0*(\d+)", re.A)


def fields(
    record: Record, changed: datetime, current: bool, datestamp: datetime | None = None
) -> dict[str, str]:
    starts = [start for span in record.spans if (start := span.start or span.end)]
    values = {
        "by_title": of_title(record.title),
        "by_id": of_identifier(record.id),
        # Records without coverage come last in both directions.
        "by_start": of_moment(min(starts)) if starts else "z",
        "by_latest": f"a{of_moment(min(starts))}" if starts else "0",
        "by_updated": of_moment(record.modified or changed),
        "by_changed": of_moment(changed),
        "by_datestamp": of_moment(datestamp or changed),
        "by_standing": f"{current:d}{of_moment(record.modified) if record.modified else '0' * 12}",
    }
    tie = hashlib.blake2b(record.id.encode(), digest_size=_TIE_DIGITS // 2).hexdigest()
    return {name: value + tie for name, value in values.items()}


def of_identifier(identifier: str) -> str:
    return identifier.encode().hex() + "00"


def of_moment(moment: datetime) -> str:
    return f"{timing.second(moment):012}"


def of_title(title: str) -> str:
    """Leg 2 before leg 10: a whole number is led by its length. Fractions sort as they stand."""
    text = unaccent(title).casefold()
    counted = _WHOLE_NUMBER.sub(lambda number: f"{len(number[1]):02}{number[1]}", text)
    return counted.encode()[:_SORTED_BYTES].hex() + "00"


def value_in(key: str) -> str:
    return key[:-_TIE_DIGITS]


def past(value: str) -> str:
    """Sorts after every key with this value, as the value itself sorts before them all."""
    return value + "g"
