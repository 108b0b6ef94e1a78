"""What a source signs in with: the login in its address, or an environment variable."""

import os
import re
from dataclasses import dataclass, field
from urllib.parse import parse_qsl

from indexing.catalog.models.sources import CREDENTIALS_PREFIX, CREDENTIALS_VARIABLE
from indexing.findings import Code, Refusal

_HEADER = re.compile(r"([\w-]+): +(.+)", re.A)


@dataclass(frozen=True, repr=False)
class Credentials:
    login: tuple[str, str] | None = None
    token: str = ""
    header: dict[str, str] = field(default_factory=dict)
    query: dict[str, str] = field(default_factory=dict)

    @classmethod
    def named(cls, variable: str) -> "Credentials":
        """Read at each use, by whichever process fetches. Raises a Refusal."""
        if not variable:
            return cls()
        # Or whoever may set up a source could have any of the server's secrets sent to them.
        if not re.match(CREDENTIALS_VARIABLE, variable):
            cause = f"credentials come only from a variable named {CREDENTIALS_PREFIX}…"
            raise Refusal(cause, code=Code.SOURCE)
        if not (value := os.environ.get(variable, "").strip()):
            raise Refusal(f"{variable}, which holds its credentials, is not set", code=Code.SOURCE)
        if not value.isprintable():
            raise Refusal(f"{variable} must hold one line of text", code=Code.SOURCE)
        if value.startswith("?"):
            return cls(query=dict(parse_qsl(value[1:])))
        if header := _HEADER.fullmatch(value):
            return cls(header={header[1]: header[2]})
        name, colon, password = value.partition(":")
        return cls(login=(name, password)) if colon else cls(token=value)

    @property
    def headers(self) -> dict[str, str]:
        return {"Authorization": f"Bearer {self.token}"} if self.token else self.header

    @property
    def secrets(self) -> list[str]:
        last_words = (value.split()[-1] for value in self.headers.values())
        return [*(self.login or ()), *last_words, *self.query.values()]
