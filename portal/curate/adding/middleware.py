"""Refusing an upload that is too large before it is read."""

from django.conf import settings
from django.core.exceptions import TooManyFilesSent
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.http.response import HttpResponseBase
from django.shortcuts import render

from indexing.limits import LIMITS, MIB
from portal.middleware import View

_FRAMING = MIB  # what a request holds besides its files


def too_large() -> str:
    return f"The upload has too many bytes: {LIMITS.describe('upload_bytes')}. Send it in parts."


def too_many() -> str:
    most = settings.DATA_UPLOAD_MAX_NUMBER_FILES
    return f"At most {most:,} files can be sent at once. Put them into a zip or tar archive."


def limit_uploads(get_response: View) -> View:
    """A view would be too late: the check against request forgery reads the whole body."""

    def middleware(request: HttpRequest) -> HttpResponseBase:
        length = request.headers.get("Content-Length", "")
        if length.isdecimal() and int(length) > LIMITS.upload_bytes + _FRAMING:
            return _refusal(request, too_large())
        if request.content_type == "multipart/form-data":
            try:
                len(request.FILES)
            except TooManyFilesSent:
                return _refusal(request, too_many())
        return get_response(request)

    return middleware


def _refusal(request: HttpRequest, cause: str) -> HttpResponse:
    if request.path.startswith("/api/"):
        return JsonResponse({"detail": cause}, status=413)
    return render(request, "curate/adding/too_large.html", {"cause": cause}, status=413)
