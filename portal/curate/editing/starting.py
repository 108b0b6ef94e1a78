"""Starting a new record: from a short form, or as a clone of another."""

from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from indexing.catalog import resolving
from indexing.catalog.models import Entry
from indexing.catalog.models.entries import EntryQuerySet
from indexing.catalog.packing import compress
from indexing.findings import Refusal
from indexing.formats.editing.saving import text_of
from indexing.formats.editing.writers import STARTS
from portal.curate.editing import drafts
from portal.curate.editing.controls import sentence
from portal.curate.editing.forms import CloneForm, NewRecordForm, description_of
from portal.curate.models import Draft
from portal.curate.rights import SignedIn, curator_required, entries_of, sources_of


@curator_required
def new(request: SignedIn) -> HttpResponse:
    writer = STARTS.get((request.GET.get("standard", "spase"), request.GET.get("type", "")))
    if writer is None:
        raise Http404
    if (like := request.GET.get("like", "").strip()) and (model := _find(request, like)):
        return redirect("curate:clone", model.pk)
    sources = sources_of(request.user)
    form = NewRecordForm(request.POST or None, writer, sources)
    if request.htmx:
        return render(request, "curate/editing/_live.html", description_of(form))
    if form.is_valid() and _saved(request, form, draft := Draft()):
        messages.success(request, "The draft is saved. Add what else you know, then submit it.")
        return redirect("curate:draft_edit", draft.pk)
    context = {
        "form": form,
        "writers": STARTS.values(),
        "has_sources": sources.exists(),
        "like": like,
    }
    return render(request, "curate/editing/new.html", context | description_of(form))


@curator_required
def clone(request: SignedIn, pk: int) -> HttpResponse:
    entry = get_object_or_404(_clonable(request), pk=pk)
    model, sources = entry.current, sources_of(request.user)
    form = CloneForm(request.POST or None, model, sources)
    if form.is_valid():
        draft = Draft(comment=f"Cloned from {entry}." if entry.public else "")
        draft.packed_content = compress(form.content)  # so the original's gaps do not hold it up
        draft.packed_companions = model.packed_companions
        if _saved(request, form, draft):
            messages.success(request, "The clone is saved as a draft. Change what differs.")
            if entry.record.doi and entry.record.doi.lower() in text_of(form.content).lower():
                message = f"Its text still mentions the original’s DOI, {entry.record.doi}."
                messages.warning(request, message)
            return redirect("curate:draft_edit", draft.pk)
    context = {"form": form, "entry": entry, "has_sources": sources.exists()}
    return render(request, "curate/editing/clone.html", context)


def _clonable(request: SignedIn) -> EntryQuerySet:
    return entries_of(request.user) | Entry.objects.public()


def _find(request: SignedIn, text: str) -> Entry | None:
    clonable = _clonable(request)
    found = [entry.pk for entry in resolving.find(text)]
    return clonable.named(text).first() or clonable.filter(pk__in=found).first()


def _saved(request: SignedIn, form: CloneForm | NewRecordForm, draft: Draft) -> bool:
    draft.source, draft.file = form.cleaned_data["source"], form.file
    try:
        drafts.save(draft, request.user, form.content)
    except Refusal as refusal:
        form.add_error("identifier", sentence(str(refusal)))
    return form.is_valid()
