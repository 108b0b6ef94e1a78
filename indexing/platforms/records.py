"""Describing a platform from its record."""

from collections.abc import Iterator

from indexing.names import identity, name_key
from indexing.platforms import history, names, nature, places, sites
from indexing.platforms.description import Description, Origin, Rank, Realm
from indexing.record import Kind, Record

_NO_NAMES = frozenset(("", "none", "na", "unknown", "tbd", "notapplicable", "notprovided"))


def describe(record: Record, has_members: bool) -> Description:
    registry, path = split_identifier(record)
    title = _title(record.title, path)
    found = Description(
        key=identity(record.id), origin=Origin.RECORD, title=title, record=record, registry=registry
    )
    found.folder = record.id.rpartition("/")[0]
    given = [name for name in record.alternate_names if name_key(name) not in _NO_NAMES]
    found.written = list(dict.fromkeys([title, record.title, *given]))
    others = [name for name in given if not history.is_number(name)]
    history.add_history(found, record)
    nature.add_nature(found, record, has_members, others)
    add_own_names(found, [name for name in others if not (":" in name and sites.code(name))])
    _add_ends(found, path)
    if found.realm is not Realm.SPACE:
        places.add_places(found, others, path)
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
        is_typed = kind in {*nature.CRAFT_TYPES, *nature.SITE_TYPES, *steps[-2:-1]} and name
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
