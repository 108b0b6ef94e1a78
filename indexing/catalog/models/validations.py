"""What has been shown or judged of a document, beyond what reading it tells."""

from django.db import models

from indexing.catalog.models.entries import Original


class Validation(models.Model):
    """It belongs to the document and not to the entry, so it lapses when the record changes."""

    original = models.OneToOneField(
        Original, models.CASCADE, primary_key=True, related_name="validation"
    )
    checked = models.DateTimeField(null=True)
    links_work = models.BooleanField(null=True)  # unknown if it has no link that can be checked
    broken_links = models.JSONField(default=dict)  # address to cause
    granted = models.PositiveSmallIntegerField(null=True)
    granted_by = models.CharField(max_length=200, blank=True)
    granted_on = models.DateField(null=True)

    def __str__(self) -> str:
        return f"Validation of document {self.pk}"
