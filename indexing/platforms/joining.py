"""Deciding which platforms are one: strongest evidence first, and never across a veto."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from functools import cache
from typing import NamedTuple

from indexing.platforms import evidence, sites
from indexing.platforms.clusters import Clusters, candidates
from indexing.platforms.description import Description, Origin
from indexing.platforms.evidence import ENOUGH, NOTABLE
from indexing.platforms.vetoes import vetoes

_PARTED = "A manager has ruled that they are not the same"
_AMBIGUOUS = "The name fits another platform just as well"


class Pair(NamedTuple):
    one: Description
    other: Description
    weight: float
    reasons: tuple[str, ...]
    against: tuple[str, ...] = ()


class Joining:
    """`alone` holds the handles that join nothing else; `parted` holds pairs of handles."""

    def __init__(
        self,
        described: Mapping[str, Description],
        alone: Collection[str],
        parted: Collection[frozenset[str]],
    ) -> None:
        self._described, self._alone, self._parted = described, alone, parted

        @cache
        def veto(one: str, other: str) -> str:
            if self._is_ruled_out(one, other):
                return _PARTED
            return next(vetoes(described[one], described[other]), "")

        self.clusters = Clusters(described, veto)
        self.joins: list[Pair] = []
        self._refused: list[Pair] = []
        self._rivals: dict[str, list[Pair]] = defaultdict(list)
        pairs = sorted(_weighed(described), key=_precedence)
        for pair in pairs:
            self._rivals[pair.one.key].append(pair)
            self._rivals[pair.other.key].append(pair)
        for pair in pairs:
            self._consider(pair)

    def force(self, one: Description, other: Description, reason: str) -> None:
        if not self.clusters.together(one.key, other.key):
            self.clusters.join(one.key, other.key)
            self.joins.append(Pair(one, other, float("inf"), (reason,)))

    def refused(self) -> Iterator[Pair]:
        """For any two clusters that no manager has parted, the pair that has most in common."""
        seen = set()
        for pair in self._refused:
            mine, theirs = (self.clusters.with_member(e.key) for e in (pair.one, pair.other))
            sides = frozenset((mine[0], theirs[0]))
            if len(sides) == 1 or sides in seen:
                continue
            seen.add(sides)
            if not any(self._is_ruled_out(one, other) for one in mine for other in theirs):
                direct = tuple(vetoes(pair.one, pair.other))
                obstacle = self.clusters.obstacle(pair.one.key, pair.other.key)
                yield pair._replace(against=direct or ((obstacle,) if obstacle else pair.against))

    def _is_ruled_out(self, one: str, other: str) -> bool:
        handles = frozenset((self._described[one].handle, self._described[other].handle))
        is_alone = len(handles) > 1 and any(handle in self._alone for handle in handles)
        return is_alone or handles in self._parted

    def _consider(self, pair: Pair) -> None:
        one, other = pair.one.key, pair.other.key
        if self.clusters.together(one, other):
            return
        if pair.weight < ENOUGH or self.clusters.obstacle(one, other):
            self._refused.append(pair)
        elif self._has_rival(pair, pair.one, pair.other) or self._has_rival(
            pair, pair.other, pair.one
        ):
            self._refused.append(pair._replace(against=(_AMBIGUOUS,)))
        else:
            self.clusters.join(one, other)
            self.joins.append(pair)

    def _has_rival(self, pair: Pair, chooser: Description, chosen: Description) -> bool:
        """Whether something that cannot be the chosen one has as good a claim."""
        if chooser.position or chooser.origin is Origin.TABLE:
            return False
        for rival in self._rivals[chooser.key]:
            third = (rival.one if rival.other is chooser else rival.other).key
            if (
                _precedence(rival)[:-2] == _precedence(pair)[:-2]
                and not self.clusters.together(third, chosen.key)
                and self.clusters.obstacle(third, chosen.key) not in ("", _PARTED)
                and not self.clusters.obstacle(third, chooser.key)
            ):
                return True
        return False


def _weighed(described: Mapping[str, Description]) -> Iterator[Pair]:
    unplaced = {name for each in described.values() if not each.position for name in each.ranks}
    keys = {key: evidence.blocking_keys(each, unplaced) for key, each in described.items()}
    for one, other in ((described[a], described[b]) for a, b in candidates(keys)):
        if one.origin is other.origin is Origin.TABLE:
            continue
        clues = evidence.clues(one, other)
        weight = sum(clue.weight for clue in clues)
        if bool(one.position) != bool(other.position):
            weight = min(weight, ENOUGH)  # nothing but a position chooses between namesake sites
        if weight >= NOTABLE:
            yield Pair(one, other, weight, tuple(clue.text for clue in clues))


def _precedence(pair: Pair) -> tuple[bool, bool, bool, float, str, str]:
    """The table goes first, since what it knows of a craft then guards every later join.

    Records claim its entries before bare names do, which could else shut them out. So do sites
    that lie next door, since a join at the edge of reach may rule out nearer twins.
    """
    here, there = pair.one.position, pair.other.position
    is_next_door = here and there and sites.distance(here, there) < sites.NEXT_DOOR_KM
    origins = pair.one.origin, pair.other.origin
    is_known = pair.weight >= ENOUGH and Origin.TABLE in origins
    return (
        not is_known,
        is_known and Origin.MENTION in origins,
        not is_next_door,
        -pair.weight,
        pair.one.key,
        pair.other.key,
    )
