"""What shows that two platforms are not one, whatever speaks for it."""

from collections.abc import Iterator

from rapidfuzz import fuzz

from indexing.platforms import names, sites
from indexing.platforms.description import Description, Origin, Realm

_YEARS_BETWEEN_STARTS = 10  # an archive may begin its span long after the launch


def vetoes(one: Description, other: Description) -> Iterator[str]:
    """Each reason, in words."""
    if one.origin is other.origin is Origin.TABLE:
        yield "The table of known craft lists them as two"
    if {one.is_group, other.is_group} == {True, False}:
        yield "One is a mission or network, the other a single craft or site"
    if (one.key in other.parents) != (other.key in one.parents):
        yield "One is a member of the other"
    if {one.realm, other.realm} == {Realm.GROUND, Realm.SPACE}:
        yield "One is on the ground, the other in space"
    if {one.realm, other.realm} == {Realm.SEA_OR_AIR, Realm.SPACE}:
        yield "One is at sea or in the air, the other in space"
    if one.roles and other.roles and one.roles.isdisjoint(other.roles):
        yield f"They are of different kinds: {_both(min(one.roles), min(other.roles))}"
    if one.position and other.position:
        yield from _of_sites(one, other, one.position, other.position)
    else:
        yield from _of_names(one, other)
        yield from _of_numbers(one, other)
        yield from _of_years(one, other)
        yield from _of_bodies(one, other)
    first, second = (sites.SIDES.intersection(names.words(each.title)) for each in (one, other))
    if first and second and first.isdisjoint(second):
        yield f"Their names tell them apart: {_both(one.title, other.title)}"
    if not (one.listed_as and one.listed_as == other.listed_as):
        yield from _of_designations(one, other)


def _of_sites(
    one: Description, other: Description, here: sites.Position, there: sites.Position
) -> Iterator[str]:
    if (distance := sites.distance(here, there)) > sites.SAME_SITE_KM:
        slip = "; one may have lost a sign" if sites.mirror(here, there) else ""
        places = _both(sites.in_words(here), sites.in_words(there))
        yield f"They lie {distance:,.0f} km apart: {places}{slip}"
    first, second = map(_site_numbers, (one, other))
    if not (first <= second or second <= first) or _is_annex(one, other):
        yield f"Their names tell them apart: {_both(one.title, other.title)}"
    if one.registry == other.registry and one.title == other.title and one.parents:
        coded = all(each.ends & {code.lower() for code in each.codes} for each in (one, other))
        if coded and one.parents == other.parents and one.codes.isdisjoint(other.codes):
            yield "One network lists both, under different codes"


def _is_annex(one: Description, other: Description) -> bool:
    """A network that lists both Vindby and Vindby East has two sites."""
    differing = set(names.words(one.title)) ^ set(names.words(other.title))
    is_a_side = bool(differing) and differing <= sites.SIDES
    return is_a_side and one.folder == other.folder and one.codes.isdisjoint(other.codes)


def _site_numbers(each: Description) -> set[str]:
    """Those of Thule 2, and not the digits of a code that stands beside the name."""
    title = names.parts(each.title).whole
    rest = " ".join(word for word in title.split() if word not in each.codes)
    return set(filter(str.isdigit, names.words(rest or title)))


def _of_names(one: Description, other: Description) -> Iterator[str]:
    if one.qualifier and other.qualifier:
        (name, first), (other_name, second) = one.qualifier, other.qualifier
        if name == other_name and first != second and one.registry == other.registry:
            yield f"Their names tell them apart: {_both(one.title, other.title)}"
    if len({names.destination(each.title) for each in (one, other)} - {""}) > 1:
        yield f"Their names tell them apart: {_both(one.title, other.title)}"
    if one.record and other.record and one.record.authority == other.record.authority:
        first_own, second_own = map(_short_names, (one, other))
        known = first_own & other.ranks.keys() or second_own & one.ranks.keys()
        if first_own and second_own and not known:
            short = _both(min(first_own).upper(), min(second_own).upper())
            yield f"One authority gives them different short names: {short}"
    for acronym in sorted(one.expansions.keys() & other.expansions.keys()):
        mine, theirs = one.expansions[acronym], other.expansions[acronym]
        if all(fuzz.token_set_ratio(a, b) < 70 for a in mine for b in theirs):
            yield f"{acronym.upper()} stands for different things: {_both(min(mine), min(theirs))}"


