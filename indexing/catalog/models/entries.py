"""Records, the documents that they were read from, and their history."""

from functools import cached_property
from typing import Self

from django.db import models
from django.utils import timezone

from indexing.catalog.models.sources import Run, Source
from indexing.catalog.packing import decompress, unpack
from indexing.findings import Finding
from indexing.names import identity
from indexing.record import Record, Visibility


class Original(models.Model):
    """A document as it arrived, never changed, and what today's reader makes of it."""

    source = models.ForeignKey(Source, models.PROTECT, db_index=False)
    digest = models.CharField(max_length=32, db_index=True)
    file = models.TextField()  # as messages name it
    path = models.TextField()  # within its source
    version = models.TextField(blank=True)
    stamp = models.PositiveIntegerField(db_index=True)
    schema_stamp = models.CharField(max_length=16, db_default="", db_index=True)  # if checked
    passes_schema = models.BooleanField(db_default=False)
    # Last, and smallest first, since SQLite reads through a row to reach a column.
    packed_findings = models.BinaryField()
    packed_record = models.BinaryField()
    packed_companions = models.BinaryField()
    packed_content = models.BinaryField()

    def __str__(self) -> str:
        return self.file

    @cached_property
    def record(self) -> Record:
        return unpack(self.packed_record, Record)

    @property
    def findings(self) -> list[Finding]:
        return unpack(self.packed_findings, list[Finding]) if self.packed_findings else []

    @property
    def content(self) -> bytes:
        return decompress(self.packed_content)

    @property
    def companions(self) -> dict[str, bytes]:
        return unpack(self.packed_companions, dict[str, bytes]) if self.packed_companions else {}


def is_public(path: str = "") -> models.Q:
    """The one rule for who may see a record, for an entry at the end of a lookup path."""
    return models.Q(**{f"{path}hidden": False, f"{path}withdrawn": ""})


class EntryQuerySet(models.QuerySet["Entry"]):
    def citable(self) -> Self:
        """What the public may know of: live records, and the tombstones of withdrawn ones."""
        return self.filter(hidden=False)

    def public(self) -> Self:
        return self.filter(is_public())

    def harvestable(self) -> Self:
        """Also hidden records that were public, of which a mirror must learn that they are gone."""
        return self.citable() | self.filter(was_public=True)

    def conflicts(self) -> Self:
        return self.filter(in_conflict=True, withdrawn="")

    def named(self, identifier: str) -> Self:
        return self.filter(identity=identity(identifier))

    def with_record(self) -> Self:
        return self.select_related("current").defer(
            "current__packed_content", "current__packed_companions"
        )


