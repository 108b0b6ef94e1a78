"""When what is exported of each record last changed, which is what harvesters go by.

A record's exports also change with the records that it links to, and with a release. Whatever may
have changed them flags the entry, and `refresh` moves its datestamp if something really did.
"""

from datetime import datetime
from itertools import chain, islice
from typing import NamedTuple

from django.conf import settings
from django.db import connection
from django.db.models import QuerySet
from django.utils import timezone
from django.utils.module_loading import import_string

from indexing.batches import batched, ordered_map
from indexing.catalog.locks import take_turn, writing, writing_alongside
from indexing.catalog.models import Entry, State
from indexing.catalog.rows import ids_in_batches, lock

_STAMP = "exports"
_BATCH = 250
# The index holds the datestamp too, so an entry whose datestamp moves is indexed again.
_STORE = f"""
    UPDATE {Entry._meta.db_table}
    SET datestamp = CASE WHEN export_digest = %(digest)s THEN datestamp ELSE %(now)s END,
        serial = CASE WHEN export_digest = %(digest)s THEN serial ELSE serial + 1 END,
        mark = CASE WHEN export_digest = %(digest)s OR mark > {Entry.Mark.INDEXED:d}
            THEN mark ELSE {Entry.Mark.STALE:d} END,
        export_digest = %(digest)s, export_tags = %(tags)s, exports_stale = FALSE
    WHERE id = %(entry)s AND serial = %(serial)s
"""


class Summary(NamedTuple):
    """Of one entry's exports. The function that EXPORT_SUMMARIES names makes them from ids."""

    entry: int
    serial: int  # one that has risen meanwhile keeps the entry flagged
    digest: str
    tags: str


def note_release(stamp: str) -> None:
    """Flag every entry, if the code that exports is not the one that was last here."""
    if State.read(_STAMP) != stamp:
        with writing():
            Entry.objects.update(exports_stale=True)
            State.write(_STAMP, stamp)


def refresh(processes: int = 1, *, briefly: bool = False) -> None:
    """Call it after `spreading.spread`, under the same lock."""
    batches = islice(ids_in_batches(flagged(), _BATCH), 1 if briefly else None)
    summaries = ordered_map(import_string(settings.EXPORT_SUMMARIES), batches, processes)
    for some in batched(chain.from_iterable(summaries), 2_000):
        _store(some)


def refresh_between(first: int, last: int) -> None:
    """For a range of ids. Several ranges can be refreshed side by side."""
    for ids in ids_in_batches(flagged().filter(pk__range=(first, last)), _BATCH):
        _store(import_string(settings.EXPORT_SUMMARIES)(ids))


def flagged() -> QuerySet[Entry]:
    return Entry.objects.filter(exports_stale=True)


def next_in_order() -> datetime:
    """A datestamp for this transaction, which commits before any later one is given out.

    So a harvester that has reached some datestamp has missed none before it.
    """
    take_turn("datestamps")
    return timezone.now()


def _store(summaries: list[Summary]) -> None:
    with writing_alongside(), connection.cursor() as cursor:
        lock(Entry, (summary.entry for summary in summaries))
        now = connection.ops.adapt_datetimefield_value(next_in_order())
        cursor.executemany(_STORE, [summary._asdict() | {"now": now} for summary in summaries])
