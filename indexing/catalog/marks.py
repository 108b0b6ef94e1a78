"""Which entries need indexing."""

import hashlib
from collections.abc import Collection, Iterable, Iterator
from itertools import groupby

from django.db.models import F

from indexing import site_tables
from indexing.batches import batched
from indexing.catalog.locks import writing, writing_alongside
from indexing.catalog.models import Entry, Link, State
from indexing.catalog.rows import ids_in_batches, lock
from indexing.record import Relation

Mark = Entry.Mark

# An entry takes values from the targets of these links...
FOLLOWED = (
    *(Relation.INSTRUMENT, Relation.PLATFORM, Relation.PART_OF),
    *(Relation.SERVED_BY, Relation.HAS_VARIABLE, Relation.REPOSITORY),
)
# ...and gives values to the targets of these.
PUSHED = (Relation.HAS_PART, Relation.SERVICE_FOR, Relation.VARIABLE_OF)

_CRAFTS_STALE = "crafts-stale"
_SITE_CRAFT = "site-craft"


def backlog() -> int:
    return Entry.objects.filter(mark__gt=Mark.INDEXED).count()


def pending() -> bool:
    return Entry.objects.filter(mark__gt=Mark.INDEXED).exists() or are_crafts_stale()


def pushed_to(entry_ids: Collection[int]) -> Iterable[int]:
    # Not `exclude(target=None)`: on fresh links, PostgreSQL would go through all that have one.
    links = Link.objects.filter(entry__in=entry_ids, relation__in=PUSHED)
    return filter(None, links.values_list("target_id", flat=True))


def mark_pushed_to(entry_ids: Collection[int]) -> None:
    mark_stale(pushed_to(entry_ids))


def mark_crafts() -> None:
    """Have platforms merged afresh, as after a change to the alias table."""
    State.write(_CRAFTS_STALE, "yes")


def unmark_crafts() -> None:
    State.write(_CRAFTS_STALE, "")


def are_crafts_stale() -> bool:
    return bool(State.read(_CRAFTS_STALE))


def note_site_craft() -> None:
    """Have platforms merged afresh, if the site's own craft are not those that were last here."""
    own = site_tables.extra("craft")
    stamp = hashlib.blake2b(repr(own).encode(), digest_size=8).hexdigest() if own else ""
    if State.read(_SITE_CRAFT) != stamp:
        with writing():
            mark_crafts()
            State.write(_SITE_CRAFT, stamp)


def spread() -> None:
    """The earlier place of `spreading.spread`."""
    from indexing.catalog import spreading

    spreading.spread()


def marked(mark: Mark, size: int) -> Iterator[list[int]]:
    """The ids of entries with a mark, in batches, each id once."""
    return ids_in_batches(Entry.objects.filter(mark=mark), size)


def clear(indexed: Iterable[tuple[int, int]]) -> None:
    """Unmark pairs of entry id and serial. An entry that was marked again meanwhile stays so."""
    for batch in batched(indexed, 5_000):
        with writing_alongside():
            lock(Entry, (pk for pk, _ in batch))
            for serial, pairs in groupby(sorted(batch, key=_serial), key=_serial):
                ids = [pk for pk, _ in pairs]
                # Not `mark=STALE`: SQLite would then scan that index instead of going by id.
                Entry.objects.filter(pk__in=ids, serial=serial).exclude(
                    mark__in=[Mark.INDEXED, Mark.CHANGED]
                ).update(mark=Mark.INDEXED)


def _serial(pair: tuple[int, int]) -> int:
    return pair[1]


def mark_stale(ids: Iterable[int]) -> None:
    for batch in batched(ids, 2_000):
        # An entry that is marked as changed gets its new serial when that change is spread.
        unchanged = Entry.objects.filter(pk__in=batch).exclude(mark=Mark.CHANGED)
        unchanged.update(mark=Mark.STALE, serial=F("serial") + 1, exports_stale=True)
