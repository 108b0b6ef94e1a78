"""The words of a typed text, and which of them must be left as they are."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from indexing.search import cadences

_QUOTED = r'["“”„«»][^"“”„«»]*["“”„«»]'
_WORD = re.compile(rf"(?:{_QUOTED}|\S)+")
_SYNTAX = re.compile(r'^-\S|["“”„«»*]')
_OPERATORS = ("OR", "NOT")
_PUNCTUATION = ",;:?!.()[]"


class Word(NamedTuple):
    typed: str
    fixed: bool = False  # quoted, excluded, a prefix, a cadence, or words joined by an operator

    @property
    def bare(self) -> str:
        return self.typed.strip(_PUNCTUATION)


def split(text: str) -> list[Word]:
    """An operator with its operands is one fixed word, as is a bracket that it may bear on."""
    brackets_count = "-(" in text or any(operator in text for operator in _OPERATORS)
    words: list[Word] = []
    depth, joins, end = 0, False, 0
    for match in _WORD.finditer(text):
        typed = match[0]
        is_span = words and words[-1].typed.casefold() in ("last", "past")  # the last 10 days
        cadence = None if is_span else cadences.PATTERN.match(text, match.start())
        if words and (joins or depth > 0 or typed == "OR" or match.start() < end):
            words[-1] = Word(f"{words[-1].typed} {typed}", fixed=True)
        else:
            opens = brackets_count and typed.startswith("(")
            words.append(Word(typed, bool(opens or cadence or _SYNTAX.search(typed))))
        if brackets_count:
            unquoted = re.sub(_QUOTED, "", typed)
            depth = max(depth + unquoted.count("(") - unquoted.count(")"), 0)
        joins = typed in _OPERATORS
        end = max(end, cadence.end() if cadence else 0)
    return words


def runs(words: Sequence[Word], start: int, most: int) -> Iterator[tuple[int, str]]:
    """The runs of free words that begin at one, longest first, each with its length."""
    free: list[str] = []
    for word in words[start : start + most]:
        if word.fixed:
            break
        free.append(word.typed)
    for length in range(len(free), 0, -1):
        if Word(free[0]).bare and Word(free[length - 1]).bare:
            yield length, " ".join(free[:length]).strip(_PUNCTUATION)
