"""Working out which of the catalogue's platforms and instruments are one, and storing that."""

from collections import defaultdict
from collections.abc import Iterator, Mapping

import msgspec
from django.db.models import Exists, Min, OuterRef, QuerySet
from msgspec.structs import replace

from indexing.batches import batched
from indexing.catalog.models import Craft, Entry, Link, PlatformAlias, PlatformRuling
from indexing.catalog.packing import unpack
from indexing.catalog.rows import insert
from indexing.names import loose_key, name_key
from indexing.platforms import (
    MENTION,
    Host,
    Identification,
    Named,
    Platform,
    Rulings,
    is_on_the_ground,
    meanings,
    merge_instruments,
)
from indexing.record import Kind, Record, Relation
from indexing.site_tables import known_craft


def identify() -> Identification:
    """Of the public platforms, and those that public records name."""
    mentions = _mentions().values_list("key", flat=True).distinct()
    pairs = PlatformRuling.objects.values_list("one", "other", "same")
    rulings = Rulings(
        dict(PlatformAlias.objects.values_list("name", "same_as")),
        {(one, other): same for one, other, same in pairs},
    )
    groups = _targets(Kind.PLATFORM, Relation.GROUP)
    records = _records(Kind.PLATFORM)
    return Identification(records, groups, mentions, known_craft(), rulings, _missing())


def refresh() -> list[str]:
    """Merge all platforms and instruments again. Gives the keys whose meaning changed."""
    identification = identify()
    merged = meanings(identification)
    merged |= dict(_with_instruments(identification, merged))

    fresh = {key: msgspec.msgpack.encode(platform) for key, platform in merged.items()}
    stored = {key: bytes(data) for key, data in Craft.objects.values_list("key", "packed")}
    changed = [key for key in fresh.keys() | stored.keys() if fresh.get(key) != stored.get(key)]
    for batch in batched(key for key in changed if key in stored):
        Craft.objects.filter(key__in=batch).delete()
    rows = (
        (key, "" if merged[key].namesakes else merged[key].craft.value, fresh[key])
        for key in changed
        if key in fresh
    )
    insert(Craft, ("key", "value", "packed"), rows)
    return changed


def are_affected_by(changed: QuerySet[Entry]) -> bool:
    """Whether merging could now come out differently."""
    stored = Craft.objects.filter(key=OuterRef("key"))
    mentioned = _mentions().filter(key=OuterRef("key"))
    return (
        changed.filter(kind__in=[Kind.PLATFORM, Kind.INSTRUMENT]).exists()
        or Craft.objects.filter(key__in=changed.values("identity")).exists()
        or _mentions().filter(~Exists(stored), entry__in=changed).exists()
        or _dangling()
        .filter(entry__in=changed)
        .exclude(identifier__in=Craft.objects.values("key"))
        .exists()
        or Craft.objects.filter(~Exists(mentioned), key__startswith=MENTION).exists()
    )


def key_of_instrument_name(name: str) -> str:
    return loose_key(f"instrument:{name_key(name)}")


def _mentions() -> QuerySet[Link]:
    return Link.objects.filter(
        relation=Relation.PLATFORM, key__startswith=MENTION, identifier=""
    ).from_public()


def _dangling() -> QuerySet[Link]:
    return Link.objects.filter(relation=Relation.PLATFORM).dangling().from_public()


def _missing() -> dict[str, str]:
    """Platforms that are pointed to and have no record, with the name that one reference gives."""
    firsts = dict(_dangling().values_list("identifier").annotate(Min("entry__identity")))
    found = dict.fromkeys(firsts, "")
    for batch in batched(set(firsts.values())):
        holders = Entry.objects.filter(identity__in=batch)
        for holder, packed in holders.values_list("identity", "current__packed_record"):
            for reference in unpack(packed, Record).related(Relation.PLATFORM):
                if firsts.get(reference.target) == holder:
                    found[reference.target] = reference.name
    return found


def _records(kind: Kind) -> list[Record]:
    rows = Entry.objects.public().filter(kind=kind).values_list("current__packed_record", flat=True)
    return [unpack(packed, Record) for packed in rows]


def _targets(kind: Kind, relation: Relation) -> dict[str, list[str]]:
    links = Link.objects.filter(entry__kind=kind, relation=relation).exclude(target=None)
    found = defaultdict(list)
    for holder, target in sorted(links.values_list("entry__identity", "target__identity")):
        found[holder].append(target)
    return found


def _with_instruments(
    identification: Identification, merged: Mapping[str, Platform]
) -> Iterator[tuple[str, Platform]]:
    """Rows for instruments, and those of the mentions whose craft has instrument records.

    Sites are left out: two networks' magnetometers at one site are two magnetometers.
    """
    craft = {e.key for c in identification.clusters if not is_on_the_ground(c) for e in c}
    hosts = {
        instrument: [Host(host, merged[host].craft) for host in carriers]
        for instrument, carriers in _targets(Kind.INSTRUMENT, Relation.PLATFORM).items()
        if craft.issuperset(carriers)
    }
    payload = merge_instruments(_records(Kind.INSTRUMENT), hosts)
    yield from ((key, Platform(named, named.value)) for key, named in payload.merged.items())
    bearers: dict[str, dict[str, Named]] = defaultdict(dict)
    for key, platform in merged.items():
        if key.startswith(MENTION) and (aboard := payload.by_name.get(platform.craft.value)):
            yield key, replace(platform, instruments=tuple(aboard.items()))
            for name, named in aboard.items():
                bearers[name][named.value] = named
    for name, by_value in bearers.items():
        first, *others = sorted(by_value)
        yield key_of_instrument_name(name), Platform(by_value[first], namesakes=tuple(others))
