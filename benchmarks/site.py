"""An Orrery under measurement, run through its real command."""

import os
import re
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

MIB = 2**20


class Cost(NamedTuple):
    seconds: float
    peak_mib: float  # of its largest process


class Serving(NamedTuple):
    address: str
    pid: int

    @property
    def peak_mib(self) -> float:
        workers = Path(f"/proc/{self.pid}/task/{self.pid}/children").read_text().split()
        return max(map(peak_mib, map(int, workers)))


def peak_mib(pid: int) -> float:
    status = Path(f"/proc/{pid}/status").read_text()
    return int(status.partition("VmHWM:")[2].split()[0]) / 1024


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
        process = self.start(*arguments)
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:
            raise subprocess.CalledProcessError(process.returncode, process.args)
        return Cost(time.perf_counter() - began, usage.ru_maxrss / 1024)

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
