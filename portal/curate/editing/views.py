"""The list of drafts."""

from django.http import HttpResponse
from django.shortcuts import render

from portal.curate.rights import SignedIn, curator_required


@curator_required
def drafts(request: SignedIn, pk: int = 0) -> HttpResponse:
    return render(request, "curate/base.html")
