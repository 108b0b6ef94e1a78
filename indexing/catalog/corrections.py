"""Local corrections: what they started from, and a zip of them to send upstream."""

import re
import zipfile
from collections import Counter
from collections.abc import Iterator
from pathlib import PurePosixPath
from typing import IO

from django.db.models import F, QuerySet

from indexing.batches import batched
from indexing.catalog.models import Entry, Original, Run, Source
from indexing.names import slug

TO_MERGE = "merge-by-hand"

_UNSAFE = re.compile(r'[\x00-\x1f<>:"|?*]')


def corrected(entries: QuerySet[Entry]) -> QuerySet[Entry]:
    return entries.filter(withdrawn="").exclude(upstream=None).exclude(upstream=F("current"))


def last_shared(entry: Entry) -> Original | None:
    """What the source gave last before the correction that is shown was made."""
    if not (made := entry.revisions.filter(original=entry.current_id).last()):
        return None
    given = entry.revisions.filter(pk__lt=made.pk, run__isnull=False)
    latest = given.exclude(run__origin=Run.Origin.UPLOAD).first()
    return latest.original if latest and latest.original_id != entry.upstream_id else None


def write_zip(source: Source, target: IO[bytes]) -> None:
    written: set[str] = set()
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as archive:
        for entry, path in _places(source):
            if str(path).casefold() in written:
                path = path.with_name(f"{path.stem}-{entry.pk}{path.suffix}")
            beside = {path.parent / _safe(n).name: c for n, c in entry.current.companions.items()}
            for member, content in (beside | {path: entry.current.content}).items():
                if (name := str(member)).casefold() not in written:
                    written.add(name.casefold())
                    archive.writestr(name, content)


def _places(source: Source) -> Iterator[tuple[Entry, PurePosixPath]]:
    rows = corrected(source.entries.all()).order_by("pk").values_list("pk", "upstream__path")
    for batch in batched(rows, 100):
        paths = dict(batch)
        neighbours = source.entries.filter(upstream__path__in=paths.values())
        holds = Counter(neighbours.values_list("upstream__path", flat=True))
        for entry in Entry.objects.filter(pk__in=paths).select_related("current").order_by("pk"):
            path = paths[entry.pk]
            if source.type == Source.Type.OAI:
                yield entry, PurePosixPath(_own_name(entry, ".xml"))
            elif holds[path] > 1:  # in the file's place, it would wipe out the file's other records
                file = _safe(path)
                yield entry, TO_MERGE / file / _own_name(entry, file.suffix)
            else:
                yield entry, _safe(path)


def _own_name(entry: Entry, suffix: str) -> str:
    return f"{slug(entry.identifier)[-80:] or 'record'}{suffix}"


def _safe(path: str) -> PurePosixPath:
    """A name that stays inside the folder where it is unpacked, on any system."""
    steps = (_UNSAFE.sub("_", step) for step in re.split(r"[/\\]", path) if step.strip(". "))
    return PurePosixPath("/".join(steps) or "record")
