"""The parameters of a search for items, and the Query that they stand for."""

from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any, Self

from django.http import QueryDict

from indexing.names import bare_doi
from indexing.record import Kind
from indexing.search.clauses import AnyOf, Clause
from indexing.search.facets import FACETS
from indexing.search.matching import exact_key
from indexing.search.query import SORTS, BadQuery, Query
from portal.listing import within_the_world

DEFAULT_LIMIT, MOST_ITEMS = 10, 200

_TEXT = {"type": "string"}
_TEXTS = {"type": "array", "items": _TEXT}
# Name to description and OpenAPI schema. Lists are comma-separated.
PARAMETERS: dict[str, tuple[str, dict[str, Any]]] = {
    "q": ("Words that must all match, or comma-separated phrases of which one must", _TEXT),
    "bbox": (
        "west,south,east,north. Records without a footprint do not match",
        {"type": "array", "items": {"type": "number"}, "minItems": 4, "maxItems": 6},
    ),
    "datetime": ("A time, or start/end with .. for an open side, that the data cover", _TEXT),
    "type": ("Kinds of record", {"type": "array", "items": _TEXT | {"enum": list(Kind)}}),
    "ids": ("Identifiers of records", _TEXTS),
    "externalIds": ("DOIs and other identifiers that records give for their data", _TEXTS),
    "sortby": (f"Some of {', '.join(SORTS)}; a leading - reverses", _TEXTS),
    "limit": (
        f"Items in a page; more than {MOST_ITEMS} counts as {MOST_ITEMS}",
        {"type": "integer", "minimum": 1, "default": DEFAULT_LIMIT},
    ),
    "offset": ("Items to skip", {"type": "integer", "minimum": 0}),
    "after": ("Where to continue; take it from the `next` link", _TEXT),
}
FILTERS = {name: facet for name, facet in FACETS.items() if name != "kind"}

_OUR_NAMES = {"start": "datetime", "end": "datetime", "kind": "type"}


@dataclass(frozen=True)
class Asked:
    query: Query
    limit: int
    offset: int
    after: str
    sorts: tuple[str, ...] = ()
    where: Clause | None = None

    @classmethod
    def from_params(cls, params: QueryDict) -> Self:
        """Raises BadQuery, which names parameters as this API does."""
        offset = _number(params, "offset", default=0, least=0)
        if offset and params.get("after"):
            raise BadQuery({"offset": "it does not go with after"})
        sorts = _sorts(params)
        if sorts[1:] and params.get("after"):
            raise BadQuery({"after": "it does not go with several keys in sortby"})
        limit = min(_number(params, "limit", default=DEFAULT_LIMIT, least=1), MOST_ITEMS)
        try:
            query = Query.from_params(_translated(params))
        except BadQuery as bad:
            raise BadQuery({_OUR_NAMES.get(n, n): why for n, why in bad.errors.items()}) from None
        query = replace(query, ids=_identifiers(params, "ids"))
        return cls(query, limit, offset, params.get("after", ""), sorts, _external(params))


def _translated(params: QueryDict) -> QueryDict:
    translated = params.copy()
    translated.setlist("kind", _listed(params, "type"))
    translated["sort"] = next(iter(_sorts(params)), "")
    if len(phrases := _listed(params, "q")) > 1:
        translated["q"] = " OR ".join('"{}"'.format(p.replace('"', " ")) for p in phrases)
    if len(corners := _listed(params, "bbox")) == 6:
        del corners[2::3]  # the heights
    with suppress(ValueError):  # the Query says what is wrong
        west, south, east, north = map(float, corners)
        translated["bbox"] = ",".join(map(str, within_the_world(west, south, east, north)))
    start, slash, end = params.get("datetime", "").partition("/")
    for name, moment in (("start", start), ("end", end if slash else start)):
        translated[name] = "" if moment == ".." else moment
    return translated


def _listed(params: QueryDict, name: str) -> list[str]:
    values = (value.strip() for text in params.getlist(name) for value in text.split(","))
    return list(filter(None, values))


def _identifiers(params: QueryDict, name: str) -> tuple[str, ...]:
    if len(listed := _listed(params, name)) > MOST_ITEMS:
        raise BadQuery({name: f"give at most {MOST_ITEMS}"})
    # An identifier may itself hold a comma.
    return (*listed, *params.getlist(name)) if listed else ()


def _external(params: QueryDict) -> Clause | None:
    given = _identifiers(params, "externalIds")
    texts = {*given, *filter(None, map(bare_doi, given))}
    keys = [exact_key(kind, text) for text in texts for kind in ("id", "alias")]
    return AnyOf("exact", keys) if keys else None


def _sorts(params: QueryDict) -> tuple[str, ...]:
    sorts = tuple(dict.fromkeys(key.removeprefix("+") for key in _listed(params, "sortby")))
    keys = [sort.removeprefix("-") for sort in sorts]
    if not set(keys) <= set(SORTS):
        raise BadQuery({"sortby": f"use some of {', '.join(SORTS)}, with a leading - to reverse"})
    if "relevance" in keys[:-1]:
        raise BadQuery({"sortby": "relevance can only be the last key"})
    return sorts


def _number(params: QueryDict, name: str, default: int, least: int) -> int:
    try:
        if (number := int(params.get(name) or default)) >= least:
            return number
    except ValueError:
        pass
    raise BadQuery({name: f"give a whole number from {least}"})
