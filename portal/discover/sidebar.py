"""The sidebar's panels: which facets it shows, in what order, and which of them are open."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass, field
from string import ascii_letters

from django.conf import settings

from indexing.catalog.labels import words_of
from indexing.search.facets import FACETS, Facet, cadence
from indexing.search.helping import values_like
from indexing.search.query import Query
from indexing.search.searching import EVERY_VALUE, FacetValue, Results
from portal.discover.address import Address, encode
from portal.discover.options import Option, as_list, as_tree, shortened

BEFORE_TIME_AND_PLACE = ("measurement_type", "platform")
AFTER_TIME_AND_PLACE = ("iso_topic",)
# These are always counted, since which of them lead is known only from the engine's answer.
_SUBJECTS = (*BEFORE_TIME_AND_PLACE, *AFTER_TIME_AND_PLACE, "keyword")
_PANELS = [*_SUBJECTS, *(name for name in FACETS if name not in (*_SUBJECTS, "kind"))]
_LETTERS = dict(zip(_PANELS, ascii_letters, strict=False))
_LEADING = 3
# Shares of the hits. Within one step the usual order holds, so that similar searches look alike.
_STEPS = (0.6, 0.25)
_SHORT, _LONG, _FOUND, _TREE, _LONG_TREE = 7, 200, 40, 300, 2_000
_CADENCE_LIMITS = ("PT1S", "PT10S", "PT1M", "PT10M", "PT1H", "P1D", "P1M")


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
    """How many values to count of each facet that may be open."""
    leading = [*_SUBJECTS, *(_chosen() or [])[:_LEADING]]
    counted = (name for name in _PANELS if name in leading or _is_asked_for(name, address))
    return {"kind": 50} | {name: _size(FACETS[name], address) for name in counted}


class Sidebar:
    def __init__(self, address: Address, results: Results) -> None:
        self._address, self._results = address, results
        if (chosen := _chosen()) is None:
            order = self._kept_order() or self._by_coverage()
            self._leading = order[:_LEADING]
        else:
            # One that filters must be in the form, or the next change would drop it.
            others = (n for n in _PANELS if n not in chosen and _is_asked_for(n, address))
            order, self._leading = [*chosen, *others], chosen[:_LEADING]
        # The form and the sidebar's links hand this back, so nothing moves under the pointer.
        self.order = self._seal() + "".join(_LETTERS[name] for name in order)
        self.first = self._panels(order[: len(BEFORE_TIME_AND_PLACE)])
        self.last = self._panels(order[len(BEFORE_TIME_AND_PLACE) :])

    @property
    def cadence_limits(self) -> dict[str, str]:
        limits = dict.fromkeys([*_CADENCE_LIMITS, self._address.query.cadence_max])
        return {"": "Any"} | {limit: cadence.limit_label(limit) for limit in limits if limit}

    def _by_coverage(self) -> list[str]:
        def shortfall(name: str) -> int:
            covered = self._results.coverage.get(name, 0)
            return sum(covered < share * self._results.total for share in _STEPS) + (not covered)

        leading = sorted(_SUBJECTS, key=shortfall)[:_LEADING]
        return leading + sorted((name for name in _PANELS if name not in leading), key=shortfall)

    def _kept_order(self) -> list[str]:
        """The order of the page that this one was asked from, if words and kind are the same."""
        letters = self._address.panels.removeprefix(self._seal())
        if sorted(letters) != sorted(_LETTERS.values()):
            return []
        order = sorted(_PANELS, key=lambda name: letters.index(_LETTERS[name]))
        return order if set(order[:_LEADING]) <= set(_SUBJECTS) else []

    def _seal(self) -> str:
        query = self._address.query
        search = repr((query.text, query.selected("kind"))).encode()
        return hashlib.blake2b(search, digest_size=2).hexdigest()

    def _link(self, **changes: object) -> str:
        return f"{self._address.but(**changes)}&{encode([('panels', self.order)])}"

    def _panels(self, names: Sequence[str]) -> list[Panel]:
        results, query = self._results, self._address.query
        return [
            self._panel(FACETS[name])
            for name in names
            if name in results.available or results.facets.get(name) or _is_filtered(name, query)
        ]

    def _panel(self, facet: Facet) -> Panel:
        address, name = self._address, facet.name
        is_open = name in self._leading or _is_asked_for(name, address)
        panel = Panel(name, facet.label, is_open, find=address.finds.get(name, ""))
        if name not in self._leading and not _is_filtered(name, address.query):
            others = tuple(other for other in address.unfolded if other != name)
            unfolded = others if is_open else (*others, name)
            panel.toggle_url = self._link(unfolded=unfolded, finds={}, longer="")
        if not is_open:
            return panel
        values = self._results.facets[name]
        if panel.find:
            options, most = as_list(facet, _found(facet, values, panel.find)), _FOUND
        else:
            options, most = as_tree(facet, values), _LONG if address.longer == name else _SHORT
        panel.options, cut = (options, False) if facet.order else shortened(options, most)
        panel.searchable = bool(panel.find) or (len(values) > _SHORT and not facet.order)
        if address.longer == name:
            panel.fewer_url = self._link(longer="")
        elif cut and not panel.find:
            panel.more_url = self._link(longer=name)
        return panel


def _chosen() -> list[str] | None:
    """The facets that the site shows, if it has chosen."""
    facets = settings.ORRERY_SITE.facets
    return None if facets is None else list(dict.fromkeys(facets))


def _is_filtered(name: str, query: Query) -> bool:
    return bool(query.selected(name) or (name == "cadence" and query.cadence_max))


def _is_asked_for(name: str, address: Address) -> bool:
    unfolded = name in address.unfolded or name in address.finds or name == address.longer
    return unfolded or _is_filtered(name, address.query)


def _size(facet: Facet, address: Address) -> int:
    if facet.name in address.finds:
        return EVERY_VALUE
    if facet.tree or facet.parents:
        return _LONG_TREE if address.longer == facet.name else _TREE
    return _LONG if address.longer == facet.name or facet.order else _SHORT + 1


def _found(facet: Facet, values: list[FacetValue], typed: str) -> list[FacetValue]:
    """Selected values stay, or the next change would drop them."""
    by_other_names, beginning = set(values_like(facet, typed)), words_of(typed)
    return [
        value
        for value in values
        if value.selected or value.value in by_other_names or beginning in words_of(value.label)
    ]
