"""The data folder and the database file: whether they are there, and making them private."""

import logging
from contextlib import suppress
from pathlib import Path

from django.conf import settings
from django.db import connection

from indexing.catalog.models import Entry
from portal.environment import data_folder, stored_secret

logger = logging.getLogger(__name__)

_SQLITE_SUFFIXES = ("", "-wal", "-shm")


def has_catalogue() -> bool:
    """Asks without connecting to a file that is not there, which would make it."""
    if (file := _database_file()) and not (file.is_file() and file.stat().st_size):
        return False
    return Entry._meta.db_table in connection.introspection.table_names()


def place() -> str:
    """Where the catalogue is looked for, in words."""
    return str(_database_file() or f"the database {connection.settings_dict['NAME']}")


def prepare_folder() -> None:
    """Make the data folder and its key, and keep the database from other users' eyes."""
    data_folder(settings.ORRERY_DATA_DIR)
    if not settings.ORRERY_SECRET_KEY:
        stored_secret(settings.ORRERY_DATA_DIR)
    if file := _database_file():
        with suppress(FileExistsError):
            file.touch(mode=0o600, exist_ok=False)  # SQLite gives its other files the same mode
        for suffix in _SQLITE_SUFFIXES:
            _make_private(Path(f"{file.resolve()}{suffix}"))


def _database_file() -> Path | None:
    name = connection.settings_dict["NAME"]
    return Path(name) if connection.vendor == "sqlite" and name != ":memory:" else None


def _make_private(file: Path) -> None:
    try:
        if (mode := file.stat().st_mode) & 0o077:
            file.chmod(mode & 0o700)
    except FileNotFoundError:
        pass
    except OSError as error:
        logger.warning("Other users can read %s, and it stays so: %s", file, error.strerror)
