"""One token for every way of writing a cadence: 1 min, 1-minute, PT1M, PT60S."""

import re
from collections.abc import Iterator

from indexing.times import DAY, HOUR, MINUTE, MONTH, YEAR, parse_duration

_UNITS = {
    spelling + plural: seconds
    for spellings, seconds in (
        ("msec millisec millisecond", 0.001),
        ("sec second", 1),
        ("min minute", MINUTE),
        ("hr hour", HOUR),
        ("day", DAY),
    )
    for spelling in spellings.split()
    for plural in ("", "s")
} | {"ms": 0.001, "s": 1, "h": HOUR}
_ADVERBS = {"hourly": HOUR, "daily": DAY, "weekly": 7 * DAY, "monthly": MONTH, "yearly": YEAR}
_NUMBERS = {"one": 1, "two": 2, "three": 3, "four": 4, "five": 5, "six": 6, "ten": 10}
_UNIT = "|".join(sorted([*_UNITS, "hourly", "daily"], key=len, reverse=True))

PATTERN = re.compile(
    rf"(?<![^\W_])(?<!\d\.)(?:"
    rf"(?!\d{{4}}s\b)"  # the 1960s
    rf"(?P<amount>\d{{1,6}}(?:\.\d{{1,9}})?|{'|'.join(_NUMBERS)})[ _-]?(?P<unit>{_UNIT})"
    rf"|(?P<iso>PT\d{{1,6}}(?:\.\d{{1,9}})?[HMS](?:\d\d?[MS]){{0,2}}|P\d{{1,4}}[DMY])"
    rf"|(?P<adverb>{'|'.join(_ADVERBS)})"
    rf")(?![^\W_])",
    re.I | re.A,
)
_CODED = [re.compile(r"[0-9][0-9.]*+(?=[ _-]?[dhms])"), re.compile(r"pt?[0-9]")]
_WORDED = {word: re.compile(word) for word in (*_ADVERBS, *_NUMBERS)}


def token(seconds: float) -> str:
    """No word can be spelled like it."""
    return f"@{seconds:.9g}"


def token_of(match: re.Match[str]) -> str:
    if match["iso"]:
        return token(parse_duration(match["iso"]))
    if match["adverb"]:
        return token(_ADVERBS[match["adverb"].lower()])
    amount = _NUMBERS.get(match["amount"].lower()) or float(match["amount"])
    return token(amount * (_UNITS | _ADVERBS)[match["unit"].lower()])


def tokens_in(text: str) -> Iterator[str]:
    # Trying the pattern at every place is slow, so look first for what a cadence can begin with.
    lower, end = text.lower(), 0
    beginnings = [*_CODED, *(pattern for word, pattern in _WORDED.items() if word in lower)]
    starts = [match.start() for beginning in beginnings for match in beginning.finditer(lower)]
    for start in sorted(starts):
        if start >= end and (match := PATTERN.match(lower, start)):
            end = match.end()
            yield token_of(match)
