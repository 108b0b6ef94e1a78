"""The parts of the settings that take more than a line to work out.

No error here repeats a server's address, or a piece of one, since it may hold a password.
"""

import re
import secrets
from functools import cache
from pathlib import Path
from typing import Any
from urllib.parse import parse_qsl, quote, urlencode, urlsplit

import environ
from django.core.exceptions import ImproperlyConfigured
from filelock import FileLock

PACKAGE = Path(__file__).resolve().parent

_KEY_FILE = "secret-key"
_PASSING_KEY = secrets.token_urlsafe(50)
# A / ? or # in a password ends the host early, and what follows would be shown as a name.
_CUT_PASSWORD = re.compile(r"[\w+]+://[^/?#]+[/?#][^=]*@")
_SQLITE, _POSTGRESQL = "django.db.backends.sqlite3", "django.db.backends.postgresql"


def shipped(name: str) -> Path:
    """A folder that is at the top of a clone, and inside this package once installed."""
    return PACKAGE / name if (PACKAGE / name).is_dir() else PACKAGE.parent / name


def data_folder(path: Path) -> Path:
    try:
        path.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        message = f"ORRERY_DATA_DIR: cannot create {path}: {error.strerror}"
        raise ImproperlyConfigured(message) from None
    return path.resolve()


def stored_secret(folder: Path) -> str:
    """The key in the data folder, made on first use and readable by its owner alone."""
    path = folder / _KEY_FILE
    try:
        with FileLock(folder / "secret-key.lock"):
            if not path.exists() or not path.stat().st_size:
                path.touch(mode=0o600)
                path.write_text(secrets.token_urlsafe(50))
            return path.read_text().strip()
    except OSError as error:
        raise ImproperlyConfigured(f"cannot keep a key in {path}: {error.strerror}") from None


def current_secret(folder: Path) -> str:
    """The stored key. Until there is one, a key that lasts as long as this process."""
    try:
        return _read_secret(folder)
    except FileNotFoundError:
        return _PASSING_KEY


@cache
def _read_secret(folder: Path) -> str:
    if not (key := (folder / _KEY_FILE).read_text().strip()):
        raise FileNotFoundError  # another process is just writing it
    return key


def database(url: str, folder: Path) -> dict[str, Any]:
    embedded: dict[str, Any] = {"ENGINE": _SQLITE, "NAME": folder / "catalog.sqlite3"}
    config = _database_at(url) if url else embedded
    options = config.setdefault("OPTIONS", {})
    if config["ENGINE"] == _SQLITE:
        # IMMEDIATE makes a second writer wait for its turn instead of failing half-way.
        options |= {
            "transaction_mode": "IMMEDIATE",
            "timeout": 120,
            "init_command": "PRAGMA journal_mode=WAL; PRAGMA cache_size=-65536;"
            "PRAGMA wal_autocheckpoint=10000; PRAGMA journal_size_limit=67108864",
        }
    else:
        options.setdefault("connect_timeout", 5)
    return config | {"CONN_MAX_AGE": 600, "CONN_HEALTH_CHECKS": True}


def _database_at(url: str) -> dict[str, Any]:
    scheme = url.partition("://")[0].lower()
    if environ.Env.DB_SCHEMES.get(scheme, scheme) not in (_SQLITE, _POSTGRESQL):
        raise ImproperlyConfigured("DATABASE_URL must start with postgresql:// or sqlite://")
    try:
        return dict(environ.Env.db_url_config(whole_address("DATABASE_URL", url)))
    except ValueError:
        raise _unreadable("DATABASE_URL") from None


def whole_address(setting: str, url: str, separator: str = "") -> str:
    """The address, or addresses, unless a password in one would be taken for something else."""
    if any(map(_CUT_PASSWORD.match, url.split(separator) if separator else [url])):
        raise _unreadable(setting)
    return url


def broker_address(url: str, ca_file: str) -> str:
    """REDIS_URL, in Celery's or redis-py's spelling, as Celery takes it with TLS verified."""
    addresses = whole_address("REDIS_URL", url, ";").split(";")  # Celery tries each in turn
    try:
        return ";".join(_broker_at(address, ca_file) for address in addresses if address)
    except ValueError:
        raise _unreadable("REDIS_URL") from None


def _broker_at(url: str, ca_file: str) -> str:
    parts = urlsplit(url)
    _ = parts.port  # raises unless it is a number
    scheme, netloc, path = parts.scheme, parts.netloc, parts.path
    query = dict(parse_qsl(parts.query))
    if "password" in query:
        user = quote(query.pop("username", ""), safe="") or parts.username or ""
        netloc = f"{user}:{quote(query.pop('password'), safe='')}@{netloc.rpartition('@')[2]}"
    if scheme in ("redis+socket", "unix"):
        scheme = "redis+socket"
        query = {"virtual_host" if name == "db" else name: value for name, value in query.items()}
    elif scheme not in ("redis", "rediss"):
        raise ImproperlyConfigured("REDIS_URL must start with redis://, rediss:// or unix://")
    elif "db" in query:
        path = f"/{query.pop('db')}"
    if scheme == "rediss":
        query = {"ssl_cert_reqs": "required", "ssl_check_hostname": "true"} | query
        if ca_file:
            query["ssl_ca_certs"] = ca_file
    return f"{scheme}://{netloc}{path}?{urlencode(query)}".removesuffix("?")


def _unreadable(setting: str) -> ImproperlyConfigured:
    return ImproperlyConfigured(
        f"{setting} cannot be read as an address. Check its port, and percent-encode any "
        "/ ? # @ [ or ] in its password"
    )
