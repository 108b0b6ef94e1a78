"""Asking for a DOI, and where one leads while its record is hidden."""

from http import HTTPStatus

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from indexing.catalog.changes import Overtaken
from indexing.catalog.locks import writing
from indexing.catalog.models import Entry
from indexing.findings import Refusal
from portal.curate.dois.registering import keep_up
from portal.curate.dois.reserving import reserve
from portal.curate.editing import drafts
from portal.curate.models import Doi, Draft
from portal.curate.rights import SignedIn, curator_required, entry_for
from portal.site import record_path


@curator_required
@require_POST
def for_entry(request: SignedIn, pk: int) -> HttpResponse:
    """A published record gets its DOI through a draft. One that has it is sent again."""
    entry = entry_for(request.user, pk)
    if doi := Doi.objects.filter(entry=entry).first():
        keep_up(hurried=True, only=doi)
        return redirect("curate:record", pk)
    with writing():  # so that a double click makes one draft
        draft = entry.drafts.open().filter(author=request.user).first()
        doi = _reserved(request, draft := draft or drafts.begin(request.user, entry))
    if doi is None:
        return redirect("curate:record", pk)
    keep_up(hurried=True, only=doi)
    return redirect(draft)


@curator_required
@require_POST
def for_draft(request: SignedIn, pk: int) -> HttpResponse:
    draft = get_object_or_404(drafts.drafts_of(request.user), pk=pk)
    reserve_and_tell(request, draft)
    return redirect(draft)


def reserve_and_tell(request: SignedIn, draft: Draft) -> None:
    if doi := _reserved(request, draft):
        keep_up(hurried=True, only=doi)


def _reserved(request: SignedIn, draft: Draft) -> Doi | None:
    try:
        doi = reserve(draft)
    except (Refusal, Overtaken) as error:
        messages.error(request, f"No DOI was reserved: {str(error) or 'the draft has changed'}.")
        return None
    messages.success(request, f"{doi} is reserved. It starts to work once the record is public.")
    return doi


@require_safe
@never_cache
def tombstone(request: HttpRequest, name: str) -> HttpResponse:
    """It tells nothing of a hidden record, and a DOI that was never public is not known here."""
    known = Doi.objects.filter(confirmed__in=[Doi.State.FINDABLE, Doi.State.REGISTERED])
    doi = get_object_or_404(known, name=name.lower())
    if entry := Entry.objects.citable().filter(doi=doi).first():
        return redirect(record_path(entry.identifier))
    return render(request, "landing/hidden_doi.html", {"doi": doi.name}, status=HTTPStatus.GONE)
