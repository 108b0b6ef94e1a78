"""Which parts of an address may be secret, and the forms of it that may be shown.

They are the user and password, every value of the query, the fragment, and steps of the path that
look like tokens. Nothing else in the project decides this.
"""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple
from urllib.parse import quote, unquote, unquote_plus

from indexing.names import ascii_slug

HIDDEN = "***"

_SHORTEST_SOUGHT = 4  # blanking a shorter value wherever it occurs would garble a message
# The second form is a password whose / ? or # was not escaped.
_LOGIN = re.compile(r"(?<=://)([^/?#]*|[^/:@\[]*:(?!\d*[/?#]).*)@", re.S)
_PARTS = re.compile(r"((?:[^/?#]*://[^/?#]*)?)([^?#]*)\??([^#]*)#?(.*)", re.S)
_IN_TEXT = re.compile(r"""\b[a-z][a-z+]{1,20}://[^\s'"<>]*[^\s'"<>.,:;)]""", re.I)
_TOKEN = re.compile(
    r"(?=[a-z]*\d)(?=\d*[a-z])[a-z\d]{16}|[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}|^gl\w+-[\w-]{20}|=",
    re.I,
)
_BEFORE_A_TOKEN = re.compile(r"s|t|(\w+[-_]|api|access)?(token|key|secret|password|auth)s?", re.I)
_RECORD_FILE = re.compile(r"[^=]*\.(xml|json)", re.I)  # these are often named by a UUID
_CREDENTIAL = re.compile(
    r"token|key$|secret|pass|pwd|auth$|sig|credential|session|jwt|ticket|expires|^x-(amz|goog)-"
    r"|^(user(name)?|login|code|se|st)$",
    re.I,
)


class _Address(NamedTuple):
    server: str  # with the scheme; empty for a local path
    login: str
    path: str
    query: list[str]
    fragment: str

    @classmethod
    def of(cls, text: str) -> "_Address":
        login = _LOGIN.search(text) if "://" in text.partition("?")[0] else None
        parts = _PARTS.fullmatch(without_login(text))
        assert parts  # every group may be empty
        server, path, query, fragment = parts.groups()
        pairs = [pair for pair in query.split("&") if pair]
        return cls(server, login[1] if login else "", path, pairs, fragment)

    def steps(self) -> Iterator[tuple[str, str]]:
        """Each step of the path as it is, and as it is shown."""
        before = ""
        for step in self.path.split("/"):
            name = step.partition(";")[0]  # as in ;jsessionid=
            is_token = _TOKEN.search(unquote(name)) or (name and _BEFORE_A_TOKEN.fullmatch(before))
            yield step, HIDDEN if is_token and not _RECORD_FILE.fullmatch(name) else name
            before = name

    @property
    def is_local(self) -> bool:
        return not self.server or self.server.lower().endswith("file://")


def without_login(text: str) -> str:
    """Enough for a link that a record publishes anyway."""
    scheme, mark, rest = text.partition("://")
    login = _LOGIN.match(text, len(scheme + mark)) if mark else None
    return scheme + mark + (text[login.end() :] if login else rest)


def bare(address: str) -> str:
    """The server and path, by which files are named."""
    parts = _Address.of(address)
    if parts.is_local:
        return address
    return parts.server + "/".join(safe for _, safe in parts.steps())


def shown(address: str) -> str:
    """Like `bare`, with the names of the query's parameters."""
    parts = _Address.of(address)
    start = address.partition("?")[0] if parts.is_local else bare(address)
    names = (_pair(pair)[0] for pair in parts.query)
    query = "&".join(f"{name}={HIDDEN}" if name else HIDDEN for name in names)
    return f"{start}?{query}" if query else start


def secrets_of(address: str) -> list[str]:
    parts = _Address.of(address)
    if parts.is_local:
        return []
    steps = [step.removeprefix(safe) for step, safe in parts.steps() if step != safe]
    values = [_pair(pair)[1] for pair in (*parts.query, *steps, parts.fragment)]
    return list(filter(None, [*parts.login.split(":", 1), *values]))


def scrubbed(message: str, secrets: Iterable[str] = ()) -> str:
    """What a server, a library or git said, which may quote an address or just its secret."""
    spellings = {
        spelt
        for secret in secrets
        for spelt in (secret, unquote(secret), unquote_plus(secret), quote(secret, safe=""))
        if len(spelt) >= _SHORTEST_SOUGHT
    }
    message = _IN_TEXT.sub(lambda found: shown(found[0]), message)
    for spelt in sorted(spellings, key=len, reverse=True):
        message = message.replace(spelt, HIDDEN)
    return message


def name_for(address: str) -> str:
    """What a source that is read from there is called."""
    rest = bare(address).partition("://")[2] or address
    return ascii_slug(rest.rstrip("/").removesuffix(".git"))[-100:]


def place(address: str) -> tuple[str, ...]:
    """Equal for two addresses that differ only in credentials. It is not for showing."""
    parts = _Address.of(address)
    path = parts.path.rstrip("/").removesuffix(".git")
    chosen = sorted(pair for pair in parts.query if not _CREDENTIAL.search(_pair(pair)[0]))
    return parts.server.partition("://")[2].lower(), path, *chosen


def _pair(text: str) -> tuple[str, str]:
    """A name and its value. What is no plain name with a value is all value."""
    name, _, value = text.partition("=")
    is_named = value.strip("=") and not _TOKEN.search(name)
    return (name, value) if is_named else ("", text)
