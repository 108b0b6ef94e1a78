"""The site's name and addresses."""

import re
from typing import Any
from urllib.parse import quote

from django.conf import settings
from django.http import HttpRequest

_SCHEME = re.compile(r"([A-Za-z][A-Za-z0-9+.-]*)://(.*)", re.S)
_UNSAFE = re.compile(r"[~%/\\?#;\x00-\x1f]|^\.(?=\.?$)")
_ESCAPE = re.compile(r"~([0-9A-F]{2})")


def context(request: HttpRequest) -> dict[str, Any]:
    return {"site_name": settings.ORRERY_SITE_NAME, "is_demo": settings.ORRERY_DEMO}


def description() -> str:
    own: str = settings.ORRERY_SITE.description
    return own or f"The science data catalogue of {settings.ORRERY_SITE_NAME}."


def publisher() -> str:
    name: str = settings.ORRERY_SITE.publisher or settings.ORRERY_SITE_NAME
    return name


def absolute(request: HttpRequest, path: str) -> str:
    return (settings.ORRERY_BASE_URL or f"{request.scheme}://{request.get_host()}") + path


def record_path(identifier: str) -> str:
    """The address of a landing page: one-to-one, and safe from proxies that tidy paths.

    `scheme://a/b` becomes `scheme/a/b`. Whatever a proxy might merge, resolve or decode is written
    as `~XX`, and an empty step as `~`. Other identifiers take a single step.
    """
    match = _SCHEME.fullmatch(identifier)
    steps = [match[1], *match[2].split("/")] if match else [identifier]
    escaped = (_UNSAFE.sub(lambda m: f"~{ord(m[0]):02X}", step) or "~" for step in steps)
    return "/records/" + quote("/".join(escaped), safe="/~:+@,=")


def record_identifier(path: str) -> str:
    """The identifier behind the decoded part of a landing page's path after `/records/`."""
    first, *rest = (
        "" if step == "~" else _ESCAPE.sub(lambda m: chr(int(m[1], 16)), step)
        for step in path.split("/")
    )
    return f"{first}://{'/'.join(rest)}" if rest else first
