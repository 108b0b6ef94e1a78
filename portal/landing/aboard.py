"""What belongs to a platform: through every record of the craft, and every member of a group."""

import msgspec
from django.db.models import QuerySet

from indexing.catalog.describing import Described, Target
from indexing.catalog.models import Craft, Entry, Link
from indexing.catalog.models.derived import LinkQuerySet
from indexing.names import loose_key
from indexing.platforms import Platform, key_of_name
from indexing.record import Kind, Relation


def aboard(described: Described) -> list[Target]:
    """The craft's own records, and the records that have it as a value of the platform facet."""
    if not described.context.platforms:  # it has not been merged yet
        return []
    craft = described.context.platforms[0].craft.value
    keys = set(_without_names().filter(value=craft).values_list("key", flat=True))
    records = Entry.objects.public().filter(identity__in=keys)
    twins = [Target(*row) for row in records.values_list("identifier", "title", "kind")]
    if described.context.platforms[0].has_members:
        keys |= _members(craft)
    return twins + [target for target in _carried(keys) if target.kind != Kind.PLATFORM]


def reasons(described: Described) -> dict[str, str]:
    """Why each record of the craft, by its identity, is taken as one with this one."""
    if not described.context.platforms:
        return {}
    own = described.context.platforms[0]
    rows = _without_names().filter(value=own.craft.value).values_list("key", "packed")
    twins = {key: msgspec.msgpack.decode(packed, type=Platform) for key, packed in rows}
    return {key: ". ".join(twin.reasons or own.reasons) for key, twin in twins.items()}


def _without_names() -> QuerySet[Craft]:
    """Most rows are of names that someone might type, to which nothing links."""
    return Craft.objects.exclude(key__startswith=key_of_name(""))


def _members(group: str) -> set[str]:
    """A craft knows the groups above it, however far, but a group does not know its crafts."""
    mention = group.encode()
    candidates = {
        key: msgspec.msgpack.decode(packed, type=Platform)
        for key, packed in _without_names().values_list("key", "packed")
        if mention in bytes(packed)  # far quicker than decoding them all
    }
    return {key for key, craft in candidates.items() if group in (g.value for g in craft.groups)}


def _carried(keys: set[str]) -> list[Target]:
    hosts = Link.objects.filter(relation=Relation.PLATFORM)
    direct = _holders(hosts.filter(target__identity__in=keys))
    direct |= _holders(hosts.filter(target=None, key__in={*keys, *map(loose_key, keys)}))
    instruments = [pk for pk, target in direct.items() if target.kind == Kind.INSTRUMENT]
    if not instruments:
        return list(direct.values())
    uses = Link.objects.filter(relation=Relation.INSTRUMENT, target__in=instruments)
    # One instrument can have flown on several craft; a product that names its own knows.
    flown = hosts.filter(entry__in=instruments).values_list("entry", "target__identity")
    if shared := [pk for pk, host in flown if host and host not in keys]:
        uses = uses.exclude(target__in=shared, entry__links__relation=Relation.PLATFORM)
    return list((direct | _holders(uses)).values())


def _holders(links: LinkQuerySet) -> dict[int, Target]:
    columns = ("entry", "entry__identifier", "entry__title", "entry__kind")
    rows = links.from_public().values_list(*columns)
    return {pk: Target(*holder) for pk, *holder in rows}
