"""The datasets of a target: all that the region facet finds, in whatever standard."""

from dataclasses import replace

from indexing.record import Kind, Record
from indexing.search.engines.base import Unavailable
from indexing.search.query import Query
from indexing.search.searching import Search
from portal.landing.related import MOST_SHOWN, Group, Item
from portal.landing.values import search_address

_DATASETS = "Datasets"
_MOST_LISTED = 5_000


def with_region(target: Record, groups: list[Group], *, whole: bool) -> list[Group]:
    """While the search engine is down, the datasets that name the target stand in."""
    if not target.regions:
        return groups
    region = target.regions[0]
    query = Query(selections={"kind": (Kind.DATASET.value,), "region": (region,)}, sort="title")
    linked = next((group for group in groups if group.heading == _DATASETS), Group(_DATASETS, []))
    naming = linked.items[:_MOST_LISTED]
    identifiers = tuple(item.identifier for item in naming)
    try:
        found = Search(query).results(_MOST_LISTED if whole else MOST_SHOWN)
        both = (
            Search(replace(query, ids=identifiers)).results(len(identifiers)).hits if naming else []
        )
    except Unavailable:
        return groups
    items = [Item(hit.card.title, hit.card.id) for hit in found.hits]
    counted = {hit.card.id for hit in both}
    others = [item for item in naming if item.identifier not in counted]
    lists = [
        Group(_DATASETS, items, search_address(region=region), found.total - len(items)),
        # They call it by another name, and so have another region.
        Group("Other datasets", others, has_unread=linked.has_unread),
    ]
    return [g for g in lists if g.items] + [g for g in groups if g.heading != _DATASETS]
