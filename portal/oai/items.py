"""Entries as the protocol's items: a header, and metadata in one format."""

from typing import NamedTuple

from django.http import HttpRequest

from indexing.catalog.models import Entry, is_public
from indexing.catalog.models.entries import EntryQuerySet
from indexing.names import loose_key
from indexing.times import iso_time
from portal.export.subject import Unfit
from portal.oai import identifiers, sets
from portal.oai.errors import Code, OaiError
from portal.oai.formats import Format, Maker, embeddable


class Item(NamedTuple):
    entry: Entry
    metadata: str  # XML; empty for a deleted record
    former_spelling: str = ""  # the item is then the deletion of that identifier

    @property
    def identifier(self) -> str:
        return identifiers.header_identifier(self.former_spelling or self.entry.identifier)

    @property
    def deleted(self) -> bool:
        return bool(self.former_spelling) or not self.entry.public

    @property
    def datestamp(self) -> str:
        return iso_time(self.entry.datestamp)

    @property
    def sets(self) -> list[str]:
        return [] if self.entry.hidden else sets.of(self.entry)


def harvestable() -> EntryQuerySet:
    entries = Entry.objects.harvestable().annotate(public=is_public())  # type: ignore[no-redef]
    return entries.with_record().select_related("source")


def find(header_identifier: str) -> Entry:
    if entry := harvestable().named(identifiers.record_identifier(header_identifier)).first():
        return entry
    raise OaiError(Code.ID_DOES_NOT_EXIST, "No record has that identifier.")


def former_spellings(entry: Entry) -> list[Item]:
    """A deletion for each, unless another record has it now."""
    return [
        Item(entry, "", spelling)
        for spelling in entry.former_spellings
        if not Entry.objects.harvestable().named(spelling).exists()
    ]


def find_former(header_identifier: str) -> Item | None:
    wanted = identifiers.record_identifier(header_identifier)
    alike = harvestable().filter(key=loose_key(wanted))
    found = (item for entry in alike for item in former_spellings(entry))
    return next((item for item in found if item.former_spelling == wanted), None)


def made(entry: Entry, make: Maker) -> Item:
    """Raises Unfit, but not for a deleted record: a harvester may have had it when it was fit."""
    return Item(entry, embeddable(make()) if entry.public else "")


def in_format(request: HttpRequest, entry: Entry, format_: Format) -> Item:
    """Raises Unfit."""
    if not Entry.objects.filter(format_.candidates, pk=entry.pk).exists():
        raise Unfit("This format", ["a kind and a standard that it covers"])
    return made(entry, *format_.makers(request, [entry]))
