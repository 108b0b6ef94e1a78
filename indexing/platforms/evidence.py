"""What speaks for two platforms being one, and how strongly."""

from collections.abc import Container, Hashable, Iterator
from itertools import product
from typing import NamedTuple

from indexing.platforms import names, sites
from indexing.platforms.description import Description, Origin, Rank, Realm

ENOUGH = 4  # to join two platforms
NOTABLE = 2  # to ask a manager


class Clue(NamedTuple):
    weight: float
    text: str


def blocking_keys(each: Description, unplaced: Container[str]) -> Iterator[Hashable]:
    """Only platforms that share one of these are compared.

    `unplaced` holds the names of those without a position.
    """
    yield from each.numbers
    if each.cited:
        yield each.cited
    if each.position:
        cells = list(sites.cells(each.position))
        yield from cells
        # Codes are short, so ever more sites share one. It counts only between neighbours.
        yield from product(each.ranks, cells)
        places = set(map("".join, each.places))
        yield from (key for key in each.ranks if key in places or key in unplaced)
    else:
        yield from each.ranks
        yield from each.transliterations()
        yield from ((series, day) for series, _ in each.designations for day in each.days)
    if each.record:
        yield from ((name.casefold(),) for name in (each.record.id, *each.record.earlier_ids))


def clues(one: Description, other: Description) -> list[Clue]:
    if one.position and other.position:
        return _of_sites(one, other, sites.distance(one.position, other.position))
    found = [*_of_names(one, other), *_of_numbers(one, other)]
    # Sister craft share a launch and a mission too, as a lander does with what carried it.
    may_be_kin = one.registry == other.registry or (one.roles ^ other.roles) - {"orbiter"}
    if sum(clue.weight for clue in found) >= NOTABLE and not may_be_kin:
        found += _circumstances(one, other)
    return found


def _of_names(one: Description, other: Description) -> Iterator[Clue]:
    shared = sorted(one.ranks.keys() & other.ranks.keys())
    weighed = sorted((_of_name(one, other, key) for key in shared), reverse=True)
    strong = [clue for clue in weighed if clue.weight >= NOTABLE]
    if _is_a_site(one, other):
        strong = strong[:1]  # a site's code and place name are no independent witnesses
    yield from strong[:2] or weighed[:2]
    if not shared and not (one.position or other.position):
        mine, theirs = one.transliterations(), other.transliterations()
        if key := min(mine.keys() & theirs.keys(), default=""):
            yield Clue(ENOUGH, f"“{mine[key]}” and “{theirs[key]}” are spellings of one name")
    if not strong and one.days & other.days and _counted_alike(one, other):
        yield Clue(2, f"{one.title} and {other.title} have the same place in their series")
    for new, old in ((one, other), (other, one)):
        if new.record and old.record and old.record.id in new.record.earlier_ids:
            # Archives also retire a part in favour of the whole.
            yield Clue(
                1 if strong else NOTABLE, "One gives the other's identifier as its earlier one"
            )


def _of_name(one: Description, other: Description, key: str) -> Clue:
    low, high = sorted((one, other), key=lambda each: (each.ranks[key], each.key))
    name = low.spellings[key]
    if one.realm is not other.realm and any(
        e.position and key.upper() in e.codes for e in (low, high)
    ):
        return Clue(1, f"{key.upper()} is a station's code, as it is many a craft's acronym")
    if low.ranks[key] is Rank.MAIN:
        spelled = dict.fromkeys(f"“{each.spellings[key]}”" for each in (one, other))
        if Origin.TABLE in (one.origin, other.origin):
            known, given = (one, other) if one.origin is Origin.TABLE else (other, one)
            text = f"The table of known craft lists “{given.spellings[key]}” as {known.title}"
            return Clue(ENOUGH, text)
        return Clue(ENOUGH, f"Both are called {' or '.join(spelled)}")
    if key in one.ends and key in other.ends:
        is_named = high.ranks[key] is Rank.MAIN and not _is_a_site(one, other)
        return Clue(ENOUGH if is_named else 2, f"Both identifiers end in “{name}”")
    if high.ranks[key] is not Rank.MAIN:
        return Clue(1, f"Both have “{name}” among their other names")
    if low.ranks[key] is Rank.IDENTIFIER:
        return Clue(3, f"One's identifier ends in “{name}”, the name of the other")
    # A dataset can offer nothing but a name, and a long one is seldom another thing's too.
    is_telling = high.origin is Origin.MENTION and len(names.words(name)) > 2
    is_numbered = bool(names.designation(names.core(name)).marks)  # Explorer 50, unlike Pioneer
    return Clue(
        ENOUGH if is_telling else 3 if is_numbered else 2,
        f"One is called “{high.spellings[key]}”, an alternate name of the other",
    )


