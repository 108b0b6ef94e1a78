"""The facets' part of an index document."""

from typing import Any

from msgspec.structs import replace

from indexing.catalog import labels
from indexing.catalog.context import Context
from indexing.catalog.merging import Named
from indexing.search.facets.table import FACETS

CADENCE_SECONDS = "cadence_seconds"
_LONGEST_VALUE = 1_000


def fields(context: Context, named: dict[labels.Key, Named]) -> dict[str, Any]:
    """Adds to `named` the values that bring their own labels."""
    found: dict[str, Any] = {}
    for name, facet in FACETS.items():
        values = set()
        for value in facet.values(context):
            if isinstance(value, Named):
                if _fits(value.value):
                    values.add(value.value)
                    _note(named, (name, value.value), value)
            elif value := value[:_LONGEST_VALUE]:
                values.update(facet.lineage(value))
        if values:
            found[name] = list(values)
        if facet.unlisted and (unlisted := set(filter(_fits, facet.unlisted(context))) - values):
            found[facet.unlisted_field] = list(unlisted)
    # One value is counted far sooner than a dozen.
    found["filled"] = " ".join(name for name in FACETS if name in found)
    if context.record.cadence:
        found[CADENCE_SECONDS] = float(context.record.cadence)
    return found


def _note(named: dict[labels.Key, Named], key: labels.Key, value: Named) -> None:
    if (earlier := named.get(key)) and earlier.label != value.label:
        value = replace(value, label=labels.spelling(key, value.label, earlier.label))
    named[key] = value


def _fits(value: str) -> bool:
    return 0 < len(value.encode()) <= _LONGEST_VALUE
