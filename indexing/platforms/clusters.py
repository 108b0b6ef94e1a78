"""Finding the pairs worth comparing, and keeping track of what has been joined."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from itertools import product

# However many things share a key, each meets only so many of them, which keeps the work linear.
_NEIGHBOURS = 30


def candidates(keys: Mapping[str, Iterable[Hashable]]) -> list[tuple[str, str]]:
    """The pairs that have a key in common, in order."""
    blocks = defaultdict(list)
    for member in sorted(keys):
        for key in set(keys[member]):
            blocks[key].append(member)
    return sorted(
        {
            (one, other)
            for block in blocks.values()
            for position, one in enumerate(block[:-1], start=1)
            for other in block[position : position + _NEIGHBOURS]
        }
    )


class Clusters:
    """Disjoint sets. `veto` gives the reason why two members cannot share one, if there is any."""

    def __init__(self, members: Iterable[str], veto: Callable[[str, str], str]) -> None:
        self._sets = {member: [member] for member in members}
        self._veto = veto

    def __iter__(self) -> Iterator[list[str]]:
        return iter(sorted(sorted(same) for key, same in self._sets.items() if same[0] == key))

    def with_member(self, member: str) -> list[str]:
        return self._sets[member]

    def together(self, one: str, other: str) -> bool:
        return self._sets[one] is self._sets[other]

    def obstacle(self, one: str, other: str) -> str:
        """A veto between any member of one's set and any of the other's."""
        pairs = product(self._sets[one], self._sets[other])
        return next(filter(None, (self._veto(*sorted(pair)) for pair in pairs)), "")

    def join(self, one: str, other: str) -> None:
        if not self.together(one, other):
            small, large = sorted((self._sets[one], self._sets[other]), key=len)
            large += small
            self._sets.update(dict.fromkeys(small, large))
