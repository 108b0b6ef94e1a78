"""What becomes of uploaded files: a manager's are run, and anybody else's go through drafts."""

from collections.abc import Iterable, Sequence
from datetime import date
from functools import partial

from django.contrib.auth.models import User
from django.core.files.uploadedfile import UploadedFile
from django.db import transaction

from indexing.catalog.locks import writing
from indexing.catalog.models import Run, Source
from indexing.catalog.packing import digest
from indexing.findings import Code, Refusal
from indexing.ingest import dispatch, previewing
from indexing.ingest.inputs import Input, printable
from indexing.ingest.pipeline import read_input
from indexing.ingest.previewing import Contents, Preview
from indexing.ingest.upkeep import index_soon
from indexing.ingest.uploads import File, queue_upload, read_uploads
from indexing.limits import LIMITS
from portal.curate.adding.middleware import too_large
from portal.curate.editing.drafts import publish, submit_document
from portal.curate.models import Draft
from portal.curate.rights import can_publish, is_manager

MOST_DRAFTS = 500


def received(uploaded: Sequence["UploadedFile[bytes]"]) -> list[File]:
    if sum(file.size or 0 for file in uploaded) > LIMITS.upload_bytes:
        raise Refusal(too_large(), code=Code.LIMIT)
    return [(printable(file.name or ""), file.read()) for file in uploaded]


def contents_of(files: Sequence[File]) -> Contents:
    return previewing.read(read_uploads(files))


def preview_for(user: User, source: Source, contents: Contents) -> Preview:
    return previewing.preview(source, contents, for_review=not is_manager(user))


def start_run(
    manager: User, source: Source, files: Iterable[File], embargo: date | None = None
) -> Run:
    run = queue_upload(source, manager.get_username(), files, embargo)
    transaction.on_commit(partial(dispatch.send, "start_run", run.pk))
    return run


def check_reviewable(preview: Preview) -> None:
    if (count := len(preview.changes)) > MOST_DRAFTS:
        raise Refusal(
            f"These are {count:,} drafts, and at most {MOST_DRAFTS:,} can be submitted at once. "
            "Send them in parts, or ask a manager to add them.",
            code=Code.LIMIT,
        )


def submit(
    curator: User,
    source: Source,
    files: Sequence[File],
    preview: Preview,
    comment: str,
    embargo: date | None = None,
) -> list[Draft]:
    """A draft for each change of the preview: all of them, or none and a Refusal.

    A publisher's are published at once. Unlike a run, a draft never takes another source's record.
    """
    check_reviewable(preview)
    wanted = {document.rank.digest for document in preview.changes}
    names = {document.file for document in preview.changes}
    documents = {
        key: (file.name, reading.original, file.companions)
        for file in read_uploads(files)
        if isinstance(file, Input) and file.name in names
        for reading in read_input(file).readings
        if (key := digest(reading.original, file.companions)) in wanted
    }
    with writing():
        drafts = [
            submit_document(curator, source, *each, comment, embargo) for each in documents.values()
        ]
        if can_publish(curator, source):
            for draft in drafts:
                publish(draft, curator)
            transaction.on_commit(index_soon)
    return drafts