def _short_names(each: Description) -> set[str]:
    """Alternate names that the identifier bears out, as it does not a title copied by mistake."""
    return each.ends.intersection(map(names.key, each.written)) - {names.key(each.title)}


def _of_numbers(one: Description, other: Description) -> Iterator[str]:
    for scheme, dashed in (("COSPAR", True), ("NORAD", False)):
        mine, theirs = ({n for n in each.numbers if ("-" in n) == dashed} for each in (one, other))
        if mine and theirs and mine.isdisjoint(theirs):
            yield f"Their {scheme} numbers differ: {_both(min(mine), min(theirs))}"


def _of_years(one: Description, other: Description) -> Iterator[str]:
    if Realm.GROUND in (one.realm, other.realm):
        return  # networks use a site at different times
    for early, late in ((one, other), (other, one)):
        start = max(late.launched or 0, late.started or 0)
        first_day = min((day for day in late.days if day.year == start), default=None)
        gap = (first_day - early.last_day).days if first_day and early.last_day else 0
        if early.ended and (start > early.ended + 1 or gap > 366):
            yield f"One ended in {early.ended}, before the other began in {start}"
            return
    starts = [year for each in (one, other) if (year := each.launched or each.started)]
    leeway = 1 if one.launched and other.launched else _YEARS_BETWEEN_STARTS
    if starts and not (one.is_group or other.is_group) and max(starts) - min(starts) > leeway:
        yield f"One began in {min(starts)}, the other in {max(starts)}"


def _of_bodies(one: Description, other: Description) -> Iterator[str]:
    """A craft may go on to another planet, but then more than its name must show that it did."""
    if not (one.bodies and other.bodies and one.bodies.isdisjoint(other.bodies)):
        return
    first, second = (each.launched or each.started for each in (one, other))
    is_known = one.record and other.record and one.listed_as and one.listed_as == other.listed_as
    if not (is_known or one.numbers & other.numbers or (first and first == second)):
        yield f"They work at different planets: {_both(min(one.bodies), min(other.bodies))}"


def _of_designations(one: Description, other: Description) -> Iterator[str]:
    broad, narrow = sorted((one, other), key=lambda each: len(each.designation.marks))
    first, second = broad.designation, narrow.designation
    if first.series == second.series and first.marks != second.marks:
        # Sentinel-1 is not Sentinel-1A, nor Voyager Voyager 1, though Hawkeye may be Hawkeye 1.
        extends = second.marks[: len(first.marks)] == first.marks
        is_series = extends and (first.marks or broad.is_group) and second not in broad.designations
        if first.style == second.style or is_series:
            yield f"Their numbers or letters differ: {_both(one.title, other.title)}"
            return
    mine, theirs = _by_style(one), _by_style(other)
    for style in sorted(mine.keys() & theirs.keys()):
        if mine[style].isdisjoint(theirs[style]):
            marks = ("".join(min(each[style])).upper() for each in (mine, theirs))
            yield f"Their numbers or letters differ: {_both(*marks)}"
            return


def _by_style(each: Description) -> dict[tuple[str, tuple[bool, ...]], set[names.Words]]:
    found: dict[tuple[str, tuple[bool, ...]], set[names.Words]] = {}
    for designation in each.designations:
        if designation.marks:
            found.setdefault((designation.series, designation.style), set()).add(designation.marks)
    return found


def _both(one: str, other: str) -> str:
    return f"{one} and {other}"
