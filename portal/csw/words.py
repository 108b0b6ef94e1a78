"""Conditions on running text. It is indexed as words, so a pattern is read as words too."""

from itertools import groupby

from indexing.search.clauses import And, Clause, Or, Pattern, Prefix, Wildcard
from indexing.search.matching import matching, weighted
from indexing.search.searching import totals
from indexing.search.syntax import Atom, Beginning, parse
from portal.csw.filters import Comparison, Like

PROPERTIES = ("anytext", "abstract")
_FIELD = "description"


def typed(test: Comparison | Like) -> str:
    """The same in the search box: `%sea ice%` is `sea ice`, and `magneto%` is `magneto*`."""
    if isinstance(test, Comparison):
        return test.value
    # The usual wildcard for one character, `_`, is far more often part of a name.
    parts = [test.one if part is Wildcard.ONE else part for part in test.parts()]
    runs = groupby(parts, lambda part: isinstance(part, str))
    texts = ["".join(map(str, run)) for is_text, run in runs if is_text]
    if texts and texts[0][-1].isalnum() and parts[0] is not Wildcard.ANY and Wildcard.ANY in parts:
        texts[0] += "*"
    return " ".join(texts)


def in_any_text(test: Comparison | Like) -> Clause:
    found = matching(_completed(test))
    if isinstance(test, Like) and Wildcard.ONE in (parts := test.parts()):
        return Or([found, Pattern("words", parts)])
    return found


def in_abstract(test: Comparison | Like) -> Clause:
    def has(atom: Atom) -> Clause:
        if isinstance(atom, Beginning):
            return Prefix(_FIELD, atom.prefix)
        return Or([way for way, _ in weighted(atom) if getattr(way, "field", "") == _FIELD])

    return And([has(atom) for atom in parse(_completed(test)).atoms])


def _completed(test: Comparison | Like) -> str:
    """In `%temperat%`, what no record has as a word is taken for the beginning of one."""
    text = typed(test)
    is_open = isinstance(test, Like) and test.parts()[-1:] == [Wildcard.ANY] and text[-1:].isalnum()
    if is_open and not totals({text: matching(text.split()[-1])})[text]:
        return text + "*"
    return text
