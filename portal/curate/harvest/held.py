from django.http import HttpResponse
from django.shortcuts import redirect

from portal.curate.rights import SignedIn, curator_required


@curator_required
def held(request: SignedIn, **place: object) -> HttpResponse:
    return redirect("curate:home")


@curator_required
def decide(request: SignedIn, **place: object) -> HttpResponse:
    return redirect("curate:home")
