"""Reading a configured source, and queueing its runs."""

from collections.abc import Iterator
from datetime import timedelta
from pathlib import Path

from django.db.models import Max
from django.utils import timezone

from indexing.catalog.locks import writing
from indexing.catalog.models import Run, Source
from indexing.findings import Code, Refusal
from indexing.ingest import folders, locations
from indexing.ingest.inputs import Item


def queue_harvest(source: Source, actor: str, *, force: bool = False) -> Run:
    """A new run, or the source's harvest that is already under way."""
    with writing():
        active = source.runs.filter(origin=Run.Origin.HARVEST, state__in=Run.ACTIVE).first()
        return active or source.runs.create(
            origin=Run.Origin.HARVEST, actor=actor, prune=True, force=force
        )


def due_sources() -> list[Source]:
    scheduled = Source.objects.exclude(location="").annotate(last=Max("runs__started"))
    now = timezone.now()
    return [
        source
        for source in scheduled
        if source.every_hours
        and (source.last is None or source.last + timedelta(hours=source.every_hours) <= now)
    ]


def read_source(run: Run) -> Iterator[Item]:
    source = run.source
    try:
        match source.type:
            case Source.Type.GIT:
                yield from locations.read_git(source.location, source.branch)
            case Source.Type.HTTP:
                yield from locations.read_http(source.location)
            case Source.Type.FOLDER:
                yield from folders.read_folder(Path(source.location), source.location)
            case _:
                raise Refusal("it has nowhere to be harvested from", code=Code.SOURCE)
    except Refusal as refusal:
        yield refusal.finding(locations.shown(source.location) or source.name)
