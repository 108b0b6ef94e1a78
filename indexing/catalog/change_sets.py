"""Planning a replacement over many entries, making it as one change, and undoing it as one."""

from collections.abc import Iterable, Iterator
from datetime import timedelta

from django.db.models import QuerySet
from django.utils import timezone

from indexing.batches import batched
from indexing.catalog import changes, entries
from indexing.catalog.changes import Overtaken, read_single
from indexing.catalog.entries import Cause
from indexing.catalog.locks import writing
from indexing.catalog.models import Change, ChangeSet, Entry, Original, Revision
from indexing.catalog.submission import Submission
from indexing.findings import Code, Refusal
from indexing.formats.reader import Reading
from indexing.formats.replacing import Replacement, replaced
from indexing.limits import LIMITS
from indexing.names import identity

State = ChangeSet.State

_PLANS_KEPT = timedelta(days=7)
_BATCH = 100


def plan(entry_ids: Iterable[int], replacement: Replacement, actor: str) -> ChangeSet:
    """Note which documents would change, changing none. Raises a Refusal for none or too many."""
    planned: list[Change] = []
    for entry in _holding(entry_ids, replacement):
        if len(planned) == LIMITS.replacement_records:
            limit = LIMITS.describe("replacement_records")
            raise Refusal(f"too many records would change: {limit}", code=Code.LIMIT)
        change = Change(entry_id=entry.pk, before_id=entry.current_id)
        try:
            _reading(entry, entry.current, replacement)
        except Refusal as refusal:
            change.skipped = f"With the change, {refusal}"
        planned.append(change)
    if not planned:
        raise Refusal(f"none of these records has “{replacement.old}” in a value")
    with writing():
        forgotten = timezone.now() - _PLANS_KEPT
        ChangeSet.objects.filter(state=State.PLANNED, changed__lt=forgotten).delete()
        change_set = ChangeSet.objects.create(**replacement._asdict(), actor=actor)
        for change in planned:
            change.change_set = change_set
        Change.objects.bulk_create(planned)
    return change_set


def outcome(entry: Entry, before: Original, replacement: Replacement) -> bytes:
    """The document after the replacement. Its own identifier stays, as in any edit."""
    return replaced(before.content, replacement, keep=entry.identifier)


def apply(change_set: ChangeSet, cause: Cause) -> None:
    """Make what was planned, in one transaction. Raises Overtaken if it has been made already."""
    due = change_set.changes.filter(skipped="").order_by("pk")
    ready = {  # outside the lock, since reading is the slow part
        change.pk: _submission(change, change_set.replacement)
        for change in due.select_related("entry", "before").iterator(_BATCH)
    }
    with writing():
        _advance(change_set, State.PLANNED, State.APPLIED, cause)
        cause = _linked(cause, change_set, str(change_set))
        for change in _with_entries(due):
            entry, submission = change.entry, ready[change.pk]
            if entry.current_id != change.before_id or submission is None:
                change.skipped = "It changed after the preview"
            else:
                change.after = entries.stored(entry.source, submission)
                changes.show(entry, change.after, Revision.Action.EDITED, cause)
            change.save()


def undo(change_set: ChangeSet, cause: Cause) -> None:
    """Show each earlier document again. Raises Overtaken unless the change set stands."""
    with writing():
        _advance(change_set, State.APPLIED, State.UNDONE, cause)
        cause = _linked(cause, change_set, f"Undo: {change_set}")
        for change in _with_entries(change_set.changes.exclude(after=None)):
            if change.entry.current_id == change.after_id:
                changes.show(change.entry, change.before, Revision.Action.REVERTED, cause)
            else:
                change.skipped = "It has been changed since, so it keeps the replacement"
                change.save()


def _holding(entry_ids: Iterable[int], replacement: Replacement) -> Iterator[Entry]:
    documents = Entry.objects.select_related("current").defer("current__packed_record")
    for batch in batched(sorted(entry_ids), _BATCH):
        for entry in documents.filter(pk__in=batch).order_by("pk"):
            try:
                if outcome(entry, entry.current, replacement) == entry.current.content:
                    continue
            except Refusal:
                pass  # it has the text, and the plan will say why that cannot be replaced
            yield entry


def _reading(entry: Entry, before: Original, replacement: Replacement) -> Reading:
    reading = read_single(before.file, outcome(entry, before, replacement), before.companions)
    if identity(reading.record.id) != entry.identity:
        raise Refusal("its identifier would be another", code=Code.NO_IDENTIFIER)
    return reading


def _submission(change: Change, replacement: Replacement) -> Submission | None:
    before = change.before
    try:
        reading = _reading(change.entry, before, replacement)
    except Refusal:  # its identifier has been respelt since the plan
        return None
    return Submission.of(reading, before.file, before.path, before.companions)


def _with_entries(chosen: QuerySet[Change]) -> Iterator[Change]:
    """A batch at a time, so that the documents of those that are done are let go."""
    for batch in batched(list(chosen.order_by("pk").values_list("pk", flat=True)), _BATCH):
        yield from Change.objects.filter(pk__in=batch).select_related("entry__source")


def _advance(change_set: ChangeSet, old: State, new: State, cause: Cause) -> None:
    expected = ChangeSet.objects.filter(pk=change_set.pk, state=old)
    if not expected.update(state=new, actor=cause.actor, changed=timezone.now()):
        raise Overtaken
    change_set.refresh_from_db()


def _linked(cause: Cause, change_set: ChangeSet, what: str) -> Cause:
    return Cause(cause.actor, f"{what}\n{cause.reason}".strip(), change_set_id=change_set.pk)
