"""A search's hits by position, however deep, and sorted by several keys."""

from collections.abc import Sequence
from itertools import groupby

from indexing.search import sort_keys
from indexing.search.clauses import And, Clause, Hit, KeyRange, Order, Request, Response
from indexing.search.engines import engine
from indexing.search.searching import Search

MOST = 1_000  # hits in a window
_STRIDE = 10_000 - MOST  # Elasticsearch ranks no more than 10,000 hits in one request


def window(
    search: Search, where: Clause, sorts: Sequence[str], start: int, size: int, after: str = ""
) -> Response:
    """Up to `size` hits without their cards, once `start` are skipped or behind the hit `after`.

    Each of `sorts` orders the ties of the one before; only the last may be by relevance. `after`
    goes with a single sort. The total is that of `where`.
    """
    sort, *others = sorts
    order, signals = search.ordering(sort)

    def ask(where: Clause, limit: int, offset: int = 0, after: str = "") -> Response:
        request = Request(where, limit, offset, after, order, signals, stored="")
        return engine().search([request])[0]

    if start <= _STRIDE or not size:
        found = ask(where, size, start if size else 0, after)
    elif start >= (total := _count(where)):
        return Response(total)
    elif order.field:
        # Each stride ends at a key, and the next begins there.
        rest = where
        while start > _STRIDE and (hits := ask(rest, 1, _STRIDE - 1).hits):
            rest, start = And([where, _behind(order, hits[0].position)]), start - _STRIDE
        found = Response(total, ask(rest, size, start).hits if start <= _STRIDE else ())
    else:
        # A score cannot be filtered by, so the way there is walked.
        while start and (hits := ask(where, min(start, _STRIDE), after=after).hits):
            after, start = hits[-1].position, start - len(hits)
        found = ask(where, size, after=after)
    if others and found.hits and order.field:
        return Response(found.total, _with_ties_sorted(search, where, order, others, found.hits))
    return found


def _with_ties_sorted(
    search: Search, where: Clause, order: Order, others: Sequence[str], hits: Sequence[Hit]
) -> list[Hit]:
    """The places that hits of one value hold are filled again, in the order of the other sorts."""
    assert order.field
    result: list[Hit] = []
    for value, group in groupby(hits, lambda hit: sort_keys.value_in(hit.position)):
        tied = list(group)
        # At either end of the window, a tie may reach beyond it.
        if tied[1:] or tied[0] in (hits[0], hits[-1]):
            same = And([where, KeyRange(order.field, value, sort_keys.past(value))])
            ahead = _behind(Order(order.field, not order.descending), tied[0].position)
            skipped = _count(And([same, ahead])) if tied[0] is hits[0] else 0
            tied = list(window(search, same, others, skipped, len(tied)).hits)
        result += tied
    return result


def _behind(order: Order, key: str) -> Clause:
    assert order.field
    return KeyRange(order.field, below=key) if order.descending else KeyRange(order.field, key)


def _count(where: Clause) -> int:
    return engine().search([Request(where, limit=0)])[0].total
