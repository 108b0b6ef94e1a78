"""Changes that people and runs make to entries. Each is one transaction, with its history."""

from collections.abc import Iterable

from indexing.batches import batched
from indexing.catalog import entries
from indexing.catalog.combining import caught_up
from indexing.catalog.entries import Cause
from indexing.catalog.locks import writing
from indexing.catalog.models import Entry, Original, Revision, Source
from indexing.catalog.submission import Submission
from indexing.findings import Code, Refusal
from indexing.formats.files import read_file
from indexing.formats.reader import Reading
from indexing.names import identity

Action = Revision.Action


class Overtaken(Exception):
    """Somebody else changed the entry after this change was begun."""


def read_single(name: str, content: bytes, companions: dict[str, bytes] | None = None) -> Reading:
    """The one record of a document, or a Refusal."""
    result = read_file(name, content, companions)
    if result.failures:
        failure = result.failures[0]
        raise Refusal(failure.message, failure.line, failure.code)
    if len(result.readings) != 1:
        raise Refusal(f"it must hold one record of a known standard, not {len(result.readings)}")
    return result.readings[0]


def refuse_if_taken(identifier: str) -> None:
    if Entry.objects.named(identifier).exists():
        message = f"the catalogue has a record with the identifier {identifier} already"
        raise Refusal(message, code=Code.DUPLICATE)


def create(
    source: Source,
    name: str,
    content: bytes,
    cause: Cause,
    companions: dict[str, bytes] | None = None,
) -> Entry:
    """Add a record that was written here. It has no upstream, so no harvest misses it."""
    submission = Submission.of(read_single(name, content, companions), name, name, companions or {})
    with writing():
        refuse_if_taken(submission.facts.identifier)
        ids = entries.add_entries(
            source, {entries.stored(source, submission).pk: submission}, cause
        )
        created = Entry.objects.filter(pk=ids[submission.identity])
        created.update(upstream=None)
        return created.get()


def edit(
    entry_id: int,
    content: bytes,
    cause: Cause,
    *,
    based_on: int,
    companions: dict[str, bytes] | None = None,
) -> Entry:
    """Show a corrected document. `based_on` is the id of the Original that was edited."""
    base = Original.objects.get(pk=based_on)
    companions = companions or base.companions
    reading = read_single(base.file, content, companions)
    submission = Submission.of(reading, base.file, base.path, companions)
    with writing():
        entry = Entry.objects.get(pk=entry_id)
        if entry.current_id != based_on:
            raise Overtaken
        if identity(reading.record.id) != entry.identity:
            raise Refusal(f"the identifier must stay {entry}", code=Code.NO_IDENTIFIER)
        entries.apply_embargo(entry, cause)
        show(entry, entries.stored(entry.source, submission), Action.EDITED, cause)
    return entry


def revert(revision: Revision, cause: Cause) -> Entry:
    """Show the document of an earlier revision again."""
    with writing():
        entry = Entry.objects.get(pk=revision.entry_id)
        show(entry, revision.original, Action.REVERTED, cause)
    return entry


def resolve_conflict(
    entry_id: int, cause: Cause, *, take_upstream: bool, compared: tuple[int, int] | None = None
) -> Entry:
    """`compared` has the ids of the local and the upstream Original that the choice is about.

    A correction that is kept wins where both changed one place, and takes the other changes.
    """
    with writing():
        entry = Entry.objects.get(pk=entry_id)
        if compared and compared != (entry.current_id, entry.upstream_id):
            raise Overtaken
        if entry.in_conflict and entry.upstream:
            chosen = entry.upstream if take_upstream else entry.current
            if not take_upstream and (both := caught_up(entry).submission):
                chosen = entries.stored(entry.source, both)
            entry.in_conflict, entry.merge_base = False, None
            entries.show(entry, chosen)
            action = Action.UPDATED if take_upstream else Action.EDITED
            entries.log([(entry.pk, entry.current_id)], action, cause)
    return entry


def withdraw(entry_ids: Iterable[int], by: Entry.Withdrawn, cause: Cause) -> int:
    """Leave tombstones, which show the cause's reason. Gives how many were not withdrawn yet."""
    return _set_withdrawn(entry_ids, by, Action.WITHDRAWN, cause)


def restore(entry_ids: Iterable[int], cause: Cause) -> int:
    return _set_withdrawn(entry_ids, Entry.Withdrawn.NO, Action.RESTORED, cause)


def show(entry: Entry, original: Original, action: Action, cause: Cause) -> None:
    """Show another stored document and log it. Call it inside `writing()`."""
    if original.pk != entry.current_id:
        entry.in_conflict = entry.in_conflict and original.pk != entry.upstream_id
        entries.show(entry, original)
        entries.log([(entry.pk, original.pk)], action, cause)


def _set_withdrawn(ids: Iterable[int], by: Entry.Withdrawn, action: Action, cause: Cause) -> int:
    count = 0
    for batch in batched(ids):
        with writing():
            chosen = Entry.objects.filter(pk__in=batch)
            changing = list(chosen.filter(withdrawn="") if by else chosen.exclude(withdrawn=""))
            for entry in changing:
                entry.withdrawn, entry.withdrawal_reason = by, cause.reason if by else ""
                entries.save(entry)
            entries.log([(entry.pk, entry.current_id) for entry in changing], action, cause)
        count += len(changing)
    return count
