"""The CSW endpoint."""

from csp.constants import NONE, UNSAFE_INLINE
from csp.decorators import csp
from django.core.exceptions import RequestDataTooBig
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import render
from django.utils import timezone
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_http_methods

from indexing.formats.text import decode
from indexing.limits import LIMITS
from indexing.search.engines.base import Unavailable
from indexing.times import iso_time
from portal.api.root import RETRY_SECONDS, UNAVAILABLE
from portal.csw import requests
from portal.csw.errors import OwsError, invalid
from portal.csw.operations import answer

_XML = "application/xml; charset=utf-8"


@csrf_exempt  # a POST only reads
@require_http_methods(["GET", "HEAD", "POST"])
# An answer may echo the request's XML, so a browser must not run it. Its XML viewer needs the rest.
@csp({"default-src": [NONE], "sandbox": True, "style-src": [UNSAFE_INLINE], "img-src": ["data:"]})
def endpoint(request: HttpRequest) -> HttpResponse:
    try:
        template, context = answer(request, _asked(request))
    except OwsError as error:
        # With status 200, as OWS 1.0 has it: with another, clients do not show the report.
        template, context = "csw/exception.xml", {"error": error}
    except Unavailable:
        context = {"error": OwsError("NoApplicableCode", "", UNAVAILABLE)}
        response = render(request, "csw/exception.xml", context, _XML, status=503)
        response["Retry-After"] = RETRY_SECONDS
        return response
    return render(request, template, context | {"now": iso_time(timezone.now())}, _XML)


def _asked(request: HttpRequest) -> requests.Request:
    """The body tells what it is: clients send XML under any media type."""
    if request.method != "POST":
        return requests.from_parameters(request.GET)
    try:
        text = decode(request.body).text.lstrip("\ufeff \t\r\n")
    except RequestDataTooBig:
        raise invalid("request", f"It is too large: {LIMITS.describe('file_bytes')}.") from None
    if text.startswith("<"):
        return requests.from_xml(text)
    return requests.from_parameters(QueryDict(text) or request.GET)
