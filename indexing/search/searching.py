"""Answering a query: hits, facet counts and the time histogram, in one call to the engine."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, Self, TypeVar

from django.utils import timezone

from indexing.catalog import crafts, labels
from indexing.search import alternatives, document, placing, ranking, stations, timing
from indexing.search.card import Card
from indexing.search.clauses import (
    And,
    AnyOf,
    Clause,
    Count,
    Hit,
    Order,
    Request,
    Response,
    Signal,
    Term,
    Top,
)
from indexing.search.engines import engine
from indexing.search.facets import FACETS, counting
from indexing.search.histogram import Bin, Histogram
from indexing.search.query import Alternatives, Query
from indexing.search.stations import Station

K = TypeVar("K")

EVERY_VALUE = 60_000

_FILLED = Top("filled", 5_000)
_NEEDS = {"time": document.TIME, "bbox": document.PLACE}
_ORDERS = {
    "title": Order("by_title", descending=False),
    "-title": Order("by_title"),
    "start": Order("by_start", descending=False),
    "-start": Order("by_latest"),
    "updated": Order("by_updated", descending=False),
    "-updated": Order("by_updated"),
    "changed": Order("by_changed", descending=False),
    "-changed": Order("by_changed"),
    "datestamp": Order("by_datestamp", descending=False),
    "-datestamp": Order("by_datestamp"),
    "id": Order("by_id", descending=False),
    "-id": Order("by_id"),
}


class Result(NamedTuple):
    entry: int
    card: Card

    @classmethod
    def of(cls, hit: Hit) -> Self:
        return cls(hit.entry, Card.decode(hit.stored))


class Whereabouts(NamedTuple):
    density: list[list[int]]
    stations: list[Station]


@dataclass
class FacetValue:
    value: str
    label: str
    count: int
    selected: bool


@dataclass
class Results:
    total: int
    hits: list[Result]
    next: str  # the `after` of the following page, or empty
    facets: dict[str, list[FacetValue]]
    available: set[str] = field(default_factory=set)  # facets that some hit has a value for
    left_out: dict[str, int] = field(default_factory=dict)  # for lack of a `time` or a `bbox`
    histogram: list[Bin] = field(default_factory=list)
    coverage: dict[str, int] = field(default_factory=dict)  # hits that have a value, by facet
    totals: dict[str, int] = field(default_factory=dict)  # for the search's `questions`
    years: list[Bin] = field(default_factory=list)  # the histogram, however short the range
    encoded: Sequence[Hit] = ()  # the hits as the engine gave them


class Search:
    """The questions that can be asked about one query."""

    def __init__(self, query: Query) -> None:
        self.query = query
        self.now = timezone.now()
        self.questions: dict[str, Clause] = {}  # counted in the same round trip as the results
        self._alternatives = {a: alternatives.clause(a, self.now) for a in query.alternatives}
        self.filters: dict[str, Clause] = {
            name: counting.having(FACETS[name], values) for name, values in query.selections.items()
        }
        if query.ids:
            self.filters["ids"] = AnyOf("exact", [ranking.identifier_key(i) for i in query.ids])
        if query.text or query.alternatives:
            self.filters["q"] = And([ranking.matching(query.text), *self._alternatives.values()])
        if query.start or query.end:
            self.filters["time"] = timing.overlapping(query.first, query.last, self.now)
        if query.cadence_max:
            self.filters["cadence_max"] = counting.as_fine_as(query.cadence_max)
        if query.series:
            self.filters["series"] = Term("series", query.series)
        if query.station:
            self.filters["station"] = stations.at(stations.parse_position(query.station))
        if box := query.box:
            self.filters["bbox"] = placing.intersecting(box, engine())

    def where(self, *, ignoring: str = "") -> Clause:
        return And([clause for name, clause in self.filters.items() if name != ignoring])

    def clause_of(self, term: Alternatives) -> Clause:
        return self._alternatives.get(term) or alternatives.clause(term, self.now)

    def signals(self) -> list[Signal]:
        text = self.query.wording or self.query.text
        return ranking.signals(text, crafts.named_in(text), self.query.alternatives)

    def ordering(self, sort: str) -> tuple[Order, list[Signal]]:
        order = _ORDERS.get(sort)
        signals = [] if order else self.signals()
        return order or Order(None if signals else "by_standing", sort == "relevance"), signals

    def results(
        self,
        limit: int = 20,
        *,
        offset: int = 0,
        after: str = "",
        facets: Mapping[str, int] | None = None,
        overview: bool = False,
        left_out: bool = False,
        decode: bool = True,
    ) -> Results:
        """`facets` maps names to how many values to give.

        `overview` adds what a page shows, and `left_out` adds that one part of it. Without
        `decode` the hits are only in `encoded`, for a caller that will show few of them.
        """
        lacking = [name for name in _NEEDS if name in self.filters and (overview or left_out)]
        facets = facets or {}
        histogram = Histogram.around(self.query.first, self.query.last)
        counts: dict[str, list[Count]] = defaultdict(list)  # by the filter that they ignore
        for name, size in facets.items():
            counts[self._own(name)] += self._tally(name, size).counts
        if overview:
            counts[""].append(_FILLED)
            counts[self._own("time")] += dict.fromkeys(histogram.counts + Histogram().counts)

        requests = {
            name: Request(self.where(ignoring=name), counts=counts[name]) for name in counts
        }
        # One hit more than asked for tells whether there is a next page.
        requests[""] = self._hits(limit + 1, offset, after, counts=counts[""])
        requests |= {f"no {name}": self._lacking(name) for name in lacking}
        if overview and (first_bin := histogram.first_bin(self.now)):
            requests["first bin"] = Request(And([self.where(ignoring="time"), first_bin]), limit=0)
        requests |= {f"? {n}": Request(where, limit=0) for n, where in self.questions.items()}
        answers = dict(zip(requests, engine().search(list(requests.values())), strict=True))

        hits = answers[""].hits
        results = Results(
            answers[""].total,
            list(map(Result.of, hits[:limit])) if decode else [],
            hits[limit - 1].position if 0 < limit < len(hits) else "",
            self._facets(facets, answers),
            left_out={name: answers[f"no {name}"].total for name in lacking},
            totals={name: answers[f"? {name}"].total for name in self.questions},
            encoded=hits[:limit],
        )
        if overview:
            results.coverage = counting.coverage(answers[""].counts[_FILLED])
            results.available = set(results.coverage)
            base = answers.get("first bin", Response()).total
            changes = answers[self._own("time")].counts
            results.histogram = histogram.bins(changes, base, self.now)
            results.years = (
                Histogram().bins(changes, 0, self.now) if histogram.window else results.histogram
            )
        return results

    def pages(self, size: int = 500) -> Iterator[list[Result]]:
        """Every hit once, in order."""
        results = self.results(size)
        yield results.hits
        while results.next:
            results = self.results(size, after=results.next)
            yield results.hits

    def totals_without_each_filter(self) -> dict[str, int]:
        return totals({name: self.where(ignoring=name) for name in self.filters})

    def density(self) -> list[list[int]]:
        return self.whereabouts().density

    def whereabouts(self) -> Whereabouts:
        """Like a facet's counts, each part ignores the filter that it is there to set."""
        wanted = {"bbox": placing.AREAS, "station": stations.STATIONS}
        areas, sites = engine().search(
            [Request(self.where(ignoring=name), counts=[count]) for name, count in wanted.items()]
        )
        return Whereabouts(
            placing.density(areas.counts[placing.AREAS]),
            stations.listed(sites.counts[stations.STATIONS]),
        )

    def _own(self, name: str) -> str:
        return name if name in self.filters else ""

    def _hits(self, limit: int, offset: int, after: str, counts: Sequence[Count]) -> Request:
        order, signals = self.ordering(self.query.sort)
        return Request(self.where(), limit, offset, after, order, signals, counts=counts)

    def _lacking(self, name: str) -> Request:
        return Request(And([self.where(ignoring=name)], [Term("has", _NEEDS[name])]), limit=0)

    def _tally(self, name: str, size: int) -> counting.Tally:
        return counting.Tally(FACETS[name], size, self.query.selected(name))

    def _facets(
        self, sizes: Mapping[str, int], answers: Mapping[str, Response]
    ) -> dict[str, list[FacetValue]]:
        counted = {
            name: self._tally(name, size).values(answers[self._own(name)].counts)
            for name, size in sizes.items()
        }
        named = value_labels(counted)
        return {
            name: [
                FacetValue(value, named[name, value], records, value in self.query.selected(name))
                for value, records in values.items()
            ]
            for name, values in counted.items()
        }


def totals(questions: Mapping[K, Clause]) -> dict[K, int]:
    """How many records match each clause, in one round trip."""
    requests = [Request(where, limit=0) for where in questions.values()]
    answers = engine().search(requests) if requests else []
    return {key: answer.total for key, answer in zip(questions, answers, strict=True)}


def value_labels(counted: Mapping[str, Mapping[str, int]]) -> dict[labels.Key, str]:
    """A stored label outlives its records, so it is shown only while a public one has the value."""
    stored = {name: values for name, values in counted.items() if FACETS[name].has_stored_labels}
    counts = {(name, value): n for name, values in stored.items() for value, n in values.items()}
    doubtful = [key for key, records in counts.items() if not records]
    counts |= totals({(n, v): counting.having(FACETS[n], [v]) for n, v in doubtful})
    known = labels.look_up(key for key, records in counts.items() if records)
    return {
        (name, value): known.get((name, value)) or FACETS[name].label_of(value)
        for name, values in counted.items()
        for value in values
    }
