"""The six verbs. Each gives the context of its template, or raises OaiError."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any

from django.conf import settings
from django.db.models import Min
from django.http import HttpRequest
from django.utils import timezone

from indexing.catalog.models import Entry
from indexing.times import iso_time
from portal.export.subject import Unfit
from portal.oai import formats, items, listing, sets
from portal.oai.arguments import TOKEN
from portal.oai.errors import Code, OaiError

Arguments = dict[str, str]
Context = dict[str, Any]


class NothingYet(Exception):
    """Never raised, since no page of a list is empty. It stays for programs that catch it."""

    def __init__(self, token: str) -> None:
        self.token = token


def identify(request: HttpRequest, arguments: Arguments) -> Context:
    earliest = Entry.objects.harvestable().aggregate(earliest=Min("datestamp"))["earliest"]
    return {"email": settings.ORRERY_ADMIN_EMAIL, "earliest": iso_time(earliest or timezone.now())}


def list_metadata_formats(request: HttpRequest, arguments: Arguments) -> Context:
    if "identifier" not in arguments:
        return {"formats": formats.FORMATS}
    identifier = arguments["identifier"]
    if items.find_former(identifier) or not (entry := items.find(identifier)).public:
        raise OaiError(Code.NO_METADATA_FORMATS, "The record is deleted.")
    available = {}
    for prefix, format_ in formats.FORMATS.items():
        with suppress(Unfit):
            items.in_format(request, entry, format_)
            available[prefix] = format_
    return {"formats": available}


def list_sets(request: HttpRequest, arguments: Arguments) -> Context:
    if TOKEN in arguments:
        raise OaiError(Code.BAD_RESUMPTION_TOKEN, "All sets come in one answer.")
    if not (names := sets.names()):
        raise OaiError(Code.NO_SET_HIERARCHY, "There are no sets until there are records.")
    return {"sets": names}


def list_items(request: HttpRequest, arguments: Arguments) -> Context:
    asked = listing.Listing.asked_by(arguments)
    found, rest = listing.page(request, asked, with_metadata=arguments["verb"] == "ListRecords")
    if not found:
        raise OaiError(Code.NO_RECORDS_MATCH, "No record matches.")
    return {"items": found, "token": rest.token if rest else ""}


def get_record(request: HttpRequest, arguments: Arguments) -> Context:
    format_ = formats.named(arguments["metadataPrefix"])
    if deletion := items.find_former(arguments["identifier"]):
        return {"items": [deletion]}
    try:
        return {"items": [items.in_format(request, items.find(arguments["identifier"]), format_)]}
    except Unfit as unfit:
        raise OaiError(Code.CANNOT_DISSEMINATE_FORMAT, str(unfit)) from None


VERBS: dict[str, tuple[Callable[[HttpRequest, Arguments], Context], str]] = {
    "Identify": (identify, "oai/identify.xml"),
    "ListMetadataFormats": (list_metadata_formats, "oai/formats.xml"),
    "ListSets": (list_sets, "oai/sets.xml"),
    "ListIdentifiers": (list_items, "oai/items.xml"),
    "ListRecords": (list_items, "oai/items.xml"),
    "GetRecord": (get_record, "oai/items.xml"),
}
