"""Sources: their settings, their runs, and what has been corrected in them."""

import io

from django.contrib import messages
from django.db.models import Count, Max, Q
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.http import content_disposition_header
from django.views.decorators.http import require_POST

from indexing.catalog.configuring import REMOVED, remove_source, save_source
from indexing.catalog.corrections import corrected, write_patch, write_zip
from indexing.catalog.models import Run
from indexing.findings import Refusal
from indexing.ingest import dispatch, harvesting
from indexing.ingest.upkeep import index_soon
from portal.curate.harvest.forms import SourceForm
from portal.curate.rights import (
    SignedIn,
    curator_required,
    manager_required,
    source_for,
    sources_of,
)
from portal.paging import requested_page

PAGE_RUNS = 20

_BULKY = ("sightings", "problems", "held")
_CORRECTIONS = {"zip": (write_zip, "application/zip"), "patch": (write_patch, "text/x-diff")}


@curator_required
def sources(request: SignedIn) -> HttpResponse:
    own = sources_of(request.user)
    latest = Run.objects.filter(source__in=own).order_by().values("source").annotate(last=Max("pk"))
    runs = {r.source_id: r for r in Run.objects.filter(pk__in=latest.values("last")).defer(*_BULKY)}
    counted = own.annotate(records=Count("entries", Q(entries__withdrawn=""))).order_by("name")
    rows = [(each, runs.get(each.pk)) for each in counted]
    return render(request, "curate/harvest/sources.html", {"rows": rows})


@curator_required
def source(request: SignedIn, name: str) -> HttpResponse:
    chosen = source_for(request.user, name)
    live = chosen.entries.filter(withdrawn="")
    context = {
        "source": chosen,
        "records": live.count(),
        "corrected": corrected(live).count(),
        "conflicts": live.filter(in_conflict=True).count(),
        "run": chosen.runs.filter(state=Run.State.HELD).first(),
        "is_busy": chosen.runs.filter(state__in=Run.ACTIVE).exists(),
        "page": requested_page(request, chosen.runs.defer(*_BULKY), PAGE_RUNS),
    }
    return render(request, "curate/harvest/source.html", context)


@manager_required
def configure(request: SignedIn, name: str | None = None) -> HttpResponse:
    instance = source_for(request.user, name) if name else None
    form = SourceForm(request.POST if request.method == "POST" else None, instance=instance)
    if form.is_valid():
        try:
            save_source(form.instance)
        except Refusal as refusal:
            form.add_error(None, f"Not saved: {refusal}.")
        else:
            messages.success(request, f"The source {form.instance} is saved.")
            return redirect("curate:source", form.instance.name)
    return render(request, "curate/harvest/configure.html", {"form": form, "name": name})


@manager_required
@require_POST
def harvest(request: SignedIn, name: str) -> HttpResponse:
    chosen = get_object_or_404(harvesting.harvestable(), name=name)
    actor = request.user.get_username()
    run = harvesting.queue_harvest(chosen, actor, whole="whole" in request.POST)
    dispatch.send("start_run", run.pk)
    return redirect("curate:run", run.pk)


@manager_required
def remove(request: SignedIn, name: str) -> HttpResponse:
    chosen = source_for(request.user, name)
    if request.method == "POST":
        try:
            remove_source(chosen, request.user.get_username())
        except Refusal as refusal:
            messages.error(request, f"Not removed: {refusal}.")
            return redirect("curate:source", name)
        index_soon()
        messages.success(request, f"The source {name} is removed.")
        return redirect("curate:sources")
    context = {
        "source": chosen,
        "records": chosen.entries.filter(withdrawn="").count(),
        "has_history": chosen.entries.exists() or chosen.drafts.exists(),
        "heir": REMOVED,
    }
    return render(request, "curate/harvest/remove.html", context)


@curator_required
def corrections(request: SignedIn, name: str, kind: str = "zip") -> HttpResponse:
    chosen = source_for(request.user, name)
    write, content_type = _CORRECTIONS[kind]
    write(chosen, file := io.BytesIO())
    disposition = content_disposition_header(True, f"{chosen}-corrections.{kind}")
    headers = {"Content-Disposition": disposition}
    return HttpResponse(file.getvalue(), content_type=content_type, headers=headers)
