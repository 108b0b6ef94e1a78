"""Combining what two people did to one document."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from indexing.formats.editing.saving import rewritten, text_of

# Lines, and the elements of a document that is all on one line.
_BOUNDARY = re.compile(r"(?<=\n)|(?<=>)(?=<)")


class Merged(NamedTuple):
    content: bytes
    overruled: bool  # both changed one place, and mine was taken


def merge(start: bytes, mine: bytes, theirs: bytes) -> Merged:
    pieces, overruled = [], False
    sides = (_BOUNDARY.split(text_of(data)) for data in (start, mine, theirs))
    for old, own, other in _stretches(*sides):
        pieces.append(other if own == old else own)
        overruled |= own != old and other not in (old, own)
    return Merged(rewritten(theirs, "".join(pieces)), overruled)


def _stretches(old: list[str], own: list[str], other: list[str]) -> Iterator[tuple[str, ...]]:
    """The three texts side by side, cut at each piece that neither person changed."""
    in_own, in_other = _kept(old, own), _kept(old, other)
    cuts = [(at, in_own[at], in_other[at]) for at in in_own if at in in_other]
    for first, last in pairwise([(0, 0, 0), *cuts, (len(old), len(own), len(other))]):
        parts = [side[a:b] for side, a, b in zip((old, own, other), first, last, strict=True)]
        if len({len(part) for part in parts}) == 1:  # so neighbouring lines do not collide
            yield from zip(*parts, strict=True)
        else:
            yield tuple(map("".join, parts))


def _kept(old: Sequence[str], new: Sequence[str]) -> dict[int, int]:
    """Where each unchanged piece is now."""
    blocks = Levenshtein.opcodes(old, new, score_hint=64).as_matching_blocks()
    return {block.a + step: block.b + step for block in blocks for step in range(block.size)}
