"""What crawlers and browsers are told about the site: sitemaps, robots.txt and OpenSearch."""

from datetime import datetime
from typing import Any

from django.db.models import F, Max
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from indexing.catalog.models import Entry
from portal.site import absolute

# A sitemap holds a range of entry ids, so a record stays in the same one. The protocol allows
# 50,000 addresses and 50 MB; this many fit even with the longest identifiers.
SITEMAP_SIZE = 10_000


@require_safe
def sitemap_index(request: HttpRequest) -> HttpResponse:
    numbered = Entry.objects.public().annotate(number=F("pk") / SITEMAP_SIZE).values("number")
    latest = numbered.annotate(latest=Max("changed")).order_by("number")
    sitemaps: dict[int, datetime | None] = {0: None}  # the first has the home page
    sitemaps.update(latest.values_list("number", "latest"))
    return _render(request, "sitemap_index.xml", "application/xml", sitemaps=sitemaps)


@require_safe
def sitemap(request: HttpRequest, number: int) -> HttpResponse:
    first = number * SITEMAP_SIZE
    entries = Entry.objects.public().filter(pk__gte=first, pk__lt=first + SITEMAP_SIZE)
    rows = entries.order_by("pk").values_list("identifier", "changed")
    if number and not rows:
        raise Http404
    return _render(request, "sitemap.xml", "application/xml", rows=rows, is_first=not number)


@require_safe
def robots(request: HttpRequest) -> HttpResponse:
    return _render(request, "robots.txt", "text/plain")


@require_safe
def opensearch(request: HttpRequest) -> HttpResponse:
    return _render(request, "opensearch.xml", "application/opensearchdescription+xml")


def _render(request: HttpRequest, template: str, media_type: str, **context: Any) -> HttpResponse:
    context["site"] = absolute(request, "")
    return render(request, f"landing/{template}", context, f"{media_type}; charset=utf-8")
