"""Help with typing: suggestions as one types, and a better spelling when nothing is found."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from rapidfuzz.distance import OSA

from indexing.catalog import labels
from indexing.names import slug, unaccent
from indexing.search.card import Card
from indexing.search.clauses import And, Best, Bonus, Clause, Or, Prefix, Request, Term, Top
from indexing.search.engines import engine
from indexing.search.facets import FACETS, Facet
from indexing.search.interpretation.spelling import is_close
from indexing.search.query import Query
from indexing.search.ranking import CURRENT
from indexing.search.searching import Search, value_labels
from indexing.search.text import WORD, plain_words, tokens
from indexing.site_tables import known_places

_CANDIDATES = 200
_PER_FACET = 3
_TITLES = 4
_MOST_WORDS = 12


class Suggestion(NamedTuple):
    facet: Facet
    value: str
    label: str
    records: int


class Suggestions(NamedTuple):
    values: list[Suggestion]
    titles: list[Card]


def values_like(facet: Facet, typed: str, most: int | None = None) -> list[str]:
    """The facet's values with a name in which some word begins as typed."""
    if facet.vocabulary is None:
        return labels.values_with(facet.name, typed, most)
    beginning = labels.words_of(typed)
    return [v for v in facet.vocabulary if beginning in labels.words_of(facet.label_of(v), v)]


def suggest(query: Query) -> Suggestions:
    """For the query's text, among the records that pass its other filters."""
    words = tokens(query.text)[:_MOST_WORDS]
    if len(query.text) < 2 or not words:
        return Suggestions([], [])
    where = Search(query.without("q")).where()
    candidates = {
        name: [
            v for v in values_like(facet, query.text, _CANDIDATES) if v not in query.selected(name)
        ]
        for name, facet in FACETS.items()
        if facet.suggested
    }
    counts = [
        Top(name, len(values), tuple(values)) for name, values in candidates.items() if values
    ]
    unfinished = plain_words(query.text)[-1]
    in_title: list[Clause] = [Term("title", word) for word in words[:-1]]
    in_title.append(Or([Term("title", words[-1]), Prefix("title", unfinished)]))
    signals = (Best([(Term("title", w), 1.0) for w in words], 1.0), Bonus(Term("has", CURRENT), 99))
    counted, titles = engine().search(
        [Request(where, counts=counts), Request(And([where, *in_title]), _TITLES, signals=signals)]
    )
    found = {count.field: counted.counts[count] for count in counts}
    named = value_labels(found)
    beginning = labels.words_of(query.text)

    def closeness(suggestion: Suggestion) -> tuple[int, str]:
        label = labels.words_of(suggestion.label)
        weight = 50 if label == beginning else 5 if label.startswith(beginning) else 1
        return -weight * suggestion.records, label

    values: list[Suggestion] = []
    for name, records in found.items():
        listed = (Suggestion(FACETS[name], v, named[name, v], n) for v, n in records.items())
        values += sorted(listed, key=closeness)[:_PER_FACET]
    values.sort(key=closeness)
    return Suggestions(values[: 3 * _PER_FACET], [Card.decode(hit.stored) for hit in titles.hits])


def places_like(typed: str) -> list[tuple[str, str]]:
    """Places on Earth whose name the text ends in the start of, each with the words before."""
    words = typed.split()
    for start in range(max(len(words) - 3, 0), len(words)):
        beginning = slug(" ".join(words[start:]))
        names = [
            place.names[0]
            for place in (known_places().entries if len(beginning) > 2 else ())
            if place.bbox and any(slug(name).startswith(beginning) for name in place.names)
        ]
        if names:
            return [(name, " ".join(words[:start])) for name in sorted(names, key=len)[:_PER_FACET]]
    return []


def respelled(query: Query) -> tuple[Query, int] | None:
    """The search with unknown words replaced by close ones, and its total, if that finds any."""
    better = dict(_corrections(query.text))
    if not better:
        return None
    corrected = replace(query, text=WORD.sub(lambda m: better.get(m[0], m[0]), query.text))
    total = Search(corrected).results(0).total
    return (corrected, total) if total else None


def _corrections(text: str) -> Iterator[tuple[str, str]]:
    for typed in list(dict.fromkeys(WORD.findall(text)))[:_MOST_WORDS]:
        word = unaccent(typed).casefold()
        if not (3 < len(word) < 40 and word.isalpha()):
            continue
        near = engine().spellings(word)
        # A word that a few records misspell too is still worth correcting.
        least = 20 * near.get(word, 0)
        common = [w for w, records in near.items() if records > least and is_close(word, w)]
        if common:
            yield typed, min(common, key=lambda w: (OSA.distance(word, w), -near[w], w))
