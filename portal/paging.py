"""Long lists, a page at a time. `_pager.html` gives the links between the pages."""

from collections.abc import Sequence
from typing import Any

from django.core.paginator import Page, Paginator
from django.db.models import QuerySet
from django.http import HttpRequest


def requested_page(
    request: HttpRequest, items: Sequence[Any] | QuerySet[Any, Any], size: int
) -> "Page[Any]":
    return Paginator(items, size).get_page(request.GET.get("page"))
