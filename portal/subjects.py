"""From the catalogue's entries to what exporters are given."""

from collections.abc import Sequence

from django.conf import settings
from django.http import HttpRequest

from indexing.catalog.describing import Described, describe
from indexing.catalog.models import Entry
from portal.export.subject import Subject
from portal.site import absolute, record_path


def subject_of(request: HttpRequest, described: Described) -> Subject:
    entry = described.entry
    url = absolute(request, record_path(entry.identifier))
    return Subject(described.record, url, settings.ORRERY_SITE_NAME, entry.changed, entry.datestamp)


def subjects(request: HttpRequest, entries: Sequence[Entry]) -> list[Subject]:
    return [subject_of(request, described) for described in describe(entries)]


def public_entries(entry_ids: Sequence[int]) -> list[Entry]:
    """In the order given, without any that have left the public since they were found."""
    found = Entry.objects.public().with_record().in_bulk(entry_ids)
    return [found[pk] for pk in entry_ids if pk in found]
