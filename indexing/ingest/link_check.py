"""Finding out whether a record's links to its data answer, for validation level 2."""

import time
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta
from http import HTTPStatus

from django.db.models import F, Q
from django.utils import timezone

from indexing.catalog import quality
from indexing.catalog.locks import exclusive
from indexing.catalog.models import Entry, Source
from indexing.findings import Refusal
from indexing.record import AccessPoint, Protocol, Record
from indexing.redaction import without_login

AGAIN_AFTER = timedelta(days=30)
BROKEN_AGAIN_AFTER = timedelta(days=1)
MOST_LINKS = 10

_ANSWER_SECONDS = 15
_TURN_SECONDS = 5
_TURN_RECORDS = 100
_ASKS_FOR_LOGIN = (HTTPStatus.UNAUTHORIZED, HTTPStatus.FORBIDDEN)
# A working service can refuse its bare address. This is added to it for a second try.
_PROBES = {
    Protocol.HAPI: "/capabilities",
    Protocol.TAP: "/capabilities",
    Protocol.OPENDAP: ".dds",
    Protocol.WMS: "?service=WMS&request=GetCapabilities",
    Protocol.WCS: "?service=WCS&request=GetCapabilities",
    Protocol.WFS: "?service=WFS&request=GetCapabilities",
}


def check(entry: Entry) -> dict[str, str]:
    """Gives each address that was tried, with why it is broken or else nothing."""
    points = _checkable(entry.record)
    with ThreadPoolExecutor(MOST_LINKS) as pool:
        faults = zip(points, pool.map(_fault_of_point, points), strict=True)
    causes = {without_login(point.url): fault for point, fault in faults}
    quality.note_link_check(entry.current_id, causes)
    return causes


def check_some() -> None:
    """A short turn at the records that are due, in the sources that have opted in."""
    if not (sources := list(Source.objects.filter(check_links=True))):
        return
    now, checked = timezone.now(), "current__validation__checked"
    due = Entry.objects.public().filter(
        Q(current__validation__checked=None)
        | Q(current__validation__checked__lt=now - AGAIN_AFTER)
        | Q(
            current__validation__checked__lt=now - BROKEN_AGAIN_AFTER,
            current__validation__links_work=False,
        ),
        source__in=sources,
    )
    end = time.monotonic() + _TURN_SECONDS
    with exclusive("link-check", wait=False) as held:
        for entry in due.order_by(F(checked).asc(nulls_first=True))[:_TURN_RECORDS] if held else ():
            check(entry)
            if time.monotonic() > end:
                return


def _checkable(record: Record) -> list[AccessPoint]:
    on_the_web = {p.url: p for p in record.access if p.url.lower().startswith(("http:", "https:"))}
    return list(on_the_web.values())[:MOST_LINKS]


def _fault_of_point(point: AccessPoint) -> str:
    fault = _fault(point.url)
    if fault and (probe := _PROBES.get(point.protocol)):
        return _fault(point.url.partition("?")[0].rstrip("/") + probe) and fault
    return fault


def _fault(address: str) -> str:
    """Empty if it answers. The body is never read."""
    from indexing.ingest.fetching import opened  # httpx is slow to import

    try:
        with opened(address, trusted=False, seconds=_ANSWER_SECONDS) as answer:
            works = answer.response.is_success or answer.response.status_code in _ASKS_FOR_LOGIN
            return "" if works else answer.status
    except Refusal as refusal:
        return str(refusal)
