"""Replacing the database with a backup, in one transaction.

The tables are made as the release that wrote the backup had them. Bringing them up to date is then
an ordinary upgrade, so a backup keeps for as long as a database does.
"""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import msgspec
from django.contrib.auth import get_user_model
from django.core.management.color import no_style
from django.db import DEFAULT_DB_ALIAS, connection, connections
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.recorder import MigrationRecorder
from django.db.models import Model

from indexing.catalog.backup import container, schema
from indexing.catalog.backup.container import BadBackup, Header, Rows
from indexing.catalog.locks import exclusive, writing
from indexing.catalog.models import PlatformAlias, Source
from indexing.catalog.rows import insert
from indexing.formats.files import RECORD_STAMP


class NotEmpty(Exception):
    """The catalogue holds something that a restore would destroy."""


def restore(path: Path, *, replace: bool = False) -> None:
    """Changes nothing if it raises. Afterwards the catalogue needs migrating and indexing."""
    with container.read(path) as (header, parts):
        _check_release(header)
        with (
            exclusive("migrate"),
            exclusive("rebuild"),
            exclusive("index"),
            connection.constraint_checks_disabled(),  # SQLite cannot do this in a transaction
            writing(),
        ):
            if not replace and holds_anything():
                raise NotEmpty
            _drop_tables()
            tables = _create_tables(header.migrations)
            for part in parts:
                _load(tables, part)
            connection.check_constraints()
            connection.ops.execute_sql_flush(
                connection.ops.sequence_reset_sql(no_style(), list(tables.values()))
            )


def _check_release(header: Header) -> None:
    if unknown := schema.unknown(header.migrations):
        names = ", ".join(map(".".join, unknown))
        raise BadBackup(f"a newer release wrote it, with the migration {names}; upgrade first")
    if header.record_stamp > RECORD_STAMP:
        raise BadBackup("a newer release wrote it, with newer readers; upgrade first")


def made_by_people() -> list[type[Model]]:
    """Whatever else people make belongs to one of these."""
    return [Source, PlatformAlias, get_user_model()]


def holds_anything() -> bool:
    return any(model._base_manager.exists() for model in made_by_people())


def _drop_tables() -> None:
    with connection.schema_editor() as editor:
        for table in schema.tables(schema.applied()):
            editor.execute(editor.sql_delete_table % {"table": editor.quote_name(table)})
    MigrationRecorder(connection).flush()


def _create_tables(migrations: Sequence[schema.Migration]) -> dict[str, type[Model]]:
    """Empty, even where a migration puts in rows: the backup has those too."""
    MigrationExecutor(connection).migrate(list(migrations))
    tables = schema.tables(migrations)
    connection.check_constraints()  # PostgreSQL empties no table with a check outstanding
    connection.ops.execute_sql_flush(connection.ops.sql_flush(no_style(), list(tables)))
    return tables


def _load(tables: Mapping[str, type[Model]], part: Rows) -> None:
    columns = schema.columns(tables[part.table]) if part.table in tables else {}
    if columns.keys() != set(part.columns):
        raise BadBackup(f"its table {part.table} is not as its migrations describe it")
    fields = [columns[name] for name in part.columns]
    database = connections[DEFAULT_DB_ALIAS]  # the `connection` proxy is too slow for every value

    def prepared(row: msgspec.Raw) -> list[Any]:
        values = zip(fields, msgspec.msgpack.decode(row), strict=True)
        return [field.get_db_prep_save(field.to_python(value), database) for field, value in values]

    insert(tables[part.table], part.columns, map(prepared, part.rows))
