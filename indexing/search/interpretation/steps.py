"""What was made of a typed text."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from enum import StrEnum, auto

from indexing.names import slug
from indexing.search.query import Alternatives, Query


class StepKind(StrEnum):
    DATE = auto()
    PLACE = auto()
    EVENT = auto()
    CORRECTION = auto()
    SYNONYM = auto()
    FILLER = auto()
    BACKGROUND = auto()  # a word is sought in the descriptions of platforms and instruments too


@dataclass(frozen=True)
class Step:
    kind: StepKind
    words: str  # as typed
    meaning: str = ""  # what they were taken for
    phrases: tuple[str, ...] = ()  # what is sought besides
    choices: tuple[str, ...] = ()  # the meanings of an acronym that has several
    start: str = ""
    end: str = ""
    bbox: str = ""
    region: str = ""
    about: str = ""  # words that order the hits if nothing else was typed
    overruled: bool = False  # by the search's own time range or box

    @property
    def key(self) -> str:
        """What declines the step. All filler words are declined together."""
        return self.kind if self.kind is StepKind.FILLER else f"{self.kind}:{slug(self.words)}"


@dataclass(frozen=True)
class Doubts:
    """What the catalogue has shown of some words of a search that finds little."""

    unknown: Mapping[str, str] = field(
        default_factory=dict
    )  # no record has them; their corrections
    misspelt: Mapping[str, str] = field(default_factory=dict)  # a few have; their usual spellings
    prose: Collection[str] = ()  # of a question; many descriptions have them, but no title
    rare: Collection[str] = ()  # few datasets say them, but platforms or instruments do


@dataclass(frozen=True)
class Interpretation:
    query: Query  # to run
    steps: tuple[Step, ...] = ()
    declined: tuple[str, ...] = ()  # the keys of the steps that would have been taken
    terms: tuple[Alternatives, ...] = ()  # what a hit must have, of which a near one lacks some

    @property
    def sought(self) -> str:
        """Every word that can be the reason for a hit, to be marked in it."""
        ways = ((term.words, *term.phrases) for term in self.query.alternatives)
        return " ".join([self.query.text, *(way.replace(" ", "-") for w in ways for way in w)])

    def of_kind(self, *kinds: StepKind) -> list[Step]:
        return [step for step in self.steps if step.kind in kinds]
