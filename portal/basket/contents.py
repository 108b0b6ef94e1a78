"""What a basket holds, to and from an address, and the cookie that remembers a visitor's own."""

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Self
from urllib.parse import urlencode

from django.http import HttpRequest, HttpResponse, QueryDict
from django.urls import reverse

from indexing.catalog import resolving
from indexing.catalog.describing import Described, describe
from indexing.formats.text import without_controls
from indexing.limits import LIMITS
from portal.landing.selection import Selection
from portal.subjects import public_entries

COOKIE = "basket"
_COOKIE_SECONDS = 180 * 86_400
_LONGEST_COOKIE = 4_000  # browsers drop one of more than 4,096 bytes without a word


class TooMany(ValueError):
    pass


@dataclass(frozen=True)
class Basket:
    ids: tuple[str, ...] = ()
    selection: Selection = field(default_factory=Selection)

    def __post_init__(self) -> None:
        if len(self.ids) > LIMITS.basket:
            raise TooMany(f"That is too many records for a basket: {LIMITS.describe('basket')}.")

    @classmethod
    def read(cls, params: QueryDict) -> Self:
        """Raises TooMany."""
        ids = dict.fromkeys(filter(None, map(_clean, params.getlist("id"))))
        return cls(tuple(ids), replace(Selection.read(params), variables=()))

    @classmethod
    def own(cls, request: HttpRequest) -> Self:
        params = QueryDict(request.COOKIES.get(COOKIE, ""), mutable=True)
        params.setlist("id", params.getlist("id")[: LIMITS.basket])  # it may have been lowered
        return cls.read(params)

    def keep(self, response: HttpResponse, request: HttpRequest) -> None:
        """Raises TooMany. A script reads the cookie, to mark pages that are alike for all."""
        if len(self.query) > _LONGEST_COOKIE:
            raise TooMany("These identifiers are too long for a browser to keep in one basket.")
        age = _COOKIE_SECONDS if self.ids else 0
        response.set_cookie(COOKIE, self.query, age, samesite="Lax", secure=request.is_secure())

    @property
    def query(self) -> str:
        return urlencode([*(("id", each) for each in self.ids), *self.selection.params], safe=":/")

    @property
    def url(self) -> str:
        return reverse("basket:page") + (f"?{self.query}" if self.ids else "")

    @cached_property
    def found(self) -> dict[str, Described]:
        """By the identifier as given, which may be an earlier one or a DOI. Each record once."""
        named: dict[int, str] = {}
        for identifier in self.ids:
            if len(entries := resolving.find(identifier)) == 1:
                named.setdefault(entries[0].pk, identifier)
        return {named[each.entry.pk]: each for each in describe(public_entries(list(named)))}

    @property
    def missing(self) -> list[str]:
        """Unknown, hidden, withdrawn, ambiguous or repeated: nothing tells which."""
        return [identifier for identifier in self.ids if identifier not in self.found]


def _clean(identifier: str) -> str:
    return without_controls(identifier).strip()
