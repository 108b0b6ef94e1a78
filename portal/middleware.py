"""Small checks that every request passes."""

from collections.abc import Callable

from django.conf import settings
from django.http import HttpRequest, HttpResponseBadRequest, HttpResponseNotFound
from django.http.request import split_domain_port
from django.http.response import HttpResponseBase

View = Callable[[HttpRequest], HttpResponseBase]


def trust_loopback(get_response: View) -> View:
    """Health checks call the server by its loopback address, where there is no TLS to go to."""

    def middleware(request: HttpRequest) -> HttpResponseBase:
        host, _ = split_domain_port(request.META.get("HTTP_HOST", ""))
        if settings.SECURE_SSL_REDIRECT and host in settings.LOOPBACK_HOSTS:
            request.META.setdefault("HTTP_X_FORWARDED_PROTO", "https")
        return get_response(request)

    return middleware


def drop_null_bytes(get_response: View) -> View:
    """No identifier or filter holds one, and PostgreSQL cannot even compare against one."""

    def middleware(request: HttpRequest) -> HttpResponseBase:
        if "\0" in request.path:
            return HttpResponseNotFound("Not found.", content_type="text/plain")
        if "%00" in request.META.get("QUERY_STRING", ""):
            query = request.GET.copy()
            for name, values in request.GET.lists():
                if "\0" in name:
                    return HttpResponseBadRequest("Bad parameter name.", content_type="text/plain")
                query.setlist(name, [value.replace("\0", " ") for value in values])
            request.GET = query  # type: ignore[assignment]
        return get_response(request)

    return middleware
