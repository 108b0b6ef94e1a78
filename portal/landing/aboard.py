"""What belongs to a platform: through every record of the craft, and every member of a group."""

import msgspec
from django.db.models import QuerySet

from indexing.catalog.describing import Described, Target
from indexing.catalog.models import Craft, Entry, Link
from indexing.names import loose_key
from indexing.platforms import Platform, key_of_name
from indexing.record import Kind, Relation
from portal.landing.backlinks import Backlink, backlinks


def aboard(described: Described, most: int | None = None) -> list[Target | Backlink]:
    """The craft's own records, and the records that have it as a value of the platform facet."""
    if not described.context.platforms:  # it has not been merged yet
        return []
    craft = described.context.platforms[0].craft.value
    own = set(_without_names().filter(value=craft).values_list("key", flat=True))
    keys = own | _members(craft) if described.context.platforms[0].has_members else own
    records = Entry.objects.public().filter(identity__in=keys)
    rows = records.values_list("pk", "identity", "identifier", "title", "kind")
    twins = [Target(*target) for _, key, *target in rows if key in own]
    carried = _carried(keys, [pk for pk, *_ in rows], most)
    return [*twins, *(link for link in carried if link.kind != Kind.PLATFORM)]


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


def _carried(keys: set[str], records: list[int], most: int | None) -> list[Backlink]:
    hosts = Link.objects.filter(relation=Relation.PLATFORM)
    named = hosts.filter(target=None, key__in={*keys, *map(loose_key, keys)})
    direct = backlinks(hosts.filter(target__in=records), most, apart=["kind"])
    direct += backlinks(named, most, to=["target_id", "key"], apart=["kind"])
    instruments = {link.entry: link for link in direct if link.kind == Kind.INSTRUMENT}
    if not instruments:
        return direct
    uses = Link.objects.filter(relation=Relation.INSTRUMENT, target__in=instruments)
    # One instrument can have flown on several craft; a product that names its own knows.
    flown = hosts.filter(entry__in=instruments).values_list("entry", "target__identity")
    if shared := [pk for pk, host in flown if host and host not in keys]:
        uses = uses.exclude(target__in=shared, entry__links__relation=Relation.PLATFORM)
    products = backlinks(uses, most, apart=["kind"])
    if any(link.has_unread for link in instruments.values()):
        products = [link._replace(has_unread=True) for link in products]
    return direct + products
