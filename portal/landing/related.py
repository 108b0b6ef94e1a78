"""The records that a record points to and those that point to it, in lists with headings."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from django.db.models import Q
from django.utils.text import slugify

from indexing.batches import batched
from indexing.catalog.describing import Described, Target
from indexing.catalog.models import Alias, Entry, Link
from indexing.catalog.resolving import FORMER
from indexing.names import identity, loose_key
from indexing.record import Kind, Reference, Relation
from portal.export.facts import reference_address
from portal.landing.aboard import aboard, reasons
from portal.landing.backlinks import Backlink, backlinks
from portal.landing.values import search_address

MOST_SHOWN = 12
MOST_READ = 2_000  # of one list, except on that list's own page

_BY_KIND = ""  # the list is named for the kind of its records
# What the other record is to this one, if this one holds the reference and if the other does.
# The page has places of their own for a record's platforms, instruments, contacts and services.
_HEADINGS: dict[Relation, tuple[str | None, str]] = {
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
    Relation.RESOURCE: ("Online resources", "Resource for"),
    Relation.RELATED: ("See also", "See also"),
}
_KIND_HEADINGS = {kind.value: f"{kind.capitalize()}s" for kind in Kind} | {
    Kind.PERSON: "People",
    Kind.SOFTWARE: "Software",
    Kind.OTHER: "Other records",
}
_PROMINENT = ("Datasets", "Instruments", "Members", "Parts")
_FIRST = ("Superseded by", "Part of", "Member of", *_PROMINENT)
_SUCCESSORS = ("Superseded by", "Revised as")
# Both ends of a succession often state it, each in its own words.
_SAYS_LESS_THAN = {"Revised as": "Superseded by", "Revision of": "Supersedes"}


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
    unlisted: int = 0  # how many more that search finds
    has_unread: bool = False  # it is too long to read, so `items` are only some of it

    @property
    def count(self) -> int:
        return len(self.items) + self.unlisted

    @property
    def size(self) -> str:
        return f"{min(self.count, MOST_READ):,}+" if self.has_unread else f"{self.count:,}"

    @property
    def name(self) -> str:
        return slugify(self.heading)

    @property
    def is_prominent(self) -> bool:
        """It is what most visitors to the page have come for."""
        return self.heading in _PROMINENT

    @property
    def shown(self) -> list[Item]:
        return self.items[:MOST_SHOWN]

    @property
    def has_more(self) -> bool:
        return self.has_unread or self.count > MOST_SHOWN


def groups(described: Described, *, whole: bool = False) -> list[Group]:
    pointing = list(_pointing_here(described, None if whole else MOST_READ))
    lists: dict[str, dict[str, Item]] = defaultdict(dict)
    for heading, item in (*_pointed_to(described), *(each[:2] for each in pointing)):
        if item.identifier != described.entry.identifier:
            lists[heading].setdefault(item.identifier or item.url or item.title, item)
    for weaker, stronger in _SAYS_LESS_THAN.items():
        for name in lists.get(stronger, {}):
            lists[weaker].pop(name, None)
    headings = [h for h in dict.fromkeys([*_FIRST, *lists]) if lists.get(h)]
    cut = {heading for heading, _, has_unread in pointing if has_unread}
    return [
        Group(h, sorted(lists[h].values(), key=_order), _search(described, h), has_unread=h in cut)
        for h in headings
    ]


def successors(described: Described, related: list[Group]) -> list[Item]:
    """Records that replace this one: it says so, or they do, or they took over its identifier."""
    found = [item for group in related if group.heading in _SUCCESSORS for item in group.items]
    by_name = {item.identifier or item.title: item for item in [*found, *_heirs(described.entry)]}
    return list(by_name.values())


def _heirs(entry: Entry) -> list[Item]:
    claims = Alias.objects.filter(key=entry.key, kind__in=FORMER)
    if not claims.exists():  # it is the cheaper question, and nearly always the only one
        return []
    heirs = Q(pk__in=claims.filter(kind=Alias.Kind.EARLIER).values("entry"))
    heirs |= Q(key__in=claims.filter(kind=Alias.Kind.REDIRECT).values("forward"))
    others = Entry.objects.public().filter(heirs).exclude(pk=entry.pk).order_by("identifier")
    return [Item(*row) for row in others.values_list("title", "identifier")]


def _pointed_to(described: Described) -> Iterator[tuple[str, Item]]:
    record, linked = described.record, described.targets
    headings = {relation: pair[0] for relation, pair in _HEADINGS.items()}
    if record.kind is Kind.PLATFORM:
        headings[Relation.INSTRUMENT] = _KIND_HEADINGS[Kind.INSTRUMENT]
    references = [each for each in record.references if headings[each.relation] is not None]
    unlinked = _by_key({loose_key(r.target) for r in references if r.target not in linked} - {""})
    for reference in references:
        if target := linked.get(reference.target):
            kind, item = target.kind, _item(target, reference.note)
        elif entry := unlinked.get(loose_key(reference.target)):
            if entry.hidden:  # it is in no list, even where a public record names it
                continue
            note = "withdrawn" if entry.withdrawn else reference.note
            kind, item = entry.kind, Item(entry.title, entry.identifier, note=note)
        else:
            kind, item = Kind.DATASET, _outside(reference)
        if item.title:
            yield headings[reference.relation] or _KIND_HEADINGS[kind], item


def _by_key(keys: set[str]) -> dict[str, Entry]:
    """No link leads to these: they are hidden or withdrawn, or only an old version names them."""
    found = (Entry.objects.filter(key__in=batch) for batch in batched(keys, 30_000))
    return {entry.key: entry for entries in found for entry in entries}


def _pointing_here(described: Described, most: int | None) -> Iterator[tuple[str, Item, bool]]:
    """Each with its heading, and whether others under that heading were left unread."""
    links = Link.objects.filter(target=described.entry)
    for link in backlinks(links, most, apart=["relation", "kind"]):
        heading = _HEADINGS[Relation(link.relation)][1] or _KIND_HEADINGS[link.kind]
        yield heading, _item(link), link.has_unread
    if described.record.kind is Kind.PLATFORM:
        why = reasons(described)
        for each in aboard(described, most):
            if isinstance(each, Backlink):
                yield _KIND_HEADINGS[each.kind], _item(each), each.has_unread
            else:
                note = why.get(identity(each.identifier), "")
                yield "Also described as", _item(each, note), False


def _item(target: Target | Backlink, note: str = "") -> Item:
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
