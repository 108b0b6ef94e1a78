"""The identifiers of headers, which the protocol requires to be URIs."""

import re
from urllib.parse import quote, unquote

PREFIX = "oai:orrery:"

_CHARACTER = r"(?:[\w.~!$&'()*+,;=-]|%[\dA-Fa-f]{2})"
_AUTHORITY = rf"//(?:{_CHARACTER}*@)?{_CHARACTER}*(?::\d{{1,5}})?(?=[/?#]|$)"
_REST = rf"(?:{_CHARACTER}|[:@/?])*"
_URI = re.compile(rf"[A-Za-z][A-Za-z\d+.-]*:(?:{_AUTHORITY}|(?!//)){_REST}(?:#{_REST})?", re.A)


def is_uri(text: str) -> bool:
    return _URI.fullmatch(text) is not None


def header_identifier(identifier: str) -> str:
    """The identifier itself where it is a URI. One that starts like ours is wrapped again."""
    if is_uri(identifier) and not identifier.startswith(PREFIX):
        return identifier
    return PREFIX + quote(identifier, safe="/:")


def record_identifier(header: str) -> str:
    return unquote(header.removeprefix(PREFIX)) if header.startswith(PREFIX) else header
