"""A whole search as a file, and its new and changed records as a feed."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from itertools import chain
from operator import attrgetter
from typing import NamedTuple

import msgspec
from django.conf import settings
from django.http import Http404, HttpRequest, HttpResponse, StreamingHttpResponse
from django.utils.feedgenerator import Atom1Feed
from django.utils.html import escape
from django.utils.http import content_disposition_header

from indexing import places
from indexing.catalog.models import Entry
from indexing.record import Footprint
from indexing.search.card import Card
from indexing.search.interpretation import settle
from indexing.search.query import Query
from indexing.search.searching import Result, Search
from indexing.spans import ends, extent
from indexing.times import iso_time
from portal.api.records import hit_json
from portal.discover.address import Address, declined_steps, page_query
from portal.discover.views import searches
from portal.export import bibtex
from portal.markup import plain
from portal.originals import zipped
from portal.site import absolute, record_path
from portal.spreadsheets import csv_lines
from portal.subjects import public_entries, subjects

Pages = Iterable[list[Result]]

_FEED_LENGTH = 50
_YES = ("true", "1", "yes", "on")
_COLUMNS = (
    *("id", "title", "kind", "standard", "url", "doi", "platforms", "measurement_types"),
    *("cadence_seconds", "start", "end", "access"),
    *("addresses", "west", "south", "east", "north"),
)


def _csv(request: HttpRequest, pages: Pages) -> Iterator[str]:
    return csv_lines(chain([_COLUMNS], (row for page in pages for row in _rows(request, page))))


def _rows(request: HttpRequest, page: list[Result]) -> Iterator[list[object]]:
    """Addresses are only in the database."""
    served = public_entries([entry for entry, card in page if card.protocols])
    points = {entry.pk: entry.record.access for entry in served}
    for entry, card in page:
        addresses = dict.fromkeys(point.url for point in points.get(entry, ()))
        yield [*_row(request, card), "; ".join(addresses), *_edges(card.footprints)]


def _edges(footprints: list[Footprint]) -> tuple[object, ...]:
    """Of several, the box around them all."""
    if len(footprints) == 1:
        return attrgetter("west", "south", "east", "north")(footprints[0])
    return places.joint_geometry(footprints).bounds if footprints else ("",) * 4


def _row(request: HttpRequest, card: Card) -> list[object]:
    whole = extent(card.spans)
    start, end = (each.iso(iso_time) for each in ends(whole)) if whole else ("", "")
    if whole and not end:
        end = "ongoing" if whole.ongoing else "unknown"
    return [
        *(card.id, card.title, card.kind, card.standard),
        *(absolute(request, record_path(card.id)), card.doi),
        *("; ".join(card.platforms), "; ".join(card.measurement_types)),
        *(card.cadence or "", start, end, "; ".join(card.protocols)),
    ]


def _json(request: HttpRequest, pages: Pages) -> Iterator[str]:
    separator = ""
    yield "["
    for page in pages:
        for _, card in page:
            yield f"{separator}\n{msgspec.json.encode(hit_json(request, card)).decode()}"
            separator = ","
    yield "\n]\n"


def _bibtex(request: HttpRequest, pages: Pages) -> Iterator[str]:
    for page in pages:
        entries = public_entries([hit.entry for hit in page])
        yield "".join(f"{bibtex.build(subject)}\n" for subject in subjects(request, entries))


def _originals(request: HttpRequest, pages: Pages) -> Iterator[bytes]:
    return zipped(Entry.objects.public(), (hit.entry for page in pages for hit in page))


class _Format(NamedTuple):
    media_type: str
    write: Callable[[HttpRequest, Pages], Iterator[str] | Iterator[bytes]]


_FORMATS = {
    "csv": _Format("text/csv; charset=utf-8", _csv),
    "json": _Format("application/json; charset=utf-8", _json),
    "bib": _Format("application/x-bibtex; charset=utf-8", _bibtex),
    "zip": _Format("application/zip", _originals),
}


def _sought(request: HttpRequest) -> Query:
    """Literal unless asked, as in the API, so that a saved address keeps its meaning."""
    query = page_query(request.GET)
    interprets = request.GET.get("interpret", "").lower() in _YES
    return settle(query, declined_steps(request.GET)) if interprets else query


@searches
def export(request: HttpRequest, suffix: str) -> StreamingHttpResponse:
    if suffix not in _FORMATS:
        raise Http404
    media_type, write = _FORMATS[suffix]
    pages = Search(_sought(request)).pages()
    first = next(pages)  # so that a stopped engine gives 503, not an empty file
    return StreamingHttpResponse(
        write(request, chain([first], pages)),
        content_type=media_type,
        headers={"Content-Disposition": content_disposition_header(True, f"search.{suffix}")},
    )


@searches
def feed(request: HttpRequest) -> HttpResponse:
    query, declined = page_query(request.GET), declined_steps(request.GET)
    words = f": {query.text}" if query.text else ""
    atom = Atom1Feed(
        title=f"{settings.ORRERY_SITE_NAME}, new and changed records{words}",
        link=absolute(request, Address(query, declined=declined).url),
        description="",
        author_name=settings.ORRERY_SITE_NAME,
        feed_url=absolute(request, request.get_full_path()),
    )
    latest = replace(_sought(request), sort="-changed")
    for _, card in Search(latest).results(_FEED_LENGTH).hits:
        url = absolute(request, record_path(card.id))
        summary = escape(plain(card.summary))  # Django declares a summary to be HTML
        atom.add_item(card.title, url, summary, unique_id=url, updateddate=card.changed)
    return HttpResponse(atom.writeString("utf-8"), content_type=atom.content_type)
