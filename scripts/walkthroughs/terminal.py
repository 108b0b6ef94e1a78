"""Running the commands that the manual prints, in a scratch folder that has the samples."""

import os
import re
import shlex
import shutil
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

ROOT = Path(__file__).parents[2]

_SETTINGS = ("ORRERY_", "ELASTICSEARCH_", "DATABASE_URL", "REDIS_URL", "DJANGO_")


class Terminal:
    """It has none of the caller's settings, so it cannot reach a real catalogue."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._environment = {k: v for k, v in os.environ.items() if not k.startswith(_SETTINGS)}
        shutil.copytree(ROOT / "samples", folder / "samples")

    def run(self, line: str, typed: str = "") -> str:
        """Gives what the command prints, and raises if it fails."""
        with self._start(line) as process:
            printed, _ = process.communicate(typed)
        if process.returncode:
            raise RuntimeError(f"`{line}` exited with {process.returncode}:\n{printed}")
        return printed

    @contextmanager
    def serving(self, line: str) -> Iterator[str]:
        """Gives the address. The port is a free one, since `make run` may have the usual one."""
        with self._start(f"{line} --port 0 --workers 1") as process:
            try:
                said = (re.search(r"(http://\S+)/", each) for each in process.stdout or ())
                if not (address := next(filter(None, said), None)):
                    raise RuntimeError(f"`{line}` did not start")
                yield address[1]
            finally:
                process.terminate()

    def _start(self, line: str) -> subprocess.Popen[str]:
        settings, _, arguments = line.partition("orrery ")
        return subprocess.Popen(
            [sys.executable, str(ROOT / "manage.py"), *shlex.split(arguments)],
            cwd=self.folder,
            env=self._environment | dict(each.split("=", 1) for each in shlex.split(settings)),
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
        )
