"""How a command's work is shared between Celery workers, on PostgreSQL and Elasticsearch."""

import os
import re
import time
from collections import Counter
from collections.abc import Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from pathlib import Path
from threading import Event
from typing import NamedTuple

import psycopg

from benchmarks.site import Site
from indexing.catalog.locks import number_of
from scripts.services import Server

PROCESSES = 2

_ONE_AT_A_TIME = ("write", "datestamps", "labels", "passes", "index", "rebuild")
_LOCKS = [number_of(name) for name in (*_ONE_AT_A_TIME, *(f"run-{n}" for n in range(10)))]
_HOLDERS = """
    SELECT DISTINCT pid, application_name FROM pg_locks JOIN pg_stat_activity USING (pid)
    WHERE locktype = 'advisory' AND mode = 'ExclusiveLock' AND granted
        AND (classid::bigint << 32 | objid::bigint) = ANY(%s)
"""
_COMMAND = "command"
_FINISHED_TASK = re.compile(r"Task \S+\.(\w+)\[\S+\] succeeded in ([\d.]+)s")


class Sharing(NamedTuple):
    """In seconds. Work is the time of all tasks, and of the command while it reads for them."""

    elapsed: float
    work: float
    serial: float  # under a lock that only one process can hold
    longest: tuple[float, str]  # with the task's name
    servers: dict[str, float]  # CPU time, by name

    def estimate(self, workers: int, scale: float) -> float:
        """The seconds for `scale` times the records, by Amdahl's law."""
        return scale * (self.serial + (self.work - self.serial) / workers)


class Workers:
    def __init__(self, folder: Path, servers: Mapping[str, Server]) -> None:
        """`servers` are running, and given by the settings that name them."""
        self._servers = servers
        self._settings = {setting: server.url for setting, server in servers.items()}
        self._folder, self._log = folder, folder.with_suffix(".log")

    @contextmanager
    def running(self) -> Iterator[None]:
        site = Site(self._folder, self._settings)
        site.run("migrate")
        worker = ("-m", "celery", "-A", "portal.celery", "worker", f"--concurrency={PROCESSES}")
        self._log.touch()
        with site.start(*worker, "--loglevel=INFO", f"--logfile={self._log}") as process:
            try:
                while " ready." not in self._log.read_text() and process.poll() is None:
                    time.sleep(0.2)
                yield
            finally:
                process.terminate()

    def measure(self, *arguments: object) -> Sharing:
        site = Site(self._folder, self._settings | {"PGAPPNAME": _COMMAND})
        logged, before, ended = len(self._log.read_text()), self._cpu_seconds(), Event()
        with ThreadPoolExecutor(1) as watcher:
            watched = watcher.submit(self._watch_locks, ended)
            try:
                elapsed = site.run(*arguments).seconds
            finally:
                ended.set()
        time.sleep(1)  # the last task is logged after the command has seen its result
        held, cpu = watched.result(), self._cpu_seconds()
        found = _FINISHED_TASK.findall(self._log.read_text()[logged:])
        tasks = [(float(seconds), name) for name, seconds in found]
        work = held[_COMMAND] + sum(seconds for seconds, _ in tasks)
        servers = {name: cpu[name] - before[name] for name in cpu}
        return Sharing(elapsed, work, sum(held.values()), max(tasks), servers)

    def _watch_locks(self, ended: Event) -> dict[str, float]:
        """The seconds for which each program held one, sampled fifty times a second."""
        held: dict[str, float] = {_COMMAND: 0}
        with psycopg.connect(self._settings["DATABASE_URL"], autocommit=True) as database:
            last = time.perf_counter()
            while not ended.wait(0.02):
                holders = Counter(name for _, name in database.execute(_HOLDERS, [_LOCKS]))
                since, last = last, time.perf_counter()
                for name, processes in holders.items():
                    held[name] = held.get(name, 0) + processes * (last - since)
        return held

    def _cpu_seconds(self) -> dict[str, float]:
        return {server.name: _cpu_seconds(server.pid or 0) for server in self._servers.values()}


def _cpu_seconds(pid: int) -> float:
    """Of a process and all its descendants, living or ended."""
    seconds = 0.0
    with suppress(FileNotFoundError, ProcessLookupError):
        ticks = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[11:15]
        seconds = sum(map(int, ticks)) / os.sysconf("SC_CLK_TCK")
        for listing in Path(f"/proc/{pid}/task").glob("*/children"):
            with suppress(FileNotFoundError):
                seconds += sum(_cpu_seconds(int(child)) for child in listing.read_text().split())
    return seconds
