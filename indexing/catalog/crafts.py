"""The stored outcome of merging platforms, and the site's aliases that steer it."""

from collections import defaultdict
from collections.abc import Iterable

import msgspec
from django.db.models import QuerySet

from indexing.batches import batched
from indexing.catalog import resolving
from indexing.catalog.merging import Platform, key_of_name, merge
from indexing.catalog.models import Craft, Entry, Link, PlatformAlias
from indexing.catalog.packing import unpack
from indexing.catalog.rows import insert
from indexing.names import identity, name_key
from indexing.record import Kind, Record, Relation
from indexing.vocab.vocabulary import table

_WORDS_LOOKED_AT, _LONGEST_NAME = 20, 6


def aliases() -> dict[str, str]:
    """The shipped table, overruled by the site's."""
    site = PlatformAlias.objects.values_list("name", "same_as")
    merged = {name_key(n): (n, other) for n, other in [*table("platform_aliases").items(), *site]}
    return dict(merged.values())


def refresh() -> list[str]:
    """Merge all platforms again. Gives the keys whose meaning changed."""
    platforms = Entry.objects.public().filter(kind=Kind.PLATFORM)
    packed = platforms.values_list("current__packed_record", flat=True)
    groups = defaultdict(list)
    links = Link.objects.filter(entry__in=platforms, relation=Relation.GROUP).exclude(target=None)
    for member, group in links.values_list("entry__identity", "target__identity"):
        groups[member].append(group)
    merged = merge((unpack(record, Record) for record in packed), groups, aliases())

    fresh = {key: msgspec.msgpack.encode(platform) for key, platform in merged.items()}
    stored = {key: bytes(data) for key, data in Craft.objects.values_list("key", "packed")}
    changed = [key for key in fresh.keys() | stored.keys() if fresh.get(key) != stored.get(key)]
    for batch in batched(key for key in changed if key in stored):
        Craft.objects.filter(key__in=batch).delete()
    rows = ((key, merged[key].craft.value, fresh[key]) for key in changed if key in fresh)
    insert(Craft, ("key", "value", "packed"), rows)
    return changed


def include_any(entries: QuerySet[Entry]) -> bool:
    return Craft.objects.filter(key__in=entries.values("identity")).exists()


def look_up(keys: Iterable[str]) -> dict[str, Platform]:
    return {
        key: msgspec.msgpack.decode(packed, type=Platform)
        for batch in batched(keys, 10_000)
        for key, packed in Craft.objects.filter(key__in=batch).values_list("key", "packed")
    }


def named_in(text: str) -> tuple[str, str] | None:
    """The longest run of several words that is a platform's name, and that platform's value.

    Single words are left out, since too many craft are called Wind, Polar or Cluster.
    """
    words = text.split()[:_WORDS_LOOKED_AT]
    runs = {
        key_of_name(run := " ".join(words[start : start + length])): run
        for length in range(_LONGEST_NAME, 1, -1)
        for start in range(len(words) - length + 1)
        if all(word.isalnum() for word in words[start : start + length])
    }
    values = dict(Craft.objects.filter(key__in=runs).values_list("key", "value"))
    return next(((run, values[key]) for key, run in runs.items() if key in values), None)


def facet_value(text: str) -> str:
    """The facet value for a value, a name, or any identifier of any record of the craft."""
    keys = [identity(text), key_of_name(text)]
    values = dict(Craft.objects.filter(key__in=keys).values_list("key", "value"))
    if keys[0] in values:
        return values[keys[0]]
    if ":" in text:
        found = resolving.find(text)[:1]
        craft = Craft.objects.filter(key__in=[entry.identity for entry in found]).first()
        if craft or found:
            return craft.value if craft else found[0].identifier
    return values.get(keys[1]) or (text if ":" in text else name_key(text))


def facet_values(text: str) -> tuple[str, ...]:
    """Every facet value that a value, name or identifier means. Never empty."""
    return (facet_value(text),)


def parents_of(values: Iterable[str]) -> dict[str, tuple[str, ...]]:
    """The missions and networks directly above each value. No value is above itself."""
    keys = {value: identity(value) for value in values}
    found = look_up(keys.values())
    groups = look_up({identity(g.value) for platform in found.values() for g in platform.groups})

    def above(platform: Platform | None) -> set[str]:
        return {group.value for group in platform.groups} if platform else set()

    parents = {}
    for value, key in keys.items():
        higher = {g: above(groups.get(identity(g))) for g in above(found.get(key))}
        higher = {group: over for group, over in higher.items() if value not in over}
        parents[value] = tuple(sorted(set(higher).difference(*higher.values())))
    return parents
