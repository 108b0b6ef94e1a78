"""The data centres that a record names, with what it says of each."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from indexing.providers.names import LONGEST_NAME, abbreviates, host_of, is_short, key_of
from indexing.record import Kind, Record, Relation

# A mention is stored in an index, whose entries PostgreSQL limits to 2,700 bytes.
_MOST_OTHERS, _LONGEST_OTHER = 3, 100
_SEVERAL = re.compile(r" via | / |; ")
_BOTH_NAMES = re.compile(r"(.+) \(([^()]+)\)")
# In the other standards, the authority is a catalogue or the record itself.
_AUTHORITY_IS_A_BODY = ("spase", "mmd", "ivoa", "iso19139")
_KINDS_WITH_DATA = (Kind.DATASET, Kind.FILE, Kind.SERVICE)


class Mention(NamedTuple):
    name: str
    others: tuple[str, ...] = ()  # names that the record gives to the same body
    host: str = ""  # of its own site


def providers_of(record: Record, repositories: dict[str, str]) -> list[str]:
    """`repositories` has the title of each linked repository whose record is known."""
    names = [mention.name for mention in _stated(record)]
    if not (names or repositories) and record.publisher:
        names.append(record.publisher)
    for reference in record.related(Relation.REPOSITORY):
        names.append(
            repositories.get(reference.target) or reference.name or _path(reference.target)
        )
    names = names or [_authority(record)]
    return [name[:LONGEST_NAME] for name in dict.fromkeys(names) if key_of(name)]


def mentions_in(record: Record) -> set[Mention]:
    found = {*_stated(record), *map(Mention, providers_of(record, {}))}
    if record.kind is Kind.ORGANISATION:
        others = filter(None, [_path(record.id), *record.alternate_names])
        site = next((host_of(point.url) for point in record.access), "")
        found.add(Mention(record.title, tuple(others), site))
    return {_bounded(mention) for mention in found if key_of(mention.name)}


def _bounded(mention: Mention) -> Mention:
    others = [other for other in mention.others if len(other) <= _LONGEST_OTHER][:_MOST_OTHERS]
    return Mention(mention.name[:LONGEST_NAME], tuple(others), mention.host[:_LONGEST_OTHER])


def _stated(record: Record) -> Iterator[Mention]:
    if not record.providers:
        return
    facts = (detail.value for detail in record.details if detail.label == "Data centre")
    pairs = [(match[1], match[2]) for fact in facts if (match := _BOTH_NAMES.fullmatch(fact))]
    sites = {link.name: host_of(link.url) for link in record.links if link.type == "Data centre"}
    for text in record.providers:
        long, short = next((pair for pair in pairs if text in pair), (text, ""))
        # Records pair one body's short name with another's long one.
        if short and not is_short(long) and abbreviates(short, long):
            yield Mention(long, (short,), sites.get(long, ""))
        else:
            yield from (Mention(name, (), sites.get(name, "")) for name in _SEVERAL.split(text))


def _path(identifier: str) -> str:
    """What follows the authority and the type: NASA/GSFC/SPDF."""
    if identifier.startswith("urn:"):
        return identifier.rpartition(":")[2].rpartition(".")[2].upper()
    path = identifier.partition("/Repository/")[2]
    body, _, last = path.partition("/")
    repeats = "/" not in last and (last in body or body in last)  # WDC_Kyoto/WDC
    return body if repeats else path


def _authority(record: Record) -> str:
    holds_data = record.kind in _KINDS_WITH_DATA
    return record.authority if holds_data and record.standard in _AUTHORITY_IS_A_BODY else ""
