"""What a row of the facet table can say."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass

from indexing.catalog.context import Context
from indexing.catalog.merging import Named
from indexing.vocab.vocabulary import Vocabulary

LONGEST_NAME = 300


@dataclass(frozen=True)
class Facet:
    name: str
    label: str
    values: Callable[[Context], Iterable[str | Named]]  # a Named value brings its own label
    vocabulary: Vocabulary | None = None
    closed: bool = False  # a value outside the vocabulary is a bad parameter
    tree: str = ""  # what separates the steps of a value
    fold: Callable[[str], str] | None = None  # from what a user typed to the value
    describe: Callable[[str], str] | None = None
    suggested: bool = False  # offered by the typeahead
    meanings: Callable[[str], Sequence[str]] | None = None  # `fold`, where a name means several
    order: Sequence[str] = ()  # of the values, where it is not by count
    parents: Callable[[Iterable[str]], Mapping[str, Sequence[str]]] | None = None
    # Values that find the record but are not offered, such as those of older links.
    unlisted: Callable[[Context], Iterable[str]] | None = None
    overlapping: bool = False  # a value can be listed for one record and unlisted for another

    @property
    def has_stored_labels(self) -> bool:
        return not (self.vocabulary or self.describe)

    @property
    def unlisted_field(self) -> str:
        return f"{self.name}_unlisted"

    @property
    def fields(self) -> tuple[str, ...]:
        """Where the index holds its values. No record has one value in both."""
        return (self.name, self.unlisted_field) if self.unlisted else (self.name,)

    def value_of(self, typed: str) -> str:
        if self.fold:
            return self.fold(typed)
        return self.vocabulary.fold(typed) if self.vocabulary else typed

    def values_of(self, typed: str) -> Sequence[str]:
        return self.meanings(typed) if self.meanings else [self.value_of(typed) or typed]

    def label_of(self, value: str) -> str:
        """For a value with no stored label."""
        if self.describe:
            return self.describe(value)
        if self.vocabulary and value in self.vocabulary:
            return self.vocabulary.label(value)
        return value.rpartition(self.tree)[2] if self.tree else value

    def definition_of(self, value: str) -> str:
        return self.vocabulary.definition(value) if self.vocabulary else ""

    def lineage(self, value: str) -> list[str]:
        """The value and those above it, broadest first."""
        steps = value.split(self.tree) if self.tree else [value]
        return [self.tree.join(steps[: depth + 1]) for depth in range(len(steps))]

    def parents_of(self, values: Iterable[str]) -> Mapping[str, Sequence[str]]:
        """The values directly above each of these."""
        if self.parents:
            return self.parents(values)
        return {value: self.lineage(value)[-2:-1] for value in values}
