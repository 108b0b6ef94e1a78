"""What was meant by a word that no record has."""

import re
from collections.abc import Iterator, Sequence
from functools import cache

from rapidfuzz import process
from rapidfuzz.distance import OSA

from indexing.names import unaccent
from indexing.search.clauses import And, Clause, Or, Term
from indexing.search.engines import engine
from indexing.search.interpretation.synonyms import thesaurus
from indexing.search.matching import matching
from indexing.search.searching import totals
from indexing.search.text import tokens
from indexing.vocab.gazetteer import known_events, known_places

_SHORT, _LONG, _LONGEST = 5, 9, 40  # letters
_CANDIDATES = 8
_NAMING_FIELDS = ("title", "names", "observers")


def correction(typed: str, others: Clause) -> str | None:
    """`others` is the rest of the search. Of close words, one that fits in with it is the best."""
    word = unaccent(typed).casefold()
    if not (2 < len(word) < _LONGEST and word.isalpha()) or word in _field_words():
        return None
    close = _close_words(word)
    asked = {c: And([others, _evidence(word, c, alone=others == And())]) for c in close}
    if len(word) > _SHORT:
        asked |= {split: And([others, matching(f'"{split}"')]) for split in _splits(word)}
    found = totals(asked)
    fitting = [candidate for candidate, records in found.items() if records]
    # A long word is plain enough without them, and partial matches will want it.
    if not (candidates := fitting or (close if len(word) > _SHORT else [])):
        return None
    best = min(candidates, key=lambda c: (OSA.distance(word, c), " " in c, -found[c], c))
    return best.upper() if typed.isupper() else best.capitalize() if typed.istitle() else best


def is_close(word: str, other: str) -> bool:
    """Two edits turn many a short word into another good one: ozone is not "one"."""
    return OSA.distance(word, other) <= (2 if len(word) >= _LONG else 1)


def _close_words(word: str) -> list[str]:
    # The engines keep the first letter, so a slip there is tried apart.
    beginnings = [word, word[1] + word[0] + word[2:]]
    indexed = {w: n for each in beginnings for w, n in engine().spellings(each).items()}
    listed = process.extract(word, _field_words(), scorer=OSA.distance, score_cutoff=2)
    records = {other: 0 for other, _, _ in listed if len(word) > _SHORT} | indexed
    close = [w for w in records if w != word and len(w) > 2 and w.isalpha() and is_close(word, w)]
    return sorted(close, key=lambda w: (OSA.distance(word, w), -records[w], w))[:_CANDIDATES]


def _evidence(word: str, candidate: str, *, alone: bool) -> Clause:
    """Most short words are one edit from another, so they need more than a mention somewhere."""
    if len(word) > _SHORT or _is_slip(word, candidate):
        return matching(candidate)
    if alone and len(candidate) <= len(word):
        return Or([])
    return Or([Term(field, token) for field in _NAMING_FIELDS for token in tokens(candidate)])


def _is_slip(word: str, other: str) -> bool:
    """Two letters changed places, or a double letter was typed as one."""
    return sorted(word) == sorted(other) or word == re.sub(r"(.)\1", r"\1", other)


def _splits(word: str) -> Iterator[str]:
    return (f"{word[:place]} {word[place:]}" for place in range(3, len(word) - 2))


@cache
def _field_words() -> Sequence[str]:
    """Those of the tables of places, events and synonyms."""
    names = [name for place in known_places().entries for name in place.names]
    names += [name for event in known_events().entries for name in event.names]
    return sorted(thesaurus().words.union(unaccent(" ".join(names)).casefold().split()))
