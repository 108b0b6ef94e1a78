"""Running an interpreted search, and reading its text again by what the catalogue holds.

What is asked beside the search ignores its facets, so that ticking one, turning the page or
exporting never changes what the words are taken to mean.
"""

import re
from collections.abc import Callable, Collection
from dataclasses import dataclass, replace

from indexing.catalog import resolving
from indexing.catalog.models import Entry
from indexing.names import bare_doi, name_key
from indexing.search import alternatives
from indexing.search.clauses import And, AnyOf, Clause, Or, Term
from indexing.search.interpretation.doubts import DATASETS, FEW, doubtful_words
from indexing.search.interpretation.partial import PartialMatch, partial_matches
from indexing.search.interpretation.reading import interpret
from indexing.search.interpretation.steps import Interpretation, Step, StepKind
from indexing.search.matching import exact_key
from indexing.search.query import Query
from indexing.search.searching import Results, Search

_CODE = re.compile(r"\S*[:/_.-]\S+")  # a record called "ozone" is no reason not to search


@dataclass
class Answer:
    reading: Interpretation
    search: Search
    results: Results
    is_pasted: bool = False  # the text is a record's title or identifier

    def near(self) -> list[PartialMatch]:
        """Asks the engine, but only if few records match."""
        if self.is_pasted or self.results.total >= FEW:
            return []
        return partial_matches(self.reading, self.search)


def understand(query: Query, declined: Collection[str], run: Callable[[Search], Results]) -> Answer:
    """`run` gets the results that the caller needs. Most searches call it once and ask no more."""

    def answer(reading: Interpretation) -> Answer:
        search = Search(reading.query)
        search.questions = _questions(query.text, reading, search)
        return Answer(reading, search, run(search))

    first = answer(interpret(query, declined))
    reading, told = first.reading, first.results.totals
    if told.get("pasted"):
        literal = answer(Interpretation(query)) if reading.steps else first
        return replace(literal, is_pasted=True)
    if told.get("year in a name") and not told["in time"]:
        declined = [*declined, *(step.key for step in reading.of_kind(StepKind.DATE))]
        reading = interpret(query, declined)
    elif told.get("datasets", FEW) < FEW:
        doubts = doubtful_words(
            query.text, reading, first.search, finds_nothing=not told["datasets"]
        )
        reading = interpret(query, declined, doubts)
    final = (
        replace(first, reading=reading) if reading.query == first.search.query else answer(reading)
    )
    steps = tuple(_with_held_choices(step, final.results) for step in reading.steps)
    return replace(final, reading=replace(reading, steps=steps))


def settle(query: Query, declined: Collection[str] = ()) -> Query:
    """The query that the page runs for the same parameters."""
    if not query.text:
        return query
    return understand(query, declined, lambda search: search.results(0)).reading.query


def identified(text: str) -> Entry | None:
    """The one record that a pasted DOI or identifier means."""
    found = resolving.find(text) if bare_doi(text) or _CODE.fullmatch(text) or "://" in text else []
    return found[0] if len(found) == 1 else None


def _questions(typed: str, reading: Interpretation, search: Search) -> dict[str, Clause]:
    if not typed:
        return {}
    words = search.filters.get("q", And())
    dates = reading.of_kind(StepKind.DATE)
    keys = [exact_key(kind, bare_doi(typed) or typed) for kind in ("id", "alias")]
    # A planet or a variable may well be titled "Mars" or "sea surface temperature".
    pasted: list[Clause] = [AnyOf("exact", keys)] if " " in typed or not typed.isalpha() else []
    if len(typed.split()) > (1 if dates else 3):
        pasted.append(Term("exact", exact_key("words", name_key(typed))))
    asked: dict[str, Clause] = {"datasets": And([DATASETS, words])}
    if pasted:
        asked["pasted"] = Or(pasted)
    if len(dates) == 1 and dates[0].words.isdecimal() and not dates[0].overruled:
        named = Or([Term(field, dates[0].words) for field in ("title", "names", "observers")])
        asked["year in a name"] = And([words, named])
        asked["in time"] = And([words, search.filters["time"]])
    for meaning in (meaning for step in reading.steps for meaning in step.choices):
        asked[f"means {meaning}"] = And([search.where(), alternatives.phrase(meaning)])
    return asked


def _with_held_choices(step: Step, results: Results) -> Step:
    """A meaning that no hit has is not worth offering."""
    held = tuple(meaning for meaning in step.choices if results.totals.get(f"means {meaning}"))
    return replace(step, choices=held)
