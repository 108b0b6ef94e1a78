"""Describing a platform from its record."""

import re
import time
from collections.abc import Iterator
from contextlib import suppress
from datetime import date

from indexing.names import identity, name_key
from indexing.platforms import names, sites
from indexing.platforms.description import Description, Origin, Rank, Realm
from indexing.record import Kind, Record

_COSPAR = r"(?:19[5-9]|20\d)\d-\d{3}[A-Z]{1,3}"
_NUMBER = re.compile(rf"(?:(?:COSPAR|NSSDC|NORAD|Int)[^\d]*)?({_COSPAR}|\d{{5}})", re.I)
_CITED = re.compile(rf"\b{_COSPAR}\b(?!-\d)")
_DAY = r"\d{1,2} [A-Z][a-z]+ \d{4}|[A-Z][a-z]+ \d{1,2},? \d{4}|\d{4} [A-Z][a-z]+ \d{1,2}"
_LAUNCH = re.compile(rf"\b[Ll]aunch[^.]{{0,80}}?\b({_DAY}|\d{{4}}-\d\d-\d\d)\b")
_DAY_FORMATS = ("%d %B %Y", "%B %d %Y", "%Y %B %d", "%Y-%m-%d", "%d %b %Y", "%b %d %Y")
# Written where a schema demands a start that nobody knows.
_PLACEHOLDERS = {date(year, 1, 1) for year in (1900, 1970, 2000)}
_NO_NAMES = frozenset(("", "none", "na", "unknown", "tbd", "notapplicable", "notprovided"))
_IN_SPACE = re.compile(r"\b(?:spacecraft|satellite|cubesat|orbiter|lander|launched)", re.I)
_GROUP_WORDS = frozenset(("series", "group", "network", "constellation", "chain", "missions"))
_PLANETS = frozenset(("Mercury", "Venus", "Earth", "Mars", "Jupiter", "Saturn"))
_CRAFT_TYPES = frozenset(("spacecraft", "lander", "rover"))
_SITE_TYPES = frozenset(("observatory", "laboratory", "telescope", "facility"))


def describe(record: Record, has_members: bool) -> Description:
    registry, path = split_identifier(record)
    title = _title(record.title, path)
    found = Description(
        key=identity(record.id), origin=Origin.RECORD, title=title, record=record, registry=registry
    )
    found.folder = record.id.rpartition("/")[0]
    given = [name for name in record.alternate_names if name_key(name) not in _NO_NAMES]
    found.written = list(dict.fromkeys([title, record.title, *given]))
    others = [name for name in given if not _NUMBER.fullmatch(name)]
    _add_history(found, record)
    _add_nature(found, record, has_members, others)
    add_own_names(found, [name for name in others if not (":" in name and sites.code(name))])
    _add_ends(found, path)
    if found.realm is not Realm.SPACE:
        _add_places(found, others, path)
    return found


def describe_missing(identifier: str, name: str) -> Description:
    """From an identifier that has no record, and the name that a reference to it gives."""
    scheme, _, rest = identifier.partition("://")
    record = Record(id=identifier, standard=scheme, kind=Kind.PLATFORM, title=name)
    record.authority = rest.partition("/")[0]
    record.title = name or next(_endings(split_identifier(record)[1]), identifier)
    found = describe(record, has_members=False)
    found.origin, found.record = Origin.IDENTIFIER, None
    return found


def add_own_names(found: Description, others: list[str]) -> None:
    """An alternate name is a main one if it spells the title out, shortens it or renumbers it."""
    found.add_names([found.title, *names.quoted(found.title)], Rank.MAIN)
    found.add_names([*others, *names.either(found.title)], Rank.ALTERNATE)
    whole, _, asides = names.parts(found.title)
    if asides and found.title.endswith(")"):
        found.qualifier = names.key(whole), name_key(asides[0])
    own = names.core(whole)
    for other in (names.parts(name).whole for name in others):
        series, marks = names.designation(names.core(other))
        if marks and series in own and names.designation(own).marks:
            found.call(other, Rank.MAIN)
        for short, long in ((names.spoken(whole), other), (other, whole)):
            if names.abbreviates(short, long):
                found.expand(short, long)
                found.call(other, Rank.MAIN)
    found.roles |= names.ROLES.intersection(names.words(found.title))


def split_identifier(record: Record) -> tuple[str, list[str]]:
    """The registry, and the steps of the identifier below the kind of thing."""
    if record.id.startswith("urn:"):
        steps = record.id.split(":")
        kind, _, name = steps[-1].partition(".")
        is_typed = kind in {*_CRAFT_TYPES, *_SITE_TYPES, *steps[-2:-1]} and name
        return ":".join(steps[:3]), [name if is_typed else steps[-1]]
    steps = record.id.partition("://")[2].split("/")[1:] or record.id.split("/")[1:] or [record.id]
    path = steps[1:] or steps
    return "/".join([record.standard, record.authority.casefold(), *path[:-1][:1]]), path


