"""One replacement in many records, as it was planned, made and perhaps undone."""

from django.db import models
from django.urls import reverse
from django.utils import timezone

from indexing.catalog.models.entries import Entry, Original
from indexing.formats.replacing import Replacement


class ChangeSet(models.Model):
    class State(models.TextChoices):
        PLANNED = "planned", "Previewed"
        APPLIED = "applied"
        UNDONE = "undone"

    old = models.TextField()
    new = models.TextField(blank=True)
    whole = models.BooleanField(default=False)
    state = models.CharField(max_length=10, choices=State, default=State.PLANNED)
    actor = models.CharField(max_length=200)  # who brought it into its state
    changed = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return f"Replace “{self.old}” with “{self.new}”" if self.new else f"Remove “{self.old}”"

    def get_absolute_url(self) -> str:
        return reverse("curate:change_set", args=[self.pk])

    @property
    def replacement(self) -> Replacement:
        return Replacement(self.old, self.new, self.whole)


class Change(models.Model):
    """A change set's part in one entry. `after` is empty until it has been made."""

    change_set = models.ForeignKey(ChangeSet, models.CASCADE, related_name="changes")
    entry = models.ForeignKey(Entry, models.CASCADE, related_name="+")
    before = models.ForeignKey(Original, models.PROTECT, related_name="+", db_index=False)
    after = models.ForeignKey(Original, models.PROTECT, related_name="+", null=True, db_index=False)
    skipped = models.TextField(blank=True)  # why it was not made or, with `after`, not undone

    def __str__(self) -> str:
        return f"Change to entry {self.entry_id}"
