"""Lists, a page at a time.

A list is in the order of `Entry.datestamp`, which is that of commits, and a token holds the place
that was reached. So a change moves a record to the end, and never another record past the token.
"""

from collections.abc import Iterator
from contextlib import suppress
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
MOST_READ = 5_000  # bounds nothing, and stays for programs that import it

_SALT = "portal.oai"


class Listing(Struct, array_like=True):
    """What is asked for, and how far the answer has come."""

    prefix: str
    set: str
    first: datetime | None
    last: datetime | None
    reached: tuple[datetime, int] | None = None  # an entry's datestamp and id
    held_back: int | None = None  # never set, and stays for programs that pass it

    @classmethod
    def asked_by(cls, given: dict[str, str]) -> Self:
        asked = cls(given.get("metadataPrefix", ""), given.get("set", ""), *arguments.period(given))
        if arguments.TOKEN not in given:
            return asked
        try:
            stored = signing.Signer(salt=_SALT).unsign_object(given[arguments.TOKEN])
            resumed = msgspec.convert(stored, cls)
        except (signing.BadSignature, msgspec.ValidationError):
            resumed = None
        # The protocol allows nothing beside a token, but some harvesters repeat their request.
        for name in ("prefix", "set", "first", "last"):
            if (value := getattr(asked, name)) and value != getattr(resumed, name, None):
                message = "Beside a token, an argument can only repeat the list's first request."
                raise OaiError(Code.BAD_ARGUMENT, message)
        if resumed is None:
            raise OaiError(Code.BAD_RESUMPTION_TOKEN, "This site gave out no such token.")
        return resumed

    @property
    def token(self) -> str:
        return signing.Signer(salt=_SALT).sign_object(msgspec.to_builtins(self))

    def remaining(self) -> EntryQuerySet:
        chosen = formats.named(self.prefix).listed & sets.candidates(self.set)
        if self.first:
            chosen &= Q(datestamp__gte=self.first)
        if self.last:
            chosen &= Q(datestamp__lte=self.last)
        if self.reached:
            datestamp, pk = self.reached
            chosen &= Q(datestamp__gte=datestamp) & (Q(datestamp__gt=datestamp) | Q(pk__gt=pk))
        return items.harvestable().filter(chosen).order_by("datestamp", "pk")

    def past(self, entry: Entry) -> Self:
        return replace(self, reached=(entry.datestamp, entry.pk))


class Page(NamedTuple):
    items: list[Item]
    rest: Listing | None


def page(request: HttpRequest, listing: Listing, *, with_metadata: bool = True) -> Page:
    found: list[Item] = []
    size = 0
    for item in _items(request, listing, with_metadata):
        size += len(item.metadata)
        # Deletions go first, for harvesters that take two spellings for one identifier.
        together = [*items.former_spellings(item.entry), item]
        if found and (len(found) + len(together) > PAGE_ITEMS or size > PAGE_CHARACTERS):
            return Page(found, listing.past(found[-1].entry))
        found += together
    return Page(found, None)


def _items(request: HttpRequest, listing: Listing, with_metadata: bool) -> Iterator[Item]:
    while batch := list(listing.remaining()[: PAGE_ITEMS + 1]):
        if with_metadata:
            makers = formats.named(listing.prefix).makers(request, batch)
            for entry, make in zip(batch, makers, strict=True):
                with suppress(Unfit):  # it has changed a moment ago, and its tags not yet
                    yield items.made(entry, make)
        else:
            yield from (Item(entry, "") for entry in batch)
        listing = listing.past(batch[-1])