def _endings(path: list[str]) -> Iterator[str]:
    """The last step, and the last two: .../MMS/1 ends in "MMS 1"."""
    for text in dict.fromkeys((path[-1], " ".join(path[-2:]))):
        if names.is_distinctive(names.core(text)) and len(name_key(text)) > 2:
            yield text


def _title(title: str, path: list[str]) -> str:
    """A title that was copied from a sister craft, or is just "Orbiter", yields to the path."""
    end = next(_endings(path), "")
    if end and len(path) > 1 and not names.is_distinctive(names.core(title)):
        return f"{path[-2]} {title}" if name_key(title) == name_key(path[-1]) else title
    stated, implied = (names.designation(names.core(text)) for text in (title, end))
    same_style = (stated.series, stated.style) == (implied.series, implied.style)
    return end if same_style and stated.marks != implied.marks else title


def _add_ends(found: Description, path: list[str]) -> None:
    whole = names.parts(found.title).whole
    for end in _endings(path):
        key = names.key(end)
        found.ends.add(key)
        found.designations.add(names.designation(names.core(end)))
        if found.realm is not Realm.GROUND and names.abbreviates(end.upper(), whole):
            found.expand(end, whole)
            found.call(end, Rank.MAIN if key in found.ranks or end.isupper() else Rank.IDENTIFIER)
        else:
            found.call(end, Rank.MAIN if key in found.ranks else Rank.IDENTIFIER)


def _add_history(found: Description, record: Record) -> None:
    stated = map(_NUMBER.fullmatch, [*record.alternate_names, *record.alternate_ids])
    found.numbers = {match[1].upper() for match in stated if match}
    found.numbers.update(_CITED.findall(record.title))
    texts = [record.description, *(link.url for link in record.links)]
    cited = {number for text in texts for number in _CITED.findall(text)}
    found.cited = cited.pop() if len(cited) == 1 else ""
    found.launched = min((int(n[:4]) for n in found.numbers if "-" in n), default=None)
    starts = [span.start.date() for span in record.spans if span.start]
    if starts and (start := min(starts)) not in _PLACEHOLDERS:
        found.started = start.year
        if (start.month, start.day) != (1, 1):
            found.days.add(start)
    if record.spans and all(span.end for span in record.spans):
        found.last_day = max(span.end for span in record.spans if span.end).date()
        found.ended = found.last_day.year
    if launch := _LAUNCH.search(" ".join(record.description[:3_000].split())):
        for form in _DAY_FORMATS:
            with suppress(ValueError):
                found.days.add(date(*time.strptime(launch[1].replace(",", ""), form)[:3]))


def _add_nature(found: Description, record: Record, has_members: bool, others: list[str]) -> None:
    types = {d.value.casefold() for d in record.details if d.label.endswith(" type")}
    types.update(record.id.split(":")[-2:-1])
    title = set(names.words(found.title))
    if len(record.footprints) == 1:
        box = record.footprints[0]
        corners = (box.south, box.west), (box.north, box.east)
        if sites.distance(*corners) < sites.SAME_SITE_KM and any(corners[0]):
            found.position = corners[0]
    is_craft = bool(types & _CRAFT_TYPES or any("-" in number for number in found.numbers))
    if is_craft:
        found.realm, found.position = Realm.SPACE, None
    elif found.position or types & _SITE_TYPES:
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

    if found.position or types & _SITE_TYPES:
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


def _add_places(found: Description, others: list[str], path: list[str]) -> None:
    codes, title = sites.without_codes(found.title, path[-1])
    found.codes.update(codes)
    whole, equals, asides = names.parts(title)
    above = {word for step in path[:-1] for word in names.words(step)}
    shouted = [word for word in whole.split() if word.isupper() and word.replace("-", "").isalpha()]
    # A network is named in the path or in capitals. So are some places, which then stand alone.
    for networks in (above.union(*map(names.words, shouted)), above, set()):
        if in_title := list(sites.places(title, networks)):
            found.networks = networks.intersection(sites.place(whole))
            found.places.update(in_title)
            break
    found.codes.update(filter(None, map(sites.code, [whole, *equals, *asides, *others, path[-1]])))
    for name in [*others, path[-1]]:
        if not sites.code(name):
            found.places.update(sites.places(name, found.networks))
    # What follows a comma tells namesakes apart, unless a position does.
    if names.is_distinctive(
        plain := sites.place(whole.partition(",")[0] if found.position else whole)
    ):
        found.call(found.title, Rank.MAIN, "".join(plain))
    if found.realm is Realm.GROUND and sites.code(whole) and not sites.code(path[-1]):
        found.call(path[-1], Rank.MAIN)  # titled by its code, and named by its identifier
    for place in sorted(found.places):
        found.call(" ".join(place).title(), Rank.ALTERNATE, "".join(place))
    for code in sorted(found.codes):
        found.call(code, Rank.ALTERNATE)
