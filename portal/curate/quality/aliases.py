from django.http import HttpResponse
from django.shortcuts import redirect

from portal.curate.rights import SignedIn, curator_required


@curator_required
def aliases(request: SignedIn, **place: object) -> HttpResponse:
    return redirect("curate:home")


@curator_required
def remove(request: SignedIn, **place: object) -> HttpResponse:
    return redirect("curate:home")
