"""Passing a change on to the entries that depend on it.

This happens here and not with the change, so that it sees both ends of a link committed even when
two workers stored them at the same moment. Call it under the lock "index".
"""

from collections.abc import Iterable, Iterator
from itertools import chain

from django.db.models import F, Q, QuerySet

from indexing.batches import batched
from indexing.catalog import claims, marks, platforms, providers, resolving
from indexing.catalog.id_sets import IdSet
from indexing.catalog.locks import writing
from indexing.catalog.marks import FOLLOWED, PUSHED, Mark
from indexing.catalog.models import Alias, Craft, Entry, Link, Original, ProviderMention
from indexing.catalog.rows import lock, plan_simply, refresh_statistics
from indexing.names import loose_key

_BATCH = 2_000
_MANY = 250


def spread() -> None:
    """All of it, in this process."""
    prepare()
    for ids in marks.marked(Mark.CHANGED, _BATCH):
        resolve(ids[0], ids[-1])
    merge()


def prepare() -> None:
    """After many changes, the plans for resolving and following links would read whole tables."""
    if Entry.objects.filter(mark__gt=Mark.INDEXED)[_MANY:].exists():
        refresh_statistics(Entry, Original, Link, Alias, Craft, ProviderMention)


def resolve(first: int, last: int) -> None:
    """For the changed entries in a range of ids: resolve links from and to them, mark dependents.

    Several ranges can be resolved side by side.
    """
    with claims.while_nothing_changes():
        plan_simply()
        changed = Entry.objects.filter(mark=Mark.CHANGED, pk__range=(first, last))
        if ids := list(changed.values_list("pk", flat=True)):
            _resolve(ids)


def merge() -> None:
    """Merge platforms and providers afresh if need be, and mark the entries that this changes."""
    prepare()
    if marks.are_crafts_stale():
        with writing():
            marks.mark_stale(_with_dependents(_naming_craft(platforms.refresh())))
            marks.unmark_crafts()
    if providers.is_stale():
        with writing():
            marks.mark_stale(_with_dependents(providers.refresh()))


def _resolve(ids: list[int]) -> None:
    changed = Entry.objects.filter(pk__in=ids)
    inbound = _inbound(ids)
    # A link that loses its target has to be noticed before, one that gains it after.
    before = IdSet(_dependents(ids))
    # Exports name what a record points to, such as its contacts, though search does not.
    naming = IdSet(_holders(Link.objects.filter(inbound)))
    resolving.resolve_links(Link.objects.filter(entry__in=ids))
    # The links of other changed entries are resolved in their own turn.
    others = Link.objects.filter(inbound).exclude(entry__mark=Mark.CHANGED)
    relinked = resolving.relink(others, FOLLOWED, PUSHED)
    affected = _with_dependents(chain(before, relinked, _dependents(ids)))
    crafts_differ = not marks.are_crafts_stale() and platforms.are_affected_by(changed)
    providers_differ = providers.note(ids)

    lock(Entry, IdSet(chain(ids, naming, affected)))
    for some in batched(naming, _BATCH):
        Entry.objects.filter(pk__in=some, exports_stale=False).update(exports_stale=True)
    marks.mark_stale(affected)
    changed.update(mark=Mark.STALE, serial=F("serial") + 1, exports_stale=True)
    if crafts_differ:
        marks.mark_crafts()
    if providers_differ and not providers.is_stale():
        providers.mark_stale()


def _inbound(ids: list[int]) -> Q:
    """The links that lead to these entries, or could. As lists, each part can use its index."""
    keys = set(Entry.objects.filter(pk__in=ids).values_list("key", flat=True))
    former = Q(entry__in=ids, kind__in=resolving.FORMER)
    forwarded = Q(kind=Alias.Kind.REDIRECT, forward__in=keys)
    names = Alias.objects.filter(former | forwarded).values_list("key", flat=True)
    return Q(key__in={*keys, *names}) | Q(target__in=ids)


def _naming_craft(keys: Iterable[str]) -> Iterator[int]:
    for some in batched(keys):
        yield from Entry.objects.filter(identity__in=some).values_list("pk", flat=True)
        yield from _holders(Link.objects.filter(key__in={*some, *map(loose_key, some)}))


def _holders(links: QuerySet[Link]) -> Iterator[int]:
    return links.values_list("entry", flat=True).iterator()


def _dependents(ids: Iterable[int]) -> Iterator[int]:
    for batch in batched(ids, _BATCH):
        yield from _holders(Link.objects.filter(target__in=batch, relation__in=FOLLOWED))
        yield from marks.pushed_to(batch)


def _with_dependents(ids: Iterable[int]) -> IdSet:
    found, frontier = IdSet(), IdSet(ids)
    while frontier:
        found |= frontier
        frontier = IdSet(pk for pk in _dependents(frontier) if pk not in found)
    return found
