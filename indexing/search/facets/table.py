"""The table of facets, a row for each."""

import re
from collections.abc import Callable, Iterable, Iterator
from itertools import filterfalse
from operator import attrgetter

from indexing.capabilities import CAPABILITIES
from indexing.catalog import crafts, providers, resolving
from indexing.catalog.context import Context
from indexing.catalog.merging import Named
from indexing.names import name_key, slug
from indexing.record import Kind, Licence, Protocol, Relation
from indexing.search.facets import cadence, keywords
from indexing.search.facets.facet import LONGEST_NAME, Facet
from indexing.vocab import quantities, terms
from indexing.vocab.folding import licence_value
from indexing.vocab.vocabulary import Term, Vocabulary, humanise

_DEPRECATED = "Deprecated"
# Also a field's own name, which a template leaves in the place of its value.
_UNKNOWN = re.compile(
    r"unknown|undefined|unspecified|various|originator|(?:other|id|code|name|level|type)$", re.I
)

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


def _platforms_as_written(context: Context) -> Iterator[str]:
    """An identifier that leads nowhere still finds the record whose platform its name told."""
    return (reference.target for reference in context.record.related(Relation.PLATFORM))


def _quantities_as_written(context: Context) -> set[str]:
    record = context.record
    standard_names = (k.path[-1] for k in record.keywords if k.vocabulary.upper().startswith("CF"))
    return {quantity for v in record.variables for quantity in v.quantities}.union(standard_names)


def _quantities(context: Context) -> set[str]:
    written = _quantities_as_written(context)
    return {value for text in written for value in quantities.listed(text)}


def _identifier_or(fold: Callable[[str], str]) -> Callable[[str], str]:
    def value_of(typed: str) -> str:
        if found := resolving.find(typed):
            return found[0].identifier
        return typed if ":" in typed else fold(typed)

    return value_of


def _licences(context: Context) -> Iterator[str]:
    record = context.record
    for licence in (*record.licences, *(each for p in record.access for each in p.licences)):
        yield licence_value(licence)[:LONGEST_NAME]


def _providers(context: Context) -> list[Named]:
    """A bare address is listed only where the record names nothing better."""
    best = [each for each in context.providers if not each.is_address] or context.providers
    return [Named(each.value, each.label, each.names) for each in best]


def _providers_as_written(context: Context) -> Iterator[str]:
    record = context.record
    names = [*record.providers, *context.repositories] or [record.publisher]
    yield from (named.value for named in _slugged(names))
    yield from (each.value for each in context.providers)


def _statuses(context: Context) -> list[str]:
    return [context.record.status, _DEPRECATED if context.record.deprecated else ""]


def _status_value(typed: str) -> str:
    """As a state of production, "deprecated" would be taken for Obsolete."""
    return _DEPRECATED if typed.capitalize() == _DEPRECATED else terms.STATUSES.fold(typed)


def _field(name: str) -> Callable[[Context], Iterable[str]]:
    return attrgetter(f"record.{name}")


def _known(name: str) -> Callable[[Context], Iterable[str]]:
    """Without the values that only say that it is not known."""
    return lambda context: filterfalse(_UNKNOWN.match, getattr(context.record, name))


# fmt: off
FACETS = {facet.name: facet for facet in (
    Facet("kind", "Kind", lambda c: [c.record.kind.value], KINDS, closed=True),
    Facet("measurement_type", "Measurement", _field("measurement_types"), terms.MEASUREMENT_TYPES,
          suggested=True),
    Facet("platform", "Platform", _platforms, fold=crafts.facet_value, suggested=True,
          meanings=crafts.facet_values, parents=crafts.parents_of,
          unlisted=_platforms_as_written),
    Facet("iso_topic", "ISO topic", _field("iso_topics"), terms.ISO_TOPICS),
    Facet("region", "Region or target", _field("regions"), terms.REGIONS, tree=".", suggested=True),
    Facet("instrument", "Instrument", lambda c: [i.named for i in c.instruments],
          fold=_identifier_or(name_key), meanings=crafts.instrument_values, suggested=True),
    Facet("instrument_type", "Instrument type", _known("instrument_types"), terms.INSTRUMENT_TYPES,
          unlisted=_field("instrument_types")),
    Facet("keyword", "Keyword", keywords.listed, tree=keywords.KEYWORD_STEP, suggested=True,
          fold=keywords.value_of, unlisted=keywords.as_written, overlapping=True),
    Facet("quantity", "Physical quantity", _quantities, describe=quantities.label_of,
          unlisted=_quantities_as_written),
    Facet("cadence", "Cadence", cadence.band, fold=cadence.value_of, describe=cadence.label_of,
          order=cadence.BANDS, unlisted=cadence.exact),
    Facet("waveband", "Waveband", _field("wavebands"), terms.WAVEBANDS),
    Facet("processing_level", "Processing level", _known("processing_levels"),
          terms.PROCESSING_LEVELS, unlisted=_field("processing_levels")),
    Facet("data_format", "Data format", _known("formats"), terms.DATA_FORMATS,
          meanings=terms.DATA_FORMATS.fold_list, unlisted=_field("formats")),
    Facet("access", "Access", lambda c: [p.protocol.value for p in c.record.access], PROTOCOLS),
    Facet("capability", "Service capability", attrgetter("capabilities"), CAPABILITIES),
    Facet("licence", "Licence", _licences, terms.LICENCES,
          fold=lambda typed: licence_value(Licence(name=typed))),
    Facet("provider", "Provider", _providers, fold=providers.facet_value,
          unlisted=_providers_as_written, overlapping=True),
    Facet("project", "Project", lambda c: _slugged(c.record.projects), fold=slug),
    Facet("collection", "Collection", lambda c: [*_slugged(c.record.collections), *c.parents],
          fold=_identifier_or(slug)),
    Facet("status", "Status", _statuses, terms.STATUSES, fold=_status_value),
    Facet("standard", "Metadata standard", lambda c: [c.record.standard], terms.STANDARDS,
          closed=True),
)}
# fmt: on
