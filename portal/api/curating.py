"""What the curation pages do, for scripts: hidden records, drafts and harvests."""

from typing import Any

import msgspec
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.views.decorators.cache import never_cache
from ninja import Query, Router, Status
from ninja.decorators import decorate_view
from ninja.errors import HttpError

from indexing.catalog.changes import Overtaken
from indexing.catalog.describing import describe
from indexing.catalog.models import Entry
from indexing.findings import Refusal
from indexing.formats.editing.saving import text_of
from indexing.ingest import dispatch, harvesting
from indexing.ingest.outcome import stored_findings
from indexing.ingest.upkeep import index_soon
from indexing.search.query import BadQuery
from portal.api import curating_schemas as schemas
from portal.api.records import record_json
from portal.api.schemas import Problem
from portal.api.writing import PROBLEMS, Authorised, TokenAuth, entry_named, run_json
from portal.api.writing_parameters import refuse_dry_run
from portal.api.writing_schemas import RunReport, Text
from portal.curate import rights
from portal.curate.editing import drafts
from portal.curate.editing.checking import findings_of
from portal.curate.models import Draft
from portal.curate.records.forms import FilterForm
from portal.export.formats import original_format
from portal.site import absolute

router = Router(tags=["Writing"], auth=TokenAuth())
private = decorate_view(never_cache)

_AS_USUAL = schemas.Harvest(whole=False)


@router.get("/curated/records", response={200: schemas.EntryPage, PROBLEMS: Problem})
@private
def list_records(request: Authorised, asked: Query[schemas.EntryFilter]) -> dict[str, Any]:
    """The records of the account's sources, hidden and withdrawn ones too."""
    form = FilterForm(request.auth, asked.dict())
    if not form.is_valid():
        raise BadQuery({name: str(errors[0]) for name, errors in form.errors.items()})
    return asked.page(request, form.entries().select_related("source"), _entry_json)


@router.get("/curated/record", response={200: schemas.EntryDetail, PROBLEMS: Problem})
@private
def read_record(request: Authorised, id: Text) -> dict[str, Any]:
    """Also one that the public cannot see."""
    entry = entry_named(request.auth, id)
    (described,) = describe([entry])
    record = msgspec.to_builtins(record_json(request, described))
    return _entry_json(entry) | {"record": record, "findings": list(stored_findings([entry.pk]))}


@router.get("/curated/original", response={200: None, PROBLEMS: Problem})
@private
def read_original(request: Authorised, id: Text) -> HttpResponse:
    """The stored bytes, also of a record that the public cannot see."""
    content = entry_named(request.auth, id).current.content
    headers = {"Content-Disposition": "attachment"}
    return HttpResponse(content, content_type=original_format(content).media_type, headers=headers)


@router.get("/drafts", response={200: schemas.DraftPage, PROBLEMS: Problem})
@private
def list_drafts(request: Authorised, asked: Query[schemas.DraftFilter]) -> dict[str, Any]:
    """Those of the account's sources. Without `state`, the open ones."""
    own = drafts.drafts_of(request.auth)
    chosen = own.filter(state=asked.state) if asked.state else own.open()
    rows = chosen.select_related("source", "author").defer("packed_content", "packed_companions")
    return asked.page(request, rows, lambda draft: _draft_json(request, draft))


@router.get("/drafts/{int:pk}", response={200: schemas.DraftDetail, PROBLEMS: Problem})
@private
def read_draft(request: Authorised, pk: int) -> dict[str, Any]:
    draft = get_object_or_404(drafts.drafts_of(request.auth), pk=pk)
    findings = findings_of(draft, draft.content) if draft.is_open else []
    return _draft_json(request, draft) | {"text": text_of(draft.content), "findings": findings}


@router.post("/drafts/{int:pk}/publish", response={200: schemas.Draft, PROBLEMS | {409}: Problem})
def publish_draft(request: Authorised, pk: int, body: schemas.Publication) -> dict[str, Any]:
    """For publishers and managers. 409 if it is incomplete, or it or its record has changed."""
    _refuse_parameters(request)
    draft = get_object_or_404(drafts.drafts_of(request.auth), pk=pk)
    if not rights.can_publish(request.auth, draft.source):
        raise HttpError(403, "Only a publisher or a manager can publish a draft.")
    draft.serial, draft.embargo = body.serial, body.embargo or draft.embargo
    try:
        drafts.publish(draft, request.auth)
    except (Refusal, Overtaken) as error:
        why = str(error) or "it is closed, or it or its record has changed"
        raise HttpError(409, f"It was not published: {why}.") from None
    index_soon()
    return _draft_json(request, draft)


@router.post("/sources/{source}/harvest", response={202: RunReport, PROBLEMS | {409}: Problem})
def start_harvest(
    request: Authorised, source: str, body: schemas.Harvest = _AS_USUAL
) -> Status[dict[str, Any]]:
    """For managers. Gives the new run, or the source's harvest that is under way already."""
    _refuse_parameters(request)
    if not rights.is_manager(request.auth):
        raise HttpError(403, "Only a manager can start a harvest.")
    chosen = rights.source_for(request.auth, source)
    if not harvesting.harvestable().filter(pk=chosen.pk).exists():
        raise HttpError(409, f"The source {chosen} has nowhere to be harvested from.")
    run = harvesting.queue_harvest(chosen, request.auth.get_username(), whole=body.whole)
    dispatch.send("start_run", run.pk)
    return Status(202, run_json(request, run))


def _refuse_parameters(request: HttpRequest) -> None:
    """An option that was passed over, such as an embargo, could not be taken back."""
    refuse_dry_run(list(request.GET))
    if request.GET:
        raise BadQuery(dict.fromkeys(request.GET, "nothing was done; options go in the JSON body"))


def _entry_json(entry: Entry) -> dict[str, Any]:
    same = ("title", "kind", "standard", "hidden", "embargo", "changed")
    return {name: getattr(entry, name) for name in same} | {
        "id": entry.identifier,
        "source": entry.source.name,
        "withdrawn": bool(entry.withdrawn),
    }


def _draft_json(request: HttpRequest, draft: Draft) -> dict[str, Any]:
    same = ("serial", "state", "title", "comment", "embargo", "lacking", "changed")
    return {name: getattr(draft, name) for name in same} | {
        "number": draft.pk,
        "id": draft.identifier,
        "source": draft.source.name,
        "author": draft.author.get_username(),
        "url": absolute(request, draft.get_absolute_url()),
    }
