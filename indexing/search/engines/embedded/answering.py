"""One request against an open Tantivy index."""

import re
from collections.abc import Sequence
from dataclasses import replace

import tantivy
from tantivy import Query

from indexing.search.clauses import Count, Hit, Request, Response, Top, most_frequent
from indexing.search.engines.aggregations import aggregations, counted
from indexing.search.engines.base import BadPosition
from indexing.search.engines.embedded import translation

_KEY = re.compile(r"[0-9a-z]+")
_RANK = re.compile(r"\d{1,9}", re.A)
_MOST_BUCKETS = 60_000
_TAIL = 3  # the longer a list, the rarer its last value, and the more values tie with it


def answer(index: tantivy.Index, searcher: tantivy.Searcher, request: Request) -> Response:
    where = translation.query(request.where)
    counts = _counts(searcher, where, request.counts) if request.counts else {}
    if request.limit is None:
        return Response(counts=counts)
    if request.order.field is None and request.limit:
        total, found = _by_score(searcher, where, request)
    elif request.order.field and request.limit:
        total, found = _by_field(index, searcher, where, request)
    else:
        total, found = _total(searcher, where), []
    entries = searcher.fast_field_values("entry", [address for _, address in found])
    stored = request.stored
    hits = [
        Hit(int(entry or 0), searcher.doc(address)[stored][0] if stored else b"", position)
        for entry, (position, address) in zip(entries, found, strict=True)
    ]
    return Response(total, hits, counts)


Found = list[tuple[str, tantivy.DocAddress]]


def _total(searcher: tantivy.Searcher, where: Query) -> int:
    return _count(searcher.search(Query.const_score_query(where, 0.0), 1))


def _count(result: tantivy.SearchResult) -> int:
    return int(result.count)  # type: ignore[attr-defined]  # absent from the stubs


def _by_score(searcher: tantivy.Searcher, where: Query, request: Request) -> tuple[int, Found]:
    """A score cannot be searched for, so here a position is a rank."""
    if request.after and not _RANK.fullmatch(request.after):
        raise BadPosition
    offset = min(request.offset + int(request.after or 0), searcher.num_docs)
    query = translation.scored(where, request.signals)
    if not request.order.descending:
        query = Query.boost_query(query, -1.0)
    result = searcher.search(query, request.limit or 1, offset=offset)
    ranked = enumerate(result.hits, start=offset + 1)
    return _count(result), [(str(rank), address) for rank, (_, address) in ranked]


def _by_field(
    index: tantivy.Index, searcher: tantivy.Searcher, where: Query, request: Request
) -> tuple[int, Found]:
    field, descending = request.order.field, request.order.descending
    query = where
    if request.after:
        if not _KEY.fullmatch(request.after):
            raise BadPosition
        # The parser is the only way to a range of strings; the position has just been checked.
        bounds = f"* TO {request.after}" if descending else f"{request.after} TO *"
        query = where.and_must_match(index.parse_query(f"{field}:{{{bounds}}}"))
    order = tantivy.Order.Desc if descending else tantivy.Order.Asc
    result = searcher.search(
        query, request.limit or 1, order_by_field=field, offset=request.offset, order=order
    )
    return _total(searcher, where) if request.after else _count(result), result.hits


def _counts(
    searcher: tantivy.Searcher, where: Query, counts: Sequence[Count], spare: int = 30
) -> dict[Count, dict[str, int]]:
    """Tantivy cuts ties at random, so ask for spare values, and for all if a tie outlasts them."""
    asked = [_widened(count, spare) for count in counts]
    answers = counted(asked, searcher.aggregate(where, aggregations(asked, "segment_size")))
    result = {}
    for count, wider in zip(counts, asked, strict=True):
        result[count] = answers[wider]
        if isinstance(count, Top) and isinstance(wider, Top):
            ranked = most_frequent(answers[wider])
            result[count] = dict(ranked[: count.size])
            cut = count.size > 0 and len(ranked) == wider.size < _MOST_BUCKETS
            if cut and ranked[count.size - 1][1] == ranked[-1][1]:
                result |= _counts(searcher, where, [count], _MOST_BUCKETS)
    return result


def _widened(count: Count, spare: int) -> Count:
    if isinstance(count, Top):
        return replace(count, size=min(count.size + max(spare, _TAIL * count.size), _MOST_BUCKETS))
    return count
