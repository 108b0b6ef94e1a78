"""The address of the search page, which is all of its state."""

import zlib
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any, Self
from urllib.parse import urlencode

from django.http import QueryDict

from indexing.limits import LIMITS
from indexing.record import Kind
from indexing.search.facets import FACETS
from indexing.search.query import EVERY_KIND, BadQuery, Query
from indexing.search.stations import Position, parse_position
from portal.maps import VIEWS
from portal.maps.viewport import parse_zoom

TIMELINE = "timeline"
DECLINED = "literal"
_DATASETS = (Kind.DATASET.value,)


def page_query(params: QueryDict) -> Query:
    """As the API reads it, except that a page shows datasets unless it says otherwise."""
    if not any(params.getlist("kind")):
        params = params.copy()
        params.setlist("kind", list(_DATASETS))
    return Query.from_params(params)


def declined_steps(params: QueryDict) -> tuple[str, ...]:
    """The keys of the steps of interpretation that the user has undone."""
    return tuple(dict.fromkeys(params.getlist(DECLINED)[: LIMITS.filters]))


def encode(pairs: list[tuple[str, str]]) -> str:
    return "&".join(map(_encoded, pairs))


@lru_cache(maxsize=1_000)
def _encoded(pair: tuple[str, str]) -> str:
    """A page has dozens of links that differ in one parameter."""
    return urlencode([pair], safe=":/,")


@dataclass(frozen=True)
class Address:
    query: Query
    page: int = 1
    view: str = ""
    map: str = ""  # the view of the map, if it is open
    unfolded: tuple[str, ...] = ()
    longer: str = ""  # the facet whose long list is shown
    finds: Mapping[str, str] = field(default_factory=dict)  # what is typed in each facet's box
    declined: tuple[str, ...] = ()
    # The sidebar's order on the page before. No address keeps it, as it is not part of a search.
    panels: str = ""
    # Without a zoom, the map frames the place that is sought.
    centre: Position | None = None
    zoom: float | None = None

    @classmethod
    def read(cls, params: QueryDict) -> tuple[Self, dict[str, str]]:
        """The address without its bad parameters, and the cause for each of those."""
        try:
            query, errors = page_query(params), {}
        except BadQuery as error:
            query, errors = error.rest, error.errors
        address = cls(
            query,
            view=TIMELINE if params.get("view") == TIMELINE else "",
            map=view if (view := params.get("map", "")) in VIEWS else "",
            unfolded=tuple(name for name in FACETS if name in params.getlist("open")),
            panels=params.get("panels", ""),
            longer=name if (name := params.get("more", "")) in FACETS else "",
            finds={n: text[:100] for n in FACETS if (text := params.get(f"find.{n}", "").strip())},
            declined=declined_steps(params),
        )
        if address.map and params.get("framed", address.framed) == address.framed:
            for name, parse in (("centre", parse_position), ("zoom", parse_zoom)):
                try:
                    value: Any = parse(text) if (text := params.get(name, "")) else None
                    address = replace(address, **{name: value})
                except ValueError as error:
                    errors[name] = str(error)
        page = params.get("page") or "1"
        if not (page.isascii() and page.isdecimal() and len(page) < 10 and int(page)):
            errors["page"] = "give a whole number from 1"
        elif int(page) * address.page_size > LIMITS.page_depth:
            errors["page"] = (
                f"results this deep are not shown: {LIMITS.describe('page_depth')}; "
                "narrow the search, or download it whole"
            )
        else:
            address = replace(address, page=int(page))
        return address, errors

    @property
    def page_size(self) -> int:
        return 50 if self.view == TIMELINE else 20

    @property
    def framed(self) -> str:
        """Stands for what can name a place. When that changes, the map's frame is chosen afresh."""
        return f"{zlib.crc32(repr((self.query.text, self.query.bbox)).encode()):x}"

    @property
    def search_params(self) -> list[tuple[str, str]]:
        """The search alone, which means the same to the API with `interpret=true`."""
        every = [] if self.query.selected("kind") else [("kind", EVERY_KIND)]
        declined = [(DECLINED, key) for key in self.declined if self.query.text]
        return every + self.query.to_params() + declined

    @property
    def layout_params(self) -> list[tuple[str, str]]:
        pairs = [("view", self.view), ("map", self.map), ("more", self.longer)]
        if self.zoom is not None:
            pairs += [("centre", str(self.centre or "")), ("zoom", f"{self.zoom:g}")]
        return [pair for pair in pairs if pair[1]] + [("open", name) for name in self.unfolded]

    @property
    def url(self) -> str:
        pairs = self.search_params + self.layout_params
        pairs += [(f"find.{name}", text) for name, text in self.finds.items()]
        pairs += [("page", str(self.page))] if self.page > 1 else []
        if len(pairs) > 1 and self.query.selected("kind") == _DATASETS:
            pairs.remove(("kind", *_DATASETS))
        return f"/?{encode(pairs)}"

    def searching(self, query: Query) -> str:
        """The address of another search, from its first page, in the same layout."""
        other = replace(self, query=query, page=1, finds={})
        return other.url if other.framed == self.framed else other.but(centre=None, zoom=None)

    def but(self, **changes: Any) -> str:
        return replace(self, **changes).url
