"""Adding, withdrawing and restoring records from scripts, with the rights of a token's account."""

import json
from typing import Any

from django.contrib.auth.models import User
from django.http import HttpRequest
from django.urls import reverse
from ninja import File, Form, Router, Status, UploadedFile
from ninja.errors import HttpError
from ninja.security import HttpBearer

from indexing.catalog.models import Entry, Run
from indexing.catalog.withholding import withhold
from indexing.findings import Code, Refusal
from indexing.ingest.outcome import findings_of
from indexing.ingest.previewing import Preview
from indexing.ingest.upkeep import index_soon
from portal.api.schemas import Problem
from portal.api.writing_parameters import is_dry_run, refuse_dry_run, refuse_misspelt_embargo
from portal.api.writing_schemas import (
    Added,
    Changed,
    Comment,
    Embargo,
    Restoration,
    RunReport,
    UploadOptions,
    Withdrawal,
    Withholding,
)
from portal.curate import rights
from portal.curate.adding import sending
from portal.curate.models import Token
from portal.curate.records.withdrawing import RESTORE, WITHDRAW, Operation
from portal.site import absolute


class TokenAuth(HttpBearer):
    def authenticate(self, request: HttpRequest, token: str) -> User | None:
        return Token.objects.holder(token)


class Authorised(HttpRequest):
    auth: User


router = Router(tags=["Writing"], auth=TokenAuth())

PROBLEMS = frozenset({400, 401, 403, 404})
_NO_OPTIONS = UploadOptions()


@router.post(
    "/sources/{source}/records",
    response={frozenset({200, 202}): Added, PROBLEMS | {409, 413}: Problem},
)
def add_records(
    request: Authorised,
    source: str,
    files: File[list[UploadedFile]],
    dry_run: bool = False,
    comment: Comment = "",
    form: Form[UploadOptions] = _NO_OPTIONS,
    embargo: Embargo = None,
) -> Status[dict[str, Any]]:
    """Files or archives. A manager's start a run; a curator's become drafts for review,
    and a publisher's become drafts that are published at once.

    With `dry_run`, the answer tells what would happen and nothing is stored. With `embargo`,
    the public sees no new or changed record before that day. These and `comment` can stand in the
    address or in the form.
    """
    dry_run, comment = is_dry_run(request) or dry_run, comment or form.comment
    refuse_misspelt_embargo([*request.GET, *request.POST])
    user, embargo = request.auth, embargo or form.embargo
    target = rights.source_for(user, source)
    try:
        received = sending.received(files)
        preview = sending.preview_for(user, target, sending.contents_of(received))
        answer = _preview_json(preview)
        if rights.is_manager(user) and not dry_run:
            answer["run"] = _run_url(request, sending.start_run(user, target, received, embargo))
        elif not dry_run:
            drafts = sending.submit(user, target, received, preview, comment, embargo)
            answer["drafts"] = [absolute(request, draft.get_absolute_url()) for draft in drafts]
        elif not rights.is_manager(user):
            sending.check_reviewable(preview)
    except Refusal as refusal:
        raise HttpError(413 if refusal.code is Code.LIMIT else 409, str(refusal)) from None
    return Status(200 if dry_run else 202, answer)


@router.get("/runs/{int:pk}", response={200: RunReport, PROBLEMS: Problem})
def run_status(request: Authorised, pk: int) -> dict[str, Any]:
    """Once `active` is false, the run's records are searchable and its report is complete."""
    return run_json(request, rights.run_for(request.auth, pk))


def run_json(request: HttpRequest, run: Run) -> dict[str, Any]:
    return {
        "url": _run_url(request, run),
        "source": run.source.name,
        "state": run.state,
        "active": run.is_active,
        "files_expected": run.files_expected,
        "files_done": run.files_done,
        "counts": run.counts,
        "problems": [] if run.is_active else list(findings_of(run)),
    }


@router.post("/record/withdraw", response={200: Changed, PROBLEMS: Problem})
def withdraw(request: Authorised, body: Withdrawal) -> dict[str, Any]:
    """For managers. The reason is shown to the public."""
    return _change(request, WITHDRAW, body)


@router.post("/record/restore", response={200: Changed, PROBLEMS: Problem})
def restore(request: Authorised, body: Restoration) -> dict[str, Any]:
    """For managers."""
    return _change(request, RESTORE, body)


@router.post("/record/visibility", response={200: Changed, PROBLEMS: Problem})
def set_visibility(request: Authorised, body: Withholding) -> dict[str, Any]:
    """For publishers and managers. With neither `hidden` nor `embargo`, it releases the record."""
    refuse_dry_run(list(request.GET))
    user = request.auth
    entry = entry_named(user, body.id)
    if not rights.can_publish(user, entry.source):
        raise HttpError(403, "Only a publisher or a manager can hide or release a record.")
    cause = rights.cause(user, body.reason)
    changed = withhold([entry.pk], cause, hide=body.hidden, until=body.embargo)
    index_soon()
    return {"id": entry.identifier, "changed": bool(changed)}


def entry_named(user: User, identifier: str) -> Entry:
    if not (entry := rights.entries_of(user).named(identifier).first()):
        raise HttpError(404, "No record has that identifier.")
    return entry


def _change(
    request: Authorised, operation: Operation, body: Withdrawal | Restoration
) -> dict[str, Any]:
    refuse_dry_run([*request.GET, *json.loads(request.body)])
    user = request.auth
    if not rights.is_manager(user):
        raise HttpError(403, f"Only a manager can {operation.verb} a record.")
    entry = entry_named(user, body.id)
    changed = operation.apply([entry.pk], rights.cause(user, body.reason))
    index_soon()
    return {"id": entry.identifier, "changed": bool(changed)}


def _run_url(request: HttpRequest, run: Run) -> str:
    return absolute(request, reverse("api:run_status", args=[run.pk]))


def _preview_json(preview: Preview) -> dict[str, Any]:
    outcomes = [
        {
            "outcome": verdict.outcome,
            "id": verdict.document and verdict.document.identifier,
            "file": verdict.file,
            "line": verdict.line,
            "note": verdict.note,
        }
        for verdict in preview.verdicts
    ]
    return {"counts": preview.counts, "outcomes": outcomes, "problems": preview.findings}
