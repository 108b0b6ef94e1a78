"""Where records come from, and each time that they were read."""

import msgspec
from django.core.validators import RegexValidator
from django.db import models
from django.utils import timezone

from indexing.findings import Finding

CREDENTIALS_PREFIX = "ORRERY_CREDENTIALS_"
CREDENTIALS_VARIABLE = rf"{CREDENTIALS_PREFIX}[A-Z0-9_]+\Z"


class Source(models.Model):
    """The owner of some records. With a location it can be harvested."""

    class Type(models.TextChoices):
        MANUAL = "manual", "Added by hand"
        FOLDER = "folder", "Folder"
        GIT = "git", "Git repository"
        HTTP = "http", "HTTP file, archive or folder"
        OAI = "oai", "OAI-PMH"

    name = models.SlugField(max_length=100, unique=True)
    type = models.CharField(max_length=10, choices=Type, default=Type.MANUAL)
    location = models.CharField(max_length=2000, blank=True)
    credentials = models.CharField(  # the name of an environment variable, never its value
        max_length=100,
        blank=True,
        validators=[
            RegexValidator(
                f"^{CREDENTIALS_VARIABLE}",
                f"Give the name of a variable: {CREDENTIALS_PREFIX}, then capitals, digits and _.",
            )
        ],
    )
    branch = models.CharField(max_length=200, blank=True)
    oai_prefix = models.CharField("OAI-PMH metadata prefix", max_length=100, blank=True)
    oai_set = models.CharField("OAI-PMH set", max_length=200, blank=True)
    oai_from = models.CharField(max_length=30, blank=True, editable=False)
    every_hours = models.PositiveIntegerField(null=True, blank=True)
    check_links = models.BooleanField(default=False)
    # An address that an operator gave at the command line is not held to the browser's rules.
    trusted = models.BooleanField(default=False, editable=False)

    class Meta:
        ordering = ["name"]

    def __str__(self) -> str:
        return self.name


class Run(models.Model):
    """One reading of files into a source."""

    class Origin(models.TextChoices):
        COMMAND = "command"  # read by the command that made it, so nobody else can start it again
        HARVEST = "harvest"
        UPLOAD = "upload"

    class State(models.TextChoices):
        QUEUED = "queued"
        READING = "reading"
        STORING = "storing"  # every batch has been made
        INDEXING = "indexing"
        DONE = "done"
        HELD = "held", "Waiting for a decision"
        FAILED = "failed"

    ACTIVE = (State.QUEUED, State.READING, State.STORING, State.INDEXING)

    source = models.ForeignKey(Source, models.PROTECT, related_name="runs")
    origin = models.CharField(max_length=10, choices=Origin)
    actor = models.CharField(max_length=200)
    prune = models.BooleanField(default=False)
    force = models.BooleanField(default=False)
    embargo = models.DateField(null=True, blank=True)  # for the records that it creates or changes
    state = models.CharField(max_length=10, choices=State, default=State.QUEUED, db_index=True)
    started = models.DateTimeField(default=timezone.now)
    finished = models.DateTimeField(null=True, blank=True)
    attempts = models.PositiveIntegerField(default=0)
    files_expected = models.IntegerField(default=0)
    files_done = models.PositiveIntegerField(default=0)
    # It broke off, or could use nothing. A run that only refused some files is done.
    incomplete = models.BooleanField(default=False)
    counts = models.JSONField(default=dict)
    problems = models.JSONField(default=list)  # Findings that belong to no stored record
    held = models.JSONField(default=list)  # entries that it would withdraw
    sightings = models.BinaryField(default=b"")  # what it saw; dropped a day later
    oai_from = models.CharField(max_length=30, blank=True)  # the source's, if this run succeeds

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return f"Run {self.pk} of {self.source}"

    @property
    def is_active(self) -> bool:
        return self.state in self.ACTIVE

    @property
    def is_by_hand(self) -> bool:
        return self.origin == self.Origin.UPLOAD

    @property
    def refused(self) -> int:
        return int(self.counts.get("failed", 0))

    @property
    def findings(self) -> list[Finding]:
        return msgspec.convert(self.problems, list[Finding])


class Upload(models.Model):
    """A file from the browser or the API, kept until its run has read it."""

    run = models.ForeignKey(Run, models.CASCADE, related_name="uploads")
    name = models.TextField()
    content = models.BinaryField()

    def __str__(self) -> str:
        return self.name


class Batch(models.Model):
    """Files of a run that any worker can take. They are kept here since workers share no disk."""

    run = models.ForeignKey(Run, models.CASCADE, related_name="batches")
    queued = models.DateTimeField(default=timezone.now)
    attempts = models.PositiveIntegerField(default=0)
    tally = models.BinaryField(null=True)  # set when it is done
    files = models.BinaryField(default=b"")

    def __str__(self) -> str:
        return f"Batch {self.pk}"
