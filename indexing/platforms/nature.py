"""What kind of thing a record describes: a craft or a site, a single one or a group."""

import re

from indexing.platforms import names, sites
from indexing.platforms.description import Description, Realm
from indexing.record import Record

_IN_SPACE = re.compile(r"\b(?:spacecraft|satellite|cubesat|orbiter|lander|launched)", re.I)
_GROUP_WORDS = frozenset(("series", "group", "network", "constellation", "chain", "missions"))
_PLANETS = frozenset(names.DESTINATIONS.values())
CRAFT_TYPES = frozenset(("spacecraft", "lander", "rover"))
SITE_TYPES = frozenset(("observatory", "laboratory", "telescope", "facility"))


def add_nature(found: Description, record: Record, has_members: bool, others: list[str]) -> None:
    types = {d.value.casefold() for d in record.details if d.label.endswith(" type")}
    types.update(record.id.split(":")[-2:-1])
    title = set(names.words(found.title))
    if len(record.footprints) == 1:
        box = record.footprints[0]
        corners = (box.south, box.west), (box.north, box.east)
        if sites.distance(*corners) < sites.SAME_SITE_KM and any(corners[0]):
            found.position = corners[0]
    is_craft = bool(types & CRAFT_TYPES or any("-" in number for number in found.numbers))
    if is_craft:
        found.realm, found.position = Realm.SPACE, None
    elif found.position or types & SITE_TYPES:
        found.realm = Realm.GROUND
    elif "Earth.Surface" in record.regions:
        found.realm = None if _IN_SPACE.search(found.title) else Realm.GROUND
    elif _IN_SPACE.search(f"{found.title} {record.description[:300]}") or any(
        region != "Earth" and not region.startswith("Earth.NearS") for region in record.regions
    ):
        found.realm = Realm.SPACE
    if found.realm is Realm.SPACE:
        found.bodies = _PLANETS.intersection(r.partition(".")[0] for r in record.regions)
    else:  # five digits are then a station's number
        found.codes, found.numbers = found.numbers, set()

    if found.position or types & SITE_TYPES:
        found.is_group = False  # an observatory with its telescopes is still one site
    elif has_members or (title & _GROUP_WORDS and not is_craft):
        found.is_group = True
    elif is_craft or title & {"orbiter", "lander", "rover"}:
        found.is_group = False
    if "telescope" in types:
        found.roles = frozenset(["telescope"])
    elif not title & names.ROLES:
        called = {word for name in others for word in names.words(name)}
        found.roles = names.ROLES & types or names.ROLES & called
