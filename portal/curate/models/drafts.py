"""Documents that wait outside the catalogue until a manager publishes them."""

from contextlib import suppress
from typing import Self

from django.conf import settings
from django.db import models
from django.urls import reverse

from indexing.catalog.changes import read_single
from indexing.catalog.models import Entry, Original, Source
from indexing.catalog.packing import decompress, unpack
from indexing.findings import Refusal
from indexing.record import Kind
from portal.curate.models.dois import Doi


class DraftQuerySet(models.QuerySet["Draft"]):
    def open(self) -> Self:
        return self.exclude(state__in=Draft.CLOSED)

    def submitted(self) -> Self:
        return self.filter(state=Draft.State.SUBMITTED)


class Draft(models.Model):
    """A new record, or a change to `entry` that was made to its document `base`."""

    class State(models.TextChoices):
        DRAFT = "draft"
        SUBMITTED = "submitted", "Waiting for review"
        RETURNED = "returned"
        PUBLISHED = "published"
        DISCARDED = "discarded"  # kept, since somebody may still be typing in it

    CLOSED = (State.PUBLISHED, State.DISCARDED)

    source = models.ForeignKey(Source, models.CASCADE, related_name="drafts")
    entry = models.ForeignKey(Entry, models.CASCADE, null=True, related_name="drafts")
    base = models.ForeignKey(Original, models.PROTECT, null=True, related_name="+")
    doi = models.ForeignKey(Doi, models.PROTECT, null=True, related_name="drafts")
    author = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="drafts")
    state = models.CharField(max_length=10, choices=State, default=State.DRAFT, db_index=True)
    identifier = models.TextField(db_index=True)
    title = models.TextField()
    standard = models.CharField(max_length=20)
    file = models.TextField()
    comment = models.TextField(blank=True)  # why; it becomes the revision's reason
    lacks = models.TextField(db_default="", default="")  # required fields, one on each line
    embargo = models.DateField(null=True)  # which the record gets as it is published
    reviewer = models.CharField(max_length=200, blank=True)
    reply = models.TextField(blank=True)
    serial = models.PositiveIntegerField(default=0)  # rises with each change
    changed = models.DateTimeField(auto_now=True)
    packed_companions = models.BinaryField(default=b"")
    packed_content = models.BinaryField()

    objects = DraftQuerySet.as_manager()

    class Meta:
        ordering = ["-changed", "-pk"]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("curate:draft", args=[self.pk])

    @property
    def content(self) -> bytes:
        return decompress(self.packed_content)

    @property
    def companions(self) -> dict[str, bytes]:
        return unpack(self.packed_companions, dict[str, bytes]) if self.packed_companions else {}

    @property
    def lacking(self) -> list[str]:
        """What must be filled in before it can be published."""
        return self.lacks.splitlines()

    @property
    def can_get_doi(self) -> bool:
        if settings.DATACITE and self.is_open and not (self.entry and self.entry.minted_doi):
            with suppress(Refusal):
                record = read_single(self.file, self.content, self.companions).record
                return not record.doi and record.kind is not Kind.PERSON
        return False

    @property
    def is_open(self) -> bool:
        return self.state not in self.CLOSED

    @property
    def is_submitted(self) -> bool:
        return self.state == self.State.SUBMITTED

    @property
    def is_overtaken(self) -> bool:
        """The record has changed since the draft was begun."""
        return self.is_open and self.entry is not None and self.entry.current_id != self.base_id
