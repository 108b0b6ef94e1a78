"""A record's creators, publisher and date, for every citation and export.

What the record states wins. Otherwise a value is inferred, and the credit says from what.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from msgspec import structs

from indexing.formats.placeholders import stated
from indexing.names import name_key
from indexing.record import Citation, Contact, Kind, Party, Record, Relation
from portal.export.author_lists import Known, contact_name, contact_names, split_names
from portal.export.names import Name

_STATED = ""
# Roles of any standard, as name keys. The first group that a record's contacts have is credited.
_CREATOR_ROLES = (
    (_STATED, {"author", "coauthor", "creator", "originator"}),
    ("its investigators", {"principalinvestigator", "investigator", "copi"}),
    ("its producers", {"dataproducer", "producer"}),
    ("its investigators", {"formerpi"}),
    ("its investigators", {"deputypi", "coinvestigator"}),
    ("its producers", {"processor"}),
)
# These readers work `publisher` out, and their `authority` is a registry that publishes nothing.
_PUBLISHER_FROM = {"pds4": "its naming authority", "umm": "its data centre"}
_DATE = re.compile(r"(\d{4})(?:-(\d\d)(?:-(\d\d))?)?", re.A)
_ET_AL = re.compile(r"(?:^|[,; ] ?)(?:et\.? all?|and others)\.?$")


@dataclass(frozen=True)
class Credit:
    creators: list[Name]
    has_more: bool  # the record's list of creators ends in "et al."
    publisher: str
    date: tuple[str, ...]  # year, month and day, as far as known
    inferred: dict[str, str]  # of "creators", "publisher" and "year": what each was taken from

    @property
    def year(self) -> str:
        return self.date[0] if self.date else ""

    @property
    def byline(self) -> str:
        return "; ".join([*map(str, self.creators), *(["et al."] if self.has_more else [])])


def credit_of(record: Record) -> Credit:
    creators, creators_from, has_more = _creators(record)
    publisher, publisher_from = next((p for p in _publishers(record) if p[0]), ("", _STATED))
    date, date_from = publication_date(record)
    if publisher and not creators:
        creators = [Name(literal=publisher, party=Party.ORGANISATION)]
        creators_from = "its publisher"
    sources = {"creators": creators_from, "year": date_from, "publisher": publisher_from}
    inferred = {item: source for item, source in sources.items() if source}
    return Credit(creators, has_more, publisher, date, inferred)


def _creators(record: Record) -> tuple[list[Name], str, bool]:
    citation = record.citation or Citation()
    written = citation.authors or [citation.author_text]
    has_more = any(map(_ET_AL.search, written))
    if citation.parties:
        parties = [structs.replace(p, name=_ET_AL.sub("", p.name)) for p in citation.parties]
        if found := _distinct([name for party in parties for name in contact_names(party)]):
            groups = (source for source, roles in _CREATOR_ROLES if _holding(parties, roles))
            return found, next(groups, _STATED), has_more
    if any(written):
        known = _known(record)
        listed = [n for text in written for n in split_names(_ET_AL.sub("", text), known=known)]
        if found := _distinct([_identified(name, known) for name in listed]):
            return found, _STATED, has_more
    for source, roles in _CREATOR_ROLES:
        holders = _holding(record.contacts, roles)
        if found := _distinct([name for contact in holders for name in contact_names(contact)]):
            return found, source, False
    return [], _STATED, False


def _known(record: Record) -> Known:
    """Free text does not say who is a person and who is a body, but the contacts do."""
    publisher = record.citation.publisher if record.citation else ""
    bodies = [text for text in (publisher, record.publisher, *record.providers) if "." not in text]
    bodies += [contact.organisation for contact in record.contacts]
    known = {name_key(body): Name(literal=body, party=Party.ORGANISATION) for body in bodies}
    for contact in record.contacts:
        if (contact.party or contact.orcid) and (name := contact_name(contact)):
            known[name_key(name.in_reading_order)] = name
    known.pop("", None)
    return known


def _identified(name: Name, known: Known) -> Name:
    """With the ORCID iD and affiliation of the contact of exactly that name."""
    contact = known.get(name_key(name.in_reading_order))
    if contact is None or not name.family:
        return name
    return replace(name, orcid=contact.orcid, affiliation=contact.affiliation)


def _distinct(found: list[Name]) -> list[Name]:
    first: dict[str, Name] = {}
    for name in found:
        if name.family or stated(name.literal):
            first.setdefault(str(name), name)
    return list(first.values())


def _holding(contacts: list[Contact], roles: set[str]) -> list[Contact]:
    return [contact for contact in contacts if not roles.isdisjoint(map(name_key, contact.roles))]


def _publishers(record: Record) -> Iterator[tuple[str, str]]:
    worked_out = _PUBLISHER_FROM.get(record.standard, _STATED)
    cited = record.citation.publisher if record.citation else ""
    yield cited, worked_out if record.standard == "pds4" else _STATED
    yield record.publisher, worked_out
    for contact in _holding(record.contacts, {"publisher"}):
        yield contact.organisation or contact.name, _STATED
    for repository in record.related(Relation.REPOSITORY):
        yield stated(repository.name), "its repository"
    for provider in record.providers:
        yield provider, "its data centre"
    if not worked_out:
        yield record.authority, "its naming authority"


def publication_date(record: Record) -> tuple[tuple[str, ...], str]:
    """Of another date than that of publication, only the year is taken."""
    citation = record.citation or Citation()
    if match := _DATE.match(citation.date):
        return tuple(filter(None, match.groups())), _STATED
    if record.kind in (Kind.PERSON, Kind.ORGANISATION):
        return (), _STATED
    created, modified = (at.isoformat() if at else "" for at in (record.created, record.modified))
    changes = [change.date.isoformat() for change in record.history if change.date]
    for date, source in (
        (modified if record.standard == "spase" else "", "its release date"),
        (citation.created, "its creation date"),
        (citation.revised, "its revision date"),
        (created, "the creation date of its metadata"),
        (modified or max(changes, default=""), "the revision date of its metadata"),
    ):
        if match := _DATE.match(date):
            return (match[1],), source
    return (), _STATED
