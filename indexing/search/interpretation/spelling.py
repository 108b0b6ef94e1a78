"""What was meant by a word that no record has."""

import re
from collections.abc import Iterator, Sequence

from rapidfuzz import process
from rapidfuzz.distance import OSA

from indexing.names import unaccent
from indexing.search.clauses import And, Clause, Or, Term
from indexing.search.engines import engine
from indexing.search.interpretation.synonyms import thesaurus
from indexing.search.matching import matching
from indexing.search.searching import totals
from indexing.search.text import tokens
from indexing.site_tables import from_tables, known_events, known_places

_SHORT, _LONG, _LONGEST = 5, 10, 40  # letters
_CANDIDATES = 8
_FAR_MORE = 20  # times as many records
_NAMING_FIELDS = ("title", "names", "observers")


def correction(typed: str, others: Clause, records: int = 0) -> str | None:
    """`others` is the rest of the search. Of close words, one that fits in with it is the best.

    If some `records` have the word, it can only be a slip of theirs for a far more common one.
    """
    word = unaccent(typed).casefold()
    if not (2 < len(word) < _LONGEST and word.isalpha()) or word in _field_words():
        return None
    close = _close_words(word, least=_FAR_MORE * records)
    splits = list(_splits(word)) if not records else []
    found = totals(
        {("named", c): And([others, _naming(c)]) for c in close}
        | {("said", c): And([others, matching(f'"{c}"')]) for c in (*close, *splits)}
        | {("anywhere", c): Term("words", c) for c in close}
    )

    def fits(other: str) -> bool:
        if len(word) > _SHORT or _is_slip(word, other):
            return found["said", other] > 0
        # Most short words are one edit from another, so these need more than a mention.
        return found["named", other] > 0 and (others != And() or len(other) > len(word))

    def doubt(other: str) -> tuple[int, bool, int, int, str]:
        edits, named = OSA.distance(word, other), found.get(("named", other), 0)
        return edits, not _is_slip(word, other), -named, -found["said", other], other

    # A long word is plain enough though it does not fit, and partial matches will want it.
    is_plain = len(word) > _SHORT and not records
    # Until it merges, an index still spells the words of records that have been hidden.
    public = [c for c in close if found["anywhere", c] or c in _field_words()]
    fallback = [c for c in public if is_plain and OSA.distance(word, c) == 1]
    if not (candidates := [c for c in (*close, *splits) if fits(c)] or fallback):
        return None
    best = min(candidates, key=doubt)
    return best.upper() if typed.isupper() else best.capitalize() if typed.istitle() else best


def is_close(word: str, other: str) -> bool:
    """Two edits turn many a short word into another good one: ozone is not "one"."""
    sounds_alike = len(word) > _SHORT + 2 and _consonants(word) == _consonants(other)
    return OSA.distance(word, other) <= (2 if len(word) >= _LONG or sounds_alike else 1)


def _consonants(word: str) -> str:
    return re.sub(r"[aeiouy]|(.)(?=\1)", "", word)


def _close_words(word: str, least: int) -> list[str]:
    # The engines keep the first letter, so a slip there is tried apart.
    beginnings = [word, word[1] + word[0] + word[2:]]
    indexed = {w: n for each in beginnings for w, n in engine().spellings(each).items()}
    listed = process.extract(word, _field_words(), scorer=OSA.distance, score_cutoff=2)
    records = {other: 0 for other, _, _ in listed if len(word) > _SHORT} | indexed
    common = [w for w in records if records[w] >= least and len(w) > 2 and w.isalpha()]
    close = [w for w in common if w != word and is_close(word, w)]
    return sorted(close, key=lambda w: (OSA.distance(word, w), -records[w], w))[:_CANDIDATES]


def _naming(candidate: str) -> Clause:
    return Or([Term(field, token) for field in _NAMING_FIELDS for token in tokens(candidate)])


def _is_slip(word: str, other: str) -> bool:
    """Two letters changed places, or a double letter was typed as one."""
    return sorted(word) == sorted(other) or word == re.sub(r"(.)\1", r"\1", other)


def _splits(word: str) -> Iterator[str]:
    return (f"{word[:place]} {word[place:]}" for place in range(3, len(word) - 2))


@from_tables
def _field_words() -> Sequence[str]:
    """Those of the tables of places, events and synonyms."""
    names = [name for place in known_places().entries for name in place.names]
    names += [name for event in known_events().entries for name in event.names]
    return sorted(thesaurus().words.union(unaccent(" ".join(names)).casefold().split()))
