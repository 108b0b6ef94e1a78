"""A record in a format other than its page, or the reason why it cannot be had."""

from http import HTTPStatus
from typing import Any

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.utils.http import content_disposition_header

from indexing.names import slug
from portal.export.formats import FORMATS, ORIGINAL, PLAIN_TEXT, Format, original_format
from portal.export.subject import Unfit
from portal.landing.edition import Edition
from portal.landing.signposts import link_header
from portal.site import record_path

HTML = "text/html"
_NEGOTIABLE = {f.media_type: f.name for f in FORMATS.values() if f.media_type != PLAIN_TEXT}
_LONGEST_FILE_NAME = 100


def format_asked(request: HttpRequest) -> str:
    """The `format` parameter, else what the Accept header prefers. Empty for the page."""
    if name := request.GET.get("format", ""):
        return name
    return _NEGOTIABLE.get(request.get_preferred_type([HTML, *_NEGOTIABLE]) or HTML, "")


def download(request: HttpRequest, edition: Edition, name: str) -> HttpResponse:
    if name not in FORMATS:
        message = f"format: “{name}” is not one of {', '.join(FORMATS)}."
        return _refuse(request, edition, HTTPStatus.BAD_REQUEST, message)
    chosen = FORMATS[name]
    try:
        body = chosen.render(request, edition.described, edition.subject)
    except Unfit as unfit:
        status = HTTPStatus.UNPROCESSABLE_ENTITY
        return _refuse(request, edition, status, str(unfit), missing=unfit.missing)
    if chosen is ORIGINAL:
        response = _untrusted(body, edition)
    else:
        response = HttpResponse(body, content_type=f"{chosen.media_type}; charset=utf-8")
        _name_file(response, edition, chosen, as_attachment=False)
    response["Link"] = link_header([(edition.subject.url, "describes", HTML)])
    return response


def is_from_a_program(request: HttpRequest) -> bool:
    """A browser asks for HTML first, whatever the link that it follows leads to."""
    return request.get_preferred_type(["application/json", HTML]) != HTML


def _untrusted(content: bytes, edition: Edition) -> HttpResponse:
    """XML can carry scripts, so a browser is told to save it, and to run nothing if it opens it."""
    its_format = original_format(content)
    response = HttpResponse(content, content_type=its_format.media_type)
    response["Content-Security-Policy"] = "sandbox; default-src 'none'"
    _name_file(response, edition, its_format, as_attachment=True)
    return response


def _name_file(
    response: HttpResponse, edition: Edition, chosen: Format, *, as_attachment: bool
) -> None:
    stem = slug(f"{edition.subject.record.id} {edition.old_version}")[-_LONGEST_FILE_NAME:]
    name = f"{stem.lstrip('-') or 'record'}.{chosen.suffix}"
    response["Content-Disposition"] = content_disposition_header(as_attachment, name) or ""


def _refuse(
    request: HttpRequest, edition: Edition, status: HTTPStatus, message: str, **more: Any
) -> HttpResponse:
    if is_from_a_program(request):
        return JsonResponse({"detail": message, **more}, status=status)
    record = edition.subject.record
    context = {"message": message, "title": record.title, "path": record_path(record.id), **more}
    return render(request, "landing/refusal.html", context, status=status)
