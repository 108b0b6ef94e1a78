"""What a first visit sees: examples that find something, ways in, and what is new."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache

from django.conf import settings

from indexing.record import Kind
from indexing.search.card import Card
from indexing.search.clauses import Clause
from indexing.search.facets import FACETS
from indexing.search.interpretation import interpret
from indexing.search.query import Query
from indexing.search.searching import Result, Results, Search
from portal.discover.address import Address
from portal.discover.links import Link
from portal.discover.options import as_tree
from portal.discover.welcome import welcome

FACET_SIZES = {"region": 60, "standard": 10}  # beside those that the sidebar counts
_DATASETS = Query().selecting("kind", Kind.DATASET.value)
_WAYS_IN = {"platform": "Mission or network", "region": "Region", "iso_topic": "Topic"}
_EXAMPLES, _WAYS, _NEW = 5, 6, 8
_WORTH_SHOWING = 3  # hits
_NO_ACCESS = ("access", "none")  # counts against a record from the start


def questions() -> dict[str, Clause]:
    """One for each candidate example, to be counted along with the page's own search."""
    return {text: Search(_meaning(text)).where() for text in welcome().examples}


def examples(results: Results) -> list[Link]:
    """The candidates that find something, followed by leading keywords if those are few."""
    found = [text for text in welcome().examples if results.totals.get(text)]
    found.sort(key=lambda text: results.totals[text] < _WORTH_SHOWING)
    texts = {text: text for text in found}
    for label in _leading_keywords(results):
        texts.setdefault(label, f'"{label}"')
    return [
        Link(label, Address(replace(_DATASETS, text=text)).url)
        for label, text in list(texts.items())[:_EXAMPLES]
    ]


def ways_in(results: Results) -> dict[str, list[Link]]:
    ways, shown = {}, settings.ORRERY_SITE.facets
    for name, heading in _WAYS_IN.items():
        broad = as_tree(FACETS[name], results.facets[name])[:_WAYS]
        if len(broad) > 1 and (shown is None or name in shown):
            ways[heading] = [
                Link(each.label, Address(_DATASETS.selecting(name, each.value)).url, each.count)
                for each in broad
            ]
            if len(broad) == _WAYS:
                more = Address(_DATASETS, longer=name, unfolded=(name,)).url
                ways[heading].append(Link("More", f"{more}#facet-{name}", about=heading))
    return ways


def newest(hits: Sequence[Result]) -> list[Result]:
    """From hits that come newest first, each time the one least like those already taken."""
    waiting = {hit.entry: _traits(hit.card) for hit in hits}
    seen = Counter([_NO_ACCESS])
    for _ in range(min(_NEW, len(hits))):
        entry = min(waiting, key=lambda entry: sum(seen[trait] for trait in waiting[entry]))
        seen.update(waiting.pop(entry))
    return [hit for hit in hits if hit.entry not in waiting]


@lru_cache(maxsize=200)
def _meaning(text: str) -> Query:
    """A place counts only by its name, since its box would cost a round trip of its own."""
    query = interpret(replace(_DATASETS, text=text)).query
    return replace(query, alternatives=tuple(replace(t, bbox="") for t in query.alternatives))


def _leading_keywords(results: Results) -> Iterator[str]:
    """The narrowest ones, as "Earth science" is no search that anybody would type."""
    values = results.facets["keyword"]
    above = FACETS["keyword"].parents_of(value.value for value in values)
    broad = {parent for parents in above.values() for parent in parents}
    for value in values:
        if value.value not in broad and len(value.label) < 40 and '"' not in value.label:
            yield value.label


def _traits(card: Card) -> list[tuple[str, str]]:
    traits = [
        ("series", card.series),
        ("provider", card.provider),
        ("standard", card.standard),
        ("opening", card.title.partition(" ")[0].casefold()),
        ("platform", next(iter(card.platforms), "")),
    ]
    return [trait for trait in traits if trait[1]] + ([] if card.protocols else [_NO_ACCESS])
