"""A local correction, carried over to what its source gives now."""

from typing import NamedTuple

from indexing.catalog.models import Entry, Original
from indexing.catalog.submission import Submission
from indexing.formats.editing.merging import merge
from indexing.formats.files import read_file
from indexing.names import identity


class Combined(NamedTuple):
    content: bytes
    companions: dict[str, bytes]
    overlaps: bool  # both changed one place, and the correction was taken
    submission: Submission | None  # none if together the changes make no record


def combine(base: Original, correction: Original, upstream: Original) -> Combined:
    """Both sides' changes to `base`."""
    content, overlaps = merge(base.content, correction.content, upstream.content)
    old, own, other = base.companions, correction.companions, upstream.companions
    companions = other if own == old else own
    overlaps |= own != old and other not in (old, own)
    result = read_file(upstream.file, content, companions)
    identities = [identity(reading.record.id) for reading in result.readings]
    if result.failures or identities != [identity(upstream.record.id)]:
        return Combined(correction.content, own, True, None)
    submission = Submission.of(result.readings[0], upstream.file, upstream.path, companions)
    return Combined(content, companions, overlaps, submission)


def caught_up(entry: Entry) -> Combined:
    """What the entry shows, with any changes of its source that it lacks."""
    if entry.merge_base and entry.upstream:
        return combine(entry.merge_base, entry.current, entry.upstream)
    return Combined(entry.current.content, entry.current.companions, False, None)
