"""Partial matches: the records that have some of the words, when few have them all."""

import math
from typing import NamedTuple

from indexing.search import alternatives
from indexing.search.card import Card
from indexing.search.clauses import And, AnyOf, Bonus, Clause, Or, Request
from indexing.search.engines import engine
from indexing.search.interpretation.steps import Interpretation
from indexing.search.query import Alternatives
from indexing.search.searching import Search, totals
from indexing.search.syntax import parse

_MOST, _MOST_TERMS = 10, 12
_RARITY = 20.0  # points for a word that is e times as rare; a word in the title earns about 25
_DESCRIBED = 0.5  # what it counts that only the platform's or instrument's description has a word


class PartialMatch(NamedTuple):
    entry: int
    card: Card
    missing: list[str]  # as typed


def partial_matches(reading: Interpretation, search: Search) -> list[PartialMatch]:
    """They pass every filter and exclusion. Those with the rarest words come first."""
    sought = [term for term in reading.terms if parse(term.words).required]
    exclusions = [search.clause_of(term) for term in reading.terms if term not in sought]
    if len(sought) == 1 and sought[0].phrases and not sought[0].is_name:
        sought = [Alternatives(word) for word in sought[0].words.split()]
    if not 1 < len(sought) <= _MOST_TERMS:
        return []
    clauses = {term.words: search.clause_of(term) for term in sought}
    records = totals({"": And(), **clauses})
    rarities: list[Bonus] = []
    for term in sought:
        points = _RARITY * math.log((records[""] + 1) / (records[term.words] + 0.5))
        widened = Or([clauses[term.words], alternatives.in_background(term)])
        rarities += [
            Bonus(clauses[term.words], points * (1 - _DESCRIBED)),
            Bonus(widened, points * _DESCRIBED),
        ]
    # To be in the right place or time is not to be about the right thing.
    topics = [clauses[term.words] for term in sought if not term.is_name]
    where = And(
        [search.where(ignoring="q"), *exclusions, Or(topics or list(clauses.values()))],
        without=[search.filters["q"]],
    )
    request = Request(where, _MOST, signals=[*rarities, *search.signals()])
    hits = engine().search([request])[0].hits
    having = _having([hit.entry for hit in hits], clauses) if hits else {}
    found = (
        PartialMatch(
            hit.entry, Card.decode(hit.stored), [w for w in clauses if hit.entry not in having[w]]
        )
        for hit in hits
    )
    return [match for match in found if match.missing]


def _having(entries: list[int], clauses: dict[str, Clause]) -> dict[str, set[int]]:
    among = AnyOf("entry", entries)
    answers = engine().search([Request(And([among, c]), len(entries)) for c in clauses.values()])
    return {
        words: {hit.entry for hit in answer.hits}
        for words, answer in zip(clauses, answers, strict=True)
    }
