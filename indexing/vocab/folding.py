"""Giving a Record's values the one spelling that facets count them by."""

from collections.abc import Iterable
from functools import lru_cache

from indexing.record import Licence, Record
from indexing.vocab import terms

_LISTS = {
    "measurement_types": terms.MEASUREMENT_TYPES,
    "iso_topics": terms.ISO_TOPICS,
    "regions": terms.REGIONS,
    "instrument_types": terms.INSTRUMENT_TYPES,
    "wavebands": terms.WAVEBANDS,
    "processing_levels": terms.PROCESSING_LEVELS,
}


def fold(record: Record) -> None:
    """Values that no vocabulary knows stay as they are."""
    for field, vocabulary in _LISTS.items():
        if values := getattr(record, field):
            setattr(record, field, list(dict.fromkeys(map(vocabulary.fold, values))))
    record.status = terms.STATUSES.fold(record.status)
    record.licences = _licences(record.licences)
    for point in record.access:
        point.formats = _formats(point.formats)
        point.licences = _licences(point.licences)
    offered = [value for point in record.access for value in point.formats]
    record.formats = list(dict.fromkeys(_formats(record.formats) + offered))


def _formats(texts: Iterable[str]) -> list[str]:
    folded = (value for text in texts for value in terms.DATA_FORMATS.fold_list(text))
    return list(dict.fromkeys(folded))


def _licences(licences: Iterable[Licence]) -> list[Licence]:
    distinct: dict[str | Licence, Licence] = {}
    for licence in map(_licence, licences):
        distinct.setdefault(licence.identifier if _is_known(licence) else licence, licence)
    return list(distinct.values())


def _is_known(licence: Licence) -> bool:
    return licence.identifier in terms.LICENCES


@lru_cache(maxsize=1_000)
def _licence(stated: Licence) -> Licence:
    for text in (stated.identifier, stated.url, stated.name):
        if identifier := terms.LICENCES.match(text):
            url = stated.url or f"https://spdx.org/licenses/{identifier}.html"
            return Licence(identifier, terms.LICENCES.label(identifier), url)
    return stated
