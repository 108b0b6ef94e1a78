"""Taking turns, across processes and hosts. Every lock is let go when its holder dies.

SQLite has one writer at a time, so there every kind of transaction is the same.
"""

import hashlib
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, suppress

from django.conf import settings
from django.db import Error, connection, transaction
from filelock import FileLock, Timeout


def has_many_writers() -> bool:
    return connection.vendor == "postgresql"


@contextmanager
def writing() -> Iterator[None]:
    """A transaction that no other change to the catalogue overlaps."""
    with transaction.atomic():  # SQLite takes its write lock here
        take_turn("write")
        yield


@contextmanager
def writing_alongside() -> Iterator[None]:
    """A transaction that overlaps others of its kind, and never one of `writing`.

    It must not enter `writing`, and must lock the entries that it updates with `rows.lock`.
    """
    with transaction.atomic():
        if has_many_writers():
            _advisory("pg_advisory_xact_lock_shared", "write")
        yield


def take_turn(name: str) -> None:
    """From here to its end, this transaction overlaps no other that takes the same turn."""
    if has_many_writers():
        _advisory("pg_advisory_xact_lock", name)


@contextmanager
def exclusive(name: str, *, wait: bool = True) -> Iterator[bool]:
    """Hold a named lock. Yields False if somebody else has it and `wait` is off."""
    if has_many_writers():
        with _for_the_session(name, "lock", "unlock", wait=wait) as held:
            yield held
        return
    lock = FileLock(settings.ORRERY_DATA_DIR / "locks" / name)
    with suppress(Timeout):
        lock.acquire(blocking=wait)
    try:
        yield lock.is_locked
    finally:
        lock.release()


def shared(name: str) -> AbstractContextManager[bool]:
    """Keep out whoever wants this lock as `exclusive`. Needs PostgreSQL."""
    return _for_the_session(name, "lock_shared", "unlock_shared", wait=True)


def number_of(name: str) -> int:
    """What PostgreSQL knows a lock by."""
    return int.from_bytes(hashlib.sha256(f"orrery {name}".encode()).digest()[:8], signed=True)


@contextmanager
def _for_the_session(name: str, lock: str, unlock: str, *, wait: bool) -> Iterator[bool]:
    held = _advisory(f"pg_advisory_{lock}" if wait else f"pg_try_advisory_{lock}", name)
    try:
        yield held is not False
    finally:
        if held is not False:
            with suppress(Error):  # a lost connection has let go already
                _advisory(f"pg_advisory_{unlock}", name)


def _advisory(function: str, name: str) -> object:
    with connection.cursor() as cursor:
        cursor.execute(f"SELECT {function}(%s)", [number_of(name)])
        return cursor.fetchone()[0]
