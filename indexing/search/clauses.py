"""The small language in which both engines are asked."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum
from operator import itemgetter

from msgspec import Struct


@dataclass(frozen=True)
class Term:
    field: str
    value: str


@dataclass(frozen=True)
class AnyOf:
    field: str
    values: Sequence[str] | Sequence[int]


@dataclass(frozen=True)
class Phrase:
    field: str
    tokens: Sequence[str]


@dataclass(frozen=True)
class Prefix:
    field: str
    prefix: str


class Wildcard(Enum):
    ANY = "*"  # any characters, or none
    ONE = "?"


@dataclass(frozen=True)
class Pattern:
    """Some whole value is these parts in a row. The case of ASCII letters is ignored."""

    field: str
    parts: Sequence[str | Wildcard]


@dataclass(frozen=True)
class KeyRange:
    """The sort key lies strictly between two texts of letters and digits. "" is an open end."""

    field: str
    above: str = ""
    below: str = ""


@dataclass(frozen=True)
class Between:
    """Some value of the field lies in the range, ends included."""

    field: str
    low: float | None = None
    high: float | None = None


@dataclass(frozen=True)
class And:
    """With no clauses it matches everything."""

    clauses: Sequence["Clause"] = ()
    without: Sequence["Clause"] = ()


@dataclass(frozen=True)
class Or:
    clauses: Sequence["Clause"]


Clause = Term | AnyOf | Phrase | Prefix | Pattern | KeyRange | Between | And | Or


@dataclass(frozen=True)
class Best:
    """Scores by the best of several weighted clauses, plus a share of the others."""

    weighted: Sequence[tuple[Clause, float]]
    share: float


@dataclass(frozen=True)
class Bonus:
    clause: Clause
    points: float


Signal = Best | Bonus


@dataclass(frozen=True)
class Top:
    """Documents per value, for the most frequent values (ties by value) or only those named."""

    field: str
    size: int
    only: Sequence[str] = ()


def most_frequent(counted: Mapping[str, int]) -> list[tuple[str, int]]:
    """In the order of a `Top`. Two plain sorts are quicker than one with a key in Python."""
    return sorted(sorted(counted.items()), key=itemgetter(1), reverse=True)


@dataclass(frozen=True)
class PerNumber:
    """Documents per whole number."""

    field: str
    bounds: tuple[int, int] | None = None


Count = Top | PerNumber


@dataclass(frozen=True)
class Order:
    """By a field whose values are unique, or with none by score."""

    field: str | None = None
    descending: bool = True


@dataclass(frozen=True)
class Request:
    where: Clause
    limit: int | None = None  # None asks for neither hits nor their total
    offset: int = 0
    after: str = ""  # the `position` of the hit to continue behind
    order: Order = Order()
    signals: Sequence[Signal] = ()
    stored: str = "card"  # empty for none
    counts: Sequence[Count] = ()


class Hit(Struct, frozen=True):
    entry: int
    stored: bytes
    position: str


@dataclass(frozen=True)
class Response:
    total: int = 0
    hits: Sequence[Hit] = ()
    counts: Mapping[Count, Mapping[str, int]] = field(default_factory=dict)
