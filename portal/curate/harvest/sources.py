from django.http import HttpResponse
from django.shortcuts import redirect

from portal.curate.rights import SignedIn, curator_required


@curator_required
def sources(request: SignedIn, **place: object) -> HttpResponse:
    return redirect("curate:home")


@curator_required
def configure(request: SignedIn, **place: object) -> HttpResponse:
    return redirect("curate:home")


@curator_required
def source(request: SignedIn, **place: object) -> HttpResponse:
    return redirect("curate:home")


@curator_required
def harvest(request: SignedIn, **place: object) -> HttpResponse:
    return redirect("curate:home")


@curator_required
def corrections(request: SignedIn, **place: object) -> HttpResponse:
    return redirect("curate:home")
