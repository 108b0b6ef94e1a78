"""Entries as they are shown and exported: with context, and with names for what they point to."""

from collections.abc import Sequence
from typing import NamedTuple

from django.db.models import Case, When
from msgspec import Struct
from msgspec.structs import replace

from indexing.catalog.context import Context, contexts
from indexing.catalog.minted import with_minted
from indexing.catalog.models import Entry, Link
from indexing.catalog.packing import unpack
from indexing.record import Contact, Record, Reference, Relation

_READ_WHOLE = (Relation.CONTACT, Relation.RESOURCE)
_PERSONAL = ("organisation", "email", "phone", "address", "url", "orcid", "party")


class Target(NamedTuple):
    """The public record that a reference leads to."""

    identifier: str
    title: str
    kind: str


class Described(Struct):
    entry: Entry
    context: Context
    targets: dict[str, Target]  # by the identifier as the record writes it

    @property
    def record(self) -> Record:
        return self.context.record


def describe(entries: Sequence[Entry]) -> list[Described]:
    """Takes at most six queries for entries loaded `with_record()`."""
    found = contexts(
        {e.pk: with_minted(unpack(e.current.packed_record, Record), e.minted_doi) for e in entries}
    )
    described = {entry.pk: Described(entry, found[entry.pk], {}) for entry in entries}
    linked = _add_targets(described)
    for each in described.values():
        record = each.record
        record.contacts = [_completed(c, linked.get(c.target)) for c in record.contacts]
        resources = (linked.get(r.target) for r in record.related(Relation.RESOURCE))
        record.access[:0] = [point for each in resources if each for point in each.access]
        for reference in record.references:
            if not reference.name and (target := each.targets.get(reference.target)):
                reference.name = target.title
        if not record.related(Relation.PLATFORM):
            record.references += [
                Reference(Relation.PLATFORM, platform.identifier, platform.craft.label)
                for platform in each.context.platforms
                if platform.identifier != record.id
            ]
    return list(described.values())


def _add_targets(described: dict[int, Described]) -> dict[str, Record]:
    """Gives the records of the contacts and resources among them, by the identifier as written."""
    records = [each.record for each in described.values()]
    if not any(r.references or any(contact.target for contact in r.contacts) for r in records):
        return {}
    links = Link.objects.filter(entry__in=described).to_public()
    whole = Case(When(relation__in=_READ_WHOLE, then="target__current__packed_record"))
    linked = {}
    for pk, written, identifier, title, kind, packed in links.values_list(
        "entry", "identifier", "target__identifier", "target__title", "target__kind", whole
    ):
        described[pk].targets[written] = Target(identifier, title, kind)
        if packed and written not in linked:
            linked[written] = unpack(packed, Record)
    return linked


def _completed(contact: Contact, person: Record | None) -> Contact:
    # An identifier such as .../Person/Charles.W.Smith still tells a reader who is meant.
    name = contact.name or contact.target.rpartition("/")[2].replace(".", " ")
    if person is None:
        return replace(contact, name=name)
    title = name if person.title == person.id else person.title
    own = person.contacts[0] if person.contacts else Contact()
    details = {field: getattr(own, field) or getattr(contact, field) for field in _PERSONAL}
    return replace(contact, name=own.name or title, **details)
