"""The curators' list of records, and each record's page."""

from django.core.paginator import Paginator
from django.http import HttpResponse
from django.shortcuts import render

from portal.curate.rights import SignedIn, curator_required, entries_of, entry_for


@curator_required
def home(request: SignedIn) -> HttpResponse:
    page = Paginator(entries_of(request.user).order_by("-changed"), 50).get_page(
        request.GET.get("page")
    )
    return render(request, "curate/records/list.html", {"page": page})


@curator_required
def record(request: SignedIn, pk: int) -> HttpResponse:
    return render(request, "curate/records/record.html", {"entry": entry_for(request.user, pk)})