class Entry(models.Model):
    """One identifier's place in the catalogue. Entries are withdrawn, never deleted."""

    class Withdrawn(models.TextChoices):
        NO = ""
        BY_SOURCE = "source"  # returns when the source has it again
        BY_MANAGER = "manager"

    class Mark(models.IntegerChoices):
        INDEXED = 0
        STALE = 1  # needs indexing
        CHANGED = 2  # needs indexing, and so does what depends on it

    identifier = models.TextField()
    identity = models.TextField(unique=True)
    key = models.TextField(db_index=True)
    # Those that harvesters may have had it under. They differ only in case, so they have its key.
    former_spellings = models.JSONField(db_default=[])
    source = models.ForeignKey(Source, models.PROTECT, related_name="entries")
    current = models.ForeignKey(Original, models.PROTECT, related_name="+", db_index=False)
    # What the source last gave. It differs from `current` while a local correction stands.
    upstream = models.ForeignKey(
        Original, models.PROTECT, related_name="+", null=True, db_index=False
    )
    # What the correction was made to, while it lacks changes that the source has made since.
    merge_base = models.ForeignKey(
        Original, models.PROTECT, related_name="+", null=True, db_index=False
    )
    in_conflict = models.BooleanField(default=False)
    title = models.TextField()
    kind = models.CharField(max_length=20, db_index=True)
    standard = models.CharField(max_length=20)
    # The record says so itself, or one of the next two is set. Those two outlast every harvest.
    hidden = models.BooleanField(default=False)
    hidden_by_hand = models.BooleanField(db_default=False)
    embargo = models.DateField(null=True)  # the day on which it ends; the sweep then clears it
    was_public = models.BooleanField(db_default=False)  # at some time before its last change
    minted_doi = models.TextField(db_default="")  # this site's own, whatever the document says
    lacks_licence = models.BooleanField(default=False)
    lacks_doi = models.BooleanField(default=False)
    lacks_coverage = models.BooleanField(default=False)
    lacks_access = models.BooleanField(default=False)
    withdrawn = models.CharField(max_length=10, choices=Withdrawn, blank=True)
    withdrawal_reason = models.TextField(blank=True)
    changed = models.DateTimeField(db_index=True)
    mark = models.SmallIntegerField(choices=Mark, default=Mark.CHANGED)
    serial = models.PositiveBigIntegerField(default=1)  # rises with each mark
    # For harvesters; see `catalog.datestamps`.
    datestamp = models.DateTimeField(default=timezone.now)
    export_digest = models.CharField(max_length=16, db_default="")
    export_tags = models.TextField(db_default="")
    exports_stale = models.BooleanField(db_default=False)

    objects = EntryQuerySet.as_manager()

    class Meta:
        verbose_name_plural = "entries"
        indexes = [
            models.Index(fields=["mark", "id"], name="entry_mark"),
            models.Index(fields=["datestamp", "id"], name="entry_datestamp"),
            models.Index(
                fields=["embargo"], condition=models.Q(embargo__isnull=False), name="entry_embargo"
            ),
            models.Index(
                fields=["source"], condition=models.Q(in_conflict=True), name="entry_in_conflict"
            ),
            models.Index(
                fields=["id"], condition=models.Q(exports_stale=True), name="entry_exports_stale"
            ),
        ]

    def __str__(self) -> str:
        return self.identifier

    @property
    def record(self) -> Record:
        return self.current.record

    @cached_property
    def public(self) -> bool:
        """For many entries, annotate them with `is_public()` under this name instead."""
        return Entry.objects.public().filter(pk=self.pk).exists()

    @property
    def hides_itself(self) -> bool:
        return self.record.visibility is Visibility.HIDDEN

    @property
    def is_withheld(self) -> bool:
        return self.hidden_by_hand or self.embargo is not None

    @property
    def is_corrected(self) -> bool:
        return self.upstream_id is not None and self.upstream_id != self.current_id


class Revision(models.Model):
    """Who did what to an entry, when and why."""

    class Action(models.TextChoices):
        CREATED = "created"
        UPDATED = "updated"
        KEPT = "kept", "Kept, not shown"
        EDITED = "edited"
        REVERTED = "reverted"
        WITHDRAWN = "withdrawn"
        RESTORED = "restored"
        HIDDEN = "hidden"
        EMBARGOED = "embargoed"
        RELEASED = "released"

    entry = models.ForeignKey(Entry, models.PROTECT, related_name="revisions")
    original = models.ForeignKey(Original, models.PROTECT, related_name="revisions")
    action = models.CharField(max_length=10, choices=Action)
    actor = models.CharField(max_length=200)
    reason = models.TextField(blank=True)
    run = models.ForeignKey(Run, models.PROTECT, null=True, related_name="revisions")
    change_set = models.ForeignKey("ChangeSet", models.PROTECT, null=True, related_name="revisions")
    created = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return f"{self.get_action_display()} by {self.actor}"


class PlatformAlias(models.Model):
    """A site's ruling that a platform is the same craft as another, or as no other."""

    name = models.CharField("name or identifier", max_length=500, unique=True)
    same_as = models.CharField(max_length=500, blank=True)

    class Meta:
        ordering = ["name"]
        verbose_name_plural = "platform aliases"

    def __str__(self) -> str:
        return self.name
