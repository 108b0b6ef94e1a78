"""The outcome as a catalogue stores it: what each identifier, mention, value and name means."""

from collections import defaultdict
from collections.abc import Iterator

from msgspec import Struct
from msgspec.structs import replace

from indexing.platforms import evidence, hierarchy
from indexing.platforms.description import Origin
from indexing.platforms.identification import Identification
from indexing.platforms.labels import Named, is_on_the_ground
from indexing.platforms.lookup import Lookup
from indexing.platforms.vetoes import vetoes
from indexing.record import Footprint


class Platform(Struct, frozen=True, omit_defaults=True):
    craft: Named
    identifier: str = ""  # of the record that stands for the craft
    groups: tuple[Named, ...] = ()
    footprints: tuple[Footprint, ...] = ()
    names: tuple[str, ...] = ()  # its own record's, which the site as a whole does not go by
    parents: tuple[str, ...] = ()  # the values directly above it, through any of its records
    has_members: bool = False
    reasons: tuple[str, ...] = ()  # why its own record is taken as one with the craft's first
    namesakes: tuple[str, ...] = ()  # for a name: the other values that it means
    instruments: tuple[tuple[str, Named], ...] = ()  # for a mention: the craft's, by name


def meanings(found: Identification) -> dict[str, Platform]:
    values = dict(_values(found))
    meant = {value: platform for value, platform in values.items() if not platform.identifier}
    reasons = _reasons(found)
    for key, named in found.named.items():
        each = found.described[key]
        if each.record:
            meant[key] = replace(
                values[named.value],
                groups=hierarchy.groups_of(each, found),
                footprints=tuple(each.record.footprints),
                names=tuple(sorted(set(each.written).difference(named.names))),
                reasons=tuple(dict.fromkeys(reasons.get(key, ()))),
            )
        elif key in found.mentioned or each.origin is Origin.IDENTIFIER:
            meant[key] = values[named.value]
    for key, (first, *others) in _names(found):
        meant[key] = replace(values[first], namesakes=tuple(others))
    return meant


def _values(found: Identification) -> Iterator[tuple[str, Platform]]:
    tree = hierarchy.tree(found)
    groups = {parent for each in found.described.values() for parent in each.parents}
    for cluster in found.clusters:
        head, named = cluster[0], found.named[cluster[0].key]
        platform = Platform(
            named,
            head.record.id if head.record else "",
            () if is_on_the_ground(cluster) else hierarchy.groups_of(head, found),
            parents=tree[named.value],
            has_members=any(each.key in groups for each in cluster),
        )
        yield named.value, platform


def _names(found: Identification) -> Iterator[tuple[str, list[str]]]:
    """A mission with a single craft in the catalogue is no value: its name means that craft."""
    stands_for = {
        parent: named
        for key, named in found.named.items()
        for parent in found.described[key].parents
    } | found.named
    in_use = (each for each in found.described.values() if each.key in stands_for)
    for key, bearers in Lookup(in_use).bearers.items():
        yield key, sorted({stands_for[each.key].value for each in bearers})


def _reasons(found: Identification) -> dict[str, list[str]]:
    """Why each record is one with its senior: directly if that is enough, else by its joins."""
    joined: dict[str, list[str]] = defaultdict(list)
    for pair in found.joining.joins:
        for each in (pair.one, pair.other):
            joined[each.key] += pair.reasons
    reasons = {}
    for head, *others in found.clusters:
        for each in others:
            clues = evidence.clues(head, each)
            is_plain = sum(c.weight for c in clues) >= evidence.ENOUGH and not any(
                vetoes(head, each)
            )
            reasons[each.key] = [c.text for c in clues] if is_plain else joined[each.key]
    return reasons
