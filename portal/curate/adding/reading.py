"""Reading uploads for their preview, outside the request that brought them."""

import logging
import time

from django.db import close_old_connections

from indexing.catalog.locks import exclusive
from indexing.catalog.packing import pack
from indexing.findings import Refusal
from indexing.ingest import dispatch
from indexing.ingest.previewing import Contents
from portal.curate.adding import sending
from portal.curate.models import PendingUpload

logger = logging.getLogger(__name__)

MOST_ATTEMPTS = 3  # files that kill their reader must not hold up those behind them
_LOCKS = 64  # beside SQLite a lock is a file


def read_soon() -> None:
    """A lost message costs time only: beat sends the same one with every sweep."""
    dispatch.send("portal.curate.adding.tasks.read_waiting")


def read_waiting() -> None:
    """Every upload that is unread, unless another process is at it."""
    unread = PendingUpload.objects.fresh().filter(packed_contents=b"")
    for pk in list(unread.order_by("pk").values_list("pk", flat=True)):
        row = unread.filter(pk=pk)  # it may be discarded at any moment
        with exclusive(f"upload-{pk % _LOCKS}", wait=False) as held:
            if held and (pending := row.first()):
                row.update(attempts=pending.attempts + 1)
                row.update(packed_contents=pack(_contents(pending)))


def read_for_ever() -> None:
    """The stand-in for workers. It has a thread of its own, so that no harvest holds it up."""
    while True:
        try:
            read_waiting()
        except Exception:
            logger.exception("Reading uploads failed, and will be tried again")
            time.sleep(5)
        close_old_connections()
        time.sleep(0.5)


def _contents(pending: PendingUpload) -> Contents:
    if pending.attempts < MOST_ATTEMPTS:
        return sending.contents_of(pending.files)
    refusal = Refusal(f"reading broke off {MOST_ATTEMPTS} times; send the files in smaller parts")
    return Contents(failures=[refusal.finding(name) for name, _ in pending.files])
