"""The background of a dataset: the words in the descriptions of its instruments and platforms."""

from collections import defaultdict
from collections.abc import Collection

from indexing.catalog.models import Entry, Link
from indexing.catalog.packing import unpack
from indexing.record import Record, Relation
from indexing.search.text import token_set

# A description first says what the thing is for. The rest is history and engineering.
_OPENING = 2_000


def backgrounds(entry_ids: Collection[int]) -> dict[int, str]:
    """Tokens for each entry. They come along links, so a change to their source marks the entry."""
    own = _targets(entry_ids, Relation.INSTRUMENT, Relation.PLATFORM)
    hosts = _targets(set().union(*own.values()), Relation.PLATFORM)
    for targets in own.values():
        # Of several craft that have carried an instrument, only one need have made these data.
        targets.update(*(hosts[pk] for pk in list(targets) if len(hosts.get(pk, ())) == 1))
    entries = Entry.objects.filter(pk__in=set().union(*own.values()))
    words = {
        pk: token_set(unpack(packed, Record).description[:_OPENING])
        for pk, packed in entries.values_list("pk", "current__packed_record")
    }
    return {
        pk: " ".join(set().union(*(words.get(target, ()) for target in targets)))
        for pk, targets in own.items()
    }


def _targets(entry_ids: Collection[int], *relations: Relation) -> dict[int, set[int]]:
    found = defaultdict(set)
    links = Link.objects.filter(entry__in=entry_ids, relation__in=relations).to_public()
    for entry, target in links.values_list("entry", "target"):
        found[entry].add(target)
    return found
