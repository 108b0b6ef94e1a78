"""A facet's values as the boxes to tick, in a list or a tree."""

import hashlib
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field

from indexing.search.facets import Facet
from indexing.search.searching import FacetValue

_CHILDREN = 12  # shown of each value, at the least


@dataclass
class Option:
    id: str  # the same in every answer, so that focus survives a swap
    value: str
    label: str
    count: int
    selected: bool
    definition: str
    children: list["Option"] = field(default_factory=list)
    hidden: int = 0  # further children

    @property
    def holds_selection(self) -> bool:
        return self.selected or any(child.holds_selection for child in self.children)


def as_list(facet: Facet, values: Sequence[FacetValue]) -> list[Option]:
    return [_option(facet, value) for value in values]


def as_tree(facet: Facet, values: Sequence[FacetValue]) -> list[Option]:
    """A value stands under each of its parents, and at the top if it has more hits than they."""
    counts = {value.value: value.count for value in values}
    parents = facet.parents_of(counts)
    below: dict[str, list[FacetValue]] = defaultdict(list)
    for value in values:
        above = [parent for parent in parents.get(value.value, ()) if parent in counts]
        for parent in above:
            below[parent].append(value)
        if all(counts[parent] < value.count for parent in above):
            below[""].append(value)
    opened: set[str] = set()

    def branches(parent: str) -> list[Option]:
        options = [_option(facet, value, parent) for value in below[parent]]
        for option in options:
            # Only once, or groups that share their members could multiply without bound.
            if option.value in below and option.value not in opened:
                opened.add(option.value)
                option.children = branches(option.value)
        return options

    return branches("")


def shortened(options: list[Option], most: int) -> tuple[list[Option], bool]:
    """The first few at each level and whatever is ticked, and whether any was left out."""
    kept = [o for place, o in enumerate(options) if place < most or o.holds_selection]
    cut = len(kept) < len(options)
    for option in kept:
        children, cut_below = shortened(option.children, max(most, _CHILDREN))
        option.hidden, option.children = len(option.children) - len(children), children
        cut |= cut_below
    return kept, cut


def _option(facet: Facet, value: FacetValue, parent: str = "") -> Option:
    digest = hashlib.blake2b(f"{parent}\n{value.value}".encode(), digest_size=5).hexdigest()
    # A value under its parent needs no path, and hundreds of paths weigh on the page.
    shows_path = (value.selected or not parent) and facet.tree and facet.tree in value.value
    definition = facet.definition_of(value.value) or (value.value if shows_path else "")
    return Option(
        f"{facet.name}-{digest}", value.value, value.label, value.count, value.selected, definition
    )
