"""A run's progress while it lasts, and its report afterwards."""

from django.http import HttpResponse
from django.shortcuts import render

from indexing.ingest.concluding import COUNTS
from indexing.ingest.outcome import findings_of, grouped
from portal.curate.rights import SignedIn, curator_required, run_for


@curator_required
def run(request: SignedIn, pk: int) -> HttpResponse:
    run = run_for(request.user, pk)
    context: dict[str, object] = {"run": run}
    if not run.is_active:
        context["counts"] = {name: run.counts.get(name, 0) for name in COUNTS}
        context["groups"] = grouped(findings_of(run), errors=100, warnings=20)
    return render(request, "curate/adding/run.html", context)
