"""Inserting, locking and going through many rows, with no model instance for each."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from django.db import connection, models

from indexing.batches import batched
from indexing.catalog.locks import has_many_writers


def insert(
    model: type[models.Model], columns: Sequence[str], rows: Iterable[Sequence[Any]]
) -> None:
    """Like `bulk_create`, without making a model instance of each row, which costs most of it."""
    quote = connection.ops.quote_name
    sql = (
        f"INSERT INTO {quote(model._meta.db_table)} ({', '.join(map(quote, columns))}) "
        f"VALUES ({', '.join(['%s'] * len(columns))})"
    )
    if listed := list(rows):
        with connection.cursor() as cursor:
            cursor.executemany(sql, listed)


def lock(model: type[models.Model], ids: Iterable[int]) -> None:
    """Once in a transaction, for all rows that it will update. One order rules out deadlocks."""
    if has_many_writers():
        rows = model._base_manager.select_for_update(no_key=True).order_by("pk")
        for batch in batched(sorted(ids), 5_000):
            list(rows.filter(pk__in=batch).values_list("pk"))


def refresh_statistics(*changed: type[models.Model]) -> None:
    """PostgreSQL plans for the tables as it last saw them, which after a load is far off."""
    if has_many_writers():
        with connection.cursor() as cursor:
            tables = ", ".join(connection.ops.quote_name(each._meta.db_table) for each in changed)
            cursor.execute(f"ANALYZE (SKIP_LOCKED) {tables}")


def plan_simply() -> None:
    """For this transaction: PostgreSQL is slower to compile many subqueries than to run them."""
    if has_many_writers():
        with connection.cursor() as cursor:
            cursor.execute("SET LOCAL jit = off")


def ids_in_batches(rows: models.QuerySet[Any], size: int) -> Iterator[list[int]]:
    """Each id once. No cursor stays open, so the rows may be changed between batches."""
    ids = rows.order_by("pk").values_list("pk", flat=True)
    last = 0
    while batch := list(ids.filter(pk__gt=last)[:size]):
        yield batch
        last = batch[-1]


def select(
    model: type[models.Model], columns: Sequence[str], key: str, values: Iterable[str]
) -> list[tuple[Any, ...]]:
    """Like `filter(key__in=values)`, which takes ten times as long to write as to run."""
    quote, rows = connection.ops.quote_name, []
    sql = f"SELECT {', '.join(map(quote, columns))} FROM {quote(model._meta.db_table)}"
    for batch in batched(values, 10_000):
        with connection.cursor() as cursor:
            cursor.execute(f"{sql} WHERE {quote(key)} IN ({', '.join(['%s'] * len(batch))})", batch)
            rows += cursor.fetchall()
    return rows