def _is_a_site(one: Description, other: Description) -> bool:
    return Realm.GROUND in (one.realm, other.realm) and not (one.is_group or other.is_group)


def _counted_alike(one: Description, other: Description) -> bool:
    """Helios 1 and Helios A."""

    def ordinal(each: Description) -> tuple[str, str]:
        series, marks = each.designation
        mark = "".join(marks)
        if len(mark) == 1 and mark.isalpha():
            mark = str(ord(mark) - ord("a") + 1)
        return series, mark

    return ordinal(one) == ordinal(other) and bool(ordinal(one)[1])


def _of_numbers(one: Description, other: Description) -> Iterator[Clue]:
    if shared := one.numbers & other.numbers:
        number = min(shared, key=lambda number: ("-" not in number, number))
        yield Clue(
            2 * ENOUGH, f"Both have the {'COSPAR' if '-' in number else 'NORAD'} number {number}"
        )
    elif cited := ({one.cited, *one.numbers} & {other.cited, *other.numbers}) - {""}:
        yield Clue(1, f"Both cite the COSPAR number {min(cited)}")


def _circumstances(one: Description, other: Description) -> Iterator[Clue]:
    years = {each.launched or each.started for each in (one, other)}
    if days := one.days & other.days:
        yield Clue(2, f"Both were launched or began on {min(days)}")
    elif len(years) == 1 and None not in years:
        yield Clue(1, f"Both were launched or began in {years.pop()}")
    if one.missions & other.missions:
        yield Clue(2, "They belong to the same mission or network")


def _of_sites(one: Description, other: Description, distance: float) -> list[Clue]:
    nearness = Clue(1 - distance / sites.SAME_SITE_KM, f"They lie {distance:.1f} km apart")
    if "telescope" in one.roles | other.roles:  # they stand side by side, and take the site's name
        called = [clue for clue in _of_names(one, other) if clue.weight >= ENOUGH]
        return [*called, nearness] if called and distance <= sites.SAME_SITE_KM else []
    found = []
    pairs = sorted(product(one.places, other.places))
    if same := [a for a, b in pairs if "".join(a) == "".join(b)]:
        found.append(Clue(ENOUGH + 1, f"Both are called {_shown(same[0])}"))
    if codes := one.codes & other.codes:
        found.append(Clue(ENOUGH, f"Both have the station code {min(codes)}"))
    if distance > sites.SAME_SITE_KM:
        return found if same else []  # networks use one code for different places
    if not same:
        # A network that lists two neighbours under different names means two things.
        weight = ENOUGH if one.folder != other.folder else NOTABLE
        for a, b in pairs:
            if sites.spelled_alike(a, b) or sites.within(a, b):
                found.append(Clue(weight, f"Their names agree: {_shown(a)} and {_shown(b)}"))
                break
        else:
            if distance < sites.NEXT_DOOR_KM and (words := one.local_words & other.local_words):
                found.append(Clue(weight, f"Both have {_shown((min(words),))} in their names"))
    if found:
        return [*found, nearness]  # of two candidates, the nearer goes first
    is_same_spot = distance < 1 and one.registry != other.registry
    return [nearness._replace(weight=NOTABLE)] if is_same_spot else []


def _shown(place: names.Words) -> str:
    return f"“{' '.join(place).title()}”"
