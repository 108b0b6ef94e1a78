"""The table of well-known craft and missions, for what no rule can know."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import Any

import msgspec

from indexing.names import name_key
from indexing.platforms import names
from indexing.platforms.description import Description, Origin, Rank, Realm
from indexing.vocab.vocabulary import table


class KnownCraft(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    """A craft, or a mission if it has craft of its own."""

    names: tuple[str, ...] = ()
    launched: int | None = None
    ended: int | None = None
    craft: dict[str, "KnownCraft"] = {}
    also_in: tuple[str, ...] = ()  # further missions, by their labels


Table = Mapping[str, KnownCraft]


def read_table(entries: Mapping[str, Any]) -> Table:
    """Raises msgspec.ValidationError, which says what is wrong."""
    return msgspec.convert(entries, dict[str, KnownCraft])


def shipped_table() -> Table:
    return read_table(table("craft"))


def without_names(entries: Table, keys: Collection[str]) -> dict[str, KnownCraft]:
    """A site's alias for a name overrules the table's."""
    return {
        label: msgspec.structs.replace(
            entry,
            names=tuple(name for name in entry.names if name_key(name) not in keys),
            craft=without_names(entry.craft, keys),
        )
        for label, entry in entries.items()
    }


def describe_all(entries: Table, mission: Sequence[str] = ()) -> Iterator[Description]:
    """`mission` holds the names of the entries' mission, its label first."""
    for label, entry in entries.items():
        missions = [*mission[:1], *entry.also_in]
        found = Description(
            key=f"table:{label}",
            origin=Origin.TABLE,
            title=label,
            listed_as=f"table:{label}",
            written=[label, *entry.names],
            realm=Realm.SPACE,
            is_group=bool(entry.craft),
            roles=names.ROLES.intersection(names.words(label)),
            parents=[f"table:{name}" for name in missions],
            launched=entry.launched,
            ended=entry.ended,
        )
        for name in (*found.written, *_under_other_names(found.written, mission)):
            found.call(name, Rank.MAIN)
            found.designations.add(names.designation(names.core(name)))
        for short in filter(names.is_acronym, found.written):
            for long in found.written:
                if names.abbreviates(short, long):
                    found.expand(short, long)
        yield found
        yield from describe_all(entry.craft, found.written)


def _under_other_names(craft: Sequence[str], mission: Sequence[str]) -> Iterator[str]:
    """Cluster is also Cluster II, so Cluster 3 is also Cluster II 3."""
    for name in craft if mission else ():
        series, own = names.words(mission[0]), names.words(name)
        if own[: len(series)] == series and (rest := " ".join(own[len(series) :]).upper()):
            yield from (f"{other} {rest}" for other in mission[1:])
