"""A record's facet values, each with the search that finds more like it."""

from collections.abc import Iterator
from typing import NamedTuple
from urllib.parse import urlencode

from indexing.catalog.context import Context
from indexing.catalog.merging import Named
from indexing.record import Kind
from indexing.search.facets import FACETS, Facet

# The other facets have a place of their own on the page.
_LISTED = [
    facet
    for name, facet in FACETS.items()
    if name not in ("kind", "standard", "platform", "instrument", "cadence", "access", "licence")
]
# The Record's field behind a facet whose values can be inferred or inherited.
_FIELDS = {
    "measurement_type": "measurement_types",
    "iso_topic": "iso_topics",
    "region": "regions",
    "waveband": "wavebands",
    "keyword": "keywords",
    "provider": "providers",
    "project": "projects",
    "collection": "collections",
}


class Value(NamedTuple):
    label: str
    search: str
    definition: str
    inferred: bool


class Values(NamedTuple):
    label: str
    values: list[Value]
    inherited: bool


def search_address(**parameters: str) -> str:
    return f"/?{urlencode(parameters)}"


def facet_values(context: Context) -> list[Values]:
    return [
        Values(facet.label, values, _FIELDS.get(facet.name) in context.inherited)
        for facet in _LISTED
        if (values := list(_values(facet, context)))
    ]


def _values(facet: Facet, context: Context) -> Iterator[Value]:
    record = context.record
    given = facet.values(context)
    named = [
        each if isinstance(each, Named) else Named(each, facet.label_of(each))
        for each in (sorted(given) if isinstance(given, set) else given)
    ]
    labels = {each.value: each.label for each in named if each.value}
    inferred = record.inferred.get(_FIELDS.get(facet.name, ""), ())
    broader = {above for value in labels for above in facet.lineage(value)[:-1]}
    # The search page shows datasets unless it is told otherwise.
    kind = {} if record.kind is Kind.DATASET else {"kind": record.kind.value}
    for value in labels:
        if value not in broader:
            steps = (labels.get(step) or facet.label_of(step) for step in facet.lineage(value))
            search = search_address(**kind, **{facet.name: value})
            yield Value(" › ".join(steps), search, facet.definition_of(value), value in inferred)
