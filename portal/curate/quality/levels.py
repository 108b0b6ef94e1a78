"""Raising a record's validation level: by a link check, or by a manager's judgement."""

from django import forms
from django.contrib import messages
from django.http import HttpResponse, HttpResponseBadRequest
from django.shortcuts import redirect
from django.views.decorators.http import require_POST

from indexing.catalog import quality
from indexing.catalog.changes import Overtaken
from indexing.findings import Refusal
from indexing.ingest import link_check
from portal.curate.rights import SignedIn, entry_for, manager_required


class GrantForm(forms.Form):
    level = forms.TypedChoiceField(
        choices=[(level, level) for level in quality.GRANTED_LEVELS],
        coerce=int,
        required=False,
        empty_value=None,
    )
    inspected = forms.IntegerField()


@manager_required
@require_POST
def grant(request: SignedIn, pk: int) -> HttpResponse:
    entry = entry_for(request.user, pk)
    form = GrantForm(request.POST)
    if not form.is_valid():
        return HttpResponseBadRequest("Only the levels 3 and 4 are granted.")
    level, inspected = form.cleaned_data["level"], form.cleaned_data["inspected"]
    try:
        quality.grant(entry.pk, level, request.user.get_username(), inspected=inspected)
    except Overtaken:
        messages.error(request, "The record has changed meanwhile. Inspect it again.")
    except Refusal as refusal:
        messages.error(request, f"Not granted: {refusal}.")
    else:
        messages.success(
            request, f"The record is at level {quality.validation_level(entry).level}."
        )
    return redirect("curate:record", entry.pk)


@manager_required
@require_POST
def check_links(request: SignedIn, pk: int) -> HttpResponse:
    entry = entry_for(request.user, pk)
    causes = link_check.check(entry)
    if not causes:
        messages.info(request, "The record has no http or https link to data.")
    elif broken := sum(map(bool, causes.values())):
        messages.error(request, f"Links that do not answer: {broken} of {len(causes)}.")
    else:
        messages.success(request, "Its links to the data answer.")
    return redirect("curate:record", entry.pk)
