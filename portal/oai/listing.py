"""Lists, a page at a time.

A list is in the order of `Entry.changed`, which is that of commits, and a token holds the place
that was reached. So a change moves a record to the end, and never another record past the token.

Whether a record fits a format shows only when it is read, a page may not be empty, and a request
reads only so much. Each page therefore holds its last find back for the next, which is then sure
to have something.
"""

from collections.abc import Iterator
from datetime import datetime
from typing import NamedTuple, Self

import msgspec
from django.core import signing
from django.db.models import Q
from django.http import HttpRequest
from msgspec import Struct
from msgspec.structs import replace

from indexing.catalog.models import Entry
from indexing.catalog.models.entries import EntryQuerySet
from indexing.limits import MIB
from portal.export.subject import Unfit
from portal.oai import arguments, formats, items, sets
from portal.oai.errors import Code, OaiError
from portal.oai.items import Item

PAGE_ITEMS = 200
PAGE_CHARACTERS = 8 * MIB
MOST_READ = 5_000

_SALT = "portal.oai"


class Listing(Struct, array_like=True):
    """What is asked for, and how far the answer has come."""

    prefix: str
    set: str
    first: datetime | None
    last: datetime | None
    reached: tuple[datetime, int] | None = None  # an entry's `changed` and id
    held_back: int | None = None

    @classmethod
    def asked_by(cls, given: dict[str, str]) -> Self:
        if arguments.TOKEN not in given:
            return cls(given["metadataPrefix"], given.get("set", ""), *arguments.period(given))
        try:
            stored = signing.Signer(salt=_SALT).unsign_object(given[arguments.TOKEN])
            return msgspec.convert(stored, cls)
        except (signing.BadSignature, msgspec.ValidationError):
            raise OaiError(Code.BAD_RESUMPTION_TOKEN, "This site gave out no such token.") from None

    @property
    def token(self) -> str:
        return signing.Signer(salt=_SALT).sign_object(msgspec.to_builtins(self))

    def remaining(self) -> EntryQuerySet:
        chosen = formats.named(self.prefix).candidates & sets.candidates(self.set)
        if self.first:
            chosen &= Q(changed__gte=self.first)
        if self.last:
            chosen &= Q(changed__lte=self.last)
        if self.reached:
            changed, pk = self.reached
            chosen &= Q(changed__gte=changed) & (Q(changed__gt=changed) | Q(pk__gt=pk))
        return items.harvestable().filter(chosen).order_by("changed", "pk")

    def past(self, entry: Entry) -> Self:
        return replace(self, reached=(entry.changed, entry.pk), held_back=None)


class Page(NamedTuple):
    items: list[Item]
    rest: Listing | None


def page(request: HttpRequest, listing: Listing) -> Page:
    """A page with no items but a rest has read all that one request may."""
    found, size = _held_back(request, listing), 0
    for read, (entry, item) in enumerate(_read(request, listing), start=1):
        if item:
            found.append(item)
            size += len(item.metadata)
        if len(found) > PAGE_ITEMS or size > PAGE_CHARACTERS or read == MOST_READ:
            held_back = found.pop().entry.pk if found else None
            return Page(found, replace(listing.past(entry), held_back=held_back))
    return Page(found, None)


def _held_back(request: HttpRequest, listing: Listing) -> list[Item]:
    if not (listing.held_back and listing.reached):
        return []
    # If it has changed since, it comes again further on.
    unchanged = items.harvestable().filter(pk=listing.held_back, changed__lte=listing.reached[0])
    return [item for item in _items(request, listing, list(unchanged)) if item]


def _read(request: HttpRequest, listing: Listing) -> Iterator[tuple[Entry, Item | None]]:
    while batch := list(listing.remaining()[: PAGE_ITEMS + 1]):
        yield from zip(batch, _items(request, listing, batch), strict=True)
        listing = listing.past(batch[-1])


def _items(request: HttpRequest, listing: Listing, entries: list[Entry]) -> Iterator[Item | None]:
    """Each entry's item, or None where it does not belong in the list."""
    members = [entry for entry in entries if sets.holds(listing.set, entry)]
    makers = dict(zip(members, formats.named(listing.prefix).makers(request, members), strict=True))
    for entry in entries:
        try:
            yield items.made(entry, makers[entry]) if entry in makers else None
        except Unfit:
            yield None
