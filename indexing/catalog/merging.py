"""Which platform records describe one craft, for callers that have records and no catalogue."""

from collections.abc import Iterable, Mapping, Sequence

from indexing.platforms import (
    Identification,
    Named,
    Platform,
    Rulings,
    key_of_name,
    meanings,
    shipped_table,
)
from indexing.record import Record

__all__ = ["Named", "Platform", "key_of_name", "merge"]


def merge(
    records: Iterable[Record], groups: Mapping[str, Sequence[str]], aliases: Mapping[str, str]
) -> dict[str, Platform]:
    """What each platform's identity, and each name that is not ambiguous, stands for.

    `groups` maps an identity to those of its groups. `aliases` maps a name or identifier to the
    one that it is the same as, or to nothing if it stands alone.
    """
    found = meanings(Identification(records, groups, (), shipped_table(), Rulings(aliases)))
    return {key: platform for key, platform in found.items() if not platform.namesakes}
