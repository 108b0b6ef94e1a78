"""Who may do what. Every curation view and API call goes through these."""

from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar

from django.contrib.auth.decorators import login_required
from django.contrib.auth.models import User
from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404
from django.views.decorators.cache import never_cache
from django_htmx.middleware import HtmxDetails

from indexing.catalog.entries import Cause
from indexing.catalog.models import Entry, Run, Source
from indexing.catalog.models.entries import EntryQuerySet

View = Callable[..., HttpResponse]
Answer = TypeVar("Answer", bound=HttpResponseBase)


class SignedIn(HttpRequest):
    """A request that has passed `curator_required` or one of its stricter kin."""

    user: User
    htmx: HtmxDetails


def is_manager(user: User) -> bool:
    return user.has_perm("curate.manage")


def set_manager(user: User, manages: bool) -> None:
    """Managers are Django's superusers, since they also give out accounts in its admin."""
    user.is_staff = user.is_superuser = manages


def sources_of(user: User) -> QuerySet[Source]:
    sources = Source.objects.all()
    return sources if is_manager(user) else sources.filter(pk__in=user.grants.values("source"))


def sources_published_by(user: User) -> QuerySet[Source]:
    """Where this account decides what the public sees: it publishes, hides and embargoes."""
    sources, grants = Source.objects.all(), user.grants.filter(publishes=True)
    return sources if is_manager(user) else sources.filter(pk__in=grants.values("source"))


def can_publish(user: User, source: Source) -> bool:
    return is_manager(user) or sources_published_by(user).filter(pk=source.pk).exists()


def is_publisher(user: User) -> bool:
    """Of any source."""
    return is_manager(user) or sources_published_by(user).exists()


def check_publisher(user: User, source: Source) -> None:
    if not can_publish(user, source):
        raise PermissionDenied


def entries_of(user: User) -> EntryQuerySet:
    """Hidden and withdrawn ones too."""
    entries = Entry.objects.all()
    return entries if is_manager(user) else entries.filter(source__in=sources_of(user))


def source_for(user: User, name: str) -> Source:
    return get_object_or_404(sources_of(user), name=name)


def entry_for(user: User, pk: int) -> Entry:
    """Another source's entry is a 404, so that a hidden record's existence stays hidden."""
    return get_object_or_404(entries_of(user), pk=pk)


def run_for(user: User, pk: int) -> Run:
    runs = Run.objects.filter(source__in=sources_of(user)).select_related("source")
    return get_object_or_404(runs, pk=pk)


def cause(user: User, reason: str = "") -> Cause:
    return Cause(user.get_username(), reason)


def curator_required(view: Callable[..., Answer]) -> Callable[..., Answer]:
    """Only signs in. The view finds its objects through `sources_of` or `entries_of`."""
    return never_cache(login_required(view))


def publisher_required(view: View) -> View:
    """Of any source. The view goes on with `check_publisher` or `sources_published_by`."""
    return _only_if(is_publisher, view)


def manager_required(view: View) -> View:
    return _only_if(is_manager, view)


def _only_if(has_right: Callable[[User], bool], view: View) -> View:
    @wraps(view)
    def checked(request: SignedIn, *args: Any, **kwargs: Any) -> HttpResponse:
        if not has_right(request.user):
            raise PermissionDenied
        return view(request, *args, **kwargs)

    return curator_required(checked)
