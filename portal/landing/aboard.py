"""What belongs to a platform: through every record of the craft, and every member of a group."""

from django.db.models import Exists, OuterRef, Q

from indexing.catalog import crafts
from indexing.catalog.describing import Described, Target
from indexing.catalog.models import Craft, Entry, Link
from indexing.record import Kind, Relation


def aboard(described: Described) -> list[Target]:
    """The craft's other records, and the records that have it as a value of the platform facet."""
    own = next(iter(described.context.platforms), None)
    if own is None:  # it has not been merged yet
        return []
    keys = list(Craft.objects.filter(value=own.craft.value).values_list("key", flat=True))
    twins = Entry.objects.public().filter(identity__in=keys)
    found = list(twins.values_list("pk", "identifier", "title", "kind"))
    if Link.objects.filter(target__in=[row[0] for row in found], relation=Relation.GROUP).exists():
        keys += _members(own.craft.value)
    return [Target(*row[1:]) for row in found] + _carried(keys)


def _members(group: str) -> list[str]:
    """A craft knows the groups above it, however far; nothing knows those below it."""
    everything = crafts.look_up(Craft.objects.values_list("key", flat=True))
    return [
        key
        for key, platform in everything.items()
        if any(above.value == group for above in platform.groups)
    ]


def _carried(keys: list[str]) -> list[Target]:
    hosts = Link.objects.filter(relation=Relation.PLATFORM)
    records = Entry.objects.filter(identity__in=keys).values("pk")
    direct = hosts.filter(Q(target__in=records) | Q(identifier="", key__in=keys)).from_public()
    instruments = direct.filter(entry__kind=Kind.INSTRUMENT).values("entry")
    # One instrument can have flown on several craft; a product that names its own knows.
    elsewhere = hosts.filter(entry=OuterRef("target"), target__isnull=False).exclude(
        target__in=records
    )
    through = Link.objects.filter(relation=Relation.INSTRUMENT, target__in=instruments).exclude(
        Exists(elsewhere) & Exists(hosts.filter(entry=OuterRef("entry")))
    )
    columns = ("entry__identifier", "entry__title", "entry__kind")
    rows = {*direct.values_list(*columns), *through.from_public().values_list(*columns)}
    return [Target(*row) for row in sorted(rows) if row[2] != Kind.PLATFORM]
