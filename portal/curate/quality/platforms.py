"""The managers' queue of platforms that may be one, and their rulings on them."""

from collections.abc import Iterable
from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST

from indexing.catalog import configuring, platforms
from indexing.catalog.models import PlatformRuling
from indexing.ingest.upkeep import index_soon
from indexing.names import name_key
from indexing.platforms import Pair, doubtful_pairs, joined_pairs
from portal.curate.rights import SignedIn, manager_required
from portal.paging import requested_page

_PAGE = 25


class RulingForm(forms.Form):
    one = forms.CharField(max_length=1_100)
    other = forms.CharField(max_length=1_100)
    verdict = forms.ChoiceField(choices=[("join", "join"), ("part", "part")])


@manager_required
def queue(request: SignedIn) -> HttpResponse:
    found = platforms.identify()
    typed, show = request.GET.get("q", ""), request.GET.get("show")
    apart, joined = (_matching(pairs(found), typed) for pairs in (doubtful_pairs, joined_pairs))
    by_handle = {each.handle: each for each in found.described.values()}
    rulings: list[Any] = [
        (ruling, by_handle.get(ruling.one), by_handle.get(ruling.other))
        for ruling in PlatformRuling.objects.all()
    ]
    lists = {"apart": apart, "joined": joined, "ruled": rulings}
    show = show if show in lists else "apart"
    context = {
        "q": typed,
        "show": show,
        "counts": {name: len(rows) for name, rows in lists.items()},
        "page": requested_page(request, lists[show], _PAGE),
    }
    return render(request, "curate/quality/platforms.html", context)


@manager_required
@require_POST
def rule(request: SignedIn) -> HttpResponse:
    form = RulingForm(request.POST)
    if not form.is_valid() or form.cleaned_data["one"] == form.cleaned_data["other"]:
        messages.error(request, "A ruling needs two platforms, and whether to join or part them.")
        return _back(request)
    same = form.cleaned_data["verdict"] == "join"
    configuring.rule_on_platforms(form.cleaned_data["one"], form.cleaned_data["other"], same=same)
    index_soon()
    messages.success(request, "They are one platform." if same else "They are kept apart.")
    return _back(request)


@manager_required
@require_POST
def undo(request: SignedIn, pk: int) -> HttpResponse:
    configuring.remove_ruling(get_object_or_404(PlatformRuling, pk=pk))
    index_soon()
    messages.success(request, "The ruling is undone, and the evidence decides again.")
    return _back(request)


def _matching(pairs: Iterable[Pair], typed: str) -> list[Pair]:
    wanted = name_key(typed)
    return [
        pair
        for pair in pairs
        if any(wanted in name_key(n) for e in (pair.one, pair.other) for n in (e.key, *e.written))
    ]


def _back(request: SignedIn) -> HttpResponse:
    return redirect(reverse("curate:platforms", query=request.GET or None))
