"""What an engine has to do. An index is built as a generation, and one generation is live."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager
from typing import NamedTuple, Protocol, Self

from indexing.search.clauses import Clause, Hit, Order, Request, Response


class Unavailable(Exception):
    """The engine cannot be reached or used just now. The message gives the cause."""


class BadPosition(ValueError):
    """A request's `after` is not a position in that order."""


class BadPattern(Exception):
    """A Pattern is too long, or has too many wildcards, for the engine to match."""


class Write(NamedTuple):
    entry: int
    serial: int  # rises with every change, so that a late write cannot undo a newer one
    document: bytes | None  # JSON, or None to delete


class Writer(Protocol):
    def write(self, writes: Sequence[Write]) -> None: ...

    def commit(self) -> None:
        """Make the writes durable and searchable."""


class Engine(ABC):
    """Any method may raise Unavailable."""

    name: str

    @abstractmethod
    def search(self, requests: Sequence[Request]) -> list[Response]:
        """Answer all requests from the live generation, in one round trip."""

    @abstractmethod
    def spellings(self, word: str) -> dict[str, int]:
        """Indexed words within two edits of this one, or itself, with their frequencies."""

    @abstractmethod
    def live(self) -> str | None:
        """The live generation, if there is one that opens."""

    @abstractmethod
    def create(self, generation: str) -> None:
        """Start an empty generation, and drop any that an interrupted rebuild left."""

    @abstractmethod
    def writer(self, generation: str) -> AbstractContextManager[Writer]: ...

    @abstractmethod
    def count(self, generation: str) -> int: ...

    @abstractmethod
    def is_sound(self, generation: str) -> bool: ...

    @abstractmethod
    def promote(self, generation: str) -> None:
        """Make a generation live in one step, and drop the one before."""

    @abstractmethod
    def abandon(self, generation: str) -> None:
        """Give back the space of a generation that did not become live."""

    def hurried(self) -> Self:
        """This engine for a caller that somebody waits for: it tries once, and briefly."""
        return self

    def scan(
        self, where: Clause, stored: str = "card", size: int = 5_000
    ) -> Iterator[Sequence[Hit]]:
        after = ""
        while True:
            request = Request(where, size, after=after, order=Order("by_changed"), stored=stored)
            hits = self.search([request])[0].hits
            if hits:
                yield hits
            if len(hits) < size:
                return
            after = hits[-1].position
