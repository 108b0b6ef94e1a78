"""The missions and networks above each craft and site."""

from collections import defaultdict
from collections.abc import Iterator, Mapping

from indexing.platforms.description import Description
from indexing.platforms.identification import Identification
from indexing.platforms.labels import Named, is_on_the_ground


def groups_of(start: Description, found: Identification) -> tuple[Named, ...]:
    """Every group above it, however far.

    A craft is in the missions of all its records. Networks share a site without sharing their
    instruments, so a site's record is only in those that it names itself.
    """
    above: set[str] = set()
    queue = [start]
    while queue:
        each = queue.pop()
        twins = found.twins(each)
        for twin in [each] if is_on_the_ground(twins) else twins:
            queue += (found.described[key] for key in twin.parents if key not in above)
            above.update(twin.parents)
    groups = {found.named[key] for key in above if key in found.named} - {found.named[start.key]}
    return tuple(sorted(groups, key=lambda group: group.value))


def tree(found: Identification) -> dict[str, tuple[str, ...]]:
    """The direct parents of each value, without cycles and without short cuts."""
    direct: dict[str, set[str]] = defaultdict(set)
    for key, named in found.named.items():
        parents = (found.named.get(parent) for parent in found.described[key].parents)
        direct[named.value].update(parent.value for parent in parents if parent)
    above = {value: set(_ancestors(value, direct)) for value in direct}
    pruned = {}
    for value, values in direct.items():
        proper = {parent for parent in values if value not in above[parent]}
        indirect = {far for near in proper for far in above[near] if near not in above[far]}
        pruned[value] = tuple(sorted(proper - indirect))
    return pruned


def _ancestors(value: str, direct: Mapping[str, set[str]]) -> Iterator[str]:
    seen: set[str] = set()
    queue = [value]
    while queue:
        for parent in direct[queue.pop()] - seen:
            seen.add(parent)
            queue.append(parent)
            yield parent
