"""The source that an address at the command line belongs to, and what that source remembers."""

from itertools import count
from typing import Any

from indexing import redaction
from indexing.catalog.locks import writing
from indexing.catalog.models import Source
from indexing.ingest import addresses, locations
from indexing.names import ascii_slug

_LOCATION_LENGTH = 2_000
_NAME_LENGTH = 100


def name_of(given: Source, claimed: dict[str, Source]) -> str:
    """That of the source which is read from there, however it was renamed, or else a new one.

    `claimed` has the names that the same command has given to other addresses.
    """
    name = locations.source_name(given.location)
    if name == locations.LOCAL:
        return name
    if given.oai_set:
        name = f"{name}-{ascii_slug(given.oai_set)}"[-_NAME_LENGTH:]
    known = claimed | {source.name: source for source in Source.objects.order_by("pk")}
    if same := [each for each, source in known.items() if is_same_place(source, given)]:
        return name if name in same else same[0]
    # A name leaves out what may be secret, so it can stand for several places.
    names = (name if n == 1 else f"{name[-_NAME_LENGTH + 10 :]}-{n}" for n in count(1))
    return next(each for each in names if each not in known or not _is_rival(known[each], given))


def is_same_place(source: Source, given: Source) -> bool:
    return (
        bool(source.location)
        and _place(source) == _place(given)
        and (source.type == Source.Type.OAI) == (given.type == Source.Type.OAI)
        and source.oai_set == given.oai_set
    )


def as_read(source: Source, given: Source) -> Source:
    """The settings to read by: those given, and the source's own where it has the same place."""
    if is_same_place(source, given):
        given.pk, given.branch = source.pk, source.branch
        given.credentials = given.credentials or source.credentials
        given.oai_from = source.oai_from if source.oai_prefix == given.oai_prefix else ""
    return given


def source_named(name: str, places: list[Source], *, is_chosen: bool) -> Source:
    """One that is made from one address remembers it, so that `harvest` can read it again."""
    first, settings = places[0], {}
    if len(places) == 1 and first.type != Source.Type.FOLDER and name != locations.LOCAL:
        settings = _settings(first)
    with writing():
        source = Source.objects.get_or_create(name=name, defaults=settings)[0]
        # A first try with a mistyped address must not decide where the source is for ever.
        is_retry = is_chosen and source.trusted and not source.entries.exists()
        if settings and is_retry and not is_same_place(source, first):
            Source.objects.filter(pk=source.pk).update(**settings, oai_from="")
            source.refresh_from_db()
    return source


def remember(source: Source, given: Source) -> None:
    """Keep the credentials and the prefix that have just worked."""
    settings = _settings(given)
    if given.location == source.location:
        settings |= {"type": source.type, "trusted": source.trusted}
    with writing():
        Source.objects.filter(pk=source.pk, location=source.location).update(**settings)


def _settings(given: Source) -> dict[str, Any]:
    names = ("type", "trusted", "credentials", "oai_prefix", "oai_set")
    location = given.location[:_LOCATION_LENGTH]
    return {name: getattr(given, name) for name in names} | {"location": location}


def _place(source: Source) -> tuple[str, ...]:
    is_oai = source.type == Source.Type.OAI
    return redaction.place(addresses.oai_base(source.location) if is_oai else source.location)


def _is_rival(source: Source, given: Source) -> bool:
    return redaction.name_for(source.location) == redaction.name_for(given.location)
