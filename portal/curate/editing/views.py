"""Writing a draft: from a short form, in the form of its fields, or as source."""

from django.contrib import messages
from django.core.exceptions import BadRequest
from django.core.signing import BadSignature
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from indexing.catalog.changes import Overtaken
from indexing.catalog.packing import digest
from indexing.findings import Refusal
from indexing.formats.editing.writers import WRITERS
from portal.curate.differences import difference
from portal.curate.dois.views import reserve_and_tell
from portal.curate.editing import drafts
from portal.curate.editing.checking import findings_of
from portal.curate.editing.forms import (
    DocumentForm,
    RecordForm,
    SourceForm,
    description_of,
    signed,
    unsigned,
)
from portal.curate.editing.starting import new as new
from portal.curate.models import Draft
from portal.curate.rights import SignedIn, curator_required, entry_for

# Where each button leads once the draft is saved.
_NEXT = {
    "form": "curate:draft_edit",
    "source": "curate:draft_source",
    "preview": "curate:draft_preview",
    "submit": "curate:draft",
}
OVERRULED = "Where the two changes did not fit together, yours were kept. Check the difference."


@curator_required
def edit_entry(request: SignedIn, pk: int, mode: str) -> HttpResponse:
    entry = entry_for(request.user, pk)
    own = entry.drafts.open().filter(author=request.user).first()
    if own and request.method != "POST":
        return redirect(_NEXT[mode], own.pk)
    return _edit(request, own or drafts.begin(request.user, entry), mode)


@curator_required
def edit_draft(request: SignedIn, pk: int, mode: str) -> HttpResponse:
    draft = get_object_or_404(drafts.drafts_of(request.user), pk=pk)
    if draft.state == Draft.State.PUBLISHED and draft.entry_id:
        return edit_entry(request, draft.entry_id, mode)
    return _edit(request, draft, mode)


def _edit(request: SignedIn, draft: Draft, mode: str) -> HttpResponse:
    if draft.standard not in WRITERS:
        mode = "source"
    form = _form(request, draft, mode)
    form.is_valid()
    context = {"draft": draft, "form": form, "mode": mode} | description_of(form)
    if request.htmx:
        findings = findings_of(draft, form.content)
        return render(request, "curate/editing/_live.html", context | {"findings": findings})
    status = 200
    if form.is_valid():
        try:
            return _save(request, draft, form, mode)
        except Refusal as refusal:
            form.add_error(None, f"It was not saved: {refusal}.")
        except Overtaken:
            status = 409
            draft = Draft.objects.filter(pk=draft.pk).first() or draft
            context |= {
                "theirs": difference(form.start, draft.content),
                "seen": digest(draft.content, {}),
                "rival": draft.author if draft.pk else _last_actor(draft),
            }
    context |= {
        "findings": findings_of(draft, form.content),
        "start": signed(form.start),
        "has_form": draft.standard in WRITERS,
        "others": drafts.rivals_of(draft),
    }
    return render(request, f"curate/editing/{mode}.html", context, status=status)


def _form(request: SignedIn, draft: Draft, mode: str) -> DocumentForm:
    kind = RecordForm if mode == "form" else SourceForm
    if request.method != "POST":
        return kind(None, draft.standard, draft.content, initial={"comment": draft.comment})
    try:
        start = unsigned(request.POST.get("start", ""))
    except BadSignature:
        raise BadRequest("The form does not say which document it began with.") from None
    return kind(request.POST, draft.standard, start)


def _save(request: SignedIn, draft: Draft, form: DocumentForm, mode: str) -> HttpResponse:
    action, content, overruled = request.POST.get("action", ""), form.content, False
    if content == form.start:
        content = draft.content
    elif draft.content not in (form.start, content):
        if request.POST.get("seen") != digest(draft.content, {}):
            raise Overtaken
        content, overruled = drafts.combine(draft, form.start, content, draft.content)
    content = form.released(content)
    target = _NEXT.get(action, _NEXT[mode])
    changed = content != draft.content
    if not (draft.pk or changed or action == "doi"):
        return _nothing_changed(request, draft, action if action in _NEXT else mode, mode)
    comment = form.cleaned_data["comment"]
    is_stored = draft.pk and draft.is_open and comment == draft.comment
    if changed or action == "submit" or not is_stored:
        draft.comment = comment
        state = Draft.State.SUBMITTED if action == "submit" else Draft.State.DRAFT
        drafts.save(draft, request.user, content, state)
        if action != "preview":  # the landing page shows no messages
            submitted = action == "submit"
            messages.success(
                request, "Submitted for review." if submitted else "The draft is saved."
            )
    if action == "doi":
        reserve_and_tell(request, draft)
    if overruled:
        messages.warning(request, OVERRULED)
    return redirect(target, draft.pk)


def _nothing_changed(request: SignedIn, draft: Draft, action: str, mode: str) -> HttpResponse:
    if action not in ("form", "source") or action == mode:
        messages.info(request, "Nothing was changed, so there is no draft.")
        action = mode
    return redirect("curate:edit" if action == "form" else "curate:edit_source", draft.entry_id)


def _last_actor(draft: Draft) -> str:
    return str(draft.entry.revisions.values_list("actor", flat=True).first()) if draft.entry else ""
