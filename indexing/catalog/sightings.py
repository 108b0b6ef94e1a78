"""Which stored documents a run has come across, in eight bytes each."""

from array import array
from collections.abc import Iterator
from itertools import groupby

_BITS = 32


def sighting(entry: int, original: int) -> bytes:
    return (entry << _BITS | original).to_bytes(8, "little")


def by_entry(sightings: bytes | bytearray) -> Iterator[tuple[int, set[int]]]:
    """Each entry's id, in order, with the ids of the originals that were seen for it."""
    numbers = array("Q")
    numbers.frombytes(sightings)
    for entry, group in groupby(sorted(numbers), key=lambda number: number >> _BITS):
        yield entry, {number & (2**_BITS - 1) for number in group}
