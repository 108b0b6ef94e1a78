"""The record that a reference which leads nowhere most likely means."""

import re
from collections import defaultdict
from typing import NamedTuple

from rapidfuzz import fuzz, process
from rapidfuzz.distance import OSA

from indexing.catalog.models import Entry
from indexing.names import slug
from indexing.record import Kind, Relation

_LEAST_LIKENESS = 80
_LETTERS_PER_SLIP = 5
_MOST_CANDIDATES = 200_000
_KINDS: dict[str, tuple[Kind, ...]] = {
    Relation.INSTRUMENT: (Kind.INSTRUMENT,),
    Relation.PLATFORM: (Kind.PLATFORM,),
    Relation.GROUP: (Kind.PLATFORM, Kind.INSTRUMENT),
    Relation.CONTACT: (Kind.PERSON, Kind.ORGANISATION),
    Relation.TARGET: (Kind.TARGET,),
    Relation.INVESTIGATION: (Kind.INVESTIGATION,),
    Relation.SERVED_BY: (Kind.SERVICE,),
}
_AUTHORITY = re.compile(r"^\w+:/+[^/]*/")
_WORD = re.compile(r"\d+|[^\W\d]+")
_NUMBER = re.compile(r"\d+")


class Candidate(NamedTuple):
    pk: int
    identifier: str


class Guesser:
    """Keeps the candidates that it has loaded, so make one for each answer."""

    def __init__(self) -> None:
        self._pools: dict[tuple[str, str], dict[tuple[str, ...], dict[Candidate, str]]] = {}

    def likely_target(self, identifier: str, relation: str, holder: Entry) -> Candidate | None:
        key = (holder.standard, relation)
        if key not in self._pools:
            self._pools[key] = _pool(*key)
        path = _path(identifier)
        candidates = self._pools[key].get(_numbers(path), {})
        alike = process.extract(
            path, candidates, scorer=fuzz.token_sort_ratio, score_cutoff=_LEAST_LIKENESS, limit=10
        )
        slips = (found for other, _, found in alike if _is_slip(path.split(), other.split()))
        return next((found for found in slips if found.pk != holder.pk), None)


def _is_slip(written: list[str], meant: list[str]) -> bool:
    """Siblings share most of their identifier, so only the words that differ can tell."""
    wrong = "".join(word for word in written if word not in meant)
    right = "".join(word for word in meant if word not in written)
    if wrong and right:
        return OSA.distance(wrong, right) <= min(
            2, max(len(wrong), len(right)) // _LETTERS_PER_SLIP
        )
    # The same words in another order, or one more on the way, such as a middle initial.
    return not (wrong or right) or (
        written[-1:] == meant[-1:] and abs(len(written) - len(meant)) == 1
    )


def _pool(standard: str, relation: str) -> dict[tuple[str, ...], dict[Candidate, str]]:
    """By the numbers in them: GOES/13 is no misspelling of GOES/12."""
    entries = Entry.objects.public().filter(standard=standard).order_by("pk")
    if relation in _KINDS:
        entries = entries.filter(kind__in=_KINDS[relation])
    pool: dict[tuple[str, ...], dict[Candidate, str]] = defaultdict(dict)
    for pk, identifier in entries.values_list("pk", "identifier")[:_MOST_CANDIDATES]:
        path = _path(identifier)
        pool[_numbers(path)][Candidate(pk, identifier)] = path
    return pool


def _path(identifier: str) -> str:
    """Its words without the authority: records move, and references are left behind."""
    return " ".join(_WORD.findall(slug(_AUTHORITY.sub("", identifier))))


def _numbers(text: str) -> tuple[str, ...]:
    return tuple(number.lstrip("0") for number in _NUMBER.findall(text))
