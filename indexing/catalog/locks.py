"""Taking turns, across processes and hosts. Every lock is let go when its holder dies."""

import hashlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from django.conf import settings
from django.db import Error, connection, transaction
from filelock import FileLock, Timeout


@contextmanager
def writing() -> Iterator[None]:
    """A transaction that no other change to the catalogue overlaps.

    Reading files is the slow part of an ingest and runs in parallel. Storing them in turn rules
    out duplicates, lost updates and deadlocks, and makes `Entry.changed` follow commit order.
    """
    with transaction.atomic():  # SQLite takes its write lock here
        if connection.vendor == "postgresql":
            _advisory("pg_advisory_xact_lock", "write")
        yield


@contextmanager
def exclusive(name: str, *, wait: bool = True) -> Iterator[bool]:
    """Hold a named lock. Yields False if somebody else has it and `wait` is off."""
    if connection.vendor == "postgresql":
        held = _advisory("pg_advisory_lock" if wait else "pg_try_advisory_lock", name) is not False
        try:
            yield held
        finally:
            if held:
                with suppress(Error):  # a lost connection has let go already
                    _advisory("pg_advisory_unlock", name)
        return
    lock = FileLock(settings.ORRERY_DATA_DIR / "locks" / name)
    with suppress(Timeout):
        lock.acquire(blocking=wait)
    try:
        yield lock.is_locked
    finally:
        lock.release()


def _advisory(function: str, name: str) -> object:
    number = int.from_bytes(hashlib.sha256(f"orrery {name}".encode()).digest()[:8], signed=True)
    with connection.cursor() as cursor:
        cursor.execute(f"SELECT {function}(%s)", [number])
        return cursor.fetchone()[0]
