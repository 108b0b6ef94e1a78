"""A run's progress while it lasts, and its report afterwards."""

from itertools import chain

from django.http import HttpResponse
from django.shortcuts import render
from django.utils.http import content_disposition_header
from django.views.decorators.http import require_safe

from indexing.ingest.concluding import COUNTS
from indexing.ingest.outcome import findings_of, grouped
from portal.curate.rights import SignedIn, curator_required, run_for, sources_of
from portal.paging import requested_page
from portal.spreadsheets import csv_lines

_COLUMNS = ("severity", "code", "file", "line", "element", "message")


@curator_required
@require_safe
def run(request: SignedIn, pk: int) -> HttpResponse:
    run = run_for(request.user, pk)
    context: dict[str, object] = {"run": run}
    if not run.is_active:
        visible = run.revisions.filter(entry__source__in=sources_of(request.user))
        revisions = visible.select_related("entry").order_by("pk")
        context["counts"] = {name: run.counts.get(name, 0) for name in COUNTS}
        context["groups"] = grouped(findings_of(run), errors=100, warnings=20)
        context["page"] = requested_page(request, revisions, 25)
    return render(request, "curate/adding/run.html", context)


@curator_required
@require_safe
def findings(request: SignedIn, pk: int) -> HttpResponse:
    found = findings_of(run_for(request.user, pk))
    rows = ([getattr(finding, column) or "" for column in _COLUMNS] for finding in found)
    return HttpResponse(
        csv_lines(chain([_COLUMNS], rows)),
        content_type="text/csv; charset=utf-8",
        headers={"Content-Disposition": content_disposition_header(True, f"run-{pk}.csv")},
    )
