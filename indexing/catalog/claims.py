"""Changing entries side by side, as long as their identifiers differ."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from django.db import connection
from django.db.models import F
from django.utils import timezone

from indexing.catalog import datestamps
from indexing.catalog.locks import has_many_writers, writing_alongside
from indexing.catalog.models import Claim, Entry


@contextmanager
def changing(keys: Iterable[str]) -> Iterator[None]:
    """A transaction that has the entries with these loose keys to itself, made yet or not.

    An uncommitted row makes others wait for its key. Unlike advisory locks, rows cannot run out,
    and since all take them in one order, no two transactions wait for each other.
    """
    with writing_alongside():
        if not has_many_writers():
            yield
            return
        claimed = sorted(set(keys))
        Claim.objects.bulk_create(Claim(key=key) for key in claimed)
        began = timezone.now()
        yield
        Claim.objects.filter(key__in=claimed).delete()
        connection.check_constraints()  # now, and not while others wait for the turn
        moved = Entry.objects.filter(key__in=claimed, changed__gte=began, datestamp=F("changed"))
        if ids := list(moved.values_list("pk", flat=True)):
            now = datestamps.next_in_order()
            Entry.objects.filter(pk__in=ids).update(changed=now, datestamp=now)


@contextmanager
def while_nothing_changes() -> Iterator[None]:
    """A transaction that overlaps others of its kind, and no change to a record."""
    with writing_alongside():
        if has_many_writers():
            with connection.cursor() as cursor:
                cursor.execute(f"LOCK TABLE {Claim._meta.db_table} IN SHARE MODE")
        yield
