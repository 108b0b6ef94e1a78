"""What the catalogue keeps of each record's exports: a digest, and tags that lists select by."""

import hashlib
import logging
from collections.abc import Iterable, Sequence
from contextlib import suppress

import msgspec

from indexing.catalog.datestamps import Summary
from indexing.catalog.describing import Described, describe
from indexing.catalog.models import Entry, Original, Revision
from indexing.record import Visibility
from portal.export import EXPORT_STAMP, datacite
from portal.export.subject import Subject, Unfit
from portal.oai import originals, sets, tags

logger = logging.getLogger(__name__)


def summarise(entry_ids: Sequence[int]) -> list[Summary]:
    chosen = (
        Entry.objects.filter(pk__in=entry_ids).select_related("current").prefetch_related("source")
    )
    public = describe(list(chosen.public()))
    others = chosen.filter(pk__in={*entry_ids} - {each.entry.pk for each in public})
    return [*map(_of_public, public), *map(_of_deleted, others)]


def _of_public(described: Described) -> Summary:
    entry, record = described.entry, described.record
    found = sets.collections_of(entry)
    if originals.is_xml(entry.current):
        found.append(tags.XML)
    if entry.standard == "iso19139":
        with suppress(Unfit):  # it was stored under wider limits than today's
            found.append(originals.iso_encoding(originals.payload(entry.current, entry.standard)))
    try:
        if not datacite.missing(Subject(record, "", "", entry.changed)):
            found.append(tags.DATACITE)
    except Exception:  # a fault with one record must not hold up all indexing
        logger.exception("%s is not offered as DataCite", entry)
    return _summary(entry, found, EXPORT_STAMP, entry.source.name, entry.current_id, record)


def _of_deleted(entry: Entry) -> Summary:
    """It belongs in each set that a harvester may have had it from, and in none that is secret."""
    source = "" if entry.hidden else entry.source.name
    shown = entry.revisions.exclude(action=Revision.Action.KEPT).values("original")
    records = (original.record for original in Original.objects.filter(pk__in=shown))
    known = (record for record in records if record.visibility is not Visibility.HIDDEN)
    return _summary(entry, {spec for record in known for spec in sets.collections(record)}, source)


def _summary(entry: Entry, found: Iterable[str], *exported: object) -> Summary:
    joined = tags.joined(found)
    digest = hashlib.blake2b(msgspec.msgpack.encode([joined, *exported]), digest_size=8)
    return Summary(entry.pk, entry.serial, digest.hexdigest(), joined)
