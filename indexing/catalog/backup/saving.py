"""Writing every table to a backup, as it was at one moment."""

from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

import msgspec
from django.db import connection
from django.db.models import Model, Q

from indexing.catalog.backup import container, schema
from indexing.catalog.backup.container import BadBackup, Header, Rows
from indexing.catalog.backup.restoring import holds_anything, made_by_people
from indexing.catalog.models import Entry, Pass, State, Step
from indexing.formats.files import RECORD_STAMP

_PART_BYTES = 2**20
_ROWS_FETCHED = 50  # few, since a row can hold a whole file
_LEFT_OUT = {
    "django_session": Q(pk__isnull=False),  # a restore must not sign anybody in again
    # No index has followed the restored catalogue, and no sweep has been over it.
    State._meta.db_table: Q(name__in=[State.INDEX, State.SWEPT]),
    Pass._meta.db_table: Q(pk__isnull=False),
    Step._meta.db_table: Q(pk__isnull=False),
}
# Not `atomic`, which on SQLite would keep every writer waiting.
_BEGIN_SNAPSHOT = {
    "sqlite": "BEGIN DEFERRED",
    "postgresql": "BEGIN ISOLATION LEVEL REPEATABLE READ, READ ONLY",
}


class WouldEmpty(Exception):
    """The catalogue is empty, and the file that its backup would replace is not."""


def save(path: Path) -> None:
    with _snapshot():
        if _would_empty(path):
            raise WouldEmpty
        migrations = schema.applied()
        models = schema.tables(migrations).values()
        with closing(part for model in models for part in _parts(model)) as parts:
            container.write(path, Header(migrations, RECORD_STAMP), parts)


def _would_empty(path: Path) -> bool:
    if Entry.objects.exists() or not (path.exists() and path.stat().st_size):
        return False
    lost = {model._meta.db_table for model in ([Entry] if holds_anything() else made_by_people())}
    try:
        with container.read(path) as (_, parts):
            return any(part.table in lost for part in parts)
    except BadBackup:  # a damaged one, or a newer release's, is still worth more than nothing
        return True


@contextmanager
def _snapshot() -> Iterator[None]:
    with connection.cursor() as cursor:
        cursor.execute(_BEGIN_SNAPSHOT[connection.vendor])
        try:
            yield
        finally:
            connection.rollback()


def _parts(model: type[Model]) -> Iterator[Rows]:
    table, columns = model._meta.db_table, schema.columns(model)
    kept = model._base_manager.exclude(_LEFT_OUT.get(table, Q())).order_by("pk")
    values = kept.values_list(*(field.attname for field in columns.values()))
    rows, size = [], 0
    for row in map(msgspec.msgpack.encode, values.iterator(_ROWS_FETCHED)):
        rows.append(msgspec.Raw(row))
        if (size := size + len(row)) >= _PART_BYTES:
            yield Rows(table, list(columns), rows)
            rows, size = [], 0
    if rows:
        yield Rows(table, list(columns), rows)
