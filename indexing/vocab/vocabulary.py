"""A list of allowed values that knows their labels and other spellings."""

import re
import tomllib
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from importlib.resources import files
from typing import Any, Self

import msgspec
from rapidfuzz import fuzz, process

from indexing.names import name_key

_WORD_JOIN = re.compile(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|_")


class Term(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    value: str
    label: str = ""
    definition: str = ""
    aliases: tuple[str, ...] = ()


@cache
def table(name: str) -> dict[str, Any]:
    """The contents of `data/<name>.toml`."""
    return tomllib.loads((files(__package__) / "data" / f"{name}.toml").read_text("utf-8"))


@lru_cache(maxsize=10_000)
def humanise(value: str) -> str:
    """MagneticField becomes "Magnetic field"; acronyms keep their capitals."""
    first, *rest = _WORD_JOIN.sub(" ", value).split() or [""]
    words = [first[:1].upper() + first[1:], *(w if w.isupper() else w.lower() for w in rest)]
    return " ".join(words)


class Vocabulary:
    def __init__(self, name: str, terms: Iterable[Term | str]) -> None:
        self.name = name
        listed = [Term(term) if isinstance(term, str) else term for term in terms]
        self._terms = {term.value: term for term in listed}
        self._spellings = {
            name_key(spelling): term.value for term in listed for spelling in term.aliases
        } | {name_key(value): value for value in self._terms}

    @classmethod
    def load(cls, name: str, file: str) -> Self:
        """From a TOML file with a table per value, holding label, definition and aliases."""
        rows = [{"value": value, **row} for value, row in table(file).items()]
        return cls(name, msgspec.convert(rows, list[Term]))

    def __iter__(self) -> Iterator[str]:
        return iter(self._terms)

    def __contains__(self, value: object) -> bool:
        return value in self._terms

    def match(self, text: str) -> str | None:
        """The value that the text spells, ignoring case, spacing and punctuation."""
        return text if text in self._terms else self._spellings.get(name_key(text))

    def fold(self, text: str) -> str:
        """The matching value, or the text itself: for lists that are open to other values."""
        return self.match(text) or text

    def nearest(self, text: str) -> str | None:
        best = process.extractOne(
            name_key(text[:200]), list(self._spellings), scorer=fuzz.ratio, score_cutoff=55
        )
        return self._spellings[best[0]] if best else None

    def label(self, value: str) -> str:
        term = self._terms.get(value)
        return value if term is None else term.label or humanise(value)

    def definition(self, value: str) -> str:
        term = self._terms.get(value)
        return term.definition if term else ""
