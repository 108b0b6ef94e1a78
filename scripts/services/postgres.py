"""A PostgreSQL server for development: it asks for no password and does not wait for the disk."""

import shutil
import signal
import subprocess
from pathlib import Path

from scripts.services.server import HOST, Server

USER = "orrery"
DATABASE = "postgres"
SETTINGS = {"listen_addresses": HOST, "unix_socket_directories": "", "fsync": "off"}


def _program(name: str) -> str:
    """Debian keeps the server's programs off the PATH, in a folder for each version."""
    installed = Path("/usr/lib/postgresql").glob(f"*/bin/{name}")
    newest = max(installed, key=lambda path: float(path.parts[-3]), default="")
    return str(newest) or shutil.which(name) or ""


class Postgres(Server):
    name = "PostgreSQL"
    stop_signal = signal.SIGINT  # SIGTERM would wait for every client to leave

    @classmethod
    def missing(cls) -> str | None:
        found = all(map(_program, ("initdb", "postgres", "pg_isready")))
        return None if found else "PostgreSQL needs the postgresql package"

    @property
    def url(self) -> str:
        return f"postgres://{USER}@{HOST}:{self.port}/{DATABASE}"

    def answers(self) -> bool:
        command = [_program("pg_isready"), "--quiet", f"--dbname={self.url}"]
        return subprocess.run(command, check=False).returncode == 0

    def _prepare(self) -> list[str]:
        if not (self.folder / "data" / "PG_VERSION").exists():
            self._create_cluster()
        settings = [f"--{name}={value}" for name, value in SETTINGS.items()]
        return [_program("postgres"), "-D", "data", "-p", str(self.port), *settings]

    def _create_cluster(self) -> None:
        options = [f"--username={USER}", "--auth=trust", "--encoding=UTF8", "--no-locale"]
        if self._launch([_program("initdb"), *options, "--no-sync", "data"]).wait():
            raise self._failure("could not create its data folder")
