"""The stored outcome of merging providers, kept in step with the public entries."""

from collections.abc import Collection, Iterable, Mapping

import msgspec

from indexing.batches import batched
from indexing.catalog.id_sets import IdSet
from indexing.catalog.models import Entry, ProviderMention, ProviderName, State
from indexing.catalog.packing import unpack
from indexing.catalog.rows import insert, select
from indexing.providers import Mention, Provider, key_of, mentions_in, merge
from indexing.record import Record

_STALE = "providers-stale"


def note(entry_ids: Collection[int]) -> bool:
    """Keep what these changed entries say. Tells if a mention is new, or may have vanished."""
    public = Entry.objects.public().filter(pk__in=entry_ids)
    fresh = {
        (pk, _json(mention))
        for pk, packed in public.values_list("pk", "current__packed_record").iterator(200)
        for mention in mentions_in(unpack(packed, Record))
    }
    rows = ProviderMention.objects.filter(entry__in=entry_ids)
    stored = set(rows.values_list("entry", "mention"))
    if fresh == stored:
        return False
    now, before = ({mention for _, mention in pairs} for pairs in (fresh, stored))
    # Others who still have a dropped mention may be dropping it at this moment.
    calls_for_a_merge = bool(before - now) or not all(map(_is_mentioned, now - before))
    rows.delete()
    insert(ProviderMention, ("entry_id", "mention"), fresh)
    return calls_for_a_merge


def mark_stale() -> None:
    State.write(_STALE, "yes")


def is_stale() -> bool:
    return bool(State.read(_STALE))


def refresh() -> IdSet:
    """Merge all providers again. Gives the entries that name one whose meaning changed."""
    texts = ProviderMention.objects.values_list("mention", flat=True).distinct()
    mentions = {text: msgspec.json.decode(text, type=Mention) for text in texts}
    fresh = {key: _json(provider) for key, provider in merge(mentions.values()).items()}
    stored = dict(ProviderName.objects.values_list("key", "provider"))
    changed = {key for key in fresh.keys() | stored.keys() if fresh.get(key) != stored.get(key)}
    for batch in batched(changed):
        ProviderName.objects.filter(key__in=batch).delete()
    insert(ProviderName, ("key", "provider"), ((key, fresh[key]) for key in changed & fresh.keys()))
    State.write(_STALE, "")
    affected = IdSet()
    for batch in batched(text for text, m in mentions.items() if key_of(m.name) in changed):
        rows = ProviderMention.objects.filter(mention__in=batch)
        affected |= IdSet(rows.values_list("entry", flat=True).iterator())
    return affected


def look_up(names: Iterable[str]) -> dict[str, Provider]:
    """By key. Names that have not been merged yet are missing."""
    rows = select(ProviderName, ("key", "provider"), "key", set(map(key_of, names)))
    return {key: msgspec.json.decode(provider, type=Provider) for key, provider in rows}


def named(names: Iterable[str], known: Mapping[str, Provider]) -> list[Provider]:
    """Each provider once."""
    return list(dict.fromkeys(known.get(key_of(n)) or Provider(key_of(n), n) for n in names))


def facet_value(text: str) -> str:
    return named([text], look_up([text]))[0].value


def _is_mentioned(text: str) -> bool:
    return ProviderMention.objects.filter(mention=text).exists()


def _json(value: object) -> str:
    return msgspec.json.encode(value).decode()
