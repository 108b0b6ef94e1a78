from django.http import HttpResponse
from django.shortcuts import redirect

from portal.curate.rights import SignedIn, curator_required


@curator_required
def conflicts(request: SignedIn, **place: object) -> HttpResponse:
    return redirect("curate:home")


@curator_required
def conflict(request: SignedIn, **place: object) -> HttpResponse:
    return redirect("curate:home")


@curator_required
def resolve(request: SignedIn, **place: object) -> HttpResponse:
    return redirect("curate:home")
