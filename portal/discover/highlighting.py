"""Showing why a record is among the hits: the searched words in its title, text or variables."""

import re
from collections.abc import Iterable
from functools import lru_cache
from html import escape

from django.utils.safestring import SafeString

from indexing.record import Variable
from indexing.search import syntax
from indexing.search.text import WORD, begins_with, piece, token_set

SNIPPET_LENGTH = 240
_LEAD_IN = 60
_WORDS_AND_GAPS = re.compile(f"({WORD.pattern})")


class Highlighter:
    def __init__(self, typed: str) -> None:
        atoms = syntax.parse(typed).atoms
        words = [atom for atom in atoms if isinstance(atom, syntax.Words)]
        self._prefixes = tuple(a.prefix for a in atoms if isinstance(a, syntax.Beginning))
        self._tokens = {t for atom in words for s in (*atom.spellings, atom.literal) for t in s}
        # A cadence is on the card itself, however it was written.
        self._sought = [atom.spellings for atom in words if not atom.literal]
        self._hits = lru_cache(maxsize=None)(self._hits_in)
        self._part = lru_cache(maxsize=None)(self._marked_part)

    def marked(self, text: str) -> SafeString:
        if not (self._tokens or self._prefixes):
            return SafeString(escape(text))
        return SafeString("".join(map(self._part, _WORDS_AND_GAPS.split(text))))

    def unexplained(self, *texts: str) -> set[str]:
        """The tokens of the searched words that none of the texts has."""
        if not self._sought:
            return set()
        present = token_set(" ".join(texts))
        return {
            token
            for spellings in self._sought
            if not any(present.issuperset(spelling) for spelling in spellings)
            for spelling in spellings
            for token in spelling
        }

    def snippet(self, text: str, wanted: Iterable[str] = ()) -> SafeString:
        """From the start of the text, or from where a wanted token first stands."""
        start, wanted = 0, set(wanted)
        if wanted and not wanted.isdisjoint(token_set(text)):
            words = WORD.finditer(text)
            place = next((m.start() for m in words if not wanted.isdisjoint(self._hits(m[0]))), 0)
            if place > SNIPPET_LENGTH - _LEAD_IN:
                start = text.find(" ", place - _LEAD_IN, place) + 1 or place
        window = text[start : start + SNIPPET_LENGTH + 1]
        if len(window) > SNIPPET_LENGTH:
            window = (window.rpartition(" ")[0] or window).rstrip(",;:.") + " …"
        return self.marked(("… " if start else "") + window)

    def best_variable(self, variables: Iterable[Variable], wanted: set[str]) -> Variable | None:
        """The one that has most of the wanted tokens, in its name if possible."""
        best, best_score = None, (0, 0)
        for variable in variables:
            named = wanted & token_set(f"{variable.name} {variable.key}")
            others = (variable.description, variable.units, *variable.quantities)
            score = (len(named | (wanted & token_set(" ".join(others)))), len(named))
            if score > best_score:
                best, best_score = variable, score
            if score[0] == len(wanted):
                break
        return best

    def _hits_in(self, word: str) -> set[str]:
        found = piece(word)
        begun = {word} if self._prefixes and begins_with(word, self._prefixes) else set()
        whole = self._tokens.intersection((*found.split, *found.whole))
        # The 1 of MMS1 is no reason to mark every L1 and 1st.
        is_fragment = len(found.split) > len(whole) and all(len(token) < 3 for token in whole)
        return begun if is_fragment else begun | whole

    def _marked_part(self, part: str) -> str:
        return f"<mark>{part}</mark>" if part.isalnum() and self._hits(part) else escape(part)
