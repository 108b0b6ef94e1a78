"""Synonyms and acronyms among words."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any

from indexing import site_tables
from indexing.search.interpretation.steps import Step, StepKind
from indexing.search.interpretation.words import Word, runs
from indexing.search.text import tokens
from indexing.vocab.vocabulary import table

_MOST_WORDS = 7


class Thesaurus:
    def __init__(self, extra: Mapping[str, Any] | None = None) -> None:
        """`extra` has the form of synonyms.toml. Its entries are added to those."""
        tables = [table("synonyms"), extra or {}]
        self._capitals_only = {word for each in tables for word in each.get("also_words", ())}
        self._meanings: dict[str, list[str]] = defaultdict(list)
        self._others: dict[str, list[str]] = defaultdict(list)
        self.words: set[str] = set()  # which are well spelt, whether or not a record has them
        groups = [group for each in tables for group in each.get("same", ())]
        for group in groups:
            self._add(group, group)
        for each in tables:
            for phrase, others in each.get("also_finds", {}).items():
                self._add(next((g for g in groups if phrase in g), [phrase]), others)
            for acronym, meanings in each.get("acronyms", {}).items():
                self._meanings[acronym.upper()] += meanings
        for acronym, meanings in self._meanings.items():
            if len(meanings) == 1 and len(acronym) > 2 and acronym not in self._capitals_only:
                self._add(meanings, [acronym])

    def meanings(self, typed: str) -> list[str]:
        """What an acronym, or its plural, stands for."""
        for singular in (typed, typed.removesuffix("s")):
            acronym = singular.upper()
            is_doubtful_plural = singular != typed and (len(singular) < 3 or typed.endswith("ss"))
            is_word = acronym in self._capitals_only or is_doubtful_plural  # its, loss
            if acronym in self._meanings and (singular == acronym or not is_word):
                return self._meanings[acronym]
        return []

    def look_up(self, typed: str) -> list[str]:
        """The other phrases to seek. An acronym has those of its meanings too."""
        meanings = self.meanings(typed)
        others = (p for phrase in (typed, *meanings) for p in self._others.get(_key(phrase), ()))
        distinct = {_key(phrase): phrase for phrase in (*meanings, *others)}
        return [phrase for key, phrase in distinct.items() if key != _key(typed)]

    def _add(self, phrases: Sequence[str], others: Sequence[str]) -> None:
        for phrase in phrases:
            self._others[_key(phrase)] += others
            self.words.update(phrase.casefold().split())


@site_tables.from_tables
def thesaurus() -> Thesaurus:
    return Thesaurus(site_tables.extra("synonyms"))


def find(words: Sequence[Word], start: int) -> tuple[int, Step] | None:
    for length, text in runs(words, start, _MOST_WORDS):
        if phrases := thesaurus().look_up(text):
            meanings = thesaurus().meanings(text)
            choices = tuple(meanings) if len(meanings) > 1 else ()
            return length, Step(StepKind.SYNONYM, text, ", ".join(phrases), tuple(phrases), choices)
    return None


def _key(phrase: str) -> str:
    return " ".join(tokens(phrase.casefold()))
