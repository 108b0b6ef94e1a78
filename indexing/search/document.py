"""A record in its context as the document that both engines index."""

import logging
from base64 import b64encode
from collections.abc import Iterator, Sequence
from datetime import datetime
from typing import Any, NamedTuple

import msgspec
from django.utils import timezone

from indexing.catalog import labels
from indexing.catalog.context import Context, contexts
from indexing.catalog.merging import Named
from indexing.catalog.minted import with_minted
from indexing.catalog.models import Entry, is_public
from indexing.catalog.packing import unpack
from indexing.record import Kind, Record, Relation
from indexing.search import cadences, placing, ranking, sort_keys, stations, timing
from indexing.search.background import backgrounds
from indexing.search.card import Card
from indexing.search.engines.base import Write
from indexing.search.facets import documents as facets
from indexing.search.fields import BACKGROUND
from indexing.search.matching import exact_keys
from indexing.search.text import BREAK, Analysis

logger = logging.getLogger(__name__)

TIME, PLACE = "time", "place"  # values of the `has` field


class Documents(NamedTuple):
    writes: list[Write]
    labels: dict[labels.Key, Named]


def documents(entry_ids: Sequence[int]) -> Documents:
    """A write for each entry: its document if it is public, else a deletion."""
    entries = Entry.objects.filter(pk__in=entry_ids).annotate(is_public=is_public())
    rows = list(
        entries.values_list(
            "pk",
            "serial",
            "changed",
            "datestamp",
            "is_public",
            "minted_doi",
            "current__packed_record",
        )
    )
    found = contexts(
        {
            pk: with_minted(unpack(packed, Record), doi)
            for pk, _, _, _, public, doi, packed in rows
            if public
        }
    )
    background = backgrounds([pk for pk in found if found[pk].record.kind is Kind.DATASET])
    result, now = Documents([], {}), timezone.now()
    for pk, serial, changed, datestamp, public, _, _ in rows:
        body = None
        if public:
            try:
                document = _document(pk, found[pk], changed, datestamp, now, result.labels)
            except Exception:  # a fault with one record must not hold up the whole index
                logger.exception("%s is indexed by its names alone", found[pk].record.id)
                document = _document(
                    pk, _bare(found[pk].record), changed, datestamp, now, result.labels
                )
            body = msgspec.json.encode(document | {BACKGROUND: background.get(pk, "")})
        result.writes.append(Write(pk, serial, body))
    return result


def _bare(record: Record) -> Context:
    return Context(
        Record(id=record.id, standard=record.standard, kind=record.kind, title=record.title)
    )


def _document(
    pk: int,
    context: Context,
    changed: datetime,
    datestamp: datetime,
    now: datetime,
    named: dict[labels.Key, Named],
) -> dict[str, Any]:
    record = context.record
    time, place = timing.fields(record.spans, now), placing.fields(record.footprints)
    current = not record.is_outdated(now)
    flags = {TIME: time, PLACE: place, ranking.CURRENT: current}
    flags[placing.SHAPED] = placing.SHAPED in place
    card = Card.of(context, changed)
    return {
        "entry": pk,
        **_text(context),
        "exact": exact_keys(record),
        **facets.fields(context, named),
        "has": [flag for flag, holds in flags.items() if holds],
        **time,
        **place,
        **stations.fields(context),
        **({"expires": timing.second(record.expires)} if current and record.expires else {}),
        **sort_keys.fields(record, changed, current, datestamp),
        **({"series": card.series} if card.series else {}),
        "card": b64encode(card.encode()).decode(),
    }


def _text(context: Context) -> dict[str, str]:
    record = context.record
    keys = [key for point in record.access for key in point.keys]
    texts = {
        "title": [record.title, *(translation.title for translation in record.translations)],
        "names": [record.id, record.doi, *record.alternate_names, *record.alternate_ids, *keys],
        "observers": list(_observers(context)),
        "topics": list(_topics(context)),
        "variables": [
            text
            for variable in record.variables
            for v in (variable, *variable.components)
            for text in (v.name, v.key, v.description, v.units, v.coordinate_system, *v.quantities)
        ],
        "description": [record.description, *(t.description for t in record.translations)],
    }
    analysis = Analysis()
    fields = {name: analysis.field(values) for name, values in texts.items()}
    every_cadence: set[str] = set()
    for name in ("title", "names", "topics", "description"):
        found = set(cadences.tokens_in("\n".join(texts[name])))
        if name == "names" and record.cadence:
            found.add(cadences.token(record.cadence))
        fields[name] += "".join(f" {BREAK} {token}" for token in sorted(found))
        every_cadence |= found
    return fields | {
        "stems": " ".join([analysis.stems(), *every_cadence]),
        "words": analysis.words(),
    }


def _observers(context: Context) -> Iterator[str]:
    for platform in context.platforms:
        yield from platform.names
        for named in (platform.craft, *platform.groups):
            yield from named.names
    for instrument in context.instruments:
        yield from instrument.named.names
    for reference in context.record.related(Relation.PLATFORM, Relation.INSTRUMENT):
        yield from (reference.name, *reference.aliases)


def _topics(context: Context) -> Iterator[str]:
    record = context.record
    yield from (step for keyword in record.keywords for step in keyword.path)
    yield from (word for translation in record.translations for word in translation.keywords)
    yield from (*record.measurement_types, *record.regions, *record.instrument_types)
    yield from (*record.wavebands, *record.formats, *record.projects, *record.collections)
    yield from (*record.providers, record.publisher, record.type)
    yield from (detail.value for detail in record.details)
    yield from (r.name for r in record.related(Relation.TARGET, Relation.INVESTIGATION))
    for contact in record.contacts:
        yield contact.name or contact.target.rpartition("/")[2]
        yield contact.organisation
    if record.citation:
        yield from (*record.citation.authors, record.citation.author_text)
