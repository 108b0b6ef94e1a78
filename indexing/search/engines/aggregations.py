"""Counts as aggregations, whose JSON both engines share."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from indexing.search.clauses import Count, PerNumber, Request, Response
from indexing.search.engines.base import Unavailable

# Each shard or segment reports every value that it has, which makes the counts exact.
_EVERY_VALUE = 10_000_000


class TooManyBuckets(Unavailable):
    """Both engines limit the values that all the counts of one request have, to about 65,000."""


def within_bucket_limit(
    search: Callable[[Sequence[Request]], list[Response]], requests: Sequence[Request]
) -> list[Response]:
    """Search, and in the rare case that the counts are too many, make each a request of its own."""
    try:
        return search(requests)
    except TooManyBuckets:
        apart = [Request(each.where, counts=[count]) for each in requests for count in each.counts]
        counts = iter(search(apart))
        answers = search([replace(request, counts=()) for request in requests])
        return [
            replace(answer, counts={count: next(counts).counts[count] for count in request.counts})
            for request, answer in zip(requests, answers, strict=True)
        ]


def aggregations(counts: Sequence[Count], part_size: str) -> dict[str, Any]:
    """`part_size` is the engine's name for how many values a shard or segment reports."""
    return {f"n{number}": _aggregation(count, part_size) for number, count in enumerate(counts)}


def counted(counts: Sequence[Count], answer: Mapping[str, Any]) -> dict[Count, dict[str, int]]:
    return {count: _buckets(count, answer[f"n{number}"]) for number, count in enumerate(counts)}


def _buckets(count: Count, answer: Mapping[str, Any]) -> dict[str, int]:
    found = {each["key"]: each["doc_count"] for each in answer["buckets"] if each["doc_count"]}
    return {str(int(key)): n for key, n in found.items()} if isinstance(count, PerNumber) else found


def _aggregation(count: Count, part_size: str) -> dict[str, Any]:
    body: dict[str, Any] = {"field": count.field}
    if isinstance(count, PerNumber):
        if count.bounds:
            body["hard_bounds"] = {"min": count.bounds[0], "max": count.bounds[1]}
        return {"histogram": body | {"interval": 1, "min_doc_count": 1}}
    if count.only:
        body["include"] = list(count.only)
    return {"terms": body | {"size": max(count.size, 1), part_size: _EVERY_VALUE}}
