"""Whose failed logins count together."""

from ipaddress import IPv6Address, ip_address, ip_network

from django.conf import settings
from django.http import HttpRequest


def client_address(request: HttpRequest) -> str | None:
    """Each proxy appends its client to X-Forwarded-For. What precedes those, anybody can write."""
    hops = request.headers.get("X-Forwarded-For", "").split(",")
    hops.append(request.META.get("REMOTE_ADDR", ""))
    try:
        address = ip_address(hops[-1 - settings.ORRERY_PROXY_COUNT].strip())
    except (IndexError, ValueError):
        return hops[-1] or None
    if isinstance(address, IPv6Address):
        # One subscriber has a whole /64.
        return str(address.ipv4_mapped or ip_network((address, 64), strict=False).network_address)
    return str(address)
