"""Looking up what merging has stored: the facet values that identifiers and names stand for."""

from collections.abc import Iterable, Iterator

import msgspec
from django.db.models import QuerySet

from indexing.catalog import resolving
from indexing.catalog.models import Craft, Entry, PlatformAlias
from indexing.catalog.platforms import key_of_instrument_name
from indexing.catalog.platforms import refresh as refresh
from indexing.catalog.rows import select
from indexing.names import identity, name_key
from indexing.platforms import Platform, Table, key_of_name, keys_of_text
from indexing.site_tables import known_craft

_WORDS_LOOKED_AT, _LONGEST_NAME = 20, 6


class _Parents(msgspec.Struct):
    """All that a tree of hundreds of platforms needs of each."""

    parents: tuple[str, ...] = ()


_PARENTS = msgspec.msgpack.Decoder(_Parents)


def aliases() -> dict[str, str]:
    """The other names of the table of craft, overruled by the managers'."""
    site = PlatformAlias.objects.values_list("name", "same_as")
    merged = {name_key(n): (n, other) for n, other in [*_other_names(known_craft()), *site]}
    return dict(merged.values())


def include_any(entries: QuerySet[Entry]) -> bool:
    return Craft.objects.filter(key__in=entries.values("identity")).exists()


def look_up(keys: Iterable[str]) -> dict[str, Platform]:
    rows = select(Craft, ("key", "packed"), "key", keys)
    return {key: msgspec.msgpack.decode(packed, type=Platform) for key, packed in rows}


def named_in(text: str) -> tuple[str, str] | None:
    """The longest run of several words that is one platform's name, and that platform's value.

    Single words are left out, since too many craft are called Wind, Polar or Cluster.
    """
    words = text.split()[:_WORDS_LOOKED_AT]
    runs = {
        key_of_name(run := " ".join(words[start : start + length])): run
        for length in range(_LONGEST_NAME, 1, -1)
        for start in range(len(words) - length + 1)
        if all(word.isalnum() for word in words[start : start + length])
    }
    values = dict(select(Craft, ("key", "value"), "key", runs))
    return next(((run, values[key]) for key, run in runs.items() if values.get(key)), None)


def facet_value(text: str) -> str:
    """The first of `facet_values`."""
    return facet_values(text)[0]


def facet_values(text: str) -> tuple[str, ...]:
    """Every facet value that a value, a name, or any identifier of any record means."""
    name_keys = keys_of_text(text)
    found = look_up([identity(text), *name_keys])
    if own := found.get(identity(text)):
        return (own.craft.value,)
    if ":" in text and (value := _of_record(text)):
        return (value,)
    for key in name_keys:
        if key in found:
            return _meanings(found[key])
    return (text if ":" in text else name_key(text),)


def instrument_values(text: str) -> tuple[str, ...]:
    """The same for instruments. A name stays a value, for datasets that have nothing else."""
    if value := _of_record(text):
        return (value,) if ":" in text or value == text else (value, name_key(text))
    if ":" in text:
        return (text,)
    bearers = look_up([key_of_instrument_name(text)]).values()
    return (name_key(text), *(value for each in bearers for value in _meanings(each)))


def parents_of(values: Iterable[str]) -> dict[str, tuple[str, ...]]:
    """The missions and networks directly above each value. No value is above itself."""
    keys = {value: identity(value) for value in values}
    rows = select(Craft, ("key", "packed"), "key", keys.values())
    found = {key: _PARENTS.decode(packed).parents for key, packed in rows}
    return {value: found.get(key, ()) for value, key in keys.items()}


def _of_record(text: str) -> str:
    for entry in resolving.find(text)[:1]:
        merged = Craft.objects.filter(key=entry.identity).values_list("value", flat=True)
        return merged.first() or entry.identifier
    return ""


def _meanings(platform: Platform) -> tuple[str, ...]:
    return platform.craft.value, *platform.namesakes


def _other_names(table: Table) -> Iterator[tuple[str, str]]:
    for label, entry in table.items():
        yield from ((name, label) for name in entry.names)
        yield from _other_names(entry.craft)
