"""The keyword facet: a tree of subjects, without what another facet says of the record."""

import re
from collections.abc import Iterator, Sequence

from indexing.catalog.context import Context
from indexing.catalog.merging import Named
from indexing.formats.text import one_line
from indexing.names import name_key
from indexing.search import cadences
from indexing.search.facets.facet import LONGEST_NAME
from indexing.vocab import keywords, terms

KEYWORD_STEP = " > "
_DEEPEST = 10
_NO_SUBJECTS = ("", "other", "data", "dataset", "none", "unknown", "miscellaneous")
_SETTING = re.compile(r"[A-Z]+(?:_[A-Z]+)+ ?[:=]|CDF Global Attribute\b")


def listed(context: Context) -> Iterator[Named]:
    if not context.record.keywords:
        return
    said = {_key(text) for text in (*_said_by_other_facets(context), *_NO_SUBJECTS)}
    # An acronym beside its own long form adds nothing.
    acronyms = {keywords.initials_of(each.path[-1]) for each in context.record.keywords}
    for keyword in context.record.keywords:
        if keyword.path[0] in acronyms and len(keyword.path) == 1 and len(keyword.path[0]) > 2:
            continue
        if _SETTING.match(keyword.path[0]):
            continue
        path = keywords.path_of(keyword.path)
        if len(path) > 1 or (path and _key(path[0]) not in said and _is_a_subject(path[0])):
            for value, step in zip(_values(path), path, strict=False):
                yield Named(value, keywords.label_of(step, in_a_path=len(keyword.path) > 1))


def as_written(context: Context) -> Iterator[str]:
    for keyword in context.record.keywords:
        yield from _values(keyword.path)
        yield from _values(keywords.path_of(keyword.path))


def value_of(typed: str) -> str:
    return KEYWORD_STEP.join(one_line(step) for step in typed.casefold().split(">"))


def _values(path: Sequence[str]) -> Iterator[str]:
    for depth in range(1, min(len(path), _DEEPEST) + 1):
        # Folded as a typed value is, for a step may itself hold a ">".
        if len(value := value_of(">".join(path[:depth]))) <= LONGEST_NAME:
            yield value


def _is_a_subject(word: str) -> bool:
    """Cadences and formats have facets of their own."""
    if cadences.PATTERN.fullmatch(re.sub(r"(?i)[ -](?:cadence|resolution|averages?)$", "", word)):
        return False
    first = word.split()[0]
    return not (terms.DATA_FORMATS.spelt(word) or first in ("ASCII", "CDF", "NetCDF", "netCDF"))


def _said_by_other_facets(context: Context) -> Iterator[str]:
    record = context.record
    yield from (record.kind.value, record.type, *record.measurement_types, *record.iso_topics)
    yield from (*record.instrument_types, *record.wavebands, *record.processing_levels)
    yield from (*record.projects, *record.collections, *record.providers, *context.repositories)
    yield from (name for provider in context.providers for name in provider.names)
    yield from (step for region in record.regions for step in region.split("."))
    yield from (point.protocol.value for point in record.access)
    platforms = (each for p in context.platforms for each in (p.craft, *p.groups))
    for named in (*platforms, *(instrument.named for instrument in context.instruments)):
        yield from (named.label, *named.names)


def _key(text: str) -> str:
    return name_key(text).removesuffix("s")
