"""The facets as the sidebar lists them."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass, field

from indexing.catalog.labels import words_of
from indexing.search.facets import FACETS, Facet
from indexing.search.helping import values_like
from indexing.search.searching import EVERY_VALUE, FacetValue, Results
from portal.discover.address import Address

BEFORE_TIME_AND_PLACE = ("measurement_type", "platform")
AFTER_TIME_AND_PLACE = ("iso_topic",)
_MAIN = (*BEFORE_TIME_AND_PLACE, *AFTER_TIME_AND_PLACE)
_FOLDED = [name for name in FACETS if name not in (*_MAIN, "kind")]
_SHORT, _LONG, _FOUND, _TREE = 7, 200, 40, 300


@dataclass
class Option:
    id: str  # the same in every answer, so that focus survives a swap
    value: str
    label: str
    count: int
    selected: bool
    definition: str
    children: list["Option"] = field(default_factory=list)

    @property
    def holds_selection(self) -> bool:
        return self.selected or any(child.holds_selection for child in self.children)


@dataclass
class Panel:
    name: str
    label: str
    is_open: bool
    options: list[Option] = field(default_factory=list)
    find: str = ""
    searchable: bool = False
    toggle_url: str = ""  # folds or unfolds it
    more_url: str = ""
    fewer_url: str = ""


def facet_sizes(address: Address) -> dict[str, int]:
    """How many values to count of each facet that is open."""
    return {"kind": 50} | {
        name: _size(FACETS[name], address) for name in (*_MAIN, *_FOLDED) if _is_open(name, address)
    }


class Sidebar:
    def __init__(self, address: Address, results: Results) -> None:
        self._address, self._results = address, results
        self.first = self._panels(BEFORE_TIME_AND_PLACE)
        self.last = self._panels([*AFTER_TIME_AND_PLACE, *_FOLDED])

    def _panels(self, names: Sequence[str]) -> list[Panel]:
        results = self._results
        shown = (n for n in names if n in results.available or results.facets.get(n))
        return [self._panel(FACETS[name]) for name in shown]

    def _panel(self, facet: Facet) -> Panel:
        address, name = self._address, facet.name
        panel = Panel(name, facet.label, _is_open(name, address), find=address.finds.get(name, ""))
        if name in _FOLDED and not address.query.selected(name):
            others = tuple(other for other in address.unfolded if other != name)
            unfolded = others if panel.is_open else (*others, name)
            panel.toggle_url = address.but(unfolded=unfolded, finds={}, longer="")
        if not panel.is_open:
            return panel
        values = self._results.facets[name]
        if panel.find:
            values = _found(facet, values, panel.find)
        options = [_option(facet, value) for value in values]
        if facet.tree and not panel.find:
            options = _as_tree(facet, options)
        most = _FOUND if panel.find else _LONG if address.longer == name else _SHORT
        panel.options = [o for n, o in enumerate(options) if n < most or o.holds_selection]
        panel.searchable = bool(panel.find) or len(values) > _SHORT
        if address.longer == name:
            panel.fewer_url = address.but(longer="")
        elif len(options) > len(panel.options) and not panel.find:
            panel.more_url = address.but(longer=name)
        return panel


def _is_open(name: str, address: Address) -> bool:
    asked_for = name in address.unfolded or name in address.finds or name == address.longer
    return name in _MAIN or asked_for or bool(address.query.selected(name))


def _size(facet: Facet, address: Address) -> int:
    if facet.name in address.finds:
        return EVERY_VALUE
    if facet.tree:
        return _TREE
    return _LONG if address.longer == facet.name else _SHORT + 1


def _found(facet: Facet, values: list[FacetValue], typed: str) -> list[FacetValue]:
    """Selected values stay, or the next change would drop them."""
    by_other_names, beginning = set(values_like(facet, typed)), words_of(typed)
    return [
        value
        for value in values
        if value.selected or value.value in by_other_names or beginning in words_of(value.label)
    ]


def _option(facet: Facet, value: FacetValue) -> Option:
    digest = hashlib.blake2b(value.value.encode(), digest_size=5).hexdigest()
    definition = facet.definition_of(value.value)
    if not definition and facet.tree and facet.tree in value.value:
        definition = value.value
    return Option(
        f"{facet.name}-{digest}", value.value, value.label, value.count, value.selected, definition
    )


def _as_tree(facet: Facet, options: list[Option]) -> list[Option]:
    by_value = {option.value: option for option in options}
    roots: list[Option] = []
    for option in options:
        above = [by_value[v] for v in facet.lineage(option.value)[:-1] if v in by_value]
        (above[-1].children if above else roots).append(option)
    return roots
