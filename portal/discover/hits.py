"""Each hit with what it takes to judge it without a click."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime

from django.utils.safestring import SafeString
from django.utils.text import Truncator

from indexing.catalog.models import Entry
from indexing.catalog.packing import unpack
from indexing.record import Kind, Record
from indexing.search.card import Card
from indexing.search.facets import FACETS
from indexing.search.searching import Result
from indexing.search.series import Listing
from indexing.times import describe_duration
from portal.discover.address import Address
from portal.discover.highlighting import SNIPPET_LENGTH, Highlighter
from portal.discover.links import Link
from portal.markup import plain
from portal.site import record_path
from portal.templatetags.orrery import coverage

_LONGEST_PROVIDER = 80
_ASIDES_AND_PARENTS = re.compile(r" \([^()]*\)(?!\w)|(?<=.{20}),.*")


@dataclass
class Hit:
    url: str
    title: SafeString
    snippet: SafeString
    facts: list[tuple[str, str]]  # label and text
    badges: list[str]
    standing: str
    variable: SafeString | None = None
    data_id: str = ""  # its identifier, if it is data that a basket can take
    series: Link | None = None  # to the other hits of its series
    begins_repeats: bool = False
    updated: datetime | None = None


def listed(listing: Listing, address: Address, typed: str, now: datetime) -> list[Hit]:
    """The hits of a page, each with a link to those of its series that moved behind it."""
    found = hits(listing.hits, typed, now)
    for hit, (entry, card) in zip(found, listing.hits, strict=True):
        hit.begins_repeats = entry == listing.first_repeat
        if more := listing.more.get(entry):
            label = f"{'' if listing.is_exact else 'At least '}{more:,} more like this"
            hit.series = Link(label, address.searching(replace(address.query, series=card.series)))
    return found


def hits(results: Sequence[Result], typed: str, now: datetime) -> list[Hit]:
    highlighter = Highlighter(typed)
    found, unexplained = {}, {}
    for entry, card in results:
        summary = plain(card.summary)
        found[entry] = _hit(card, highlighter, summary, now)
        shown = (card.title, card.id, card.doi, *card.platforms, *card.measurement_types)
        if wanted := highlighter.unexplained(*shown, summary[:SNIPPET_LENGTH]):
            unexplained[entry] = wanted
    if unexplained:  # the rest of the description and the variables are only in the database
        stored = Entry.objects.public().filter(pk__in=unexplained)
        for entry, packed in stored.values_list("pk", "current__packed_record"):
            _explain(found[entry], unpack(packed, Record), highlighter, unexplained[entry])
    return list(found.values())


def _hit(card: Card, highlighter: Highlighter, summary: str, now: datetime) -> Hit:
    measurements = [FACETS["measurement_type"].label_of(m) for m in card.measurement_types]
    facts = {
        "Kind": "" if card.kind == Kind.DATASET else FACETS["kind"].label_of(card.kind),
        "Platform": "" if card.kind == Kind.PLATFORM else _few(card.platforms),
        "Measurement": _few(measurements),
        "Cadence": describe_duration(card.cadence) if card.cadence else "",
        "Coverage": coverage(card.spans),
        "Provider": _short(card.provider),
    }
    return Hit(
        record_path(card.id),
        highlighter.marked(card.title),
        highlighter.snippet(summary),
        [(label, text) for label, text in facts.items() if text],
        [*map(FACETS["access"].label_of, card.protocols), *(["DOI"] if card.doi else [])],
        card.standing(now),
        updated=card.modified or card.changed,
        data_id=card.id if card.kind in (Kind.DATASET, Kind.FILE) else "",
    )


def _explain(hit: Hit, record: Record, highlighter: Highlighter, wanted: set[str]) -> None:
    for description in (record.description, *(t.description for t in record.translations)):
        if (rest := wanted & highlighter.unexplained(description)) != wanted:
            hit.snippet = highlighter.snippet(plain(description), wanted - rest)
            wanted = rest
            break
    if wanted and (variable := highlighter.best_variable(record.variables, wanted)):
        units = f" ({variable.units})" if variable.units else ""
        about = plain(variable.description[:2_000])
        text = variable.name + units + (f": {about}" if about and about != variable.name else "")
        hit.variable = highlighter.snippet(text, wanted)


def _short(provider: str) -> str:
    """A long name goes without its asides and the bodies above it."""
    if len(provider) <= _LONGEST_PROVIDER:
        return provider
    return Truncator(_ASIDES_AND_PARENTS.sub("", provider)).chars(_LONGEST_PROVIDER)


def _few(names: Sequence[str]) -> str:
    return ", ".join(names[:2]) + (f" and {len(names) - 2} more" if len(names) > 2 else "")
