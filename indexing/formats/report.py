"""Turning a record's raw values into checked ones, with a finding for each that is bad."""

import math
import re
from collections.abc import Iterable, Sequence
from datetime import datetime
from typing import NamedTuple

from indexing import places
from indexing.findings import Code, Finding
from indexing.formats.span_limits import Limit, read_limit
from indexing.formats.xml import Node
from indexing.names import bare_doi
from indexing.record import Footprint, Qualifier, Span
from indexing.times import YEAR, Period, iso_time, parse_duration, parse_period
from indexing.vocab.vocabulary import Vocabulary


class Cell(NamedTuple):
    """A named value that is not an XML element: a JSON member or a table cell."""

    name: str
    value: str
    line: int | None = None


Value = Node | Cell

_WITH_HEMISPHERE = re.compile(r"([\d.,]+) ?°? ?([NSEW])", re.I)


class Report:
    """The findings of one record. Each check takes an absent or empty value and gives None."""

    def __init__(self) -> None:
        self.findings: list[Finding] = []

    def warn(self, code: Code, at: Value, message: str) -> None:
        self.findings.append(Finding(code, f"{at.name}: {message}", line=at.line, element=at.name))

    def missing(self, parent: Value, name: str) -> None:
        message = f"{parent.name} lacks the required {name}; add it"
        self.findings.append(Finding(Code.MISSING, message, line=parent.line, element=name))

    def require(self, parent: Node, *paths: str) -> None:
        for path in paths:
            if not any(len(node.element) or node.prose for node in parent.all(path)):
                self.missing(parent, path.replace("|", " or "))

    def choice(self, at: Value | None, vocabulary: Vocabulary) -> str | None:
        if at is None or not (text := at.value):
            return None
        if (value := vocabulary.match(text)) is None:
            nearest = vocabulary.nearest(text)
            advice = f"did you mean “{nearest}”?" if nearest else "use one of the listed values"
            message = f"“{text[:100]}” is not a known {vocabulary.name}; {advice}"
            self.warn(Code.VOCABULARY, at, message)
        return value

    def choices(self, values: Iterable[Value], vocabulary: Vocabulary) -> list[str]:
        return list(dict.fromkeys(filter(None, (self.choice(at, vocabulary) for at in values))))

    def number(self, at: Value | None, code: Code = Code.VALUE) -> float | None:
        if at is None or not (text := at.value):
            return None
        try:
            number = float(
                text.replace("\N{FULLWIDTH FULL STOP}", ".")
                .replace(",", ".")
                .replace("\N{MINUS SIGN}", "-")
            )
        except ValueError:
            number = math.nan
        if not math.isfinite(number):
            self.warn(code, at, f"“{text[:100]}” is not a number; write it like 12.5")
            return None
        return number

    def period(self, at: Value | None) -> Period | None:
        if at is None or not at.value:
            return None
        try:
            return parse_period(at.value)
        except ValueError as error:
            self.warn(Code.DATE, at, str(error))
            return None

    def moment(self, at: Value | None) -> datetime | None:
        period = self.period(at)
        return period.first if period else None

    def duration(self, at: Value | None) -> float | None:
        if at is None or not at.value:
            return None
        try:
            seconds = parse_duration(at.value)
        except ValueError as error:
            self.warn(Code.DATE, at, str(error))
            return None
        if seconds > 1_000 * YEAR:
            self.warn(Code.DATE, at, f"“{at.value}” is over a thousand years; check its unit")
            return None
        return seconds

    def span(
        self, start: Value | None, end: Value | None, lag: Value | None = None, note: str = ""
    ) -> Span | None:
        """An end given as a year, month or day runs through it.

        A bad end is unknown: it is not open, and does not take the other end with it.
        """
        first, last, behind = self._limit(start), self._limit(end), self.duration(lag)
        if end is not None and last.stands_for_no_end:
            self.warn(Code.DATE, end, f"“{end.value}” is taken to mean no end; leave it out")
            last = Limit()
        if last == Limit() and lag is not None and lag.value and behind is None:
            last = Limit(None, Qualifier.UNKNOWN)
        if not (first.period or last.period):
            return None
        begin, stop = first.period and first.period.first, last.period and _stop(last.period)
        if begin and stop and end is not None and stop < begin:
            message = f"{iso_time(stop)} is before the start, {iso_time(begin)}; correct one"
            self.warn(Code.DATE, end, message)
            return None
        seconds = round(behind or 0) if last == Limit() else 0
        start_is = first.qualifier if begin else None  # without a start it is unknown anyway
        return Span(
            begin, stop, seconds, note, start_is, last.qualifier, first.written, last.written
        )

    def _limit(self, at: Value | None) -> Limit:
        limit = read_limit(at.value if at is not None else "")
        if at is not None and limit.fault:
            self.warn(Code.DATE, at, limit.fault)
        return limit

    def box(self, at: Value, edges: Sequence[Value | None]) -> Footprint | None:
        """`edges` are west, south, east and north. A point gives each coordinate twice."""
        before = len(self.findings)
        numbers = {id(edge): self._degrees(edge) for edge in _distinct(edges)}
        given = [number for edge in edges if (number := numbers[id(edge)]) is not None]
        if not given or len(self.findings) > before:
            return None
        try:
            if len(given) < len(edges):
                raise ValueError("a coordinate is missing")
            return places.box(*given)
        except ValueError as error:
            self.warn(Code.COORDINATE, at, f"{error}; correct it")
            return None

    def _degrees(self, at: Value | None) -> float | None:
        """A hemisphere may stand in place of the sign: 45.5S."""
        if at is not None and (match := _WITH_HEMISPHERE.fullmatch(at.value)):
            at = Cell(at.name, ("-" if match[2].upper() in "SW" else "") + match[1], at.line)
        return self.number(at, Code.COORDINATE)

    def polygon(
        self,
        at: Value,
        points: Sequence[places.Point],
        holes: Sequence[Sequence[places.Point]] = (),
    ) -> Footprint | None:
        try:
            return places.polygon(points, holes)
        except ValueError as error:
            self.warn(Code.COORDINATE, at, f"{error}; correct it")
            return None

    def doi(self, at: Value | None) -> str:
        if at is None or not at.value:
            return ""
        if not (doi := bare_doi(at.value)):
            self.warn(Code.VALUE, at, f"“{at.value[:100]}” is not a DOI; write it like 10.1234/abc")
        return doi


def _stop(period: Period) -> datetime:
    timed = (period.last - period.first).total_seconds() < 3_600
    return period.first if timed else period.last.replace(microsecond=0)


def _distinct(values: Sequence[Value | None]) -> Iterable[Value | None]:
    return {id(value): value for value in values}.values()
