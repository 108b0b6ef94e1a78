"""The parts of the settings that take more than a line to work out."""

import secrets
from pathlib import Path
from typing import Any

import environ
from django.core.exceptions import ImproperlyConfigured
from filelock import FileLock

PACKAGE = Path(__file__).resolve().parent


def shipped(name: str) -> Path:
    """A folder that is at the top of a clone, and inside this package once installed."""
    return PACKAGE / name if (PACKAGE / name).is_dir() else PACKAGE.parent / name


def data_folder(path: Path) -> Path:
    try:
        path.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        message = f"ORRERY_DATA_DIR: cannot create {path}: {error.strerror}"
        raise ImproperlyConfigured(message) from None
    return path.resolve()


def stored_secret(folder: Path) -> str:
    """The key in the data folder, made on first use and readable by its owner alone."""
    path = folder / "secret-key"
    try:
        with FileLock(folder / "secret-key.lock"):
            if not path.exists() or not path.stat().st_size:
                path.touch(mode=0o600)
                path.write_text(secrets.token_urlsafe(50))
            return path.read_text().strip()
    except OSError as error:
        raise ImproperlyConfigured(f"cannot keep a key in {path}: {error.strerror}") from None


def database(url: str, folder: Path) -> dict[str, Any]:
    config: dict[str, Any] = (
        environ.Env.db_url_config(url)
        if url
        else {"ENGINE": "django.db.backends.sqlite3", "NAME": folder / "catalog.sqlite3"}
    )
    options = config.setdefault("OPTIONS", {})
    if config.get("ENGINE") == "django.db.backends.sqlite3":
        # IMMEDIATE makes a second writer wait for its turn instead of failing half-way.
        options |= {
            "transaction_mode": "IMMEDIATE",
            "timeout": 120,
            "init_command": "PRAGMA journal_mode=WAL; PRAGMA cache_size=-65536;"
            "PRAGMA wal_autocheckpoint=10000; PRAGMA journal_size_limit=67108864",
        }
    elif config.get("ENGINE") == "django.db.backends.postgresql":
        options.setdefault("connect_timeout", 5)
    else:
        raise ImproperlyConfigured("DATABASE_URL must start with postgresql:// or sqlite://")
    return config | {"CONN_MAX_AGE": 600, "CONN_HEALTH_CHECKS": True}
