"""Instruments, platforms, people and repositories to pick while typing."""

from django.db.models import Q
from django.db.models.functions import Length
from django.http import HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from indexing.catalog import labels
from indexing.catalog.models import Entry
from portal.curate.rights import SignedIn, curator_required

_MOST = 15
_MOST_WORDS = 8


@curator_required
@require_safe
def suggest(request: SignedIn) -> HttpResponse:
    kind, typed = request.GET.get("kind", ""), request.GET.get("q", "")[:200]
    standard = request.GET.get("standard")
    options = _records(kind, standard, typed) if standard else _names(kind, typed)
    return render(request, "curate/editing/_options.html", {"options": options})


def _records(kind: str, standard: str, typed: str) -> list[tuple[str, str]]:
    entries = Entry.objects.public().filter(kind=kind, standard=standard)
    for word in typed.split()[:_MOST_WORDS]:
        entries = entries.filter(Q(title__icontains=word) | Q(identifier__icontains=word))
    shortest = entries.order_by(Length("identifier"), "identifier")
    return list(shortest.values_list("identifier", "title")[:_MOST])


def _names(facet: str, typed: str) -> list[tuple[str, str]]:
    """As search knows them, so that the record joins a facet value that is there."""
    keys = [(facet, value) for value in labels.values_with(facet, typed, _MOST)]
    return [(name, "") for name in sorted(set(labels.look_up(keys).values()), key=len)]
