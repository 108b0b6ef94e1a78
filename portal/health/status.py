"""The state of the site at one moment. It comes from the database, so every process agrees."""

from dataclasses import dataclass, field
from datetime import datetime, timedelta

from django.conf import settings
from django.db import DatabaseError, InterfaceError
from django.db.models import Exists, OuterRef, Subquery
from django.utils import timezone

from indexing.catalog import marks
from indexing.catalog.models import Entry, Run
from indexing.ingest import dispatch, harvesting, upkeep
from indexing.search.clauses import And, Request
from indexing.search.engines import engine
from indexing.search.engines.base import Unavailable

_MISSED_SWEEPS = 10
_HARVEST_GRACE = timedelta(hours=1)


@dataclass(frozen=True)
class Harvest:
    source: str
    ended: datetime | None  # the last one that did
    failing: bool
    held: bool
    overdue: bool
    secret: bool = False  # the source has records, and all are hidden


@dataclass(frozen=True)
class Work:
    """What the database tells of the background work. The defaults stand for not knowing."""

    backlog: int | None = None
    swept: datetime | None = None
    sweep_overdue: bool = False
    harvests: list[Harvest] = field(default_factory=list)


@dataclass(frozen=True)
class Status:
    parts: dict[str, bool]  # whether each answers
    records: int | None  # that search finds
    work: Work

    @property
    def failing(self) -> list[str]:
        return [name for name, answers in self.parts.items() if not answers]


def current_status() -> Status:
    try:
        work = _work(timezone.now())
    except (DatabaseError, InterfaceError):
        work = Work()
    try:
        records: int | None = engine().search([Request(And(), limit=0)])[0].total
    except Unavailable:
        records = None
    parts = {"database": work.backlog is not None, "search": records is not None}
    if dispatch.uses_workers():
        parts["redis"] = dispatch.broker_answers()
    return Status(parts, records, work)


def _work(now: datetime) -> Work:
    swept = upkeep.last_sweep()
    patience = timedelta(seconds=_MISSED_SWEEPS * settings.ORRERY_SWEEP_SECONDS)
    overdue = swept is None or swept + patience < now
    return Work(marks.backlog(), swept, overdue, _harvests(now, unattended=overdue))


def _harvests(now: datetime, *, unattended: bool) -> list[Harvest]:
    runs = Run.objects.filter(source=OuterRef("pk")).exclude(origin=Run.Origin.UPLOAD)
    ended = runs.exclude(finished=None).order_by("-pk")
    entries = Entry.objects.filter(source=OuterRef("pk"))
    rows = harvesting.harvestable().values_list(
        "name",
        "every_hours",
        Subquery(ended.values("state")[:1]),
        Subquery(ended.values("finished")[:1]),
        Subquery(runs.order_by("pk").values("started")[:1]),
        Exists(entries),
        Exists(entries.citable()),
    )
    harvests = []
    for name, hours, state, finished, first_started, has_records, has_citable in rows:
        due = finished + timedelta(hours=hours or 0) if finished else first_started
        late = due + _HARVEST_GRACE < now if due else unattended
        failing, held = state == Run.State.FAILED, state == Run.State.HELD
        secret = has_records and not has_citable
        harvests.append(Harvest(name, finished, failing, held, bool(hours) and late, secret))
    return harvests
