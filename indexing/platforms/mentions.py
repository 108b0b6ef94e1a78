"""Platforms that a dataset names, without a record of their own."""

import html
import re

from indexing.platforms import names, sites
from indexing.platforms.description import Description, Origin, Rank, Realm
from indexing.platforms.records import add_own_names
from indexing.record import Reference

MENTION = "named:"
_BETWEEN = "\t"
_LONGEST = 150  # so that a key fits into a database's index
_SHIP_OR_AIRCRAFT = re.compile(
    r"\b(?:r/v|rv|vessel|ship|icebreaker|buoy|mooring|glider|aircraft|airplane|uav)\b", re.I
)
# What goes to other planets is seldom a fleet, and is called spacecraft.
_SERVES_THE_EARTH = re.compile(
    r"\b(?:gnss|navigation|meteorological|earth observ|satellites|constellation)", re.I
)


def key_of_mention(reference: Reference) -> str:
    """Holds the names as written, so that platforms can be merged without reading any dataset."""
    given = [name for name in (reference.name, *reference.aliases[:2]) if names.words(name)]
    spelled = (" ".join(name.split())[:_LONGEST] for name in given)
    return MENTION + _BETWEEN.join(spelled) if given else ""


def describe(key: str) -> Description:
    title, *others = written = key.removeprefix(MENTION).split(_BETWEEN)
    found = Description(key=key, origin=Origin.MENTION, title=title, registry=MENTION)
    found.written = written
    others = [html.unescape(other) for other in others]
    add_own_names(found, others)
    for other in others:  # standards define the long name as a name of the same thing
        found.call(names.parts(other).whole, Rank.MAIN)
    if _SHIP_OR_AIRCRAFT.search(key):
        found.realm = Realm.SEA_OR_AIR
    if _SERVES_THE_EARTH.search(key):
        found.bodies = frozenset(["Earth"])
    if names.is_distinctive(place := sites.place(title)):
        found.call(title, Rank.ALTERNATE, "".join(place))
    return found
