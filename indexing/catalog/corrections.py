"""Local corrections, as a zip and as a patch to send upstream."""

import re
import zipfile
from collections.abc import Iterator
from pathlib import PurePosixPath
from typing import IO

from django.db.models import F, QuerySet

from indexing.catalog.combining import caught_up
from indexing.catalog.models import Entry, KnownFile, Original, Source
from indexing.catalog.packing import file_digest
from indexing.catalog.patches import file_patch
from indexing.names import slug

TO_MERGE = "merge-by-hand"

_UNSAFE = re.compile(r'[\x00-\x1f<>:"|?*]')
_IN_AN_ARCHIVE = re.compile(r"\.(zip|tar|t?gz|bz2|t?xz)/$", re.I)


def corrected(entries: QuerySet[Entry]) -> QuerySet[Entry]:
    return entries.filter(withdrawn="").exclude(upstream=None).exclude(upstream=F("current"))


def last_shared(entry: Entry) -> Original | None:
    """What the correction was made to, if the source has changed since."""
    return entry.merge_base


def write_zip(source: Source, target: IO[bytes]) -> None:
    written: set[str] = set()
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as archive:
        for entry, upstream in _corrections(source):
            path, now = safe_path(upstream.path), caught_up(entry)
            if source.type == Source.Type.OAI:
                path = PurePosixPath(_own_name(entry, ".xml"))
            elif _why_by_hand(entry, upstream):
                path = TO_MERGE / path / _own_name(entry, path.suffix)
            if str(path).casefold() in written:
                path = path.with_name(f"{path.stem}-{entry.pk}{path.suffix}")
            beside = {path.parent / safe_path(n).name: c for n, c in now.companions.items()}
            for member, content in (beside | {path: now.content}).items():
                if (name := str(member)).casefold() not in written:
                    written.add(name.casefold())
                    archive.writestr(name, content)


def write_patch(source: Source, target: IO[bytes]) -> None:
    """Against the files of the last harvest. Git passes over the notes at its top."""
    patches: dict[str, Iterator[bytes]] = {}
    for entry, upstream in _corrections(source):
        why = "its file's name is not UTF-8" if "\ufffd" in upstream.path else ""
        if why := why or _why_by_hand(entry, upstream):
            note = f"Only in the zip, since {why}: {' '.join(entry.identifier.split())}\n"
            target.write(note.encode())
            continue
        now = caught_up(entry)
        patches[upstream.path] = file_patch(upstream.path, upstream.content, now.content)
        for name, before in upstream.companions.items():
            path = str(PurePosixPath(upstream.path).parent / name)
            patches.setdefault(path, file_patch(path, before, now.companions.get(name, before)))
    for path in sorted(patches):
        target.writelines(patches[path])


def _corrections(source: Source) -> Iterator[tuple[Entry, Original]]:
    entries = corrected(source.entries.all()).select_related("current", "upstream")
    for entry in entries.order_by("pk").iterator(100):
        if entry.upstream:
            yield entry, entry.upstream


def _why_by_hand(entry: Entry, upstream: Original) -> str:
    """Empty if the correction can take the place of its file, and undo nothing there."""
    source = entry.source
    if source.type == Source.Type.OAI:
        return "it comes from no file"
    if entry.in_conflict:
        return "its conflict is not resolved"
    is_checkout = source.type in (Source.Type.GIT, Source.Type.FOLDER)
    if is_checkout and _IN_AN_ARCHIVE.search(upstream.file.removesuffix(upstream.path)):
        return "its file is in an archive"
    known = KnownFile.objects.filter(source=source)
    if known.filter(digest=file_digest(upstream.content, upstream.companions, upstream.path)):
        return ""
    # No file is known between an upgrade and the next harvest.
    shares = known.exists() or source.entries.filter(upstream__path=upstream.path).count() > 1
    return "its file holds more than this record" if shares else ""


def _own_name(entry: Entry, suffix: str) -> str:
    return f"{slug(entry.identifier)[-80:] or 'record'}{suffix}"


def safe_path(path: str) -> PurePosixPath:
    """A name that stays inside the folder where it is unpacked, on any system."""
    steps = (_UNSAFE.sub("_", step) for step in re.split(r"[/\\]", path) if step.strip(". "))
    return PurePosixPath("/".join(steps) or "record")
