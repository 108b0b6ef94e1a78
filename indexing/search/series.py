"""Pages of hits that one series does not fill.

Among the best hits, those that repeat a better one's series move behind all the others. No hit is
dropped, so totals stay as they are, and each page is cut from the same order.
"""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from math import ceil

from indexing.batches import batched
from indexing.search.card import series_of
from indexing.search.clauses import Hit
from indexing.search.query import Query
from indexing.search.searching import Result, Results

# This many pages are fetched and arranged at once. Later ones are in the engine's order.
_PAGES_ARRANGED = 25


@dataclass(frozen=True)
class Listing:
    """One page."""

    hits: list[Result]
    pages: int
    more: dict[int, int] = field(default_factory=dict)  # by entry: the hits that moved behind it
    is_exact: bool = True  # if not, there may be more of them among the hits that were not fetched
    first_repeat: int | None = None  # the entry from which on the page holds hits that moved


@dataclass(frozen=True)
class Pager:
    """Says which hits to fetch for a page, and makes the page from them."""

    query: Query
    page: int
    size: int
    by_series: bool = True

    @property
    def limit(self) -> int:
        return self.size * _PAGES_ARRANGED if self._arranges else self.size

    @property
    def offset(self) -> int:
        return 0 if self._arranges else (self.page - 1) * self.size

    def listing(self, results: Results) -> Listing:
        pages = ceil(results.total / self.size)
        if not self._arranges:
            return Listing(list(map(Result.of, results.encoded)), pages)
        leaders, repeats, more = _parted(results.encoded, self.size)
        if results.total <= self.limit - self.size:  # so there is room for one more page
            sheets = [*batched(leaders, self.size), *batched(repeats, self.size)]
            pages = len(sheets)
        else:
            sheets = list(batched([*leaders, *repeats], self.size))
        hits = list(map(Result.of, sheets[self.page - 1])) if self.page <= len(sheets) else []
        moved = {hit.entry for hit in repeats}
        first_repeat = next((hit.entry for hit in hits if hit.entry in moved), None)
        return Listing(hits, pages, more, results.total <= self.limit, first_repeat)

    @property
    def _arranges(self) -> bool:
        in_relevance_order = self.query.sort == "relevance" and not self.query.series
        return self.by_series and in_relevance_order and self.page <= _PAGES_ARRANGED


def _parted(hits: Sequence[Hit], size: int) -> tuple[list[Hit], list[Hit], dict[int, int]]:
    """The best of each series, the rest, and how many of the rest belong to each of the best."""
    members: dict[str | int, list[int]] = defaultdict(list)
    for hit in hits:
        members[series_of(hit.stored) or hit.entry].append(hit.entry)
    if len(hits) <= size or len(members) == 1:  # nothing is crowded out
        return list(hits), [], {}
    shown = 1 if len(members) >= size else 2
    long = [entries for entries in members.values() if len(entries) > 2]
    moved = {entry for entries in long for entry in entries[shown:]}
    return (
        [hit for hit in hits if hit.entry not in moved],
        [hit for hit in hits if hit.entry in moved],
        {entries[0]: len(entries) - shown for entries in long},
    )
