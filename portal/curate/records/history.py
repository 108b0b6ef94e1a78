"""A record's revisions: each one's document, the difference of two, and going back to one."""

from pathlib import PurePosixPath

from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.http import content_disposition_header
from django.views.decorators.http import require_safe

from indexing.catalog import changes
from indexing.catalog.models import Entry, Revision
from indexing.ingest.upkeep import index_soon
from portal.curate.differences import difference, lines_of
from portal.curate.records.forms import ChangeForm
from portal.curate.rights import SignedIn, cause, curator_required, entry_for, manager_required
from portal.forms import posted
from portal.paging import requested_page

LINES_PER_PAGE = 2_000


@curator_required
@require_safe
def revision(request: SignedIn, pk: int, revision: int) -> HttpResponse:
    entry = entry_for(request.user, pk)
    chosen = _revision(entry, revision)
    lines = lines_of(chosen.original.content)
    page = requested_page(request, list(enumerate(lines, 1)), LINES_PER_PAGE)
    context = {"entry": entry, "revision": chosen, "page": page}
    return render(request, "curate/records/revision.html", context)


@curator_required
@require_safe
def download(request: SignedIn, pk: int, revision: int) -> HttpResponse:
    original = _revision(entry_for(request.user, pk), revision).original
    name = PurePosixPath(original.path or original.file).name
    return HttpResponse(
        original.content,
        content_type="application/octet-stream",
        headers={"Content-Disposition": content_disposition_header(True, name)},
    )


@curator_required
@require_safe
def compare(request: SignedIn, pk: int) -> HttpResponse:
    entry = entry_for(request.user, pk)
    old, new = (_revision(entry, request.GET.get(name, "")) for name in ("old", "new"))
    context = {
        "entry": entry,
        "old": old,
        "new": new,
        "difference": difference(old.original.content, new.original.content),
    }
    return render(request, "curate/records/compare.html", context)


@manager_required
def revert(request: SignedIn, pk: int, revision: int) -> HttpResponse:
    entry = entry_for(request.user, pk)
    chosen = _revision(entry, revision)
    if chosen.original_id == entry.current_id:
        messages.info(request, "The record shows that document already.")
        return redirect("curate:record", pk)
    form = ChangeForm(posted(request), str(entry.current_id))
    if form.is_valid():
        changes.revert(chosen, cause(request.user, form.cleaned_data["reason"]))
        index_soon()
        messages.success(request, "The record is reverted.")
        return redirect("curate:record", pk)
    context = {
        "entry": entry,
        "revision": chosen,
        "form": form,
        "difference": difference(entry.current.content, chosen.original.content),
    }
    return render(request, "curate/records/revert.html", context)


def _revision(entry: Entry, pk: int | str) -> Revision:
    try:
        return get_object_or_404(entry.revisions.select_related("original"), pk=pk)
    except ValueError:
        raise Http404 from None
