"""The search page and its typeahead."""

import logging
from collections.abc import Callable
from dataclasses import replace
from functools import wraps
from typing import Any

from django.http import HttpRequest, HttpResponse, HttpResponseBadRequest
from django.http.response import HttpResponseBase
from django.shortcuts import redirect, render
from django.views.decorators.http import require_safe
from django.views.decorators.vary import vary_on_headers
from django_htmx.http import HttpResponseClientRedirect, push_url, replace_url
from django_htmx.middleware import HtmxDetails

from indexing.search import helping
from indexing.search.engines.base import Unavailable
from indexing.search.interpretation import identified
from indexing.search.query import BadQuery
from portal.discover.address import Address
from portal.discover.page import SearchPage
from portal.site import record_path

logger = logging.getLogger(__name__)

_FIELDS = ("q", "start", "end", "bbox")


class HtmxRequest(HttpRequest):
    htmx: HtmxDetails


def searches(view: Callable[..., HttpResponseBase]) -> Callable[..., HttpResponseBase]:
    """For a view that needs the engine and a well-formed search."""

    @require_safe
    @wraps(view)
    def guarded(request: HtmxRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
        try:
            return view(request, *args, **kwargs)
        except BadQuery as error:
            return HttpResponseBadRequest(str(error), content_type="text/plain; charset=utf-8")
        except Unavailable as error:
            logger.warning("Search is unavailable: %s", error)
            response = render(request, "discover/unavailable.html", status=503)
            response["Retry-After"] = "30"
            if request.htmx and request.htmx.target == "search":
                response["HX-Redirect"] = request.get_full_path()
            return response

    return guarded


@vary_on_headers("HX-Request", "X-Moves-Map")
@searches
def search(request: HtmxRequest) -> HttpResponse:
    address, errors = Address.read(request.GET)
    if not (errors or address.declined) and (entry := identified(address.query.text)):
        path = record_path(entry.identifier)
        return HttpResponseClientRedirect(path) if request.htmx else redirect(path)
    page = SearchPage(address, is_home=not request.GET)
    context = {
        "page": page,
        "typed": {name: request.GET.get(name, "") for name in _FIELDS},
        "errors": errors,
        "other_errors": {name: cause for name, cause in errors.items() if name not in _FIELDS},
    }
    template = "discover/_swap.html" if request.htmx else "discover/search.html"
    response = render(request, template, context, status=400 if errors else 200)
    if request.htmx.target == "search":
        # Back undoes a step of the search, and not each move of the map.
        remember = replace_url if request.headers.get("X-Moves-Map") else push_url
        remember(response, request.get_full_path() if errors else page.address.url)
    return response


@searches
def suggest(request: HttpRequest) -> HttpResponse:
    address, _ = Address.read(request.GET)
    values, titles = helping.suggest(address.query)
    without_text = address.query.without("q")
    filters = [
        (each, address.searching(without_text.toggling(each.facet.name, each.value)))
        for each in values
    ]
    places = [
        (name, address.searching(replace(without_text, text=rest, bbox=name)))
        for name, rest in helping.places_like(address.query.text)
    ]
    context = {"filters": filters, "places": places, "titles": titles}
    return render(request, "discover/_suggestions.html", context)
