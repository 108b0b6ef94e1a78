"""Many records' original documents as one zip, which is written while it is being sent."""

import hashlib
import zipfile
from collections.abc import Iterable, Iterator
from io import RawIOBase
from typing import Any

from django.db.models import QuerySet

from indexing.batches import batched
from indexing.catalog.corrections import safe_path
from indexing.catalog.models import Entry
from indexing.names import ascii_slug
from portal.export.formats import original_format

_BATCH = 50
_LONGEST_STEM = 100


class _Outbox(RawIOBase):
    """It cannot seek, so that `zipfile` never goes back to what has been sent."""

    def __init__(self) -> None:
        self._parts: list[bytes] = []

    def write(self, data: Any) -> int:
        self._parts.append(bytes(data))
        return len(data)

    def taken(self) -> bytes:
        parts, self._parts = self._parts, []
        return b"".join(parts)


def zipped(
    allowed: QuerySet[Entry], entry_ids: Iterable[int], *, companions: bool = False
) -> Iterator[bytes]:
    """Of those entries that are still among the `allowed` when their turn comes."""
    outbox = _Outbox()
    documents = allowed.select_related("current").defer("current__packed_record")
    with zipfile.ZipFile(outbox, "w") as archive:
        for batch in batched(entry_ids, _BATCH):
            for entry in documents.filter(pk__in=batch).order_by("pk"):
                for name, content in _files(entry, companions).items():
                    member = zipfile.ZipInfo(name, entry.changed.timetuple()[:6])
                    member.external_attr = 0o644 << 16
                    archive.writestr(member, content, zipfile.ZIP_DEFLATED)
            yield outbox.taken()
    yield outbox.taken()


def _files(entry: Entry, companions: bool) -> dict[str, bytes]:
    """The checksum parts identifiers that differ only in case or punctuation."""
    content, words = entry.current.content, ascii_slug(entry.identifier)
    checksum = hashlib.sha256(entry.identifier.encode()).hexdigest()[:10]
    stem = f"{words[-_LONGEST_STEM:]}-{checksum}".lstrip("-")
    name = f"{stem}.{original_format(content).suffix}"
    if not (beside := entry.current.companions if companions else {}):
        return {f"{entry.standard}/{name}": content}
    files = {safe_path(other).name: data for other, data in beside.items()} | {name: content}
    return {f"{entry.standard}/{stem}/{each}": data for each, data in files.items()}
