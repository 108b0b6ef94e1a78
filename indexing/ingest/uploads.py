"""Reading files that came through the browser or the API."""

import tempfile
from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from pathlib import Path

from indexing.catalog.locks import writing
from indexing.catalog.models import Run, Source
from indexing.ingest import archives
from indexing.ingest.inputs import Expected, Item, gather

File = tuple[str, bytes]  # name and content


def queue_upload(
    source: Source, actor: str, files: Iterable[File], embargo: date | None = None
) -> Run:
    """The caller sends `start_run` once its transaction has committed."""
    with writing():
        run = source.runs.create(origin=Run.Origin.UPLOAD, actor=actor, embargo=embargo)
        for name, content in files:
            run.uploads.create(name=name, content=content)
    return run


def read_uploads(files: Sequence[File]) -> Iterator[Item]:
    """Files that are sent together count as lying beside each other."""
    by_name = {name.casefold(): content for name, content in files}
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder) / "upload"
        for name, content in files:
            scratch.write_bytes(content)
            if archives.is_archive(scratch, content[: archives.HEAD]):
                yield from archives.read_archive(scratch, name)
            else:
                yield Expected(1)
                yield gather(name, name, content, lambda wanted: by_name.get(wanted.casefold()))
