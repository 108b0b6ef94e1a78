"""Describing all platforms together: a name says less when its neighbours bear it too."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence

from indexing.names import identity
from indexing.platforms import mentions, names, records, sites, table
from indexing.platforms.description import Description, Origin, Rank, Realm
from indexing.record import Record

_MOST_NAMESAKES = 3


def describe_all(
    platforms: Iterable[Record],
    groups: Mapping[str, Sequence[str]],
    mention_keys: Iterable[str],
    missing: Mapping[str, str],
    known: table.Table,
) -> dict[str, Description]:
    """By key, in the order of the keys."""
    by_key = {identity(record.id): record for record in platforms}
    parents = {
        key: sorted({group for group in groups.get(key, ()) if group in by_key} - {key})
        for key in by_key
    }
    with_members = {group for above in parents.values() for group in above}
    found = [records.describe(record, key in with_members) for key, record in by_key.items()]
    for each in found:
        each.parents = parents[each.key]
    found += [*table.describe_all(known), *map(mentions.describe, set(mention_keys))]
    found += [
        records.describe_missing(*pair)
        for pair in sorted(missing.items())
        if identity(pair[0]) not in by_key
    ]
    described = {each.key: each for each in sorted(found, key=lambda each: each.key)}
    for each in described.values():
        each.parents = [parent for parent in each.parents if parent in described]
        each.missions = {name for p in each.parents for name in described[p].main_names()}
    unlisted = [each for each in described.values() if each.origin is not Origin.TABLE]
    _tell_craft_from_their_groups(unlisted)
    _drop_family_names(unlisted)
    _drop_widespread_places([each for each in unlisted if each.position])
    _doubt_namesakes(unlisted)
    listed = {
        n: each.key
        for each in described.values()
        if each.origin is Origin.TABLE
        for n in each.ranks
    }
    _drop_operators(unlisted, listed)
    _drop_destinations(list(described.values()))
    _prefer_known_names(unlisted, listed)
    return described


def _tell_craft_from_their_groups(described: list[Description]) -> None:
    """A group may be named for its main craft: "Interball Tail" holds "Interball Tail Probe".

    A record of that name that is a member of some mission, and has none itself, is the craft.
    """
    main_craft = {
        name
        for each in described
        for core in map(names.core, each.written)
        if core[-1:] == ("probe",) and (name := "".join(core[:-1])) in each.missions
    }
    for each in described:
        if each.is_group is None and each.parents and names.key(each.title) in main_craft:
            each.is_group = False


def _drop_family_names(described: list[Description]) -> None:
    """Sister craft list the name of their mission, or cite one launch, each as its own."""
    bearers = defaultdict(set)
    for each in described:
        for key in (*_borrowed(each), each.cited):
            bearers[each.registry, key].add(names.key(each.title))
    for each in described:
        own = each.designation
        for key in _borrowed(each):
            is_series = (own.marks and key == own.series) or key in each.missions
            is_shared = len(bearers[each.registry, key]) > 1 and not each.position
            if is_series or (is_shared and not _is_spelled_out(each, key)):
                del each.ranks[key]
        if len(bearers[each.registry, each.cited]) > 1:
            each.cited = ""


def _borrowed(each: Description) -> list[str]:
    if each.origin is Origin.MENTION:
        title = names.parts(each.title)
        own = {names.key(text) for text in (title.whole, *title.equals)}
        return [key for key in each.ranks if key not in own]
    return [key for key, rank in each.ranks.items() if rank is not Rank.MAIN]


def _is_spelled_out(each: Description, key: str) -> bool:
    return any(names.key(long) == key for longs in each.expansions.values() for long in longs)


def _doubt_namesakes(described: list[Description]) -> None:
    """A registry that gives two records one title and nothing else probably means two things."""
    namesakes = defaultdict(list)
    replaced = {old for each in described if each.record for old in each.record.earlier_ids}
    for each in described:
        if each.record and not (each.position or each.record.deprecated or each.key in replaced):
            namesakes[each.registry, names.words(each.title), each.is_group].append(each)
    for same in namesakes.values():
        for each in same if len(same) > 1 else ():
            for key in each.main_names() - each.ends:
                each.ranks[key] = Rank.ALTERNATE


def _drop_operators(described: list[Description], known: Mapping[str, str]) -> None:
    """Agencies fly aircraft of one type, so only a spacecraft is itself without the agency."""
    for each in described:
        if rest := names.without_operator(each.title):
            is_plain = names.designation(names.core(rest)).marks or names.is_acronym(rest)
            is_known = each.realm is None and is_plain and names.key(rest) in known
            if is_known or (each.realm is Realm.SPACE and (is_plain or " " not in rest)):
                each.add_names([rest], Rank.MAIN)


def _drop_destinations(described: list[Description]) -> None:
    """Zephyr Mars Orbiter is Zephyr, but Pioneer Venus Orbiter is only one of the Pioneers."""
    numbered = {series for each in described for series, marks in each.designations if marks}
    for each in described:
        whole = names.parts(each.title).whole
        core, planet = names.core(whole), names.destination(whole)
        if planet and core[-1] == "orbiter" and each.origin is not Origin.TABLE:
            each.bodies |= {planet}
            if (short := "".join(core[:-2])) not in numbered:
                each.call(whole, Rank.MAIN, short)


def _prefer_known_names(described: list[Description], known: Mapping[str, str]) -> None:
    """`known` gives the table's entry for each of its names."""
    borne = {name for each in described for name in each.ranks}
    for each in described:
        whole, equals, asides = names.parts(each.title)
        given = (whole, *equals, *asides)
        keys = [key for key in map(names.key, given) if key in each.main_names()]
        each.listed_as = next(filter(None, map(known.get, (names.key(each.title), *keys))), "")
        for core in (names.core(names.parts(name).whole) for name in each.written):
            # Cluster II is not Cluster 2, nor is IMP-I, which followed IMP-H, IMP 1.
            roman, arabic = "".join(core), "".join(names.in_digits(core))
            is_lettered = core[-1:] == ("i",) and roman[:-1] + "h" in borne
            if roman != arabic and (roman in known or is_lettered):
                each.ranks.pop(arabic, None)
        if each.origin is Origin.MENTION and (short := names.key(each.title)) in known:
            # "Galileo > Galileo GNSS satellite" is not the Galileo that went to Jupiter.
            fuller = {known[n] for n in each.main_names() if n in known and n.startswith(short)}
            if len(fuller) > 1:
                each.ranks.pop(short, None)


def _drop_widespread_places(placed: list[Description]) -> None:
    """What a registry writes beside stations all over the map is a country or a network."""
    spots = defaultdict(set)
    for each in placed:
        spot = tuple(map(round, each.position or ()))
        for name in (*each.places, *each.codes):
            spots[each.registry, name].add(spot)
        for word in sites.telling_words(each.places):
            spots["", word].add(spot)
    for each in placed:
        words = sites.telling_words(each.places)
        each.local_words = {word for word in words if len(spots["", word]) <= _MOST_NAMESAKES}
        each.places = {p for p in each.places if len(spots[each.registry, p]) <= _MOST_NAMESAKES}
        each.codes = {c for c in each.codes if len(spots[each.registry, c]) <= _MOST_NAMESAKES}
