"""Withdrawing and restoring one record or a whole search result, always after a preview."""

import hashlib
from collections.abc import Callable, Iterable
from typing import NamedTuple
from urllib.parse import urlsplit

from django.contrib import messages
from django.db.models import Q
from django.http import HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.template.defaultfilters import pluralize
from django.urls import reverse

from indexing.batches import batched
from indexing.catalog import changes
from indexing.catalog.entries import Cause
from indexing.catalog.models import Entry
from indexing.ingest.upkeep import index_soon
from indexing.search.engines.base import Unavailable
from indexing.search.query import BadQuery
from indexing.search.searching import Search
from portal.curate.records.forms import ChangeForm, FilterForm, WithdrawalForm
from portal.curate.rights import SignedIn, cause, entry_for, manager_required
from portal.discover.address import page_query
from portal.forms import posted
from portal.paging import requested_page

_PAGE = 100


class Operation(NamedTuple):
    verb: str
    done: str
    applies_to: Q
    form: type[ChangeForm]
    apply: Callable[[Iterable[int], Cause], int]


def _withdraw(ids: Iterable[int], why: Cause) -> int:
    return changes.withdraw(ids, Entry.Withdrawn.BY_MANAGER, why)


_LIVE = Q(withdrawn=Entry.Withdrawn.NO)
WITHDRAW = Operation("withdraw", "withdrawn", _LIVE, WithdrawalForm, _withdraw)
RESTORE = Operation("restore", "restored", ~_LIVE, ChangeForm, changes.restore)


@manager_required
def one(request: SignedIn, pk: int, operation: Operation) -> HttpResponse:
    entry = entry_for(request.user, pk)
    return _previewed(request, operation, [entry.pk], reverse("curate:record", args=[pk]))


@manager_required
def listed(request: SignedIn, operation: Operation) -> HttpResponse:
    """Every page of the list of records, under the same filters."""
    form = FilterForm(request.user, request.GET)
    back = f"{reverse('curate:home')}?{request.GET.urlencode()}"
    if not form.is_valid():
        return redirect(back)
    return _previewed(request, operation, form.entries().values_list("pk", flat=True), back)


@manager_required
def searched(request: SignedIn) -> HttpResponse:
    """Every hit of a search on the public page, which is given by its `address`."""
    try:
        ids = _hits(request.GET.get("address", ""))
    except (ValueError, Unavailable) as error:
        messages.error(request, f"That search cannot be used: {error}")
        return redirect("curate:home")
    return _previewed(request, WITHDRAW, ids, reverse("curate:home"))


def _hits(address: str) -> list[int]:
    params = QueryDict(urlsplit(address.strip()).query)
    query = page_query(params)
    if not any(name in params for name, _ in query.to_params()):
        raise BadQuery({"address": "it has no words and no filter"})
    return [hit.entry for page in Search(query).pages() for hit in page]


def _previewed(
    request: SignedIn, operation: Operation, matching: Iterable[int], back: str
) -> HttpResponse:
    matching = list(matching)
    applicable = Entry.objects.filter(operation.applies_to).values_list("pk", flat=True)
    ids = sorted(pk for batch in batched(matching) for pk in applicable.filter(pk__in=batch))
    form = operation.form(posted(request), hashlib.sha256(repr(ids).encode()).hexdigest())
    if form.is_valid():
        count = operation.apply(ids, cause(request.user, form.cleaned_data["reason"]))
        index_soon()
        messages.success(request, f"{count:,} record{pluralize(count)} {operation.done}.")
        return redirect(back)
    page = requested_page(request, ids, _PAGE)
    context = {
        "operation": operation,
        "form": form,
        "page": page,
        "entries": Entry.objects.filter(pk__in=list(page)).select_related("source").order_by("pk"),
        "passed_over": len(matching) - len(ids),
        "back": back,
    }
    return render(request, "curate/records/withdrawal.html", context)
