"""Carrying out a run, in this process or spread over workers."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager

import msgspec
from django.db.models import F
from django.utils import timezone

from indexing.batches import batched, ordered_map
from indexing.catalog import settling, sightings
from indexing.catalog.locks import exclusive, writing, writing_alongside
from indexing.catalog.models import Batch, Run
from indexing.catalog.packing import pack, unpack
from indexing.findings import Code, Refusal
from indexing.ingest import concluding, dispatch, passes, pipeline
from indexing.ingest.harvesting import read_source
from indexing.ingest.inputs import Item
from indexing.ingest.pipeline import Planned, Tally
from indexing.ingest.uploads import read_uploads

MOST_ATTEMPTS = 5
_SETTLED = 100  # entries in a batch
_LOCKS = 256  # of each kind, since beside SQLite a lock is a file

Progress = Callable[[Tally], object]


def in_hand(run_id: int, *, wait: bool = True) -> AbstractContextManager[bool]:
    """Held by whoever works on a run. If it is free, an unfinished run has lost its process."""
    return exclusive(f"run-{run_id % _LOCKS}", wait=wait)


def read_here(
    run: Run, items: Iterable[Item], processes: int = 1, progress: Progress | None = None
) -> None:
    """Read, store and conclude in this process and its children."""
    total = Tally()
    for batch in ordered_map(pipeline.read, pipeline.plan(run.source, items), processes):
        tally = pipeline.store(run, batch)
        total.add(tally)
        _advance(run.pk, tally.expected, tally.files)
        if progress:
            progress(total)
    concluding.conclude(run, total)


def hand_over(
    run: Run, items: Iterable[Item], progress: Callable[[], object] | None = None
) -> None:
    """Put the files into the database, in batches that any worker can take."""
    for planned in pipeline.plan(run.source, items):
        expected, planned.tally.expected = planned.tally.expected, 0
        with writing_alongside():
            if planned.unknown:
                batch = run.batches.create(files=pack(planned))
            else:
                batch = run.batches.create(tally=pack(planned.tally))
            _advance(run.pk, expected, 0 if planned.unknown else planned.tally.files)
        if planned.unknown:
            dispatch.send("store_batch", batch.pk)
        if progress:
            progress()
    run.state = Run.State.STORING
    run.save(update_fields=["state", "oai_from"])


def start(run_id: int, processes: int = 1) -> None:
    """Take up a queued harvest or upload, or one whose process died."""
    with in_hand(run_id, wait=False) as held:
        waiting = Run.objects.filter(pk=run_id, state__in=[Run.State.QUEUED, Run.State.READING])
        if not held or not (run := waiting.select_related("source").first()):
            return
        if run.origin == Run.Origin.COMMAND or run.attempts >= MOST_ATTEMPTS:
            _abandon(run)
        else:
            items = begin(run)
            if dispatch.uses_workers():
                hand_over(run, items)
            else:
                read_here(run, items, processes)
    complete(run_id, processes)


def begin(run: Run) -> Iterator[Item]:
    """Start an attempt at a harvest or upload that is in hand. Gives what it has to read."""
    run.state, run.attempts = Run.State.READING, run.attempts + 1
    run.files_expected = run.files_done = 0
    with writing():
        run.refresh_from_db(fields=["prune"])  # its source may have been changed while it waited
        run.source.refresh_from_db()
        run.batches.all().delete()
        run.save()
    return _uploads(run) if run.origin == Run.Origin.UPLOAD else read_source(run)


def store_batch(batch_id: int) -> None:
    """A batch that is merely slow is sent again too, and must not use up its attempts."""
    with exclusive(f"batch-{batch_id % _LOCKS}", wait=False) as held:
        if held:
            _store_batch(batch_id)


def _store_batch(batch_id: int) -> None:
    pending = Batch.objects.filter(pk=batch_id, tally=None)
    pending.update(attempts=F("attempts") + 1, queued=timezone.now())
    if not (batch := pending.select_related("run__source").first()):
        return
    planned = unpack(batch.files, Planned)
    if batch.attempts > 2 * MOST_ATTEMPTS:
        refusal = Refusal("its batch stopped every worker that took it", code=Code.SOURCE)
        tally = planned.tally
        failures = [refusal.finding(file.name) for _, file in planned.unknown]
        tally.add(Tally(files=len(failures), failures=failures, incomplete=True))
    elif planned.unsettled:
        tally = Tally(notes=concluding.settle(batch.run, planned.unsettled))
    else:
        tally = pipeline.store(batch.run, pipeline.read(planned))
    with writing_alongside():
        if pending.update(tally=pack(tally), files=b""):
            _advance(batch.run_id, 0, tally.files)
    if not Batch.objects.filter(run=batch.run_id, tally=None).exists():
        dispatch.send("complete_run", batch.run_id)


def complete(run_id: int, processes: int = 1, *, alone: bool = False) -> None:
    """Conclude a run whose batches are all stored, and make it searchable.

    Unless it is `alone`, it leaves to workers what they can share.
    """
    shares = passes.are_shared() and not alone
    # Asked before the lock is taken, or the call that follows the last batch could find it held.
    if Batch.objects.filter(run=run_id, tally=None).exists():
        return
    with in_hand(run_id, wait=False) as held:
        if not held:
            return
        run = Run.objects.select_related("source").get(pk=run_id)
        if run.state == Run.State.STORING and not run.batches.filter(tally=None).exists():
            total = Tally()
            for packed in run.batches.order_by("pk").values_list("tally", flat=True):
                total.add(unpack(packed or b"", Tally))
            if not (shares and _plan_settling(run, total)):
                concluding.conclude(run, total)
        if run.state == Run.State.INDEXING and not shares:
            concluding.finish(run, processes)
    if run.state == Run.State.INDEXING and shares:
        dispatch.send("drain")
    elif run.state == Run.State.STORING:
        dispatch.send_each("store_batch", run.batches.filter(tally=None).values_list("pk"))


def _plan_settling(run: Run, total: Tally) -> bool:
    """Put a second round of batches in place of the first. Tells if there is anything to settle."""
    if total.is_settled:
        return False
    concluding.sort_out_lookalikes(run, total)
    total.is_settled = True
    batches = [
        Batch(run=run, files=pack(Planned([], Tally(), sightings.packed(some))))
        for some in batched(settling.unsettled(total.sightings, by_hand=run.is_by_hand), _SETTLED)
    ]
    if batches:
        with writing():
            run.batches.all().delete()
            Batch.objects.bulk_create([Batch(run=run, tally=pack(total)), *batches], 1_000)
    return bool(batches)


def _advance(run_id: int, expected: int, done: int) -> None:
    Run.objects.filter(pk=run_id).update(
        files_expected=F("files_expected") + expected, files_done=F("files_done") + done
    )


def _abandon(run: Run) -> None:
    cause = "the run was interrupted; what it stored is kept, and repeating it brings the rest"
    run.problems = msgspec.to_builtins([Refusal(cause, code=Code.SOURCE).finding(run.source.name)])
    run.state, run.incomplete, run.finished = Run.State.FAILED, True, timezone.now()
    with writing():
        run.save()
        run.batches.all().delete()


def _uploads(run: Run) -> Iterator[Item]:
    return read_uploads([(each.name, bytes(each.content)) for each in run.uploads.order_by("pk")])
