"""The table of facets, a row for each."""

from collections.abc import Callable, Iterable, Iterator
from operator import attrgetter

from indexing.capabilities import CAPABILITIES
from indexing.catalog import crafts, resolving
from indexing.catalog.context import Context
from indexing.catalog.merging import Named
from indexing.names import name_key, slug
from indexing.record import Kind, Protocol
from indexing.search.facets import cadence, keywords
from indexing.search.facets.facet import LONGEST_NAME, Facet
from indexing.vocab import terms
from indexing.vocab.vocabulary import Term, Vocabulary, humanise

KINDS = Vocabulary("kind", [kind.value for kind in Kind])
PROTOCOLS = Vocabulary(
    "protocol",
    [Term(p.value, humanise(p.value) if p.value[1].islower() else p.value) for p in Protocol],
)


def _slugged(names: Iterable[str]) -> Iterator[Named]:
    for name in names:
        name = name[:LONGEST_NAME]
        yield Named(slug(name), name)


def _platforms(context: Context) -> Iterator[Named]:
    for platform in context.platforms:
        yield platform.craft
        yield from platform.groups


def _quantities(context: Context) -> set[str]:
    record = context.record
    standard_names = (k.path[-1] for k in record.keywords if k.vocabulary.upper().startswith("CF"))
    return {quantity for v in record.variables for quantity in v.quantities}.union(standard_names)


def _identifier_or(fold: Callable[[str], str]) -> Callable[[str], str]:
    def value_of(typed: str) -> str:
        if found := resolving.find(typed):
            return found[0].identifier
        return typed if ":" in typed else fold(typed)

    return value_of


def _licences(context: Context) -> Iterator[str]:
    record = context.record
    for licence in (*record.licences, *(each for p in record.access for each in p.licences)):
        yield (licence.identifier or licence.name or licence.url)[:LONGEST_NAME]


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
    Facet("platform", "Platform", _platforms, fold=crafts.facet_value, suggested=True,
          meanings=crafts.facet_values, parents=crafts.parents_of),
    Facet("iso_topic", "ISO topic", _field("iso_topics"), terms.ISO_TOPICS),
    Facet("region", "Region or target", _field("regions"), terms.REGIONS, tree=".", suggested=True),
    Facet("instrument", "Instrument", lambda c: [i.named for i in c.instruments],
          fold=_identifier_or(name_key), suggested=True),
    Facet("instrument_type", "Instrument type", _field("instrument_types"), terms.INSTRUMENT_TYPES),
    Facet("keyword", "Keyword", keywords.listed, tree=keywords.KEYWORD_STEP, suggested=True,
          fold=keywords.value_of, unlisted=keywords.as_written, overlapping=True),
    Facet("quantity", "Physical quantity", _quantities,
          describe=lambda value: humanise(value) if value.isalnum() else value),
    Facet("cadence", "Cadence", cadence.band, fold=cadence.value_of, describe=cadence.label_of,
          order=cadence.BANDS, unlisted=cadence.exact),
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
