"""Showing why a record is among the hits: the searched words in its title, text or variables."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import lru_cache
from html import escape
from itertools import groupby

from django.utils.safestring import SafeString

from indexing.record import Variable
from indexing.search import syntax
from indexing.search.text import TERM, begins_with, piece, plain_words, token_set, with_digraphs

SNIPPET_LENGTH = 240
_LEAD_IN = 60
_STRETCH = re.compile(r".{1,600}\S*", re.S)

_Tokens = tuple[str, ...]
_Place = tuple[int, int, _Tokens]


class Highlighter:
    def __init__(self, typed: str) -> None:
        atoms = syntax.parse(typed).atoms
        words = [atom for atom in atoms if isinstance(atom, syntax.Words)]
        self._prefixes = tuple(a.prefix for a in atoms if isinstance(a, syntax.Beginning))
        # A cadence is on the card itself, however it was written.
        self._sought = [_forms(atom) for atom in words if not atom.literal]
        self._by_first_token: dict[str, list[tuple[_Tokens, str]]] = defaultdict(list)
        for atom in words:
            for form in filter(None, (*_forms(atom), atom.literal)):
                self._by_first_token[form[0]].append((form, atom.acronym))
        self._tokens = {t for forms in self._by_first_token.values() for f, _ in forms for t in f}
        self._analysed: dict[str, list[_Place]] = {}

    def marked(self, text: str) -> SafeString:
        parts, done = [], 0
        for start, end in sorted({(start, end) for start, end, _ in self._places(text)}):
            parts += [escape(text[done:start]), f"<mark>{escape(text[start:end])}</mark>"]
            done = end
        return SafeString("".join([*parts, escape(text[done:])]).replace("</mark><mark>", ""))

    def unexplained(self, *texts: str) -> set[str]:
        """The tokens of the searched words that none of the texts has."""
        if not self._sought:
            return set()
        present = token_set(" ".join(texts))
        return {
            token
            for forms in self._sought
            if not any(present.issuperset(form) for form in forms)
            for form in forms
            for token in form
        }

    def snippet(self, text: str, wanted: Iterable[str] = ()) -> SafeString:
        """From the start of the text, or from where a wanted token first stands."""
        start, place = 0, self._first_place(text, set(wanted))
        if place > SNIPPET_LENGTH - _LEAD_IN:
            start = text.find(" ", place - _LEAD_IN, place) + 1 or place
        window = text[start : start + SNIPPET_LENGTH + 1]
        if len(window) > SNIPPET_LENGTH:
            window = (window.rpartition(" ")[0] or window).rstrip(",;:.") + " …"
        return self.marked(("… " if start else "") + window)

    def best_variable(self, variables: Iterable[Variable], wanted: set[str]) -> Variable | None:
        """The one that has most of the wanted words, in its name if possible."""
        words = [forms for forms in self._sought if wanted.issuperset(forms[0])]

        def count(tokens: set[str]) -> int:
            return sum(any(tokens.issuperset(form) for form in forms) for forms in words)

        best, best_score = None, (0, 0)
        for variable in variables:
            named = token_set(f"{variable.name} {variable.key}")
            others = (variable.description, variable.units, *variable.quantities)
            score = (count(named | token_set(" ".join(others))), count(named))
            if score > best_score:
                best, best_score = variable, score
            if score[0] == len(words):
                break
        return best

    def _first_place(self, text: str, wanted: set[str]) -> int:
        # Finding places is slow, so a long text is first sifted a stretch at a time.
        for stretch in _STRETCH.finditer(text if wanted else ""):
            if not wanted.isdisjoint(token_set(stretch[0])):
                places = self._places(text[stretch.start() : stretch.end() + _LEAD_IN])
                if starts := [at for at, _, form in places if wanted.intersection(form)]:
                    return stretch.start() + min(starts)
        return 0

    def _places(self, text: str) -> Iterator[_Place]:
        """The start and end of each term that matches, and the form that it is part of."""
        words, at = text.split(" ") if self._tokens or self._prefixes else [], 0
        # Only a run of words that each have a sought token can match, and most such runs recur.
        for may_match, run in groupby(words, self._may_match):
            passage = " ".join(run)
            if may_match:
                if passage not in self._analysed:
                    self._analysed[passage] = list(self._matches(passage))
                yield from ((at + start, at + end, f) for start, end, f in self._analysed[passage])
            at += len(passage) + 1

    def _may_match(self, word: str) -> bool:
        if not (tokens := _tokens_of(word)) or not tokens.isdisjoint(self._tokens):
            return True  # a phrase goes on over a word without tokens, such as a dash
        return bool(self._prefixes) and any(
            begins_with(term, self._prefixes) for term in TERM.findall(word)
        )

    def _matches(self, text: str) -> Iterator[_Place]:
        terms = list(TERM.finditer(text))
        if self._prefixes:
            yield from ((*t.span(), ()) for t in terms if begins_with(t[0], self._prefixes))
        pieces = [piece(term[0]) for term in terms]
        readings = [[each.split for each in pieces], [each.whole for each in pieces]]
        if not text.isascii():
            readings.append([piece(with_digraphs(term[0])).split for term in terms])
        for reading in set(map(tuple, readings)):
            tokens = tuple(token for found in reading for token in found)
            owners = [number for number, found in enumerate(reading) for _ in found]
            for at, token in enumerate(tokens):
                for form, acronym in self._by_first_token.get(token, ()):
                    first = owners[at]
                    if (
                        tokens[at : at + len(form)] == form
                        and not _is_fragment(form, reading[first])
                        and (not acronym or acronym in plain_words(terms[first][0]))
                    ):
                        yield from ((*terms[n].span(), form) for n in owners[at : at + len(form)])


@lru_cache(maxsize=50_000)
def _tokens_of(word: str) -> frozenset[str]:
    """In any reading."""
    terms = TERM.findall(word)
    pieces = map(piece, [*terms, *map(with_digraphs, terms)])
    return frozenset(token for each in pieces for token in (*each.split, *each.whole))


def _forms(atom: syntax.Words) -> list[_Tokens]:
    return [*atom.spellings, *((word,) for word in atom.related)]


def _is_fragment(form: _Tokens, term: _Tokens) -> bool:
    """The 1 of MMS 1 is no reason to mark every L1 and 1st, but He is one to mark He++."""
    return len(form) == 1 < len(term) and len(form[0]) < 3 and not term[-1].startswith("+")
