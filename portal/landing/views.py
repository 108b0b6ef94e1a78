"""From an address or an identifier to a record's page, export or tombstone."""

import re
from http import HTTPStatus
from urllib.parse import unquote

from django.http import Http404, HttpRequest, HttpResponse, JsonResponse, QueryDict
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.cache import cache_control
from django.views.decorators.http import require_safe
from django.views.decorators.vary import vary_on_headers

from indexing.catalog import resolving
from indexing.catalog.models import Entry, Revision
from portal.export.citation import citation_text
from portal.landing import downloads, related
from portal.landing.edition import Edition
from portal.landing.page import Page
from portal.landing.versions import versions_of
from portal.paging import requested_page
from portal.site import record_identifier, record_path

RELATED_PER_PAGE = 200
_MERGED_SLASHES = re.compile(r"^(\w+):/(?!/)")


@require_safe
@vary_on_headers("Accept")
@cache_control(no_cache=True)  # a record that is hidden or moved must not linger in caches
def record(request: HttpRequest, path: str) -> HttpResponse:
    identifier = record_identifier(path)
    entry = Entry.objects.citable().named(identifier).select_related("current").first()
    if entry is None or unquote(record_path(entry.identifier)) != f"/records/{path}":
        return _redirect_path(request, path)
    name = downloads.format_asked(request)
    if entry.withdrawn:
        return _tombstone(
            request, entry, as_json=bool(name) and downloads.is_from_a_program(request)
        )
    if name:
        edition = Edition.of(request, entry, request.GET.get("version", ""))
        return downloads.download(request, edition, name)
    return render_record(request, entry)


def render_record(request: HttpRequest, entry: Entry, *, preview: bool = False) -> HttpResponse:
    """The entry's page, whether or not the public may see it: that is for the caller to decide."""
    page = Page(request, Edition.of(request, entry, request.GET.get("version", "")), preview)
    if name := request.GET.get("related"):
        return _related(request, page, name)
    status = HTTPStatus.BAD_REQUEST if page.has_errors else HTTPStatus.OK
    response = render(request, "landing/record.html", page.context(), status=status)
    page.previews.allow(response)
    if not preview:
        response["Link"] = page.link_header()
    return response


@require_safe
@cache_control(no_cache=True)
def resolve(request: HttpRequest) -> HttpResponse:
    parameters = request.GET.copy()
    text = parameters.pop("id", [""])[-1].strip()
    found = resolving.find(text) if text else []
    if len(found) == 1:
        return redirect(_address(found[0], text, parameters))
    missing = HTTPStatus.NOT_FOUND if text else HTTPStatus.BAD_REQUEST
    choices = [(entry, _address(entry, text, parameters)) for entry in found]
    status = HTTPStatus.MULTIPLE_CHOICES if found else missing
    return render(
        request, "landing/resolve.html", {"text": text, "choices": choices}, status=status
    )


def _redirect_path(request: HttpRequest, path: str) -> HttpResponse:
    """A path that is not a record's own may spell an identifier in another way, or an old one."""
    trimmed = path.rstrip("/")
    spellings = [record_identifier(path), record_identifier(trimmed)]
    for text in dict.fromkeys([*spellings, _MERGED_SLASHES.sub(r"\1://", trimmed)]):
        found = resolving.find(text) if text.strip() else []
        if len(found) == 1:
            return redirect(_address(found[0], text, request.GET), permanent=True)
        if found:
            return redirect(reverse("landing:resolve", query={**request.GET.dict(), "id": text}))
    raise Http404


def _address(entry: Entry, text: str, parameters: QueryDict) -> str:
    """Where the text leads. A LIDVID leads to its version, if that is an older one that is kept."""
    parameters = parameters.copy()
    version = text.partition("::")[2]
    if version and version != entry.current.version and version in versions_of(entry):
        parameters["version"] = version
    return record_path(entry.identifier) + (f"?{parameters.urlencode()}" if parameters else "")


def _tombstone(request: HttpRequest, entry: Entry, *, as_json: bool) -> HttpResponse:
    edition = Edition.of(request, entry)
    withdrawal = entry.revisions.filter(action=Revision.Action.WITHDRAWN).first()
    tombstone = {
        "id": entry.identifier,
        "title": entry.title,
        "reason": entry.withdrawal_reason,
        "withdrawn": withdrawal.created if withdrawal else entry.changed,
        "citation": citation_text(edition.subject),
    }
    if as_json:
        body = {"detail": "This record was withdrawn.", **tombstone}
        return JsonResponse(body, status=HTTPStatus.GONE)
    successors = related.successors(edition.described, related.groups(edition.described))
    context = {**tombstone, "successors": successors}
    return render(request, "landing/tombstone.html", context, status=HTTPStatus.GONE)


def _related(request: HttpRequest, page: Page, name: str) -> HttpResponse:
    """All of one list of related records, of which the landing page shows the first few."""
    group = next((group for group in page.groups if group.name == name), None)
    if group is None:
        raise Http404
    listed = requested_page(request, group.items, RELATED_PER_PAGE)
    context = {"page": page, "record": page.record, "group": group, "listed": listed}
    return render(request, "landing/related.html", context)
