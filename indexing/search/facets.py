"""The facets. Index fields, parameters, the API's schema and the sidebar follow from this table."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from operator import attrgetter

from indexing.capabilities import CAPABILITIES
from indexing.catalog import crafts, resolving
from indexing.catalog.context import Context
from indexing.catalog.merging import Named
from indexing.formats.text import one_line
from indexing.names import name_key, slug
from indexing.record import Kind, Protocol
from indexing.times import describe_duration, iso_duration, parse_duration
from indexing.vocab import terms
from indexing.vocab.vocabulary import Term, Vocabulary, humanise

_LONGEST_VALUE = 300
KEYWORD_STEP = " > "

KINDS = Vocabulary("kind", [kind.value for kind in Kind])
PROTOCOLS = Vocabulary(
    "protocol",
    [Term(p.value, humanise(p.value) if p.value[1].islower() else p.value) for p in Protocol],
)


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

    @property
    def has_stored_labels(self) -> bool:
        return not (self.vocabulary or self.describe)

    def value_of(self, typed: str) -> str:
        if self.fold:
            return self.fold(typed)
        return self.vocabulary.fold(typed) if self.vocabulary else typed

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


def _slugged(names: Iterable[str]) -> Iterator[Named]:
    for name in names:
        name = name[:_LONGEST_VALUE]
        yield Named(slug(name), name)


def _platforms(context: Context) -> Iterator[Named]:
    for platform in context.platforms:
        yield platform.craft
        yield from platform.groups


def _keywords(context: Context) -> Iterator[Named]:
    for keyword in context.record.keywords:
        for depth, step in enumerate(keyword.path[:10], start=1):
            value = KEYWORD_STEP.join(keyword.path[:depth]).casefold()
            if len(value) <= _LONGEST_VALUE:
                shouts = len(keyword.path) > 1 and step.isupper() and len(step) > 5
                yield Named(value, step.capitalize() if shouts else step)


def _keyword_value(typed: str) -> str:
    return KEYWORD_STEP.join(one_line(step) for step in typed.casefold().split(">"))


def _quantities(context: Context) -> set[str]:
    record = context.record
    standard_names = (k.path[-1] for k in record.keywords if k.vocabulary.upper().startswith("CF"))
    return {quantity for v in record.variables for quantity in v.quantities}.union(standard_names)


def _cadences(context: Context) -> list[str]:
    return [iso_duration(context.record.cadence)] if context.record.cadence else []


def _cadence_value(typed: str) -> str:
    try:
        return iso_duration(parse_duration(typed))
    except ValueError:
        return typed


def _cadence_label(value: str) -> str:
    try:
        return describe_duration(parse_duration(value))
    except ValueError:
        return value


def _identifier_or(fold: Callable[[str], str]) -> Callable[[str], str]:
    def value_of(typed: str) -> str:
        if found := resolving.find(typed):
            return found[0].identifier
        return typed if ":" in typed else fold(typed)

    return value_of


def _licences(context: Context) -> Iterator[str]:
    record = context.record
    for licence in (*record.licences, *(each for p in record.access for each in p.licences)):
        yield (licence.identifier or licence.name or licence.url)[:_LONGEST_VALUE]


def _providers(context: Context) -> Iterator[Named]:
    record = context.record
    return _slugged([*record.providers, *context.repositories] or [record.publisher])


def _statuses(context: Context) -> list[str]:
    return [context.record.status, "Deprecated" if context.record.deprecated else ""]


def _field(name: str) -> Callable[[Context], Iterable[str]]:
    return attrgetter(f"record.{name}")


# fmt: off
FACETS = {facet.name: facet for facet in (
    Facet("kind", "Kind", lambda c: [c.record.kind.value], KINDS, closed=True),
    Facet("measurement_type", "Measurement", _field("measurement_types"), terms.MEASUREMENT_TYPES,
          suggested=True),
    Facet("platform", "Platform", _platforms, fold=crafts.facet_value, suggested=True),
    Facet("iso_topic", "ISO topic", _field("iso_topics"), terms.ISO_TOPICS),
    Facet("region", "Region or target", _field("regions"), terms.REGIONS, tree=".", suggested=True),
    Facet("instrument", "Instrument", lambda c: [i.named for i in c.instruments],
          fold=_identifier_or(name_key), suggested=True),
    Facet("instrument_type", "Instrument type", _field("instrument_types"), terms.INSTRUMENT_TYPES),
    Facet("keyword", "Keyword", _keywords, tree=KEYWORD_STEP, fold=_keyword_value, suggested=True),
    Facet("quantity", "Physical quantity", _quantities,
          describe=lambda value: humanise(value) if value.isalnum() else value),
    Facet("cadence", "Cadence", _cadences, fold=_cadence_value, describe=_cadence_label),
    Facet("waveband", "Waveband", _field("wavebands"), terms.WAVEBANDS),
    Facet("processing_level", "Processing level", _field("processing_levels"),
          terms.PROCESSING_LEVELS),
    Facet("data_format", "Data format", _field("formats"), terms.DATA_FORMATS),
    Facet("access", "Access", lambda c: [p.protocol.value for p in c.record.access], PROTOCOLS),
    Facet("capability", "Service capability", attrgetter("capabilities"), CAPABILITIES),
    Facet("licence", "Licence", _licences, terms.LICENCES),
    Facet("provider", "Provider", _providers, fold=slug),
    Facet("project", "Project", lambda c: _slugged(c.record.projects), fold=slug),
    Facet("collection", "Collection", lambda c: [*_slugged(c.record.collections), *c.parents],
          fold=_identifier_or(slug)),
    Facet("status", "Status", _statuses, terms.STATUSES),
    Facet("standard", "Metadata standard", lambda c: [c.record.standard], terms.STANDARDS,
          closed=True),
)}
# fmt: on
