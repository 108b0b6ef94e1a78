"""Giving a Record's values the one spelling that facets count them by."""

import re
from collections.abc import Iterable
from functools import lru_cache

from indexing.record import Detail, Licence, Record
from indexing.vocab import terms
from indexing.vocab.licences import by_identifier, licences_named_in
from indexing.vocab.spellings import LONGEST_SPELLING

_LISTS = {
    "measurement_types": terms.MEASUREMENT_TYPES,
    "iso_topics": terms.ISO_TOPICS,
    "regions": terms.REGIONS,
    "instrument_types": terms.INSTRUMENT_TYPES,
    "wavebands": terms.WAVEBANDS,
    "processing_levels": terms.PROCESSING_LEVELS,
}
_LICENCE_LABEL = re.compile(r"\blicen[cs]e ?:|\bdata(?: ?set)? (?:is|are) [^.]{0,40}under", re.I)


def fold(record: Record) -> None:
    """Values that no vocabulary knows stay as they are."""
    for field, vocabulary in _LISTS.items():
        if values := getattr(record, field):
            setattr(record, field, list(dict.fromkeys(map(vocabulary.fold, values))))
    record.status = terms.STATUSES.fold(record.status)
    record.licences = _licences(record.licences) or _named_in_terms(record)
    written = [*record.formats, *(text for point in record.access for text in point.formats)]
    # "Sounding composite format (ASCII)" says more than the Text that it is counted as.
    if longer := [text for text in dict.fromkeys(written) if terms.DATA_FORMATS.is_described(text)]:
        record.details = [*record.details, *(Detail("Format", text) for text in longer)]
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


def _named_in_terms(record: Record) -> list[Licence]:
    if any(point.licences for point in record.access):
        return []
    texts = [record.use_constraints, record.access_constraints]
    texts += (point.restrictions for point in record.access)
    # Thanks may name the licence of something else, such as a figure or a program.
    thanks = [record.acknowledgement, *(point.acknowledgement for point in record.access)]
    texts += (text[label.end() :] for text in thanks if (label := _LICENCE_LABEL.search(text)))
    return _licences(licence for text in texts if text for licence in licences_named_in(text))


def licence_value(licence: Licence) -> str:
    """What the facet counts it as."""
    licence = _licence(licence)
    return licence.identifier or licence.name or licence.url


def _is_known(licence: Licence) -> bool:
    return licence.identifier in terms.LICENCES


@lru_cache(maxsize=1_000)
def _licence(stated: Licence) -> Licence:
    for text in (stated.identifier, stated.url, stated.name):
        if identifier := terms.LICENCES.match(text):
            return by_identifier(identifier, stated.url)
    text = stated.identifier or stated.name or stated.url
    named = licences_named_in(text) if len(text) <= LONGEST_SPELLING else ()
    if len(named) == 1 and named[0].identifier:
        return by_identifier(named[0].identifier, stated.url)
    return stated
