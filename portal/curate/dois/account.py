"""The site's repository account at DataCite, from the settings."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from urllib.parse import urlsplit

from django.core.exceptions import ImproperlyConfigured

_NAMES = [f"ORRERY_DATACITE_{name}" for name in ("URL", "REPOSITORY", "PASSWORD", "PREFIX")]
_LOOPBACK = ("localhost", "127.0.0.1", "::1")


@dataclass(frozen=True)
class Account:
    url: str
    repository: str
    password: str = field(repr=False)
    prefix: str


def datacite_account(values: Iterable[str], base_url: str) -> Account | None:
    """From the four settings, in order; None if DOIs are off. No error repeats a value."""
    given = dict(zip(_NAMES, values, strict=True))
    url, repository, password, prefix = given.values()
    if not (repository or password):
        return None
    if lacking := [name for name in _NAMES if not given[name]]:
        raise ImproperlyConfigured(f"DOIs need {' and '.join(lacking)} too")
    if not base_url:
        raise ImproperlyConfigured("DOIs need ORRERY_BASE_URL, the address that they lead to")
    if not re.fullmatch(r"10\.\d{4,9}", prefix):
        raise ImproperlyConfigured("ORRERY_DATACITE_PREFIX must look like 10.5072")
    if not _is_safe(url):
        raise ImproperlyConfigured("ORRERY_DATACITE_URL must be https://host, with no password")
    return Account(url.rstrip("/"), repository, password, prefix)


def _is_safe(url: str) -> bool:
    try:
        parts = urlsplit(url)
        _ = parts.port  # raises unless it is a number
    except ValueError:
        return False
    schemes = ("http", "https") if parts.hostname in _LOOPBACK else ("https",)
    return parts.scheme in schemes and bool(parts.hostname) and "@" not in url
