"""Hiding, embargoing and releasing one record or a filtered list, always after a preview."""

import hashlib
from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.template.defaultfilters import pluralize
from django.urls import reverse

from indexing.catalog.models import Entry
from indexing.catalog.models.entries import EntryQuerySet
from indexing.catalog.withholding import withhold
from indexing.ingest.upkeep import index_soon
from portal.curate import rights
from portal.curate.records.embargoes import EmbargoField
from portal.curate.records.forms import ChangeForm, FilterForm
from portal.curate.rights import SignedIn
from portal.forms import posted
from portal.paging import requested_page

_DONE = {"embargo": "embargoed", "hide": "hidden", "release": "released"}


class VisibilityForm(ChangeForm):
    choice = forms.ChoiceField(
        label="What to do",
        choices={
            "embargo": "Embargo until a date",
            "hide": "Hide until somebody releases it",
            "release": "Release now",
        },
        widget=forms.RadioSelect,
    )
    embargo = EmbargoField("It appears by itself as that day begins, in UTC.")
    field_order = ["choice", "embargo", "reason"]

    def clean(self) -> None:
        super().clean()
        choice, day = self.cleaned_data.get("choice"), self.cleaned_data.get("embargo")
        if choice == "embargo" and not day and "embargo" not in self.errors:
            self.add_error("embargo", "Give the day on which the embargo ends.")


@rights.publisher_required
def one(request: SignedIn, pk: int) -> HttpResponse:
    entry = rights.entry_for(request.user, pk)
    rights.check_publisher(request.user, entry.source)
    initial = {"choice": "hide" if entry.hidden_by_hand else "embargo", "embargo": entry.embargo}
    return _ask(request, Entry.objects.filter(pk=pk), reverse("curate:record", args=[pk]), initial)


@rights.publisher_required
def listed(request: SignedIn) -> HttpResponse:
    entries = FilterForm(request.user, request.GET).entries()
    own = entries.filter(source__in=rights.sources_published_by(request.user))
    back = f"{reverse('curate:home')}?{request.GET.urlencode()}"
    return _ask(request, own, back, {"choice": "embargo"})


def _ask(
    request: SignedIn, entries: EntryQuerySet, back: str, initial: dict[str, Any]
) -> HttpResponse:
    entries = entries.order_by("pk")
    states = list(entries.values_list("pk", "hidden_by_hand", "embargo"))
    form = VisibilityForm(posted(request), hashlib.sha256(repr(states).encode()).hexdigest())
    form.initial = {**form.initial, **initial}
    if form.is_valid():
        choice = form.cleaned_data["choice"]
        count = withhold(
            [pk for pk, *_ in states],
            rights.cause(request.user, form.cleaned_data["reason"]),
            hide=choice == "hide",
            until=form.cleaned_data["embargo"] if choice == "embargo" else None,
        )
        index_soon()
        messages.success(
            request, f"{count:,} record{pluralize(count, ' is,s are')} {_DONE[choice]}."
        )
        return redirect(back)
    page = requested_page(request, entries.select_related("source"), 100)
    context = {"form": form, "page": page, "back": back}
    return render(request, "curate/records/visibility.html", context)
