"""Seeing a run or a rebuild through from the command line, with or without workers."""

import time
from collections.abc import Iterable

from django.conf import settings
from django.core.management.base import OutputWrapper

from indexing.batches import cores
from indexing.catalog import marks
from indexing.catalog.models import Entry, Pass, Run
from indexing.ingest import concluding, dispatch, passes, runs, upkeep
from indexing.ingest.inputs import Item
from indexing.search import indexer
from indexing.search.engines.base import Unavailable
from portal.management.display import Bar, progress_bar

_NO_WORKER = (
    "No worker answers on REDIS_URL (`orrery worker` starts one), so this command does the work."
)


def carry_out(run: Run, items: Iterable[Item], stderr: OutputWrapper) -> None:
    """Returns when the run's records are searchable. Raises Unavailable if they cannot be yet."""
    with progress_bar() as bar:
        with runs.in_hand(run.pk):
            _read(run, items, bar, stderr)
        _follow(run, bar, stderr)


def see_through(run: Run, stderr: OutputWrapper) -> None:
    """Like `carry_out`, for a queued run, which a server or a worker may have taken first."""
    with progress_bar() as bar:
        with runs.in_hand(run.pk):
            run.refresh_from_db()
            if run.state in (Run.State.QUEUED, Run.State.READING):
                _read(run, runs.begin(run), bar, stderr)
        _follow(run, bar, stderr)


def rebuild(stderr: OutputWrapper) -> None:
    """Returns when a new index is live. Raises Unavailable if it cannot be."""
    with progress_bar() as bar:
        if passes.are_shared() and _workers_take_it(stderr) and _workers_rebuild(bar, stderr):
            return
        bar.show("Indexing", 0, Entry.objects.count())
        indexer.rebuild(cores(), bar.advance)
        indexer.drain(cores())


def _workers_rebuild(bar: Bar, stderr: OutputWrapper) -> bool:
    """False if they have all gone. As in `_follow`, this also sends lost work again."""
    building, asked = passes.request_rebuild(), time.monotonic()
    while Pass.objects.filter(pk=building.pk).exists():
        time.sleep(0.2)
        bar.show("Workers are indexing", *passes.progress(building))
        if time.monotonic() - asked > settings.ORRERY_SWEEP_SECONDS:
            indexer.live_generation()  # raises if the engine is what everybody waits for
            if not dispatch.workers_answer(seconds=12):
                stderr.write(_NO_WORKER)
                return False
            dispatch.send("drain")
            asked = time.monotonic()
    if indexer.live_generation() != building.generation:
        raise Unavailable("the new index was not used; a worker's log says why")
    return True


def _read(run: Run, items: Iterable[Item], bar: Bar, stderr: OutputWrapper) -> None:
    if _workers_take_it(stderr):
        runs.hand_over(run, items, lambda: _show(run, bar))
    else:
        _here(run, items, bar)


def _workers_take_it(stderr: OutputWrapper) -> bool:
    if not dispatch.uses_workers():
        return False
    if not (answered := dispatch.workers_answer()):
        stderr.write(_NO_WORKER)
    return answered


def _here(run: Run, items: Iterable[Item], bar: Bar) -> None:
    runs.read_here(run, items, cores(), lambda t: bar.show("Reading", t.files, t.expected))
    bar.show("Indexing", 0, marks.backlog())
    concluding.finish(run, cores(), bar.advance)


def _show(run: Run, bar: Bar) -> None:
    run.refresh_from_db(fields=["state", "files_done", "files_expected"])
    stage = "Workers are indexing" if run.state == Run.State.INDEXING else "Workers are reading"
    bar.show(stage, run.files_done, run.files_expected)


def _follow(run: Run, bar: Bar, stderr: OutputWrapper) -> None:
    """Wait for the workers. Beat may not be running, so this also sends lost work again."""
    if not run.is_active:
        return
    dispatch.send("complete_run", run.pk)
    last_state, since = None, time.monotonic()
    while run.is_active:
        time.sleep(0.2)
        _show(run, bar)
        if not dispatch.uses_workers():
            runs.complete(run.pk, cores())
        elif (state := (run.state, run.files_done)) != last_state:
            last_state, since = state, time.monotonic()
        elif time.monotonic() - since > settings.ORRERY_SWEEP_SECONDS:
            try:
                _unstick(run, stderr)
            except Unavailable as error:
                stderr.write(f"The records are stored; waiting for the search engine: {error}")
            since = time.monotonic()
    run.refresh_from_db()


def _unstick(run: Run, stderr: OutputWrapper) -> None:
    if run.state == Run.State.INDEXING:
        indexer.live_generation()  # raises if the engine is what everybody waits for
    if dispatch.workers_answer(seconds=12):
        upkeep.resume(run)
        return
    stderr.write(_NO_WORKER)
    for batch_id in list(run.batches.filter(tally=None).values_list("pk", flat=True)):
        runs.store_batch(batch_id)
    runs.complete(run.pk, cores(), alone=True)
