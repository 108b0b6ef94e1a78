"""The life of a server process: a folder, a port, starting, waiting and stopping."""

import os
import shutil
import signal
import socket
import subprocess
import tempfile
import time
from abc import ABC, abstractmethod
from contextlib import suppress
from pathlib import Path
from typing import ClassVar, Self

from scripts.services import account

HOST = "127.0.0.1"
START_SECONDS = 240
STOP_SECONDS = 30
POLL_SECONDS = 0.05
LOG_LINES_SHOWN = 25


class ServerError(Exception):
    """A server could not be fetched or started."""


def free_port() -> int:
    with socket.create_server((HOST, 0)) as listener:
        return int(listener.getsockname()[1])


class Server(ABC):
    """Keeps its port and its data from one `start` to the next.

    Its files are in a folder of its own name inside `scratch`. Where root's scratch folder is
    closed to other users, that is a link to a temporary folder, which leaving a `with` removes.
    """

    name: ClassVar[str]
    stop_signal: ClassVar[signal.Signals] = signal.SIGTERM

    def __init__(self, scratch: Path) -> None:
        self.port = free_port()
        self.folder = scratch.absolute() / self.name.lower()
        self.log = self.folder.with_suffix(".log")
        self._process: subprocess.Popen[bytes] | None = None

    @classmethod
    @abstractmethod
    def missing(cls) -> str | None:
        """Why the server cannot run on this machine, if it cannot."""

    @property
    @abstractmethod
    def url(self) -> str: ...

    @abstractmethod
    def answers(self) -> bool: ...

    @abstractmethod
    def _prepare(self) -> list[str]:
        """Sets up the folder and returns the command that runs the server."""

    def _environment(self) -> dict[str, str]:
        return {"PATH": os.environ.get("PATH", os.defpath), "HOME": str(self.folder.resolve())}

    @property
    def running(self) -> bool:
        return self._process is not None and self._process.poll() is None

    @property
    def pid(self) -> int | None:
        return self._process.pid if self._process else None

    def start(self) -> None:
        """Returns once the server answers."""
        if self.running:
            return
        if reason := self.missing():
            raise ServerError(reason)
        self._make_folder()
        self._process = self._launch(self._prepare())
        try:
            self._wait_for_answer()
        except BaseException:
            self.stop()
            raise

    def stop(self) -> None:
        if self._process is None:
            return
        self._process.send_signal(self.stop_signal)
        with suppress(subprocess.TimeoutExpired):
            self._process.wait(STOP_SECONDS)
        with suppress(ProcessLookupError):
            os.killpg(self._process.pid, signal.SIGKILL)
        self._process.wait()
        self._process = None

    def __enter__(self) -> Self:
        try:
            self.start()
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *exception: object) -> None:
        self.stop()
        if self.folder.is_symlink():
            shutil.rmtree(self.folder.resolve())
            self.folder.unlink()

    def _make_folder(self) -> None:
        if self.folder.exists():
            return
        self.folder.parent.mkdir(parents=True, exist_ok=True)
        self.folder.unlink(missing_ok=True)  # a link to a folder that has been cleared away
        if account.can_reach(self.folder):
            self.folder.mkdir(mode=0o700)
        else:
            # Unlike /tmp, /var/tmp outlasts a reboot; unlike $TMPDIR, it is open to every user.
            self.folder.symlink_to(tempfile.mkdtemp(prefix="orrery-", dir="/var/tmp"))
        account.hand_over(self.folder)

    def _launch(self, command: list[str]) -> subprocess.Popen[bytes]:
        with self.log.open("ab") as log:
            return subprocess.Popen(
                command,
                cwd=self.folder,
                env=self._environment(),
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=subprocess.STDOUT,
                start_new_session=True,
                **account.process_options(),
            )

    def _wait_for_answer(self) -> None:
        deadline = time.monotonic() + START_SECONDS
        while not self.answers():
            if not self.running:
                raise self._failure("ended while starting")
            if time.monotonic() > deadline:
                raise self._failure(f"did not answer within {START_SECONDS} seconds")
            time.sleep(POLL_SECONDS)

    def _failure(self, what: str) -> ServerError:
        lines = self.log.read_text(errors="replace").splitlines()[-LOG_LINES_SHOWN:]
        return ServerError("\n".join([f"{self.name} {what}. The end of {self.log}:", *lines]))
