"""Checking a request's verb and arguments."""

import re
from datetime import datetime
from typing import NamedTuple

from django.http import QueryDict

from indexing.formats.text import without_controls
from indexing.times import parse_period
from portal.oai.errors import Code, OaiError

TOKEN = "resumptionToken"


class Signature(NamedTuple):
    required: tuple[str, ...] = ()
    optional: tuple[str, ...] = ()
    resumable: bool = False


_LIST = Signature(("metadataPrefix",), ("from", "until", "set"), resumable=True)
_SIGNATURES = {
    "Identify": Signature(),
    "ListMetadataFormats": Signature(optional=("identifier",)),
    "ListSets": Signature(resumable=True),
    "ListIdentifiers": _LIST,
    "ListRecords": _LIST,
    "GetRecord": Signature(("identifier", "metadataPrefix")),
}
_NAME = r"[\w.!~*'()-]+"
_DATESTAMP = r"\d{4}-\d\d-\d\d(T\d\d:\d\d:\d\dZ)?"
_SYNTAX = {
    "metadataPrefix": _NAME,
    "set": rf"{_NAME}(:{_NAME})*",
    "from": _DATESTAMP,
    "until": _DATESTAMP,
}


def checked(given: QueryDict) -> dict[str, str]:
    """The arguments, with the verb among them. Raises badVerb or badArgument."""
    verbs = given.getlist("verb")
    if len(verbs) != 1 or verbs[0] not in _SIGNATURES:
        raise OaiError(Code.BAD_VERB, f"Give one verb of {', '.join(_SIGNATURES)}.")
    signature = _SIGNATURES[verbs[0]]
    if signature.resumable and TOKEN in given:
        signature = Signature((TOKEN,), signature.required + signature.optional)
    allowed = ("verb", *signature.required, *signature.optional)
    for name, values in given.lists():
        if name not in allowed:
            raise _bad(without_controls(name), f"this request takes only {', '.join(allowed)}")
        if len(values) > 1:
            raise _bad(name, "it is repeated")
        if not re.fullmatch(_SYNTAX.get(name, ".+"), values[0], re.A | re.S):
            raise _bad(name, "its value is empty or has the wrong syntax")
    for name in signature.required:
        if name not in given:
            raise _bad(name, "it is required")
    arguments = {name: without_controls(values[0]) for name, values in given.lists()}
    period(arguments)
    return arguments


def period(arguments: dict[str, str]) -> tuple[datetime | None, datetime | None]:
    """The first and last moment that `from` and `until` include."""
    periods = {}
    for name in ("from", "until"):
        try:
            if name in arguments:
                periods[name] = parse_period(arguments[name])
        except ValueError as error:
            raise _bad(name, str(error)) from None
    first = periods["from"].first if "from" in periods else None
    last = periods["until"].last if "until" in periods else None
    if first and last and len(arguments["from"]) != len(arguments["until"]):
        raise _bad("until", "it must have the granularity of from")
    if first and last and first > last:
        raise _bad("until", "it is before from")
    return first, last


def _bad(name: str, cause: str) -> OaiError:
    return OaiError(Code.BAD_ARGUMENT, f"{name}: {cause}.")
