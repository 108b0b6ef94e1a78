"""Records that were corrected here, and then changed by their source too."""

from django import forms
from django.contrib import messages
from django.http import HttpResponse, HttpResponseBadRequest
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

from indexing.catalog import changes
from indexing.catalog.corrections import last_shared
from indexing.ingest.upkeep import index_soon
from portal.curate.differences import difference
from portal.curate.rights import (
    SignedIn,
    cause,
    curator_required,
    entries_of,
    entry_for,
    manager_required,
)
from portal.paging import requested_page

_REASONS = {
    "local": "The correction was kept where the source changed the same place.",
    "upstream": "The source's version was taken over the correction.",
}


class ChoiceForm(forms.Form):
    choice = forms.ChoiceField(choices=_REASONS)
    local = forms.IntegerField()
    upstream = forms.IntegerField()


@curator_required
def conflicts(request: SignedIn) -> HttpResponse:
    entries = entries_of(request.user).conflicts()
    listed = entries.select_related("source").order_by("source__name", "identifier")
    page = requested_page(request, listed, 50)
    return render(request, "curate/harvest/conflicts.html", {"page": page})


@curator_required
def conflict(request: SignedIn, pk: int) -> HttpResponse:
    entry = entry_for(request.user, pk)
    if not (entry.in_conflict and entry.upstream):
        return redirect("curate:record", entry.pk)
    local, upstream = entry.current.content, entry.upstream.content
    context = {"entry": entry, "between": difference(local, upstream)}
    if base := last_shared(entry):
        context["local"] = difference(base.content, local)
        context["upstream"] = difference(base.content, upstream)
    return render(request, "curate/harvest/conflict.html", context)


@manager_required
@require_POST
def resolve(request: SignedIn, pk: int) -> HttpResponse:
    entry = entry_for(request.user, pk)
    form = ChoiceForm(request.POST)
    if not form.is_valid():
        return HttpResponseBadRequest("The choice is local or upstream.")
    given = form.cleaned_data
    reason = _REASONS[given["choice"]]
    try:
        changes.resolve_conflict(
            entry.pk,
            cause(request.user, reason),
            take_upstream=given["choice"] == "upstream",
            compared=(given["local"], given["upstream"]),
        )
    except changes.Overtaken:
        messages.error(request, "The record has changed meanwhile. Look at it again.")
        return redirect("curate:conflict", entry.pk)
    index_soon()
    messages.success(request, reason)
    return redirect("curate:conflicts")
