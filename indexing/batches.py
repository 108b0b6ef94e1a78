"""Working through many things a batch at a time, on every core."""

import multiprocessing
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from itertools import chain, islice
from multiprocessing.connection import wait
from typing import TypeVar

import django
from django.db import connection

T = TypeVar("T")
R = TypeVar("R")

# Fewer batches than this are done sooner than processes are started.
MOST_PROCESSES = 16
_WORTH_A_POOL = 4


def batched(items: Iterable[T], size: int = 500) -> Iterator[list[T]]:
    iterator = iter(items)
    while batch := list(islice(iterator, size)):
        yield batch


def cores() -> int:
    """How many processes to work with. Each may hold a connection to the database."""
    found = len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1
    return min(found, MOST_PROCESSES)


def ordered_map(function: Callable[[T], R], items: Iterable[T], processes: int) -> Iterator[R]:
    """`map` on several processes, reading only a little ahead so that memory stays flat."""
    iterator = iter(items)
    head = list(islice(iterator, _WORTH_A_POOL))
    if processes < 2 or len(head) < _WORTH_A_POOL or connection.in_atomic_block:
        yield from map(function, chain(head, iterator))
        return
    if connection.vendor == "sqlite":
        connection.close()  # it must not cross a fork; PostgreSQL's holds our locks, and stays
    context = multiprocessing.get_context("fork" if sys.platform == "linux" else "spawn")
    pool = ProcessPoolExecutor(processes, context, initializer=_start_child)
    try:
        pending: deque[Future[R]] = deque()
        for item in chain(head, iterator):
            pending.append(pool.submit(function, item))
            if len(pending) > 2 * processes:
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()
    finally:
        pool.shutdown(cancel_futures=True)


def _start_child() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_die_with_parent, daemon=True).start()
    django.setup()
    connection.connection = None  # closing the parent's would end its session


def _die_with_parent() -> None:
    """An orphan would hold its killed parent's file locks for ever."""
    if parent := multiprocessing.parent_process():
        wait([parent.sentinel])
        os._exit(1)
