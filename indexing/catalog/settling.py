"""Deciding, once a run has been read, which document each of its entries shows."""

from collections.abc import Iterable, Iterator
from datetime import UTC, datetime
from itertools import chain
from typing import NamedTuple

from indexing.batches import batched
from indexing.catalog import claims, entries, marks
from indexing.catalog.combining import combine
from indexing.catalog.entries import Cause
from indexing.catalog.locks import writing
from indexing.catalog.models import Entry, EntryFinding, Original, Revision, Source
from indexing.catalog.rows import lock
from indexing.catalog.sightings import by_entry
from indexing.findings import Code, Finding
from indexing.names import version_key
from indexing.record import Record, Visibility

Action = Revision.Action
MERGED = "The source's change was merged with the local correction."
_LONG_AGO = datetime.min.replace(tzinfo=UTC)


class Precedence(NamedTuple):
    """Of several documents with one identifier, the highest is shown, whatever was read first."""

    version: tuple[int, ...]
    current: bool
    modified: datetime
    digest: str


def precedence(record: Record, digest: str) -> Precedence:
    version = version_key(record.version) if record.versioned else ()
    return Precedence(version, not record.deprecated, record.modified or _LONG_AGO, digest)


def are_rivals(one: Precedence, other: Precedence) -> bool:
    """Two versions of one product are not, nor are two copies of one file."""
    return one.version == other.version and one.digest != other.digest


def duplicate(identifier: str, shown: str, other: str) -> Finding:
    message = (
        f"{identifier} is claimed by both {shown} and {other}; the first is shown and the second "
        "kept in the history. Give one of them another identifier"
    )
    return Finding(Code.DUPLICATE, message, shown)


def settle(
    source: Source, sightings: bytes | bytearray, cause: Cause, *, by_hand: bool = False
) -> list[Finding]:
    """Gives the findings of this run that no entry carries.

    Documents that come `by_hand` replace what is shown, as an edit does. Others replace what the
    source last gave, and leave a local correction standing.
    """
    findings: list[Finding] = []
    for some in batched(unsettled(sightings, by_hand=by_hand), 100):
        seen = dict(some)
        chosen = Entry.objects.filter(pk__in=seen)
        with claims.changing(chosen.values_list("key", flat=True)):
            lock(Entry, chain(seen, marks.pushed_to(seen)))
            for entry in chosen:
                findings += _settle(source, entry, seen[entry.pk], cause, by_hand)
    return findings


def unsettled(sightings: bytes | bytearray, *, by_hand: bool) -> Iterator[tuple[int, set[int]]]:
    """Those of `by_entry` that need a decision. The others lose their findings of duplicates."""
    replaced = "current_id" if by_hand else "upstream_id"
    for batch in batched(by_entry(sightings)):
        seen = dict(batch)
        alone = [pk for pk, originals in batch if len(originals) == 1]
        if (outdated := EntryFinding.objects.filter(entry__in=alone, code=Code.DUPLICATE)).exists():
            with writing():
                outdated.delete()
        rows = Entry.objects.filter(pk__in=seen).values_list("pk", replaced, "withdrawn")
        for pk, original, withdrawn in sorted(rows):
            if seen[pk] != {original} or withdrawn == Entry.Withdrawn.BY_SOURCE:
                yield pk, seen[pk]


def _rank(original: Original) -> Precedence:
    return precedence(original.record, original.digest)


def _settle(
    source: Source, entry: Entry, seen: set[int], cause: Cause, by_hand: bool
) -> list[Finding]:
    if entry.source_id != source.pk and entry.withdrawn != Entry.Withdrawn.BY_SOURCE:
        file = Original.objects.values_list("file", flat=True).get(pk=min(seen))
        message = f"{entry} now belongs to the source “{entry.source}” and was left as it is"
        return [Finding(Code.OTHER_SOURCE, message, file)]
    stored = Original.objects.defer("packed_content", "packed_companions")
    replaced = entry.current_id if by_hand else entry.upstream_id or entry.current_id
    originals = stored.in_bulk({*seen, replaced})
    candidates = [originals[pk] for pk in sorted(seen)]
    winner = max(candidates, key=_rank)
    before = originals[replaced]
    if version_key(before.version) > version_key(winner.version) and not entry.withdrawn:
        winner = before
    losers = [original for original in candidates if original != winner]

    logged = set(entry.revisions.values_list("original_id", flat=True))
    entries.log([(entry.pk, o.pk) for o in losers if o.pk not in logged], Action.KEPT, cause)
    entries.apply_embargo(entry, cause)  # also if it only gains an earlier version
    findings = _take(source, entry, winner, cause, by_hand)
    _note_rivals(entry, winner, losers)
    return findings + [finding for loser in losers for finding in loser.findings]


def _take(
    source: Source, entry: Entry, winner: Original, cause: Cause, by_hand: bool
) -> list[Finding]:
    gone = entry.withdrawn == Entry.Withdrawn.BY_SOURCE
    returns = gone and winner.record.visibility is not Visibility.DELETED
    changed = winner.pk != (entry.current_id if by_hand else entry.upstream_id)
    if not (changed or returns):
        return []
    # In a harvested source it becomes a local correction, or the next harvest would undo it.
    corrects = by_hand and source.type != Source.Type.MANUAL and entry.source_id == source.pk
    if entry.source_id != source.pk:
        cause = Cause(cause.actor, f"Moved here from the source “{entry.source}”.", cause.run_id)
        entry.source = source
    # The source's wish to hide or delete a record overrules a local correction.
    keeps_correction = (
        not by_hand
        and entry.current_id != entry.upstream_id  # corrected, or written here
        and winner.pk != entry.current_id
        and winner.record.visibility is Visibility.PUBLIC
    )
    if keeps_correction and changed:
        return _carry_correction_over(entry, winner, cause, returns)
    if corrects:
        entry.in_conflict = entry.in_conflict and winner.pk != entry.upstream_id
    else:
        entry.upstream = winner
        entry.in_conflict = keeps_correction and entry.in_conflict
    entries.show(entry, entry.current if keeps_correction else winner, returns=returns)
    action = Action.RESTORED if returns else Action.UPDATED
    if entry.withdrawn == Entry.Withdrawn.BY_SOURCE and not gone:
        action = Action.WITHDRAWN
    entries.log([(entry.pk, entry.current_id)], action, cause)
    return []


def _carry_correction_over(
    entry: Entry, upstream: Original, cause: Cause, returns: bool
) -> list[Finding]:
    base = entry.merge_base or entry.upstream
    both = combine(base, entry.current, upstream) if base else None
    entry.upstream = upstream
    entries.log([(entry.pk, upstream.pk)], Action.KEPT, cause)
    if both and both.submission and not both.overlaps:
        entry.in_conflict, entry.merge_base = False, None
        entries.show(entry, entries.stored(entry.source, both.submission), returns=returns)
        merged = Cause(cause.actor, MERGED, cause.run_id)
        entries.log([(entry.pk, entry.current_id)], Action.UPDATED, merged)
        return []
    entry.in_conflict, entry.merge_base = True, base
    entries.show(entry, entry.current, returns=returns)
    message = f"{entry} changed upstream, but its local correction stands; resolve the conflict"
    return [Finding(Code.CONFLICT, message, upstream.file)]


def _note_rivals(entry: Entry, winner: Original, losers: Iterable[Original]) -> None:
    for loser in losers:
        if are_rivals(_rank(winner), _rank(loser)):
            finding = duplicate(entry.identifier, winner.file, loser.file)
            EntryFinding.objects.get_or_create(
                entry=entry, code=finding.code.value, message=finding.message
            )
