"""The DOIs that this site has given out, and how far DataCite has followed."""

from django.db import models

from indexing.catalog.models import Entry
from indexing.names import doi_address


class Doi(models.Model):
    """Drafts hold it while it is reserved. It has an entry once it is that record's DOI."""

    class State(models.TextChoices):
        DRAFT = "draft", "Reserved"
        FINDABLE = "findable"
        REGISTERED = "registered", "Registered, not findable"

    name = models.CharField(max_length=100, unique=True)  # in lower case, as aliases are
    entry = models.OneToOneField(Entry, models.PROTECT, null=True, related_name="doi")
    wanted = models.CharField(max_length=10, choices=State, default=State.DRAFT)
    confirmed = models.CharField(max_length=10, choices=State, blank=True)
    digest = models.CharField(max_length=32, blank=True)  # of what DataCite has; empty if unsure
    seen = models.TextField(blank=True)  # the entry and the settings, as last looked at
    error = models.TextField(blank=True)
    failures = models.PositiveIntegerField(default=0)  # in a row
    retry = models.DateTimeField(null=True)

    def __str__(self) -> str:
        return self.name

    @property
    def address(self) -> str:
        return doi_address(self.name)
