"""The OAI-PMH endpoint."""

from csp.constants import NONE, UNSAFE_INLINE
from csp.decorators import csp
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_http_methods

from indexing.search.engines.base import Unavailable
from indexing.times import iso_time
from portal.api.root import RETRY_SECONDS
from portal.oai.arguments import checked
from portal.oai.errors import Code, OaiError
from portal.oai.identifiers import is_uri
from portal.oai.verbs import VERBS
from portal.site import absolute


@csrf_exempt  # a POST only reads
@require_http_methods(["GET", "HEAD", "POST"])
# Records' own XML may hold anything, so a browser must not run it. Its XML viewer needs the rest.
@csp({"default-src": [NONE], "sandbox": True, "style-src": [UNSAFE_INLINE], "img-src": ["data:"]})
def endpoint(request: HttpRequest) -> HttpResponse:
    # Taken first: a harvester's next `from` must not miss what changes during this request.
    now = iso_time(timezone.now())
    arguments: dict[str, str] = {}
    try:
        arguments = checked(request.POST if request.method == "POST" else request.GET)
        answer, template = VERBS[arguments["verb"]]
        context = answer(request, arguments)
    except OaiError as error:
        template, context = "oai/error.xml", {"error": error}
        if error.code is Code.BAD_ARGUMENT:
            arguments = {}  # the protocol repeats only those of a valid request
    except Unavailable:
        message = "Sets cannot be listed just now."
        return HttpResponse(
            message, "text/plain", status=503, headers={"Retry-After": RETRY_SECONDS}
        )
    echoed = {
        name: text for name, text in arguments.items() if name != "identifier" or is_uri(text)
    }
    context |= {"now": now, "base_url": absolute(request, request.path), "arguments": echoed}
    return render(request, template, context, content_type="text/xml; charset=utf-8")
