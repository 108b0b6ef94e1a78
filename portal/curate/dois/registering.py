"""Bringing DataCite in line with the catalogue. Any part of it can be repeated without harm."""

import logging
import time
from base64 import b64encode
from datetime import timedelta

import msgspec
from django.conf import settings
from django.db.models import Q, QuerySet, TextField, Value
from django.db.models.functions import Concat
from django.urls import reverse
from django.utils import timezone
from lxml import etree

from indexing.catalog.describing import describe
from indexing.catalog.locks import exclusive
from indexing.catalog.models import Entry
from indexing.catalog.packing import digest
from portal.curate.dois import client
from portal.curate.dois.account import Account
from portal.curate.dois.client import Failure, Rejected
from portal.curate.dois.giving import give_those_that_arrived
from portal.curate.models import Doi
from portal.export import datacite
from portal.export.subject import Subject, Unfit
from portal.site import record_path

logger = logging.getLogger(__name__)

State = Doi.State

_SECONDS, _HURRIED_SECONDS = 20, 5  # for one answer, and after which no further DOI is begun
_FIRST_WAIT, _LONGEST_WAIT = timedelta(minutes=1), timedelta(hours=6)
_EVENTS = {
    (State.DRAFT, State.FINDABLE): "publish",
    (State.REGISTERED, State.FINDABLE): "publish",
    (State.DRAFT, State.REGISTERED): "register",
    (State.FINDABLE, State.REGISTERED): "hide",
}


def keep_up(*, hurried: bool = False, only: Doi | None = None) -> None:
    """Send what has changed, and what is due again. `only` that DOI is sent, due or not."""
    if (account := settings.DATACITE) is None:
        return
    seconds = _HURRIED_SECONDS if hurried else _SECONDS
    deadline = time.monotonic() + seconds
    with exclusive("dois", wait=False) as held:
        if not held:
            return
        give_those_that_arrived()
        changed = ~Q(seen=_sight(account))
        # Somebody who waits for a page does not wait for others' failures too.
        due = changed if hurried else changed | Q(retry__lte=timezone.now())
        chosen = Doi.objects.filter(Q(pk=only.pk) if only else due).order_by("failures", "-pk")
        for pk in list(chosen.values_list("pk", flat=True)):
            if not _try(account, Doi.objects.filter(pk=pk), seconds) or time.monotonic() > deadline:
                break


def _sight(account: Account) -> Concat:
    """It differs whenever what DataCite should have may differ."""
    addresses = Value(f" {settings.ORRERY_BASE_URL} {account.url} ")
    return Concat("entry__serial", addresses, "entry__export_digest", output_field=TextField())


def _try(account: Account, row: QuerySet[Doi], seconds: float) -> bool:
    """Tells whether DataCite is worth asking about the next one."""
    doi = row.annotate(sight=_sight(account)).get()
    wait = min(_FIRST_WAIT * 2 ** min(doi.failures, 10), _LONGEST_WAIT)
    row.update(seen=doi.sight, retry=timezone.now() + wait)  # so it is due again if we die here
    try:
        _send(account, row, doi, seconds)
    except Exception as error:  # a fault with one record must not hold up the others
        expected = isinstance(error, Failure | Unfit)
        cause = str(error).rstrip(".") if expected else "a fault in Orrery; see the log"
        logger.warning("The DOI %s is not up to date: %s", doi, cause, exc_info=not expected)
        row.update(error=cause, failures=doi.failures + 1)
        return isinstance(error, Rejected) or not isinstance(error, Failure)
    row.update(error="", failures=0, retry=None)
    return True


def _send(account: Account, row: QuerySet[Doi], doi: Doi, seconds: float) -> None:
    entry = Entry.objects.citable().filter(doi=doi).with_record().first()
    wanted = _state_of(entry, doi.confirmed)
    row.update(wanted=wanted)
    attributes = _attributes(doi, entry)
    sent = digest(msgspec.json.encode([account.url, attributes]), {})
    if (sent, wanted) == (doi.digest, doi.confirmed):
        return
    row.update(digest="")
    # An earlier answer may have been lost, so the state is asked for and never assumed.
    state = client.put(account, doi.name, {}, seconds)
    wanted = _state_of(entry, state)
    row.update(confirmed=state, wanted=wanted)
    if wanted != State.DRAFT:
        event = {"event": _EVENTS[state, wanted]} if state != wanted else {}
        state = client.put(account, doi.name, attributes | event, seconds)
        row.update(confirmed=state)
    if state != wanted:
        raise Rejected(f"DataCite left it in the state “{state}”")
    row.update(digest=sent)


def _state_of(citable: Entry | None, now: str) -> State:
    """A DOI that has left the state of a draft can never return to it."""
    if citable is not None:
        return State.REGISTERED if citable.withdrawn else State.FINDABLE
    return State.DRAFT if now in ("", State.DRAFT) else State.REGISTERED


def _attributes(doi: Doi, citable: Entry | None) -> dict[str, str]:
    """Nothing of a hidden record is sent, not even its address, which holds its identifier."""
    if citable is None:
        return {"url": settings.ORRERY_BASE_URL + reverse("doi", args=[doi.name])}
    url = settings.ORRERY_BASE_URL + record_path(citable.identifier)
    (described,) = describe([citable])
    described.record.doi = doi.name
    subject = Subject(described.record, url, settings.ORRERY_SITE_NAME, citable.changed)
    if citable.withdrawn and datacite.missing(subject):
        return {"url": url}
    xml = etree.tostring(datacite.build(subject), encoding="UTF-8", xml_declaration=True)
    return {"url": url, "xml": b64encode(xml).decode()}
