"""A basket's page and downloads, and changes to the visitor's own basket.

Only the bare `/basket` and the two changes read the cookie, so all else is alike for everyone.
"""

from collections.abc import Callable
from dataclasses import replace
from functools import wraps
from http import HTTPStatus
from typing import Any
from urllib.parse import urlsplit

from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseRedirect
from django.shortcuts import render
from django.utils.cache import add_never_cache_headers
from django.utils.http import content_disposition_header
from django.views.decorators.cache import cache_control
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_POST, require_safe

from indexing.limits import LIMITS
from portal.basket import addresses
from portal.basket.contents import Basket, TooMany
from portal.basket.page import BasketPage
from portal.basket.script import script
from portal.export import bibtex
from portal.landing.downloads import is_from_a_program
from portal.landing.selection import FIELDS
from portal.site import absolute
from portal.spreadsheets import csv_lines
from portal.subjects import subject_of

View = Callable[..., HttpResponse]


def _refuse(request: HttpRequest, message: str) -> HttpResponse:
    status = HTTPStatus.BAD_REQUEST
    if is_from_a_program(request):
        return HttpResponse(message, content_type="text/plain; charset=utf-8", status=status)
    return render(request, "basket/refusal.html", {"message": message}, status=status)


def _within_the_limit(view: View) -> View:
    @wraps(view)
    def guarded(request: HttpRequest, **arguments: Any) -> HttpResponse:
        try:
            return view(request, **arguments)
        except TooMany as error:
            return _refuse(request, str(error))

    return guarded


def _from_this_site(view: View) -> View:
    """In place of a CSRF token, which would make every page that adds differ for each visitor."""

    @csrf_exempt
    @require_POST
    @wraps(view)
    def guarded(request: HttpRequest) -> HttpResponse:
        own = {request.get_host(), urlsplit(absolute(request, "")).netloc}
        if "Origin" in request.headers and request.headers["Origin"].partition("://")[2] not in own:
            raise PermissionDenied
        return view(request)

    return guarded


@require_safe
@cache_control(no_cache=True)  # a record that is hidden must not linger in caches
@_within_the_limit
def page(request: HttpRequest) -> HttpResponse:
    basket = Basket.read(request.GET)
    if basket.ids:
        return _page(request, basket)
    own = Basket.own(request)
    if basket.selection.params:
        own = replace(own, selection=basket.selection)
    response = HttpResponseRedirect(own.url) if own.ids else _page(request, basket)
    add_never_cache_headers(response)
    return response


def _page(request: HttpRequest, basket: Basket) -> HttpResponse:
    given = request.POST or request.GET
    context = {
        "page": BasketPage(request, basket),
        "basket": basket,
        "address": absolute(request, basket.url),
        "typed": {name: given.get(name, "") for name in FIELDS},
        "limit": LIMITS.basket,
    }
    status = HTTPStatus.BAD_REQUEST if basket.selection.errors else HTTPStatus.OK
    return render(request, "basket/basket.html", context, status=status)


def _bibliography(request: HttpRequest, basket: Basket) -> str:
    return "\n".join(bibtex.build(subject_of(request, each)) for each in basket.found.values())


_DOWNLOADS: dict[str, tuple[str, Callable[[HttpRequest, Basket], str]]] = {
    "py": ("text/x-python", lambda request, basket: script(basket, absolute(request, basket.url))),
    "csv": ("text/csv", lambda request, basket: "".join(csv_lines(addresses.rows(basket)))),
    "bib": ("application/x-bibtex", _bibliography),
}


@require_safe
@cache_control(no_cache=True)
@_within_the_limit
def download(request: HttpRequest, suffix: str) -> HttpResponse:
    if suffix not in _DOWNLOADS:
        raise Http404
    basket = Basket.read(request.GET)
    if errors := basket.selection.errors or ({} if basket.ids else {"id": "give at least one"}):
        return _refuse(request, "; ".join(f"{name}: {cause}" for name, cause in errors.items()))
    media_type, write = _DOWNLOADS[suffix]
    return HttpResponse(
        write(request, basket),
        content_type=f"{media_type}; charset=utf-8",
        headers={"Content-Disposition": content_disposition_header(True, f"basket.{suffix}")},
    )


@_from_this_site
@_within_the_limit
def add(request: HttpRequest) -> HttpResponse:
    """The records are posted. A time or box in the address takes the place of the basket's."""
    own, chosen = Basket.own(request), Basket.read(request.GET).selection
    if not (found := Basket.read(request.POST).found):
        raise Http404
    ids = dict.fromkeys([*own.ids, *(each.entry.identifier for each in found.values())])
    basket = Basket(tuple(ids), chosen if chosen.params else own.selection)
    response = HttpResponseRedirect(basket.url, status=HTTPStatus.SEE_OTHER)
    basket.keep(response, request)
    return response


@_from_this_site
@_within_the_limit
def change(request: HttpRequest) -> HttpResponse:
    """The basket that was shown is posted. Changing someone else's leaves one's own alone."""
    shown = Basket.read(request.POST)
    if shown.selection.errors:
        return _page(request, shown)
    removed = shown.ids if "empty" in request.POST else request.POST.getlist("remove")
    basket = replace(shown, ids=tuple(each for each in shown.ids if each not in removed))
    response = HttpResponseRedirect(basket.url, status=HTTPStatus.SEE_OTHER)
    if set(shown.ids) == set(Basket.own(request).ids):
        basket.keep(response, request)
    return response
