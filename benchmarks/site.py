"""An Orrery under measurement, run through its real command."""

import os
import re
import subprocess
import sys
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path
from threading import Event
from typing import NamedTuple

MIB = 2**20


class Cost(NamedTuple):
    seconds: float
    cpu_seconds: float  # of all its processes
    peak_mib: float  # resident, in its largest process
    own_mib: float  # the same without mapped files, which the kernel can take back


class Serving(NamedTuple):
    address: str
    pid: int

    @property
    def peak_mib(self) -> float:
        return _largest_mib(self.pid, "VmHWM")


def _largest_mib(pid: int, measure: str) -> float:
    """Among a process and its children, any of which may have just ended."""
    sizes = [0]
    with suppress(FileNotFoundError, ProcessLookupError):
        for each in (pid, *Path(f"/proc/{pid}/task/{pid}/children").read_text().split()):
            status = Path(f"/proc/{each}/status").read_text()
            sizes += map(int, re.findall(rf"{measure}:\s+(\d+)", status))
    return max(sizes) / 1024


def _watch_own_mib(pid: int, ended: Event) -> float:
    """Linux keeps no high-water mark of this, so it is sampled."""
    peak = 0.0
    while not ended.wait(0.1):
        peak = max(peak, _largest_mib(pid, "RssAnon"))
    return peak


@dataclass
class Site:
    folder: Path
    settings: dict[str, str] = field(default_factory=dict)

    def start(self, *arguments: object, stdout: int = subprocess.DEVNULL) -> subprocess.Popen[str]:
        """The arguments are Python's."""
        inherited = {
            name: value
            for name, value in os.environ.items()
            if not name.startswith(("ORRERY_", "ELASTICSEARCH_", "DATABASE_URL", "REDIS_URL"))
        }
        environment = inherited | self.settings | {"ORRERY_DATA_DIR": str(self.folder)}
        command = [sys.executable, *map(str, arguments)]
        return subprocess.Popen(command, env=environment, stdout=stdout, text=True)

    def python(self, *arguments: object) -> Cost:
        began = time.perf_counter()
        process, ended = self.start(*arguments), Event()
        with ThreadPoolExecutor(1) as watcher:
            own = watcher.submit(_watch_own_mib, process.pid, ended)
            try:
                _, status, usage = os.wait4(process.pid, 0)
            finally:
                ended.set()
        seconds = time.perf_counter() - began
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:
            raise subprocess.CalledProcessError(process.returncode, process.args)
        return Cost(seconds, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024, own.result())

    def run(self, *arguments: object) -> Cost:
        return self.python("manage.py", *arguments)

    @contextmanager
    def serving(self) -> Iterator[Serving]:
        with self.start("manage.py", "serve", "--port", 0, stdout=subprocess.PIPE) as process:
            try:
                said = (re.search(r"(http://\S+)/", line) for line in process.stdout or ())
                yield Serving(next(filter(None, said))[1], process.pid)
            finally:
                process.terminate()

    def disk_mib(self, pattern: str) -> float:
        return sum(path.stat().st_size for path in self.folder.glob(pattern)) / MIB
