"""Adding files: choose them, see what they would do, and confirm or discard."""

from django.contrib import messages
from django.db import transaction
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.template.defaultfilters import pluralize
from django.views.decorators.http import require_POST, require_safe

from indexing.catalog.models import Run
from indexing.catalog.packing import pack
from indexing.findings import Refusal
from indexing.ingest.outcome import grouped
from indexing.limits import LIMITS
from portal.curate.adding import reading, sending
from portal.curate.adding.forms import SubmitForm, UploadForm
from portal.curate.models import PendingUpload
from portal.curate.rights import SignedIn, can_publish, curator_required, is_manager, sources_of
from portal.forms import posted
from portal.paging import requested_page

_PAGE = 100


@curator_required
def add(request: SignedIn) -> HttpResponse:
    sources = sources_of(request.user)
    initial = {"source": request.GET.get("source")}
    form = UploadForm(sources, posted(request), request.FILES or None, initial=initial)
    if form.is_valid():
        PendingUpload.objects.expired().delete()
        pending = PendingUpload.objects.create(
            user=request.user,
            source=form.cleaned_data["source"],
            packed_files=pack(form.cleaned_data["chosen"]),
        )
        reading.read_soon()
        return redirect(pending)
    runs = Run.objects.filter(source__in=sources, origin=Run.Origin.UPLOAD).select_related("source")
    context = {
        "form": form,
        "sources": sources,
        "limit": LIMITS.upload_bytes,
        "runs": runs.defer("problems", "sightings")[:10],
    }
    return render(request, "curate/adding/add.html", context)


@curator_required
@require_safe
def upload(request: SignedIn, pk: int) -> HttpResponse:
    pending = _pending(request, pk)
    if not pending.is_read:
        return render(request, "curate/adding/waiting.html", {"pending": pending})
    preview = sending.preview_for(request.user, pending.source, pending.contents)
    context = {
        "pending": pending,
        "can_publish": can_publish(request.user, pending.source),
        "counts": preview.counts,
        "changes": len(preview.changes),
        "page": requested_page(request, preview.verdicts, _PAGE),
        "groups": grouped(preview.findings, errors=100, warnings=20),
        "most_drafts": sending.MOST_DRAFTS,
        "form": SubmitForm(),
    }
    return render(request, "curate/adding/preview.html", context)


@curator_required
@require_POST
def confirm(request: SignedIn, pk: int) -> HttpResponse:
    pending = _pending(request, pk)
    if not pending.is_read:
        return redirect(pending)
    files, source = pending.files, pending.source
    form = SubmitForm(request.POST)
    if not form.is_valid():
        name = next(iter(form.errors))
        what = "note" if name == "comment" else "date"
        problem = f"The {what} cannot be used. {form.errors[name][0]}"
        messages.error(request, f"Nothing was submitted. {problem}")
        return redirect(pending)
    comment, embargo = form.cleaned_data["comment"], form.cleaned_data["embargo"]
    if is_manager(request.user):
        with transaction.atomic():
            _take(pending)
            run = sending.start_run(request.user, source, files, embargo)
        return redirect("curate:run", run.pk)

    try:
        preview = sending.preview_for(request.user, source, pending.contents)
        drafts = sending.submit(request.user, source, files, preview, comment, embargo)
    except Refusal as refusal:
        messages.error(request, f"Nothing was submitted. {refusal}")
        return redirect(pending)
    pending.delete()
    count = len(drafts)
    if can_publish(request.user, source):
        messages.success(request, f"{count:,} record{pluralize(count, ' is,s are')} published.")
        return redirect("curate:home")
    messages.success(request, f"{count:,} draft{pluralize(count, ' is,s are')} waiting for review.")
    return redirect(drafts[0] if count == 1 else "curate:drafts")


@curator_required
@require_POST
def discard(request: SignedIn, pk: int) -> HttpResponse:
    _pending(request, pk).delete()
    messages.info(request, "The upload is discarded. Nothing was changed.")
    return redirect("curate:add")


def _pending(request: SignedIn, pk: int) -> PendingUpload:
    own = PendingUpload.objects.fresh().filter(user=request.user)
    allowed = own.filter(source__in=sources_of(request.user))
    return get_object_or_404(allowed.select_related("source").defer("packed_files"), pk=pk)


def _take(pending: PendingUpload) -> None:
    """Of two clicks at once, only one may start a run."""
    deleted, _ = pending.delete()
    if not deleted:
        raise Http404
