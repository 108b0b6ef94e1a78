"""Files that wait outside the catalogue until their sender has seen the preview."""

from datetime import timedelta
from typing import Self

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone

from indexing.catalog.models import Source
from indexing.catalog.packing import unpack
from indexing.ingest.previewing import Contents
from indexing.ingest.uploads import File

KEPT_FOR = timedelta(days=1)


class PendingUploadQuerySet(models.QuerySet["PendingUpload"]):
    def fresh(self) -> Self:
        return self.filter(created__gte=timezone.now() - KEPT_FOR)

    def expired(self) -> Self:
        return self.filter(created__lt=timezone.now() - KEPT_FOR)


class PendingUpload(models.Model):
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="+")
    source = models.ForeignKey(Source, models.CASCADE, related_name="+")
    created = models.DateTimeField(default=timezone.now)
    attempts = models.PositiveSmallIntegerField(db_default=0, default=0)  # at reading the files
    packed_contents = models.BinaryField()  # empty until the files have been read
    packed_files = models.BinaryField()

    objects = PendingUploadQuerySet.as_manager()

    def __str__(self) -> str:
        return f"Upload {self.pk} to {self.source}"

    def get_absolute_url(self) -> str:
        return reverse("curate:upload", args=[self.pk])

    @property
    def is_read(self) -> bool:
        return bool(self.packed_contents)

    @property
    def contents(self) -> Contents:
        return unpack(self.packed_contents, Contents)

    @property
    def files(self) -> list[File]:
        return unpack(self.packed_files, list[File])
