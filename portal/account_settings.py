"""Checking the settings of OpenID Connect and mail, so that a slip stops the start."""

import json
import re
from urllib.parse import SplitResult, urlsplit

from django.core.exceptions import ImproperlyConfigured

SMTP_PORTS = {"smtp": 25, "smtp+tls": 587, "smtp+ssl": 465}

_RIGHT = re.compile(r"manager|(curator|publisher):[\w-]+")


def check_provider(issuer: str, client_id: str, secret: str) -> None:
    if not (issuer or client_id or secret):
        return
    if not (issuer and client_id and secret):
        raise ImproperlyConfigured(
            "Set all or none of ORRERY_OIDC_ISSUER, ORRERY_OIDC_CLIENT_ID and "
            "ORRERY_OIDC_CLIENT_SECRET"
        )
    address = urlsplit(issuer)
    is_local = address.scheme == "http" and address.hostname in ("localhost", "127.0.0.1", "::1")
    if address.scheme != "https" and not is_local:
        raise ImproperlyConfigured("ORRERY_OIDC_ISSUER must look like https://login.example.org")


def group_rights(text: str) -> dict[str, list[str]]:
    try:
        given = json.loads(text or "{}").items()
    except (ValueError, AttributeError):
        raise ImproperlyConfigured(
            'ORRERY_OIDC_RIGHTS must be JSON like {"ice-team": ["publisher:ice"]}'
        ) from None
    rights = {group: each if isinstance(each, list) else [each] for group, each in given}
    for right in (right for some in rights.values() for right in some):
        if not _RIGHT.fullmatch(str(right)):
            raise ImproperlyConfigured(
                f"ORRERY_OIDC_RIGHTS: “{right}” is not manager, publisher:SOURCE or curator:SOURCE"
            )
    return rights


def mail_server(url: str, base_url: str) -> SplitResult:
    """Messages leave the address out, since it may hold a password."""
    try:
        server = urlsplit(url)
        usable = server.scheme in SMTP_PORTS and server.hostname and server.port != 0
    except ValueError:
        usable = False
    if url and not usable:
        raise ImproperlyConfigured(
            "ORRERY_MAIL_URL must look like smtp+tls://name:password@mail.example.org:587"
        )
    if url and not base_url:
        raise ImproperlyConfigured("ORRERY_MAIL_URL needs ORRERY_BASE_URL, for the links in a mail")
    return server
