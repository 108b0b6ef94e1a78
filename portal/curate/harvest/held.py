"""A run that has stopped because it would withdraw much of its source."""

from django.contrib import messages
from django.http import HttpResponse, HttpResponseBadRequest
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

from indexing.catalog.models import Entry, Run
from indexing.ingest import concluding
from indexing.ingest.upkeep import index_soon
from portal.curate.rights import SignedIn, curator_required, manager_required, run_for
from portal.paging import requested_page

_OUTCOMES = {"withdraw": "The records are withdrawn.", "keep": "The records stay."}


@curator_required
def held(request: SignedIn, pk: int) -> HttpResponse:
    run = run_for(request.user, pk)
    if run.state != Run.State.HELD:
        return redirect("curate:run", run.pk)
    page = requested_page(request, run.held, 100)
    entries = Entry.objects.filter(pk__in=page.object_list).order_by("pk")
    context = {"run": run, "page": page, "entries": entries}
    return render(request, "curate/harvest/held.html", context)


@manager_required
@require_POST
def decide(request: SignedIn, pk: int) -> HttpResponse:
    run = run_for(request.user, pk)
    if (choice := request.POST.get("choice", "")) not in _OUTCOMES:
        return HttpResponseBadRequest("The choice is withdraw or keep.")
    if concluding.decide(run, request.user.get_username(), withdraw=choice == "withdraw"):
        index_soon()
        messages.success(request, _OUTCOMES[choice])
    else:
        messages.error(request, "Nothing was changed: this run no longer waits for a decision.")
    return redirect("curate:run", run.pk)
