from django.http import HttpResponse
from django.shortcuts import redirect

from portal.curate.rights import SignedIn, curator_required


@curator_required
def overview(request: SignedIn, **place: object) -> HttpResponse:
    return redirect("curate:home")


@curator_required
def source(request: SignedIn, **place: object) -> HttpResponse:
    return redirect("curate:home")


@curator_required
def spreadsheet(request: SignedIn, **place: object) -> HttpResponse:
    return redirect("curate:home")


@curator_required
def level(request: SignedIn, **place: object) -> HttpResponse:
    return redirect("curate:home")


@curator_required
def findings(request: SignedIn, **place: object) -> HttpResponse:
    return redirect("curate:home")
