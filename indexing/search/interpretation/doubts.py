"""Asking the catalogue about each word of a search that finds little."""

from indexing.record import Kind
from indexing.search import alternatives
from indexing.search.clauses import And, Clause, Or, Term
from indexing.search.interpretation import filler, spelling
from indexing.search.interpretation.steps import Doubts, Interpretation
from indexing.search.interpretation.words import split
from indexing.search.matching import matching
from indexing.search.query import Alternatives
from indexing.search.searching import Search, totals
from indexing.search.text import WORD, tokens

FEW = 3  # with fewer hits than this, a search gets more help
DATASETS = Term("kind", Kind.DATASET.value)

_MOST_WORDS, _MOST_CORRECTIONS = 12, 3
_SUBJECT_FIELDS = ("title", "names", "observers", "topics")
_PROSE = 10  # times as many datasets have the word as there are records about it
_SHARED_SLIP = 5  # records at most
_SHORTEST_SHARED_SLIP = 7  # letters


def doubtful_words(
    typed: str, reading: Interpretation, search: Search, *, finds_nothing: bool
) -> Doubts:
    plain = [word.bare for word in split(reading.query.text) if not word.fixed][:_MOST_WORDS]
    parts = [part for word in plain for part in WORD.findall(word)][:_MOST_WORDS]
    asked: dict[tuple[str, str], Clause] = {("any", part): matching(part) for part in parts}
    for word in plain:
        asked["own", word] = And([DATASETS, matching(word)])
        asked["subject", word] = Or([Term(f, t) for f in _SUBJECT_FIELDS for t in tokens(word)])
        described = alternatives.in_background(Alternatives(word))
        asked["described", word] = And([described], without=[matching(word)])
    records = totals(asked)
    verbs = filler.ongoing_verbs(split(typed)) if len(reading.terms) > 1 else []

    def is_suspect(part: str) -> bool:
        is_long = len(part) >= _SHORTEST_SHARED_SLIP
        return records["any", part] <= (_SHARED_SLIP if finds_nothing and is_long else 0)

    def is_prose(word: str) -> bool:
        is_common = records["own", word] >= _PROSE * (records["subject", word] + 1)
        return word.isalpha() and word.islower() and (is_common or word in verbs)

    suspects = sorted(filter(is_suspect, dict.fromkeys(parts)), key=lambda p: records["any", p])
    sound = [term for term in reading.terms if set(suspects).isdisjoint(WORD.findall(term.words))]
    others = And([search.clause_of(term) for term in sound]) if sound else And()
    better = {
        word: meant
        for word in suspects[:_MOST_CORRECTIONS]
        if (meant := spelling.correction(word, others, records["any", word]))
    }
    return Doubts(
        unknown={word: meant for word, meant in better.items() if not records["any", word]},
        misspelt={word: meant for word, meant in better.items() if records["any", word]},
        prose=list(filter(is_prose, plain)) if filler.opens_a_question(split(typed)) else (),
        rare=[word for word in plain if records["own", word] < FEW and records["described", word]],
    )
