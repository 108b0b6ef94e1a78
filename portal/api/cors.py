"""Lets pages of other sites read the catalogue: never with credentials, and never to change it."""

import re

from django.http import HttpRequest, HttpResponse
from django.http.response import HttpResponseBase

from portal.middleware import View

_FOR_MACHINES = re.compile(r"/(api/|(oai|csw|dcat)/?$|ogc/|records/|resolve$|search\.)")
_READING = ("GET", "HEAD")
_READ_BY_POST = ("/oai", "/oai/", "/csw", "/csw/")


def allow_reading(get_response: View) -> View:
    def middleware(request: HttpRequest) -> HttpResponseBase:
        if not _FOR_MACHINES.match(request.path):
            return get_response(request)
        announced = request.headers.get("Access-Control-Request-Method")
        reads = announced in _READING or (announced == "POST" and request.path in _READ_BY_POST)
        if request.method == "OPTIONS" and reads:
            response: HttpResponseBase = HttpResponse(status=204)
            response["Access-Control-Allow-Headers"] = "Accept, Content-Type, If-None-Match"
        else:
            response = get_response(request)
            if request.method not in _READING and request.path not in _READ_BY_POST:
                return response
        response["Access-Control-Allow-Origin"] = "*"
        response["Access-Control-Expose-Headers"] = "Content-Disposition, ETag, Link, Retry-After"
        return response

    return middleware
