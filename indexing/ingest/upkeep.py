"""Work that nobody waits for. Celery beat and the thread of `serve` both call these."""

import logging
import time
from contextlib import suppress
from datetime import datetime, timedelta

from django.conf import settings
from django.db import close_old_connections
from django.utils import timezone
from django.utils.module_loading import import_string

from indexing.catalog import marks, withholding
from indexing.catalog.locks import exclusive, writing
from indexing.catalog.models import Batch, Run, State
from indexing.ingest import dispatch, harvesting, link_check, passes, runs
from indexing.search import indexer
from indexing.search.engines.base import Unavailable

logger = logging.getLogger(__name__)

_QUICK_BACKLOG = 200


def index_soon() -> None:
    """After a change in the browser: try once to index a small backlog, and leave the rest."""
    try:
        if marks.backlog() <= _QUICK_BACKLOG:
            indexer.drain(wait=False, hurried=True)
    except Unavailable as error:
        logger.warning("Indexing is put off: %s", error)
    if marks.pending():
        dispatch.send("drain")
    _call_hooks(hurried=True)


def sweep() -> None:
    """End embargoes and queue harvests that are due, take up lost work, index, check some links."""
    with writing():
        State.write(State.SWEPT, timezone.now().isoformat())
    withholding.lift_embargoes()
    for source in harvesting.due_sources():
        harvesting.queue_harvest(source, "schedule")
    take_up_runs()
    _index()
    _call_hooks(hurried=False)
    link_check.check_some()


def _index() -> None:
    if passes.are_shared():
        dispatch.send("drain")
        if indexer.live_generation():
            indexer.mark_expired()
    else:
        indexer.repair(wait=False)
        indexer.mark_expired()
        indexer.drain(wait=False)


def _call_hooks(*, hurried: bool) -> None:
    for hook in settings.UPKEEP_HOOKS:
        import_string(hook)(hurried=hurried)


def last_sweep() -> datetime | None:
    return datetime.fromisoformat(moment) if (moment := State.read(State.SWEPT)) else None


def take_up_runs() -> None:
    lately = timezone.now() - timedelta(seconds=settings.ORRERY_SWEEP_SECONDS)
    active = Run.objects.filter(state__in=Run.ACTIVE).order_by("pk")
    # A command takes its run in hand a moment after making it.
    for run in active.exclude(origin=Run.Origin.COMMAND, started__gt=lately).defer("sightings"):
        with suppress(Unavailable):  # it may be waiting for the repair that comes next
            resume(run)


def resume(run: Run) -> None:
    """Send again, or do here, whatever a run still needs."""
    lately = timezone.now() - timedelta(seconds=settings.ORRERY_SWEEP_SECONDS)
    lost = Batch.objects.filter(run=run, tally=None, queued__lt=lately)
    unread = run.state in (Run.State.QUEUED, Run.State.READING)
    if dispatch.uses_workers():
        # While workers are taking its batches, the others are only waiting in the queue.
        if not run.batches.filter(attempts__gt=0, queued__gte=lately).exists():
            again = list(lost.values_list("pk"))
            lost.update(queued=timezone.now())
            dispatch.send_each("store_batch", again)
        dispatch.send("start_run" if unread else "complete_run", run.pk)
    else:
        for batch_id in list(lost.values_list("pk", flat=True)):
            runs.store_batch(batch_id)
        (runs.start if unread else runs.complete)(run.pk)


def work_for_ever() -> None:
    """The embedded default's stand-in for workers and beat. One process of a server does it."""
    next_sweep = 0.0
    while True:
        try:
            with exclusive("upkeep", wait=False) as held:
                if held and time.monotonic() >= next_sweep:
                    next_sweep = time.monotonic() + settings.ORRERY_SWEEP_SECONDS
                    sweep()
                elif held:
                    _take_queued()
        except Unavailable as error:
            logger.warning("Indexing is put off: %s", error)
            time.sleep(5)
        except Exception:
            logger.exception("Background work failed, and will be tried again")
            time.sleep(5)
        close_old_connections()
        time.sleep(1)


def _take_queued() -> None:
    active = Run.objects.filter(state__in=Run.ACTIVE)
    for run_id in active.filter(state=Run.State.QUEUED).order_by("pk").values_list("pk", flat=True):
        runs.start(run_id)
    if not active.exists():  # a run indexes its own changes, and faster
        indexer.drain(wait=False)
