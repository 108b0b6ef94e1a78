"""Celery's names for the functions that do the work. Each is safe to repeat."""

from celery import shared_task
from django.db import InterfaceError, OperationalError

from indexing.ingest import passes, runs, upkeep
from indexing.search import indexer
from indexing.search.engines.base import Unavailable

# After these retries the sweep takes over.
_retried = shared_task(
    autoretry_for=(Unavailable, OperationalError, InterfaceError),
    throws=(Unavailable,),  # its message says it all, so no traceback is logged
    retry_backoff=1,
    retry_backoff_max=20,
    max_retries=6,
)


@_retried
def start_run(run_id: int) -> None:
    runs.start(run_id)


@_retried
def store_batch(batch_id: int) -> None:
    runs.store_batch(batch_id)


@_retried
def complete_run(run_id: int) -> None:
    runs.complete(run_id)


@_retried
def drain() -> None:
    if passes.are_shared():
        passes.request()
    else:
        indexer.drain()


@_retried
def take_step() -> None:
    passes.take_step()


@_retried
def advance_passes() -> None:
    passes.advance()


@shared_task(throws=(Unavailable,))
def sweep() -> None:
    upkeep.sweep()
