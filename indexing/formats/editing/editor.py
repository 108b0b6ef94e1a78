"""What a form needs to know to edit a document, whatever its standard."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from difflib import get_close_matches

from indexing.formats.reader import Parsed
from indexing.record import Kind

Row = dict[str, str]  # by column


@dataclass(frozen=True)
class Column:
    name: str
    label: str
    required: bool = False  # in a row that has any value
    example: str = ""
    prose: bool = False
    choices: Mapping[str, str] = field(default_factory=dict)  # value to label
    suggests: Kind | None = None
    points_into: str = ""  # the standard whose identifiers it holds; empty if it holds names
    # Gives typed text as the standard spells it. A ValueError gives the cause.
    tidy: Callable[[str], str] = str
    typed: bool = False  # its choices are too many to draw in every row, so they are suggested


@dataclass(frozen=True)
class Field:
    """A title is one row of one column; contacts are many rows of several."""

    name: str
    label: str
    columns: tuple[Column, ...]
    many: bool = False
    required: bool = False
    help: str = ""

    @property
    def blank(self) -> Row:
        return {column.name: "" for column in self.columns}


class Editor(ABC):
    """One document's text, with "\\n" for line ends. Its values are raw: bad ones show too."""

    marked_up = False

    @property
    @abstractmethod
    def text(self) -> str: ...

    @property
    @abstractmethod
    def fields(self) -> list[Field]:
        """Those that this standard, version and type of record can hold."""

    @abstractmethod
    def read(self, field: Field) -> list[Row]: ...

    @abstractmethod
    def write(self, field: Field, rows: Sequence[Row]) -> None:
        """The rows stand for those of `read` by position; blank ones go and further ones are new.

        A ValueError says why the document cannot hold them.
        """

    @property
    def has_release_date(self) -> bool:
        return False

    def release(self, now: datetime) -> None:  # noqa: B027
        """Say in the document that it was changed now, if it `has_release_date`."""

    def lacking(self) -> list[str]:
        """The labels of the required fields that are empty."""
        required = (field for field in self.fields if field.required)
        return [f.label for f in required if not any(any(row.values()) for row in self.read(f))]


@dataclass(frozen=True)
class Writer:
    """A standard's way to edit its documents, and to start one."""

    standard: str
    label: str
    purpose: str
    identifier: Column
    open: Callable[[Parsed], Editor]
    # A document that lacks only the fields that its editor requires.
    skeleton: Callable[[str, datetime], str]
    type: str = ""  # of record, for a standard's further writers


def aligned(before: Sequence[str], after: Sequence[str]) -> list[str]:
    """A list of values as positions for `write`. A mended spelling keeps its place."""
    kept, known = set(after), set(before)
    added = [value for value in dict.fromkeys(after) if value not in known]
    placed = []
    for value in before:
        if value in kept:
            placed.append(value)
        elif mended := get_close_matches(value, added, n=1, cutoff=0.8):
            added.remove(mended[0])
            placed.append(mended[0])
        else:
            placed.append("")
    return placed + added
