"""Looking at drafts, and deciding on them."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.contrib import messages
from django.core.exceptions import BadRequest, ValidationError
from django.db import transaction
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST, require_safe

from indexing.catalog.changes import Overtaken
from indexing.catalog.locks import writing
from indexing.catalog.resolving import resolve_links
from indexing.findings import Refusal
from indexing.ingest.upkeep import index_soon
from portal.curate.differences import difference
from portal.curate.editing import drafts
from portal.curate.editing.checking import findings_of
from portal.curate.editing.forms import ReviewForm
from portal.curate.editing.views import OVERRULED
from portal.curate.models import Draft
from portal.curate.records.embargoes import EmbargoField
from portal.curate.rights import (
    SignedIn,
    can_publish,
    cause,
    check_publisher,
    curator_required,
    entries_of,
    publisher_required,
    sources_published_by,
)
from portal.landing.views import render_record
from portal.paging import requested_page

PAGE_SIZE = 100
_MOST_MESSAGES = 10
_CHANGED = "it or its record changed after you looked at it"


@curator_required
@require_safe
def listing(request: SignedIn) -> HttpResponse:
    state = request.GET.get("state", "")
    state = state if state in Draft.State.values else ""
    visible = drafts.drafts_of(request.user)
    chosen = visible.filter(state=state) if state else visible.open()
    rows = chosen.select_related("source", "author", "entry").defer(
        "packed_content", "packed_companions"
    )
    page = requested_page(request, rows, PAGE_SIZE)
    own = set(sources_published_by(request.user).values_list("pk", flat=True))
    context = {
        "own_sources": own,
        "page": page,
        "state": state,
        "states": [("", "All open"), *Draft.State.choices],
        "can_publish": any(draft.is_submitted and draft.source_id in own for draft in page),
    }
    return render(request, "curate/editing/list.html", context)


@curator_required
@require_safe
def review(request: SignedIn, pk: int) -> HttpResponse:
    draft = _draft(request, pk)
    before = draft.base.content if draft.base else b""
    context = {
        "draft": draft,
        "can_publish": can_publish(request.user, draft.source),
        "difference": difference(before, draft.content),
        "findings": findings_of(draft, draft.content) if draft.is_open else None,
        "others": drafts.rivals_of(draft),
    }
    companions = draft.base.companions if draft.base else {}
    context["companions"] = {
        name: difference(companions.get(name, b""), content)
        for name, content in draft.companions.items()
        if content != companions.get(name)
    }
    if draft.entry and draft.is_overtaken:
        context["theirs"] = difference(before, draft.entry.current.content)
    return render(request, "curate/editing/review.html", context)


@curator_required
@require_safe
def preview(request: SignedIn, pk: int) -> HttpResponse:
    """The real landing page, of a catalogue that has the draft for as long as it takes to draw."""
    draft = _draft(request, pk)
    if draft.entry:
        draft.base = draft.entry.current
    with _explained(request, "There is no preview"), writing():
        entry = drafts.apply(draft, cause(request.user))
        resolve_links(entry.links.all())
        response = render_record(request, entries_of(request.user).get(pk=entry.pk), preview=True)
        transaction.set_rollback(True)
        return response
    return redirect(draft)


@curator_required
@require_POST
def submit(request: SignedIn, pk: int) -> HttpResponse:
    draft, comment = _as_seen(request, pk)
    with _explained(request, "It was not submitted"):
        _take_embargo(request, draft)
        drafts.submit(draft, comment)
        messages.success(request, "Submitted for review.")
    return redirect(draft)


@curator_required
@require_POST
def catch_up(request: SignedIn, pk: int) -> HttpResponse:
    draft, _ = _as_seen(request, pk)
    with _explained(request, "The two could not be combined"):
        if drafts.catch_up(draft):
            messages.warning(request, OVERRULED)
        messages.success(request, "The draft now builds on the record as it is.")
    return redirect(draft)


@curator_required
@require_POST
def discard(request: SignedIn, pk: int) -> HttpResponse:
    draft, _ = _as_seen(request, pk)
    with _explained(request, "It was not discarded"):
        drafts.discard(draft)
        messages.success(request, "Discarded. Saving it again brings it back.")
    return redirect(draft)


@publisher_required
@require_POST
def send_back(request: SignedIn, pk: int) -> HttpResponse:
    draft, reply = _as_seen(request, pk)
    check_publisher(request.user, draft.source)
    with _explained(request, "It was not returned"):
        drafts.send_back(draft, request.user, reply)
        messages.success(request, f"Returned to {draft.author}.")
    return redirect(draft)


@publisher_required
@require_POST
def publish(request: SignedIn, pk: int) -> HttpResponse:
    draft, _ = _as_seen(request, pk)
    check_publisher(request.user, draft.source)
    with _explained(request, "It was not published"):
        _take_embargo(request, draft)
        until = drafts.publish(draft, request.user).embargo
        index_soon()
        messages.success(
            request, f"Published, under embargo until {until}." if until else "Published."
        )
    return redirect(draft)


@publisher_required
@require_POST
def publish_many(request: SignedIn) -> HttpResponse:
    """Each `chosen` is a draft's id and the serial that the list showed, as "12.3"."""
    try:
        pairs = (chosen.split(".") for chosen in request.POST.getlist("chosen"))
        seen = {int(pk): int(serial) for pk, serial in pairs}
    except ValueError:
        raise BadRequest("The choice of drafts cannot be read.") from None
    published, failures = 0, []
    own = Draft.objects.filter(source__in=sources_published_by(request.user))
    for draft in own.filter(pk__in=list(seen)[:PAGE_SIZE]).order_by("pk"):
        draft.serial = seen[draft.pk]
        try:
            drafts.publish(draft, request.user)
            published += 1
        except (Refusal, Overtaken) as error:
            failures.append(f"“{draft}” was not published: {str(error) or _CHANGED}.")
    if published:
        index_soon()
    messages.info(request, f"Published {published} of the {len(seen)} chosen.")
    for failure in failures[:_MOST_MESSAGES]:
        messages.error(request, failure)
    return redirect("curate:drafts")


def _draft(request: SignedIn, pk: int) -> Draft:
    return get_object_or_404(drafts.drafts_of(request.user), pk=pk)


def _as_seen(request: SignedIn, pk: int) -> tuple[Draft, str]:
    """With the serial that the page showed, so that any change since then stops the action."""
    draft, form = _draft(request, pk), ReviewForm(request.POST)
    if not form.is_valid():
        raise BadRequest(form.errors.as_text())
    draft.serial = form.cleaned_data["serial"]
    return draft, form.cleaned_data["comment"]


def _take_embargo(request: SignedIn, draft: Draft) -> None:
    if "embargo" in request.POST:
        try:
            draft.embargo = EmbargoField().clean(request.POST["embargo"])
        except ValidationError:
            raise Refusal("an embargo must end on a day after today") from None


@contextmanager
def _explained(request: SignedIn, outcome: str) -> Iterator[None]:
    try:
        yield
    except (Refusal, Overtaken) as error:
        messages.error(request, f"{outcome}: {str(error) or _CHANGED}.")
