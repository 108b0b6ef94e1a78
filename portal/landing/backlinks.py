"""The public records that hold some links, read in a time that does not grow with their number."""

from collections.abc import Sequence
from typing import NamedTuple

from indexing.catalog.models.derived import LinkQuerySet

_COLUMNS = ("pk", "relation", "kind", "entry", "entry__identifier", "entry__title")


class Backlink(NamedTuple):
    pk: int
    relation: str
    kind: str
    entry: int
    identifier: str
    title: str
    has_unread: bool = False  # there are more of its relation and kind


def backlinks(
    links: LinkQuerySet,
    most: int | None,
    *,
    to: Sequence[str] = ("target_id",),
    apart: Sequence[str],
) -> list[Backlink]:
    """At most so many for each value of the columns `apart`, so that no list crowds out another.

    An index must give the order of `to` and then `apart`, and is read by ranges.
    """

    def first(part: LinkQuerySet) -> list[Backlink]:
        rows = part.from_public().order_by(*to, *apart).values_list(*_COLUMNS)
        return [Backlink(*row) for row in rows[: most and most + 1]]

    def spread(
        part: LinkQuerySet, columns: Sequence[str], rows: list[Backlink], **bounds: str
    ) -> list[Backlink]:
        """`rows` begin the range of `part` that `bounds` give for the first of the columns."""
        if most is None or len(rows) <= most:
            return rows
        if not columns:
            return [row._replace(has_unread=True) for row in rows[:most]]
        column, value = columns[0], getattr(rows[-1], columns[0])
        # A bound replaces the wider one. Given both, SQLite may scan from the wider.
        before, after = bounds | {"lt": value}, bounds | {"gt": value}
        at = _where(part, column, exact=value)
        is_all_at = all(getattr(row, column) == value for row in rows)
        return [
            *spread(part, columns, first(_where(part, column, **before)), **before),
            *spread(at, columns[1:], rows if is_all_at else first(at)),
            *spread(part, columns, first(_where(part, column, **after)), **after),
        ]

    return sorted(spread(links, apart, first(links)))


def _where(links: LinkQuerySet, column: str, **tests: str) -> LinkQuerySet:
    return links.filter(**{f"{column}__{test}": value for test, value in tests.items()})
