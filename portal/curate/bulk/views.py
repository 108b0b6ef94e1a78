"""Find and replace over many records: the form, the preview, applying it and undoing it."""

from collections.abc import Callable

from django.contrib import messages
from django.contrib.auth.models import User
from django.core.exceptions import BadRequest
from django.db.models import Count, Q, QuerySet
from django.http import HttpResponse, StreamingHttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.http import content_disposition_header
from django.views.decorators.http import require_POST, require_safe

from indexing.catalog import change_sets
from indexing.catalog.changes import Overtaken
from indexing.catalog.entries import Cause
from indexing.catalog.models import Change, ChangeSet
from indexing.findings import Refusal
from indexing.ingest.upkeep import index_soon
from indexing.search.engines.base import Unavailable
from portal.curate import rights
from portal.curate.bulk.forms import ReasonForm, ReplaceForm
from portal.curate.differences import Difference, difference
from portal.curate.records.forms import FilterForm
from portal.curate.rights import SignedIn
from portal.forms import posted
from portal.originals import zipped
from portal.paging import requested_page

_PAGE = 20


def change_sets_of(user: User) -> QuerySet[ChangeSet]:
    """One that reaches into another source is out of sight, since it is undone as a whole."""
    foreign = Change.objects.exclude(entry__source__in=rights.sources_published_by(user))
    return ChangeSet.objects.exclude(pk__in=foreign.values("change_set"))


@rights.publisher_required
def replace(request: SignedIn) -> HttpResponse:
    form = ReplaceForm(request.user, posted(request))
    form.initial = request.GET.dict()
    if form.is_valid():
        actor = request.user.get_username()
        try:
            return redirect(change_sets.plan(form.entry_ids(), form.replacement(), actor))
        except (Refusal, Unavailable) as error:
            form.add_error(None, f"There is nothing to preview: {error}.")
    made = change_sets_of(request.user).exclude(state=ChangeSet.State.PLANNED)
    counted = made.annotate(records=Count("changes", Q(changes__after__isnull=False)))
    context = {"form": form, "page": requested_page(request, counted.order_by("-pk"), _PAGE)}
    return render(request, "curate/bulk/replace.html", context)


@rights.publisher_required
@require_safe
def change_set(request: SignedIn, pk: int) -> HttpResponse:
    chosen = get_object_or_404(change_sets_of(request.user), pk=pk)
    changes = chosen.changes.select_related("entry").order_by("entry__identifier")
    page = requested_page(request, changes.filter(skipped=""), _PAGE)
    context = {
        "change_set": chosen,
        "form": ReasonForm(),
        "page": page,
        "rows": [(change.entry, _difference(change, chosen)) for change in page],
        "skipped": changes.exclude(skipped=""),
    }
    return render(request, "curate/bulk/change_set.html", context)


@rights.publisher_required
@require_POST
def apply(request: SignedIn, pk: int) -> HttpResponse:
    return _carry_out(request, pk, change_sets.apply)


@rights.publisher_required
@require_POST
def undo(request: SignedIn, pk: int) -> HttpResponse:
    return _carry_out(request, pk, change_sets.undo)


@rights.curator_required
@require_safe
def originals(request: SignedIn) -> StreamingHttpResponse:
    """Of the list of records under its filters, with the files that belong beside them."""
    form = FilterForm(request.user, request.GET)
    if not form.is_valid():
        raise BadRequest(form.errors.as_text())
    ids = list(form.entries().order_by("pk").values_list("pk", flat=True))
    return StreamingHttpResponse(
        zipped(rights.entries_of(request.user), ids, companions=True),
        content_type="application/zip",
        headers={"Content-Disposition": content_disposition_header(True, "originals.zip")},
    )


def _carry_out(
    request: SignedIn, pk: int, step: Callable[[ChangeSet, Cause], None]
) -> HttpResponse:
    chosen = get_object_or_404(change_sets_of(request.user), pk=pk)
    if not (form := ReasonForm(request.POST)).is_valid():
        raise BadRequest(form.errors.as_text())
    try:
        step(chosen, rights.cause(request.user, form.cleaned_data["reason"]))
    except Overtaken:
        messages.error(request, "Nothing was done, since that page was out of date.")
    else:
        index_soon()
    return redirect(chosen)


def _difference(change: Change, chosen: ChangeSet) -> Difference:
    before = change.before
    if change.after:
        return difference(before.content, change.after.content)
    return difference(before.content, change_sets.outcome(change.entry, before, chosen.replacement))
