"""The tabs for the kinds of record, with the rare kinds folded away."""

from dataclasses import replace
from typing import NamedTuple

from indexing.search.facets import KINDS
from indexing.search.searching import Results
from portal.discover.address import Address
from portal.discover.links import Link

_PLURALS = {"person": "people", "software": "software records", "other": "other records"}
_USUAL = ("dataset", "platform", "instrument", "service")


class Tabs(NamedTuple):
    shown: list[Link]
    folded: list[Link]


def plural(kind: str) -> str:
    return _PLURALS.get(kind, f"{kind}s")


def tabs(address: Address, results: Results) -> Tabs:
    counts = {value.value: value.count for value in results.facets["kind"]}
    chosen = address.query.selected("kind")

    def url(*kinds: str) -> str:
        return replace(address, longer="").searching(address.query.selecting("kind", *kinds))

    links = {
        kind: Link(plural(kind).capitalize(), url(kind), counts.get(kind, 0), kind in chosen)
        for kind in KINDS
        if kind in counts or kind == "dataset"
    }
    rare = [kind for kind in links if kind not in (*_USUAL, *chosen)]
    folded = [links.pop(kind) for kind in rare] if len(links) > len(_USUAL) + 1 else []
    return Tabs([*links.values(), Link("All", url(), sum(counts.values()), not chosen)], folded)
