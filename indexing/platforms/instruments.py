"""Which instrument records of one craft describe one instrument."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import NamedTuple

from indexing.names import identity
from indexing.platforms import names
from indexing.platforms.clusters import Clusters, candidates
from indexing.platforms.labels import Named, seniority
from indexing.record import Record

_FILLER = frozenset(("the", "for", "on", "of", "and", "instrument", "experiment", "investigation"))


class Host(NamedTuple):
    record: str  # the platform record that the instrument names
    craft: Named


class _Instrument(NamedTuple):
    record: Record
    hosts: Sequence[Host]
    acronym: str  # in which its identifier ends
    main: set[str]
    others: set[str]


class Payload(NamedTuple):
    merged: dict[str, Named]  # by identity, for instruments with several records
    by_name: dict[str, dict[str, Named]]  # by craft, then by a name that is of one instrument


def merge_instruments(records: Iterable[Record], hosts: Mapping[str, Sequence[Host]]) -> Payload:
    """`hosts` gives, by an instrument's identity, the craft that carry it."""
    found = {
        key: _describe(record, hosts[key])
        for record in records
        if hosts.get(key := identity(record.id))
    }

    _drop_suite_names(found.values())

    def veto(one: str, other: str) -> str:
        first, second = found[one], found[other]
        if {host.record for host in first.hosts} & {host.record for host in second.hosts}:
            return "One record of the craft lists both"
        short, long = sorted((first.acronym, second.acronym), key=len)
        is_part = short != long and long.startswith(short) and long not in first.main & second.main
        return "One is a part of the other" if short and is_part and len(long) <= 10 else ""

    def weight(pair: tuple[str, str]) -> int:
        one, other = found[pair[0]], found[pair[1]]
        crossed = one.main & other.others | one.others & other.main
        return 2 * len(one.main & other.main) + len(crossed)

    keys = {
        key: [(frozenset(h.craft.value for h in each.hosts), n) for n in each.main | each.others]
        for key, each in found.items()
    }
    clusters = Clusters(found, veto)
    for pair in sorted(filter(weight, candidates(keys)), key=weight, reverse=True):
        if not clusters.together(*pair) and not clusters.obstacle(*pair):
            clusters.join(*pair)
    return _payload([[found[key] for key in cluster] for cluster in clusters])


def _drop_suite_names(instruments: Collection[_Instrument]) -> None:
    """The sensors of a suite all bear its name, and none of them is the suite."""
    bearers = Counter(
        (each.hosts[0].record, name) for each in instruments for name in each.main | each.others
    )
    for each in instruments:
        shared = {n for n in each.main | each.others if bearers[each.hosts[0].record, n] > 1}
        each.main.difference_update(shared - {each.acronym})
        each.others.difference_update(shared)


def _payload(clusters: list[list[_Instrument]]) -> Payload:
    rank = seniority([each.record for cluster in clusters for each in cluster])
    merged, claims = {}, defaultdict(set)
    for cluster in clusters:
        records = sorted((each.record for each in cluster), key=rank)
        written = {name for record in records for name in (record.title, *record.alternate_names)}
        named = Named(records[0].id, records[0].title, tuple(sorted(written)))
        if len(records) > 1:
            merged.update({identity(record.id): named for record in records})
        for each in cluster:
            for host in each.hosts:
                for name in each.main:
                    claims[host.craft.value, name].add(named)
    by_name: dict[str, dict[str, Named]] = defaultdict(dict)
    for (craft, name), bearers in sorted(claims.items()):
        if len(bearers) == 1:
            by_name[craft][name] = bearers.pop()
    return Payload(merged, dict(by_name))


def _describe(record: Record, hosts: Sequence[Host]) -> _Instrument:
    called = {names.core(name) for host in hosts for name in host.craft.names}
    called.update(names.words(host.craft.label)[:1] for host in hosts)  # "MMS" of MMS-1
    called.update(names.core(_last_step(host.record).rpartition(".")[2]) for host in hosts)
    phrases = sorted(called - {()}, key=lambda phrase: (-len(phrase), phrase))

    def keys(name: str) -> set[str]:
        whole, equals, asides = names.parts(name)
        texts = (whole, *equals, *(a for a in asides if a not in whole and names.is_acronym(a)))
        return {_without(phrases, text) for text in texts} - {""}

    acronym = _without(phrases, _last_step(record.id))
    others = {key for name in record.alternate_names for key in keys(name)}
    return _Instrument(record, hosts, acronym, (keys(record.title) | {acronym}) - {""}, others)


def _last_step(identifier: str) -> str:
    return identifier.replace(":", "/").rpartition("/")[2]


def _without(craft: Sequence[names.Words], name: str) -> str:
    """The key of a name, less that of the craft at its start or end."""
    words = tuple(word for word in names.words(name) if word not in _FILLER)
    for phrase in (phrase for phrase in craft if len(phrase) < len(words)):
        if words[: len(phrase)] == phrase:
            return "".join(words[len(phrase) :])
        if words[-len(phrase) :] == phrase:
            return "".join(words[: -len(phrase)])
    return "".join(words)
