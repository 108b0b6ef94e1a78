"""What the search page says it made of the text, with the links that undo it."""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from indexing.search.interpretation import Interpretation, Step, StepKind
from indexing.search.interpretation.dates import describe
from portal.discover.address import Address
from portal.discover.links import Link

_CHIPS = {StepKind.DATE: "Time", StepKind.PLACE: "Place", StepKind.EVENT: "Event"}


class Chip(NamedTuple):
    about: str
    label: str
    words: str
    url: str


class Line(NamedTuple):
    lead: str
    emphasis: str
    links: list[Link]


class Understood:
    def __init__(self, address: Address, reading: Interpretation) -> None:
        self._address, self._steps = address, reading.steps

    @property
    def chips(self) -> list[Chip]:
        return [
            Chip(_CHIPS[step.kind], _label(step), step.words, self._undoing(step))
            for step in self._steps
            if step.kind in _CHIPS and not step.overruled
        ]

    @property
    def lines(self) -> list[Line]:
        lines = [line for step in self._steps for line in self._lines(step)]
        if self._address.declined:
            again = Link("Interpret them again", self._address.but(declined=(), page=1))
            lines.append(Line("Some words are taken as typed.", "", [again]))
        return lines

    def _lines(self, step: Step) -> Iterator[Line]:
        def line(lead: str, emphasis: str, undo: str) -> Line:
            return Line(lead, emphasis, [Link(undo, self._undoing(step))])

        words = f"“{step.words}”"
        if step.overruled:
            own = "box" if step.bbox else "time range"
            yield line(f"Your {own} is used in place of", step.words, "Search for it as words")
        elif step.kind is StepKind.CORRECTION:
            yield line("Showing results for", step.meaning, f"Search for {words} instead")
        elif step.kind is StepKind.SYNONYM:
            yield line(f"For {words}, also finding", step.meaning, f"Only {words}")
        elif step.kind is StepKind.FILLER:
            yield line("Not required:", step.words, "Require every word")
        elif step.kind is StepKind.BACKGROUND:
            lead = "Also finding datasets whose platform or instrument is described with"
            yield line(lead, step.words, "Only their own text")
        if len(step.choices) > 1:
            choices = [Link(meaning, self._choosing(step, meaning)) for meaning in step.choices]
            yield Line(f"Which {words} do you mean?", "", choices)

    def _undoing(self, step: Step) -> str:
        return self._address.but(declined=(*self._address.declined, step.key), page=1)

    def _choosing(self, step: Step, meaning: str) -> str:
        query = self._address.query
        text = re.sub(rf"(?<!\w){re.escape(step.words)}(?!\w)", lambda _: meaning, query.text)
        return self._address.searching(replace(query, text=text))


def _label(step: Step) -> str:
    if step.kind is StepKind.EVENT:
        return f"{step.meaning}, {describe(step.start, step.end)}"
    return step.meaning
