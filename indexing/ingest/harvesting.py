"""Reading a configured source, and queueing its runs."""

from collections.abc import Iterator
from datetime import timedelta
from pathlib import Path

from django.db.models import Max, Q, QuerySet
from django.utils import timezone

from indexing.catalog.locks import writing
from indexing.catalog.models import Run, Source
from indexing.findings import Code, Refusal
from indexing.ingest import addresses, folders, locations
from indexing.ingest.inputs import Item


def harvestable() -> QuerySet[Source]:
    return Source.objects.exclude(type=Source.Type.MANUAL).exclude(location="")


def queue_harvest(source: Source, actor: str, *, force: bool = False, whole: bool = False) -> Run:
    """A new run, or the source's harvest that is already under way.

    Only a run that reads the whole source prunes. `whole` makes an OAI-PMH harvest such a run.
    """
    with writing():
        source.refresh_from_db()
        active = source.runs.filter(origin=Run.Origin.HARVEST, state__in=Run.ACTIVE).first()
        return active or source.runs.create(
            origin=Run.Origin.HARVEST, actor=actor, prune=whole or not source.oai_from, force=force
        )


def due_sources() -> list[Source]:
    last = Max("runs__started", filter=~Q(runs__origin=Run.Origin.UPLOAD))
    now = timezone.now()
    return [
        source
        for source in harvestable().annotate(last=last)
        if source.every_hours
        and (source.last is None or source.last + timedelta(hours=source.every_hours) <= now)
    ]


def read_source(run: Run, source: Source | None = None) -> Iterator[Item]:
    """`source` has the settings to read by, where they are not those of the run's own."""
    source = source or run.source
    return locations.reported(
        _read(run, source), source.location or source.name, source.credentials
    )


def _read(run: Run, source: Source) -> Iterator[Item]:
    where, trusted, credentials = source.location, source.trusted, source.credentials
    match source.type:
        case Source.Type.GIT:
            yield from locations.read_git(
                where, source.branch, trusted=trusted, credentials=credentials
            )
        case Source.Type.HTTP:
            yield from locations.read_http(where, trusted=trusted, credentials=credentials)
        case Source.Type.OAI:
            yield from _read_oai(run, source)
        case Source.Type.FOLDER if trusted:
            yield from folders.read_folder(Path(where), where)
        case Source.Type.FOLDER:
            yield from folders.read_folder(addresses.allowed_folder(where), where, confined=True)
        case _:
            raise Refusal("it has nowhere to be harvested from", code=Code.SOURCE)


def _read_oai(run: Run, source: Source) -> Iterator[Item]:
    from indexing.ingest.oai import Harvest  # httpx is slow to import

    harvest = Harvest(source, since="" if run.prune else source.oai_from)
    yield from harvest
    if source.pk == run.source_id:
        run.oai_from = harvest.next_since
