from django.http import HttpResponse
from django.shortcuts import redirect

from portal.curate.rights import SignedIn, curator_required


@curator_required
def grant(request: SignedIn, **place: object) -> HttpResponse:
    return redirect("curate:home")


@curator_required
def check_links(request: SignedIn, **place: object) -> HttpResponse:
    return redirect("curate:home")
