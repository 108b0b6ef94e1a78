"""Which stored documents a run has come across, in eight bytes each."""

from collections.abc import Iterable, Iterator
from itertools import groupby

import numpy

from indexing.catalog.id_sets import IdSet

_BITS = 32


def sighting(entry: int, original: int) -> bytes:
    return (entry << _BITS | original).to_bytes(8, "little")


def packed(seen: Iterable[tuple[int, set[int]]]) -> bytes:
    """The reverse of `by_entry`."""
    return b"".join(sighting(entry, each) for entry, originals in seen for each in originals)


def by_entry(sightings: bytes | bytearray) -> Iterator[tuple[int, set[int]]]:
    """Each entry's id, in order, with the ids of the originals that were seen for it."""
    numbers = numpy.sort(numpy.frombuffer(sightings, "<u8"))  # `sorted` takes five times the room
    for entry, group in groupby(map(int, numbers), key=lambda number: number >> _BITS):
        yield entry, {number & (2**_BITS - 1) for number in group}


def entries_in(sightings: bytes | bytearray) -> IdSet:
    return IdSet(entry for entry, _ in by_entry(sightings))
