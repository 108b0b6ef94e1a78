"""Which entries need indexing, and passing a change on to those that depend on it."""

import hashlib
from collections.abc import Collection, Iterable, Iterator
from itertools import groupby

from django.db.models import F, Q

from indexing import site_tables
from indexing.batches import batched
from indexing.catalog import platforms, providers, resolving
from indexing.catalog.locks import writing
from indexing.catalog.models import Alias, Entry, Link, State
from indexing.catalog.rows import ids_in_batches
from indexing.names import loose_key
from indexing.record import Relation

Mark = Entry.Mark

# An entry takes values from the targets of these links...
FOLLOWED = (
    *(Relation.INSTRUMENT, Relation.PLATFORM, Relation.PART_OF),
    *(Relation.SERVED_BY, Relation.HAS_VARIABLE, Relation.REPOSITORY),
)
# ...and gives values to the targets of these.
PUSHED = (Relation.HAS_PART, Relation.SERVICE_FOR, Relation.VARIABLE_OF)

_CRAFTS_STALE = "crafts-stale"
_SITE_CRAFT = "site-craft"


def backlog() -> int:
    return Entry.objects.filter(mark__gt=Mark.INDEXED).count()


def pending() -> bool:
    return Entry.objects.filter(mark__gt=Mark.INDEXED).exists() or bool(State.read(_CRAFTS_STALE))


def mark_pushed_to(entry_ids: Collection[int]) -> None:
    links = Link.objects.filter(entry__in=entry_ids, relation__in=PUSHED).exclude(target=None)
    mark_stale(links.values_list("target_id", flat=True))


def mark_crafts() -> None:
    """Have platforms merged afresh, as after a change to the alias table."""
    State.write(_CRAFTS_STALE, "yes")


def note_site_craft() -> None:
    """Have platforms merged afresh, if the site's own craft are not those that were last here."""
    own = site_tables.extra("craft")
    stamp = hashlib.blake2b(repr(own).encode(), digest_size=8).hexdigest() if own else ""
    if State.read(_SITE_CRAFT) != stamp:
        with writing():
            mark_crafts()
            State.write(_SITE_CRAFT, stamp)


def spread() -> None:
    """Resolve the links of changed entries and to them, and mark whatever takes values from them.

    This happens here and not with the change, so that it sees both ends of a link committed even
    when two workers stored them at the same moment.
    """
    for ids in marked(Mark.CHANGED, 2_000):
        with writing():
            _spread(ids)
    if State.read(_CRAFTS_STALE):
        with writing():
            keys = platforms.refresh()
            affected: set[int] = set()
            for some in batched(keys):
                merged = Entry.objects.filter(identity__in=some)
                affected.update(merged.values_list("pk", flat=True))
                links = Link.objects.filter(key__in={*some, *map(loose_key, some)})
                affected.update(links.values_list("entry", flat=True))
            mark_stale(_with_dependents(affected))
            State.write(_CRAFTS_STALE, "")
    if providers.is_stale():
        with writing():
            mark_stale(_with_dependents(providers.refresh()))


def marked(mark: Mark, size: int) -> Iterator[list[int]]:
    """The ids of entries with a mark, in batches, each id once."""
    return ids_in_batches(Entry.objects.filter(mark=mark), size)


def clear(indexed: Iterable[tuple[int, int]]) -> None:
    """Unmark pairs of entry id and serial. An entry that was marked again meanwhile stays so."""
    for batch in batched(indexed, 5_000):
        with writing():
            for serial, pairs in groupby(sorted(batch, key=_serial), key=_serial):
                ids = [pk for pk, _ in pairs]
                # Not `mark=STALE`: SQLite would then scan that index instead of going by id.
                Entry.objects.filter(pk__in=ids, serial=serial).exclude(
                    mark__in=[Mark.INDEXED, Mark.CHANGED]
                ).update(mark=Mark.INDEXED)


def _serial(pair: tuple[int, int]) -> int:
    return pair[1]


def _spread(ids: list[int]) -> None:
    changed = Entry.objects.filter(pk__in=ids)
    old_names = Alias.objects.filter(entry__in=ids, kind__in=resolving.FORMER).values("key")
    inbound = Link.objects.filter(
        Q(key__in=changed.values("key")) | Q(key__in=old_names) | Q(target__in=ids)
    )
    # A link that loses its target has to be noticed before, one that gains it after.
    affected = _dependents(ids)
    forwarded = Alias.objects.filter(kind=Alias.Kind.REDIRECT, forward__in=changed.values("key"))
    if forwarded.exists():
        inbound |= Link.objects.filter(key__in=forwarded.values("key"))
    # Exports name what a record points to, such as its contacts, though search does not.
    Entry.objects.filter(pk__in=inbound.values("entry"), exports_stale=False).update(
        exports_stale=True
    )
    resolving.resolve_links(Link.objects.filter(entry__in=ids))
    # The links of other changed entries are resolved in their own turn.
    affected |= resolving.relink(inbound.exclude(entry__mark=Mark.CHANGED), FOLLOWED, PUSHED)
    affected |= _dependents(ids)
    if not State.read(_CRAFTS_STALE) and platforms.are_affected_by(changed):
        mark_crafts()
    providers.note(ids)
    mark_stale(_with_dependents(affected))
    changed.update(mark=Mark.STALE, serial=F("serial") + 1, exports_stale=True)


def _dependents(ids: Iterable[int]) -> set[int]:
    found: set[int] = set()
    for batch in batched(ids, 2_000):
        followers = Link.objects.filter(target__in=batch, relation__in=FOLLOWED)
        pushed = Link.objects.filter(entry__in=batch, relation__in=PUSHED).exclude(target=None)
        found.update(followers.values_list("entry_id", flat=True))
        found.update(pushed.values_list("target_id", flat=True))
    return found


def _with_dependents(ids: set[int]) -> set[int]:
    found, frontier = set(ids), ids
    while frontier := _dependents(frontier) - found:
        found |= frontier
    return found


def mark_stale(ids: Iterable[int]) -> None:
    for batch in batched(ids, 2_000):
        # An entry that is marked as changed gets its new serial when that change is spread.
        unchanged = Entry.objects.filter(pk__in=batch).exclude(mark=Mark.CHANGED)
        unchanged.update(mark=Mark.STALE, serial=F("serial") + 1, exports_stale=True)
