"""The name under which a craft or site is listed, and the record that stands for it."""

from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterator, Sequence

from msgspec import Struct

from indexing.names import name_key
from indexing.platforms import names, sites
from indexing.platforms.description import Description, Origin, Realm
from indexing.record import Record

Cluster = Sequence[Description]


class Named(Struct, frozen=True):
    """A facet value with its label and other names."""

    value: str
    label: str
    names: tuple[str, ...] = ()


def seniority(records: Collection[Record]) -> Callable[[Record], tuple[object, ...]]:
    """Orders records so that the one that best stands for its twins comes first."""
    sizes = Counter((record.standard, record.authority.casefold()) for record in records)

    def rank(record: Record) -> tuple[object, ...]:
        size = sizes[record.standard, record.authority.casefold()]
        return record.deprecated, record.standard != "spase", -size, record.id

    return rank


def is_on_the_ground(cluster: Cluster) -> bool:
    return any(each.realm is Realm.GROUND for each in cluster)


def name_all(clusters: Sequence[Cluster], preferred: Collection[str]) -> list[Named]:
    """A cluster's first member stands for it. `preferred` holds handles that aliases lead to."""
    labels = [_label(cluster, preferred) for cluster in clusters]
    values, taken = [], {each.key for cluster in clusters for each in cluster}
    for (head, *_), label in zip(clusters, labels, strict=True):
        value = head.record.id if head.record else head.key
        if head.origin > Origin.IDENTIFIER:
            value = name_key(label)
            while value in taken:
                value += "-"
            taken.add(value)
        values.append(value)
    namesakes = defaultdict(list)
    for position, label in enumerate(labels):
        namesakes[name_key(label)].append(position)
    shown = list(labels)
    for same in namesakes.values():
        notes = _notes([clusters[position] for position in same]) if len(same) > 1 else [""]
        for position, note in zip(same, notes, strict=True):
            if note and name_key(note) != name_key(labels[position]):
                shown[position] += f" ({note})"
    return [
        Named(value, label, tuple(sorted({plain, *_shared_names(cluster)})))
        for value, label, plain, cluster in zip(values, shown, labels, clusters, strict=True)
    ]


def _label(cluster: Cluster, preferred: Collection[str]) -> str:
    for each in cluster:
        if each.origin is Origin.TABLE:
            return each.title
    records = [each for each in cluster if each.record]
    choices = records or [each for each in cluster if each.handle in preferred] or cluster
    if any(each.position for each in cluster):
        counts = Counter(map(_place_name, choices))
        alike = Counter(map(name_key, counts.elements()))
        return min(counts, key=lambda n: (n.isupper(), -alike[name_key(n)], -counts[n], len(n), n))
    if records:
        return _craft_name(records[0])
    spoken = (names.spoken(each.title) for each in choices)
    return min(spoken, key=lambda n: (len(name_key(n)) < 4, len(name_key(n)), n.isupper(), n))


def _place_name(each: Description) -> str:
    if each.roles or not each.position:
        return each.title
    title = each.title.replace("_", " ")
    code, _, rest = title.partition(" ")
    is_code = code in each.codes and not code.isalpha()
    if is_code and rest and names.key(f"{code} {rest.partition(',')[0]}") in each.ends:
        title = rest  # "DB049 Dourbes", whose identifier gives both
    if (plain := sites.spoken(title)) == title:
        return title
    spoken = plain.split()
    before = {*each.networks, "magnetometer"}
    while len(spoken) > 1 and before.issuperset(names.words(spoken[0])):
        del spoken[0]
    return " ".join(spoken) if spoken[0][0].isupper() and len(spoken[0]) > 2 else plain


def _craft_name(each: Description) -> str:
    if each.realm is Realm.GROUND and not each.is_group:
        return each.title.removeprefix("The ")
    spoken = names.spoken(each.title)
    if len(spoken.split()) > 3:
        acronyms = [each.spellings[key] for key in sorted(each.main_names() & set(each.expansions))]
        return next((a for a in acronyms if names.is_acronym(a) and len(a) > 2), spoken)
    return spoken


def _shared_names(cluster: Cluster) -> Iterator[str]:
    """A site's name in one network says nothing of another network's data."""
    for each in cluster:
        if len(cluster) == 1 or not each.position:
            yield from each.written
        else:
            yield from (n for n in each.written if each.networks.isdisjoint(names.words(n)))


def _notes(clusters: Sequence[Cluster]) -> list[str]:
    """The first kind of note that tells namesakes apart. The table's craft goes without."""
    famous = next((c for c in clusters if any(e.origin is Origin.TABLE for e in c)), None)
    for note in (_nature, _position, _parent_step, _last_step, _in_full):
        notes = ["" if cluster is famous else note(cluster) for cluster in clusters]
        if len(set(notes)) == len(notes):
            break
    return notes


def _nature(cluster: Cluster) -> str:
    if any(each.is_group for each in cluster):
        return "network" if is_on_the_ground(cluster) else "mission"
    return "site" if is_on_the_ground(cluster) else ""


def _position(cluster: Cluster) -> str:
    return next((sites.in_words(e.position) for e in cluster if e.position), _nature(cluster))


def _parent_step(cluster: Cluster) -> str:
    return "/".join(cluster[0].record.id.split("/")[4:-1]) if cluster[0].record else ""


def _last_step(cluster: Cluster) -> str:
    record = cluster[0].record
    return "/".join(record.id.split("/")[4:]) or record.id.rpartition(":")[2] if record else ""


def _in_full(cluster: Cluster) -> str:
    head = cluster[0]
    return ", ".join(head.written[1:]) if head.origin is Origin.MENTION else head.key
