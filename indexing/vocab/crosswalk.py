"""Looking up what a term, or a path of terms, implies."""

from collections.abc import Iterable, Mapping, Sequence

from indexing.names import name_key
from indexing.vocab.vocabulary import table


class Crosswalk:
    def __init__(self, terms_by_value: Mapping[str, Sequence[str]]) -> None:
        self._values: dict[tuple[str, ...], list[str]] = {}
        for value, terms in terms_by_value.items():
            for term in terms:
                self._values.setdefault(tuple(map(name_key, term.split(">"))), []).append(value)
        self._lengths = sorted({len(steps) for steps in self._values})

    def of_terms(self, terms: Iterable[str]) -> list[str]:
        return [value for term in terms for value in self._values.get((name_key(term),), ())]

    def of_paths(self, paths: Iterable[Sequence[str]]) -> list[str]:
        """The values of every rule whose steps stand side by side in one of the paths."""
        found: list[str] = []
        for path in paths:
            steps = tuple(map(name_key, path))
            for length in self._lengths:
                for start in range(len(steps) - length + 1):
                    found += self._values.get(steps[start : start + length], ())
        return found


def crosswalks(field: str) -> dict[str, Crosswalk]:
    """The crosswalks that lead to one field of the Record, by their source."""
    sources = table("crosswalks").items()
    return {source: Crosswalk(fields[field]) for source, fields in sources if field in fields}
