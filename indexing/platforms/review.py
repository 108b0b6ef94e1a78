"""The pairs that are worth a manager's look."""

from indexing.platforms import sites
from indexing.platforms.description import Origin
from indexing.platforms.evidence import ENOUGH
from indexing.platforms.identification import Identification
from indexing.platforms.joining import Pair


def doubtful_pairs(found: Identification) -> list[Pair]:
    """Near misses, and look-alikes that a veto keeps apart. The likeliest twins come first."""
    pairs = [
        pair
        for pair in found.joining.refused()
        if (pair.weight >= ENOUGH or not pair.against)
        and not (pair.against and Origin.TABLE in (pair.one.origin, pair.other.origin))
    ]
    return sorted(pairs, key=lambda pair: (_doubt(pair), -pair.weight, pair.one.key))


def joined_pairs(found: Identification) -> list[Pair]:
    """The joins that evidence made, weakest first. Spellings of one name cannot be parted."""
    pairs = [
        pair
        for pair in found.joining.joins
        if pair.weight < float("inf") and pair.one.handle != pair.other.handle
    ]
    return sorted(pairs, key=lambda p: (Origin.TABLE in (p.one.origin, p.other.origin), p.weight))


def _doubt(pair: Pair) -> int:
    here, there = pair.one.position, pair.other.position
    if here and there and sites.distance(here, there) > sites.SAME_SITE_KM:
        return 0 if sites.mirror(here, there) else 2
    return 3 if pair.against else 1
