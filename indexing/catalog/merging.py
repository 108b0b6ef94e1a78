"""Which platform records describe one craft. A pure function of the records and the aliases."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from itertools import combinations

from msgspec import Struct

from indexing.names import identity, loose_key, name_key
from indexing.record import Footprint, Record


class Named(Struct, frozen=True):
    """A facet value with its label and other names."""

    value: str
    label: str
    names: tuple[str, ...] = ()


class Platform(Struct, frozen=True):
    craft: Named
    identifier: str = ""  # of the record that stands for the craft
    groups: tuple[Named, ...] = ()
    footprints: tuple[Footprint, ...] = ()


def key_of_name(name: str) -> str:
    return loose_key(f"name:{name_key(name)}")


def merge(
    records: Iterable[Record], groups: Mapping[str, Sequence[str]], aliases: Mapping[str, str]
) -> dict[str, Platform]:
    """What each platform's identity, and each name that is not ambiguous, stands for.

    `groups` maps an identity to those of its groups. `aliases` maps a name or identifier to the
    one that it is the same as, or to nothing if it stands alone.
    """
    crafts = _Crafts(records)
    for name, other in aliases.items():
        if not other:
            crafts.alone.update(crafts.meant_by(name))
    crafts.join_by_name()
    joins = sorted((name, other) for name, other in aliases.items() if other)
    for name, other in joins:
        members = crafts.meant_by(name) + crafts.meant_by(other)[:1]
        for member in members[1:]:
            crafts.join(members[0], member)

    platforms = crafts.platforms(groups)
    for key, claims in crafts.claims.items():
        best = _unambiguous([claim for claim in claims if claim.member not in crafts.alone])
        if best and len({platforms[member].craft.value for member in best}) == 1:
            platforms[key] = platforms[best[0]]
    for name, other in joins:
        known = crafts.meant_by(other)[:1] or crafts.meant_by(name)[:1]
        platform = (
            platforms[known[0]] if known else Platform(Named(name_key(other), other, (name,)))
        )
        platforms[key_of_name(name)] = platforms[key_of_name(other)] = platform
    for name in (name for name, other in aliases.items() if not other):
        platforms.pop(key_of_name(name), None)
    return platforms


class _Claim(Struct, frozen=True, order=True):
    weakness: tuple[bool, bool]  # is an alternate name; is of a deprecated record
    member: str
    authority: str


def _unambiguous(claims: Sequence[_Claim]) -> list[str]:
    """For each authority, the one record with the best claim to a name, if there is one."""
    by_authority = defaultdict(list)
    for claim in sorted(claims):
        by_authority[claim.authority].append(claim)
    return [
        first.member
        for first, *rest in by_authority.values()
        if not rest or rest[0].weakness > first.weakness
    ]


class _Crafts:
    def __init__(self, records: Iterable[Record]) -> None:
        self.records = {identity(r.id): r for r in sorted(records, key=lambda r: r.id)}
        self.by_key = {loose_key(member): member for member in self.records}
        self.members = {member: [member] for member in self.records}
        self.alone: set[str] = set()
        self.claims: dict[str, list[_Claim]] = defaultdict(list)
        for member, record in self.records.items():
            keys = dict.fromkeys(key_of_name(name) for name in _names(record) if name_key(name))
            for position, key in enumerate(keys):
                weakness = (position > 0, record.deprecated)
                self.claims[key].append(_Claim(weakness, member, _authority(record)))

    def meant_by(self, text: str) -> list[str]:
        if member := self.by_key.get(loose_key(text)):
            return [member]
        return [claim.member for claim in sorted(self.claims.get(key_of_name(text), ()))]

    def join(self, one: str, other: str) -> None:
        if self.members[one] is not self.members[other]:
            joined = self.members[one] + self.members[other]
            self.members.update(dict.fromkeys(joined, joined))

    def join_by_name(self) -> None:
        pairs = []
        for claims in self.claims.values():
            free = [claim for claim in claims if claim.member not in self.alone]
            weakness = {claim.member: claim.weakness[0] for claim in free}
            for one, other in combinations(sorted(_unambiguous(free)), 2):
                pairs.append((weakness[one] + weakness[other], one, other))
        for _, one, other in sorted(pairs):
            if self._authorities(one).isdisjoint(self._authorities(other)):
                self.join(one, other)

    def platforms(self, groups: Mapping[str, Sequence[str]]) -> dict[str, Platform]:
        sizes = Counter(map(_authority, self.records.values()))

        def seniority(member: str) -> tuple[object, ...]:
            record = self.records[member]
            return record.deprecated, record.standard != "spase", -sizes[_authority(record)], member

        heads = {member: min(members, key=seniority) for member, members in self.members.items()}
        titles = Counter(self.records[head].title for head in set(heads.values()))
        named = {head: self._named(head, titles) for head in set(heads.values())}
        return {
            member: Platform(
                named[heads[member]],
                self.records[heads[member]].id,
                tuple(named[head] for head in self._above(member, groups, heads)),
                tuple(record.footprints),
            )
            for member, record in self.records.items()
        }

    def _authorities(self, member: str) -> set[str]:
        return {_authority(self.records[other]) for other in self.members[member]}

    def _named(self, head: str, titles: Counter[str]) -> Named:
        record = self.records[head]
        names = {name for member in self.members[head] for name in _names(self.records[member])}
        label = record.title
        if titles[label] > 1:  # many stations share a name; their network tells them apart
            steps = record.id.split("/")[4:] or record.id.split(":")[-1:]
            label += f" ({'/'.join(steps[:-1] or steps)})"
        return Named(record.id, label, tuple(sorted(names)))

    def _above(
        self, member: str, groups: Mapping[str, Sequence[str]], heads: Mapping[str, str]
    ) -> list[str]:
        found, queue = {heads[member]}, [member]
        while queue:
            for twin in self.members[queue.pop()]:
                for group in groups.get(twin, ()):
                    if group in heads and heads[group] not in found:
                        found.add(heads[group])
                        queue.append(group)
        return sorted(found - {heads[member]})


def _names(record: Record) -> list[str]:
    return [record.title, *record.alternate_names]


def _authority(record: Record) -> str:
    return f"{record.standard}:{record.authority.casefold()}"
