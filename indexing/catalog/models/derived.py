"""Tables that are worked out from the originals, so that questions about them are quick."""

from typing import Self

from django.db import models

from indexing.catalog.models.entries import Entry, is_public
from indexing.catalog.models.sources import Source
from indexing.record import Relation

# Without a line, these follow from an identifier or a registry's index, and nobody can mend them.
IMPLIED = (Relation.PART_OF, Relation.SERVICE_FOR)


class LinkQuerySet(models.QuerySet["Link"]):
    def dangling(self) -> Self:
        unresolved = self.filter(target=None).exclude(identifier="")
        return unresolved.exclude(relation__in=IMPLIED, line=None)

    def to_public(self) -> Self:
        """Targets are resolved a moment after a change, so this checks them again."""
        return self.filter(is_public("target__"))

    def from_public(self) -> Self:
        return self.filter(is_public("entry__"))


class Link(models.Model):
    """A reference, kept by identifier so that it resolves whenever its target arrives."""

    entry = models.ForeignKey(Entry, models.CASCADE, related_name="links")
    relation = models.CharField(max_length=20)
    kind = models.CharField(max_length=20, db_default="")  # the entry's, for the indexes below
    identifier = models.TextField(blank=True)  # empty for a platform that is known by name alone
    key = models.TextField(db_index=True)
    line = models.PositiveIntegerField(null=True)
    target = models.ForeignKey(
        Entry, models.SET_NULL, null=True, related_name="backlinks", db_index=False
    )

    objects = LinkQuerySet.as_manager()

    class Meta:
        # A landing page reads the start of each list of what points at its record.
        indexes = [
            models.Index(fields=["target", "relation", "kind"], name="link_to_entry"),
            models.Index(
                # Without the first two, SQLite takes the other index for the closer fit.
                fields=["target", "relation", "key", "kind"],
                condition=models.Q(target=None, relation=Relation.PLATFORM.value),
                name="link_to_platform_name",
            ),
        ]

    def __str__(self) -> str:
        return f"{self.relation} {self.identifier or self.key}"


class Alias(models.Model):
    """Another identifier that leads to an entry."""

    class Kind(models.TextChoices):
        EARLIER = "earlier"
        ALTERNATE = "alternate"
        DOI = "doi"
        REDIRECT = "redirect"  # the entry only tells of it; it leads to `forward`

    entry = models.ForeignKey(Entry, models.CASCADE, related_name="aliases")
    kind = models.CharField(max_length=10, choices=Kind)
    key = models.TextField(db_index=True)
    forward = models.TextField(blank=True, db_index=True)

    class Meta:
        verbose_name_plural = "aliases"

    def __str__(self) -> str:
        return self.key


class EntryFinding(models.Model):
    """A finding on the document that an entry shows."""

    entry = models.ForeignKey(Entry, models.CASCADE, related_name="findings")
    code = models.CharField(max_length=30)
    message = models.TextField()
    line = models.PositiveIntegerField(null=True)
    element = models.TextField(blank=True)

    def __str__(self) -> str:
        return self.message


class KnownFile(models.Model):
    """A file whose records are all stored, so that it need not be parsed again."""

    source = models.ForeignKey(Source, models.CASCADE, db_index=False)
    digest = models.CharField(max_length=32)
    sightings = models.BinaryField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["digest", "source"], name="known_file")]

    def __str__(self) -> str:
        return self.digest


class Craft(models.Model):
    """What an identifier or name of a platform or instrument stands for once they are merged."""

    key = models.TextField(primary_key=True)
    value = models.TextField()  # empty for a name that means several
    packed = models.BinaryField()

    def __str__(self) -> str:
        return self.key


class Label(models.Model):
    """How a facet value that no vocabulary lists is shown, and the words that find it."""

    facet = models.CharField(max_length=30)
    value = models.TextField()
    label = models.TextField()
    words = models.TextField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["value", "facet"], name="one_label")]

    def __str__(self) -> str:
        return self.label


class State(models.Model):
    """A single fact about the catalogue, such as which index follows it."""

    INDEX = "index"
    SWEPT = "swept"

    name = models.CharField(max_length=30, primary_key=True)
    value = models.TextField()

    def __str__(self) -> str:
        return self.name

    @classmethod
    def read(cls, name: str) -> str:
        return cls.objects.filter(name=name).values_list("value", flat=True).first() or ""

    @classmethod
    def write(cls, name: str, value: str) -> None:
        cls.objects.update_or_create(name=name, defaults={"value": value})
