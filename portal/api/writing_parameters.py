"""The options of an upload, which may stand in the address or in the form."""

import re

from django.http import HttpRequest
from pydantic import TypeAdapter, ValidationError
from rapidfuzz.distance import OSA

from indexing.search.query import BadQuery

DRY_RUN = "dry_run"

# What other tools call it.
_OTHER_NAME = re.compile("(check|dry|noop|pretend|preview|simulate|test|validate)(mode|only|run)?")
_BOOLEAN = TypeAdapter(bool)


def is_dry_run(request: HttpRequest) -> bool:
    """Any doubt is refused, since a dry run that is not understood would publish the records."""
    refuse_dry_run([*request.GET, *request.POST], unless=DRY_RUN)
    refuse_dry_run(list(request.FILES))
    given = request.GET.getlist(DRY_RUN) + request.POST.getlist(DRY_RUN)
    try:
        meant = set(map(_BOOLEAN.validate_python, given))
    except ValidationError:
        raise BadQuery({DRY_RUN: "write true or false"}) from None
    if len(meant) > 1:
        raise BadQuery({DRY_RUN: "it is given as both true and false"})
    return True in meant


def refuse_dry_run(names: list[str], unless: str = "") -> None:
    """Refuse whatever looks like asking for a dry run, where it would not be honoured."""
    for name in names:
        letters = re.sub("[^a-z]", "", name.lower())
        close = OSA.distance(letters, "dryrun") <= 2 or "dryrun" in letters
        if name != unless and (close or _OTHER_NAME.fullmatch(letters)):
            raise BadQuery(
                {name: f"nothing was done; only an upload has a dry run, as {DRY_RUN}=true"}
            )


def refuse_misspelt_embargo(names: list[str]) -> None:
    """To pass over it would publish the records at once."""
    for name in names:
        close = OSA.distance(name.lower(), "embargo") <= 2 or "embargo" in name.lower()
        if close and name != "embargo":
            raise BadQuery({name: "nothing was done; write embargo=YYYY-MM-DD"})
