"""Where an address that came from the browser, or from a record, may lead."""

import os
import socket
from contextlib import suppress
from ipaddress import IPv4Address, IPv6Address, ip_address, ip_network
from pathlib import Path
from typing import TYPE_CHECKING

from django.conf import settings

from indexing import redaction
from indexing.findings import Code, Refusal

if TYPE_CHECKING:
    from httpx import URL

Address = IPv4Address | IPv6Address

_PORTS = {"http": 80, "https": 443}
_OAI_ARGUMENTS = ("verb", "metadataPrefix", "set", "from", "until", "resumptionToken")
_GLOBAL_UNICAST = ip_network("2000::/3")
_NAT64 = ip_network("64:ff9b::/96")
_PROTOCOL_ASSIGNMENTS = ip_network("192.0.0.0/24")  # older Pythons take most of it for public

shown = redaction.without_login  # its earlier name


def web_url(text: str) -> "URL":
    """A well-formed http or https address, or a Refusal."""
    import httpx  # slow to import, and most commands fetch nothing

    try:
        url = httpx.URL(text)
        if url.scheme in _PORTS and url.host and 0 < port_of(url) < 2**16:
            return url
    except (httpx.InvalidURL, UnicodeError):
        pass  # their messages may quote a password
    raise Refusal("it is not a well-formed http or https address", code=Code.SOURCE)


def oai_base(address: str) -> str:
    """Without the arguments of a request that was pasted in its place."""
    start, _, query = address.partition("#")[0].partition("?")
    kept = "&".join(
        pair for pair in query.split("&") if pair.partition("=")[0] not in _OAI_ARGUMENTS
    )
    return f"{start}?{kept}" if kept else start


def port_of(url: "URL") -> int:
    return _PORTS[url.scheme] if url.port is None else url.port


def is_below(url: "URL", folder: "URL") -> bool:
    same_server = (url.scheme, url.netloc) == (folder.scheme, folder.netloc)
    return same_server and url.path.startswith(folder.path) and ".." not in url.path.split("/")


def is_allowed(address: Address) -> bool:
    """Public addresses are, and those in the networks that the operator has named."""
    address = _carried(address)
    if any(address in network for network in settings.ORRERY_ALLOWED_NETWORKS):
        return True
    if address.version == 6 and address not in _GLOBAL_UNICAST:
        return False
    return address.is_global and not address.is_multicast and address not in _PROTOCOL_ASSIGNMENTS


def allowed_addresses(url: "URL") -> list[str]:
    """Connect to these and not to the name, which may lead elsewhere when it is asked again."""
    try:
        found = socket.getaddrinfo(url.raw_host, port_of(url), type=socket.SOCK_STREAM)
    except (OSError, UnicodeError):
        raise Refusal(f"the host {url.host} cannot be found", code=Code.SOURCE) from None
    resolved = list(dict.fromkeys(str(place[0]) for *_, place in found))
    for address in resolved:
        _require_allowed(url, ip_address(address))
    return resolved


def check_without_lookup(text: str) -> None:
    """Refuse early what is plain from an address as typed. A name is checked at each fetch."""
    url = web_url(text)
    with suppress(ValueError):
        _require_allowed(url, ip_address(url.host))


def allowed_folder(location: str) -> Path:
    """The real path of a folder inside one of the configured roots, or a Refusal."""
    if Path(location).is_absolute():
        folder = Path(os.path.realpath(location))
        if any(folder.is_relative_to(root.resolve()) for root in settings.ORRERY_FOLDER_ROOTS):
            return folder
    raise Refusal("it is not a full path inside one of ORRERY_FOLDER_ROOTS", code=Code.SOURCE)


def _require_allowed(url: "URL", address: Address) -> None:
    if not is_allowed(address):
        cause = f"{url.host} is not a public address, nor in ORRERY_ALLOWED_NETWORKS"
        raise Refusal(cause, code=Code.SOURCE)


def _carried(address: Address) -> Address:
    """The IPv4 address that an IPv6 address stands for, if any."""
    if isinstance(address, IPv4Address):
        return address
    if address in _NAT64:
        return IPv4Address(address.packed[-4:])
    return address.ipv4_mapped or address.sixtofour or address
