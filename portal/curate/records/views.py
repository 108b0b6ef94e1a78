"""The curators' list of records, and each record's page."""

from typing import NamedTuple

from django.db.models import F
from django.http import HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from indexing.catalog.models import Entry
from indexing.findings import Finding
from indexing.ingest.outcome import stored_findings
from portal.curate.differences import lines_of
from portal.curate.editing.drafts import drafts_of
from portal.curate.records.forms import FilterForm
from portal.curate.records.history import LINES_PER_PAGE
from portal.curate.rights import SignedIn, can_publish, curator_required, entry_for
from portal.paging import requested_page

_PAGE = 50


class Flagged(NamedTuple):
    """A finding, with the line that it is about and the page of the document that has it."""

    finding: Finding
    text: str
    page: int


@curator_required
@require_safe
def home(request: SignedIn) -> HttpResponse:
    form = FilterForm(request.user, request.GET)
    entries = form.entries().select_related("source").order_by("-changed", "-pk")
    context = {
        "form": form,
        "page": requested_page(request, entries, _PAGE),
        "waiting": drafts_of(request.user).submitted().count(),
    }
    return render(request, "curate/records/list.html", context)


@curator_required
@require_safe
def record(request: SignedIn, pk: int) -> HttpResponse:
    entry = entry_for(request.user, pk)
    revisions = list(entry.revisions.annotate(run_source=F("run__source")))
    context = {
        "entry": entry,
        "can_publish": can_publish(request.user, entry.source),
        "findings": _flagged(entry),
        "revisions": revisions,
        "shown": next((each for each in revisions if each.original_id == entry.current_id), None),
        "drafts": drafts_of(request.user).open().filter(entry=entry).select_related("author"),
    }
    return render(request, "curate/records/record.html", context)


def _flagged(entry: Entry) -> list[Flagged]:
    findings = sorted(stored_findings([entry.pk]), key=lambda finding: finding.line or 0)
    lines = dict(enumerate(lines_of(entry.current.content), 1)) if findings else {}
    return [
        Flagged(each, lines.get(line, "").strip(), (line - 1) // LINES_PER_PAGE + 1)
        for each in findings
        for line in [each.line or 0]
    ]
