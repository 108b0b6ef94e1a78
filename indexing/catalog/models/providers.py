"""The names that records give to data centres, and which of them are one."""

from django.db import models

from indexing.catalog.models.entries import Entry


class ProviderMention(models.Model):
    """A data centre as a public entry names it."""

    entry = models.ForeignKey(Entry, models.CASCADE, related_name="provider_mentions")
    mention = models.TextField(db_index=True)  # as JSON

    def __str__(self) -> str:
        return self.mention


class ProviderName(models.Model):
    """What a name stands for once the names of one data centre are merged."""

    key = models.TextField(primary_key=True)
    provider = models.TextField()  # as JSON

    def __str__(self) -> str:
        return self.key
