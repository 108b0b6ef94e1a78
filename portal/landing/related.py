"""The records that a record points to and those that point to it, in lists with headings."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from django.db.models import Q
from django.utils.text import slugify

from indexing.catalog.describing import Described, Target
from indexing.catalog.models import Alias, Entry, Link
from indexing.names import loose_key
from indexing.record import Kind, Reference, Relation
from portal.export.facts import reference_address
from portal.landing.aboard import aboard
from portal.landing.values import search_address

MOST_SHOWN = 12

_BY_KIND = ""  # the list is named for the kind of its records
# What the other record is to this one, if this one holds the reference and if the other does.
# The page has places of their own for a record's platforms, instruments, contacts and services.
_HEADINGS: dict[Relation, tuple[str | None, str | None]] = {
    Relation.SUPERSEDED_BY: ("Superseded by", "Supersedes"),
    Relation.PART_OF: ("Part of", "Parts"),
    Relation.HAS_PART: ("Parts", "Part of"),
    Relation.GROUP: ("Member of", "Members"),
    Relation.PLATFORM: (None, _BY_KIND),
    Relation.INSTRUMENT: (None, _BY_KIND),
    Relation.SERVICE_FOR: (_BY_KIND, "Services"),
    Relation.SERVED_BY: ("Services", _BY_KIND),
    Relation.INVESTIGATION: ("Investigations", _BY_KIND),
    Relation.TARGET: ("Targets", _BY_KIND),
    Relation.REPOSITORY: ("Repositories", _BY_KIND),
    Relation.CONTACT: (None, _BY_KIND),
    Relation.HAS_VARIABLE: ("Variable records", "Variable of"),
    Relation.VARIABLE_OF: ("Variable of", "Variable records"),
    Relation.DERIVED_FROM: ("Derived from", "Source of"),
    Relation.REVISION_OF: ("Revision of", "Revised as"),
    Relation.MIRROR_OF: ("Mirror of", "Mirrors"),
    Relation.COPY_OF: ("Copy of", "Copies"),
    Relation.DOCUMENT: ("Documents", "Documentation for"),
    Relation.RELATED: ("See also", "See also"),
}
_KIND_HEADINGS = {kind.value: f"{kind.capitalize()}s" for kind in Kind} | {
    Kind.PERSON: "People",
    Kind.SOFTWARE: "Software",
    Kind.OTHER: "Other records",
}
_FIRST = ["Superseded by", "Part of", "Member of", "Members", "Instruments", "Datasets", "Parts"]
_SUCCESSORS = ("Superseded by", "Revised as")


class Item(NamedTuple):
    """A record of the catalogue, or something outside it, which may have a web address."""

    title: str
    identifier: str
    in_catalogue: bool = True
    url: str = ""
    note: str = ""


@dataclass(frozen=True)
class Group:
    heading: str
    items: list[Item]
    search: str = ""  # the address of a search for them

    @property
    def name(self) -> str:
        return slugify(self.heading)

    @property
    def shown(self) -> list[Item]:
        return self.items[:MOST_SHOWN]

    @property
    def has_more(self) -> bool:
        return len(self.items) > MOST_SHOWN


def groups(described: Described) -> list[Group]:
    lists: dict[str, dict[str, Item]] = defaultdict(dict)
    for heading, item in (*_pointed_to(described), *_pointing_here(described)):
        if item.identifier != described.entry.identifier:
            lists[heading].setdefault(item.identifier or item.url or item.title, item)
    headings = [*(h for h in _FIRST if h in lists), *(h for h in lists if h not in _FIRST)]
    return [
        Group(heading, sorted(lists[heading].values(), key=_order), _search(described, heading))
        for heading in headings
    ]


def successors(described: Described, related: list[Group]) -> list[Item]:
    """Records that replace this one: it says so, or they do, or they took over its identifier."""
    claims = Alias.objects.filter(key=described.entry.key).exclude(kind=Alias.Kind.DOI)
    heirs = Q(pk__in=claims.filter(kind=Alias.Kind.EARLIER).values("entry"))
    heirs |= Q(key__in=claims.filter(kind=Alias.Kind.REDIRECT).values("forward"))
    found = [item for group in related if group.heading in _SUCCESSORS for item in group.items]
    if claims.exists():  # rarely, and it is the cheaper question
        others = Entry.objects.public().filter(heirs).exclude(pk=described.entry.pk)
        found += [Item(*row) for row in others.order_by("pk").values_list("title", "identifier")]
    return list({item.identifier or item.title: item for item in found}.values())


def _pointed_to(described: Described) -> Iterator[tuple[str, Item]]:
    references = [r for r in described.record.references if _HEADINGS[r.relation][0] is not None]
    unresolved = any(r.target and r.target not in described.targets for r in references)
    hidden = _hidden_targets(described.entry) if unresolved else set()
    for reference in references:
        target = described.targets.get(reference.target)
        heading = _HEADINGS[reference.relation][0]
        if target:
            yield heading or _KIND_HEADINGS[target.kind], _item(target, reference.note)
        elif loose_key(reference.target) not in hidden and (item := _outside(reference)).title:
            yield heading or _KIND_HEADINGS[Kind.DATASET], item


def _hidden_targets(entry: Entry) -> set[str]:
    """A hidden record is left out of a list even where a public one names it."""
    hidden = Entry.objects.filter(hidden=True, key__in=entry.links.values("key"))
    return set(hidden.values_list("key", flat=True))


def _pointing_here(described: Described) -> Iterator[tuple[str, Item]]:
    links = Link.objects.filter(target=described.entry).from_public()
    rows = links.values_list("relation", "entry__identifier", "entry__title", "entry__kind")
    for relation, *holder in rows.order_by("pk"):
        target = Target(*holder)
        yield _HEADINGS[Relation(relation)][1] or _KIND_HEADINGS[target.kind], _item(target)
    if described.record.kind is Kind.PLATFORM:
        for target in aboard(described):
            is_twin = target.kind == Kind.PLATFORM
            yield "Also described as" if is_twin else _KIND_HEADINGS[target.kind], _item(target)


def _item(target: Target, note: str = "") -> Item:
    return Item(target.title, target.identifier, note=note)


def _outside(reference: Reference) -> Item:
    title = reference.name or reference.target or reference.url
    return Item(title, reference.target, False, reference_address(reference), reference.note)


def _order(item: Item) -> tuple[bool, str, str]:
    return not item.in_catalogue, item.title.casefold(), item.identifier


def _search(described: Described, heading: str) -> str:
    record = described.record
    if heading == "Parts":
        return search_address(kind="all", collection=record.id)
    if heading == "Datasets" and record.kind in (Kind.PLATFORM, Kind.INSTRUMENT):
        return search_address(**{record.kind.value: record.id})
    return ""
