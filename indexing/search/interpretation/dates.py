"""Dates among words: 2003, October 2003, 28-31 Oct 2003, since 2002, the 1990s, last month."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from datetime import timedelta

from django.utils import timezone

from indexing.search.interpretation.steps import Step, StepKind
from indexing.search.interpretation.synonyms import thesaurus
from indexing.search.interpretation.words import Word, runs
from indexing.times import parse_period

Range = tuple[str, str]  # as `start` and `end` take them; an open end is empty

_MOST_WORDS = 10
_FIRST_YEAR = 1800  # an earlier number is more often a wavelength, unless it follows "since"
_YEAR = re.compile(r"(?<!\d)[12]\d{3}")
_PHRASE = re.compile(
    r"(?:(?P<lead>since|after|before|until|till|up to|prior to|between|from|in|during|on) )?"
    r"(?:the )?(?:years? )?(?P<dates>.+?)"
    r"(?P<open> onwards?| ?(?:to|until|-) ?(?:present|now|today))?",
    re.I,
)
_TO = re.compile(r" (?:to|until|till|through|and) | ?(?:-|\.\.|/) ?", re.I)
_DASHES = str.maketrans("–—−", "---")
# Seasons differ between the hemispheres, so they stand for their whole year.
_VAGUE = re.compile(r"^(?:early|mid|late|spring|summer|autumn|fall|winter)[ -](?:of )?", re.I)
_DECADE = re.compile(r"(\d{3})0['’]?s")
_DAY = r"(?:doy|day(?: of year)?) ?(?P<day>\d{1,3})"
_DAYS_OF_YEAR = [
    re.compile(pattern, re.I)
    for pattern in (rf"{_DAY},? (?:of |in )?(?P<year>\d{{4}})", rf"(?P<year>\d{{4}}),? {_DAY}")
]
# The reader of dates would take "2003 171" for a day, and SEP (particles) for September.
_NO_DATE = re.compile(r"\d{4} ?\d{3}|SEP \d{4}|.*\d{4},? \d{1,4}|.*\d \d\d?|.*[^:]{5}[+-]\d{4}")
_UNITS = frozenset(
    "å a angstrom angstroms nm um µm μm micron microns mm cm m km meter meters metre metres ft "
    "ev kev mev gev hz khz mhz ghz k nt hpa mb mbar dbar ut utc lt rpm px pixel pixels km/s".split()
)
# What a number follows when it is a name.
_NUMBERED = frozenset(
    "ngc ic ugc hd hr hip abell messier mrk sn psr grb kepler koi toi comet asteroid ar region "
    "cr rotation orbit sol flight cruise station site no number version v release epoch "
    "wgs itrf igrf iri msis epsg iso".split()
)
_RECENT = re.compile(
    r"(?:(?:in|over|during|for|from) )?(?:the )?"
    r"(?P<which>last|past|this) (?:(?P<count>[1-9]\d?|[a-z]+) )?"
    r"(?P<unit>day|week|month|year|decade)s?",
    re.I,
)
_COUNTS = dict(
    zip("two three four five six seven eight nine ten".split(), range(2, 11), strict=True)
) | {"few": 3, "twenty": 20, "thirty": 30, "fifty": 50}
_DAYS = {"day": 1, "week": 7, "month": 30.44, "year": 365.25, "decade": 3652.5}
_MINOR_PLANET = re.compile(r"[A-Z]{2}\d{1,3}")  # 2014 MU69


def find(words: Sequence[Word], start: int) -> tuple[int, Step] | None:
    before = words[start - 1].typed.casefold() if start else ""
    for length, text in runs(words, start, _MOST_WORDS):
        found = _range(text.translate(_DASHES)) if _YEAR.search(text) else _recent(text)
        if not found:
            continue
        after = words[start + length].bare if start + length < len(words) else ""
        is_number = not any(map(str.isalpha, text)) and before in _NUMBERED
        if not (is_number or (text[-1].isdigit() and _follows_a_number(after))):
            return length, Step(StepKind.DATE, text, describe(*found), start=found[0], end=found[1])
    return None


def describe(start: str, end: str) -> str:
    if start and end:
        return start if start == end else f"{start} to {end}"
    return f"from {start}" if start else f"until {end}" if end else ""


def spanned(steps: Sequence[Step]) -> Range:
    """The one range that several dates stand for: from the earliest start to the latest end."""
    start = min((s.start for s in steps if s.start), key=parse_period, default="")
    end = max((s.end for s in steps if s.end), key=lambda e: parse_period(e).last, default="")
    return (start, end) if _in_order(start, end) else (steps[0].start, steps[0].end)


def years_in(text: str) -> list[str]:
    return _YEAR.findall(text)


def _follows_a_number(word: str) -> bool:
    is_designation = _MINOR_PLANET.fullmatch(word) and not thesaurus().look_up(word)
    return word.casefold() in _UNITS or bool(is_designation)


def _recent(text: str) -> Range | None:
    """Last year is a year of the calendar, but the last two years end today."""
    today = timezone.now().date()
    if text.casefold() == "yesterday":
        return ((today - timedelta(1)).isoformat(),) * 2
    if not (match := _RECENT.fullmatch(text.casefold())):
        return None
    which, count, unit = match.groups()
    is_rolling = count or which == "past" or "the " in match[0]
    if unit in ("month", "year") and not is_rolling:
        date = today.isoformat()[: 4 if unit == "year" else 7]
        return (_next_to(date, later=False) if which == "last" else date,) * 2
    number = int(count) if count and count.isdecimal() else _COUNTS.get(count) if count else 1
    if not number:
        return None
    return (today - timedelta(round(number * _DAYS[unit]))).isoformat(), today.isoformat()


def _range(text: str) -> Range | None:
    if not (match := _PHRASE.fullmatch(text)):
        return None
    lead, dates = (match["lead"] or "").lower(), match["dates"]
    found = _date(dates) or next(_pairs(dates), None)
    if not found:
        return None
    start, end = found
    is_plain = lead in ("", "from", "on") and not match["open"]
    years = range(_FIRST_YEAR, timezone.now().year + 2) if is_plain else range(1000, 2101)
    if int(start[:4]) not in years or int(end[:4]) > 2100:
        return None
    if lead == "since" or match["open"]:
        return start, ""
    if lead == "after":
        return _next_to(end, later=True), ""
    if lead in ("before", "prior to"):
        return "", _next_to(start, later=False)
    return ("", end) if lead in ("until", "till", "up to") else found


def _date(text: str) -> Range | None:
    text = _VAGUE.sub("", text)
    if decade := _DECADE.fullmatch(text):
        return f"{decade[1]}0", f"{decade[1]}9"
    if day := next(filter(None, (pattern.fullmatch(text) for pattern in _DAYS_OF_YEAR)), None):
        text = f"{day['year']}-{day['day']:0>3}"
    if _YEAR.search(text) and not _NO_DATE.fullmatch(text):
        with suppress(ValueError):
            period = parse_period(text.replace(" of ", " "))
            if period.last - period.first < timedelta(hours=1):
                return f"{period.first:%Y-%m-%dT%H:%M}", f"{period.last:%Y-%m-%dT%H:%M}"
            return period.iso_date, period.iso_date
    return None


def _pairs(text: str) -> Iterator[Range]:
    """Either end may leave out what the other says: 2010-14, March to May 2015, May 8-12, 2024."""
    for to in _TO.finditer(text):
        one, other = text[: to.start()], text[to.end() :]
        said_once = other.split()
        firsts = [one, *(" ".join([one, *said_once[n:]]) for n in range(1, len(said_once)))]
        lasts = [other, f"{one.partition(' ')[0]} {other}"]
        if one.isdecimal() and len(one) == 4 and len(other) == 2:
            lasts = [one[:2] + other]
        first, last = (next(filter(None, map(_date, ends)), None) for ends in (firsts, lasts))
        if first and last and _in_order(first[0], last[1]):
            yield first[0], last[1]


def _in_order(start: str, end: str) -> bool:
    return not (start and end) or parse_period(start).first <= parse_period(end).last


def _next_to(date: str, *, later: bool) -> str:
    """The year, month, day or minute beside a date."""
    period, tick = parse_period(date), timedelta(microseconds=1)
    return (period.last + tick if later else period.first - tick).isoformat()[: len(date)]
