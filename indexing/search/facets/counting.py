"""Filtering by a facet, and counting its values."""

from collections import Counter
from collections.abc import Mapping, Sequence

from indexing.search.clauses import AnyOf, Between, Clause, Count, Or, Top, most_frequent
from indexing.search.facets.documents import CADENCE_SECONDS
from indexing.search.facets.facet import Facet
from indexing.times import parse_duration

_UNLISTED = 20_000
_SPARE = 20  # for the values that turn out to be mostly unlisted


def having(facet: Facet, values: Sequence[str]) -> Clause:
    clauses = [AnyOf(field, values) for field in facet.fields]
    return Or(clauses) if clauses[1:] else clauses[0]


def as_fine_as(cadence: str) -> Clause:
    return Between(CADENCE_SECONDS, high=parse_duration(cadence))


def coverage(filled: Mapping[str, int]) -> dict[str, int]:
    """How many records have a value for each facet, from the counts of the field `filled`."""
    covered = Counter[str]()
    for names, records in filled.items():
        covered.update(dict.fromkeys(names.split(), records))
    return dict(covered)


class Tally:
    """The counts to ask for, and the list that their answers make."""

    def __init__(self, facet: Facet, size: int, selected: Sequence[str]) -> None:
        self._facet, self._size, self._selected = facet, size, selected
        self._listed = Top(facet.name, size + _SPARE if facet.overlapping else size)
        self._unlisted = [Top(facet.unlisted_field, _UNLISTED)] if facet.overlapping else []
        self._chosen = [Top(field, len(selected), selected) for field in facet.fields if selected]

    @property
    def counts(self) -> list[Count]:
        return [self._listed, *self._unlisted, *self._chosen]

    def values(self, answers: Mapping[Count, Mapping[str, int]]) -> dict[str, int]:
        """In the facet's order, each with the number of records that selecting it finds."""
        unlisted = answers[self._unlisted[0]] if self._unlisted else {}
        offered = {
            value: records + unlisted.get(value, 0)
            for value, records in answers[self._listed].items()
            if records >= unlisted.get(value, 0)
        }
        chosen = Counter(dict.fromkeys(self._selected, 0))
        for count in self._chosen:
            chosen.update(answers[count])
        ranked = dict(most_frequent(offered)[: self._size])
        if chosen:
            ranked = dict(most_frequent(ranked | chosen))
        return {value: ranked[value] for value in self._facet.order if value in ranked} | ranked
