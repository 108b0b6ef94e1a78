"""Work that is under way. None of it is truth: marks say what is left to do."""

from django.db import models
from django.utils import timezone


class Claim(models.Model):
    """An identifier that a transaction is working on. No row is ever committed."""

    key = models.TextField(primary_key=True)

    def __str__(self) -> str:
        return self.key


class Pass(models.Model):
    """One round of indexing that workers share, a phase at a time."""

    class Phase(models.TextChoices):
        NEW = "new"
        RESOLVE = "resolve"
        STAMP = "stamp"
        WRITE = "write"
        BUILD = "build"

    generation = models.CharField(max_length=40, blank=True)  # that it builds; else the live one
    phase = models.CharField(max_length=10, choices=Phase, default=Phase.NEW)
    runs = models.JSONField(default=list)  # those that were concluded before it began
    again = models.BooleanField(default=False)  # another was asked for meanwhile
    advanced = models.DateTimeField(default=timezone.now)

    class Meta:
        verbose_name_plural = "passes"

    def __str__(self) -> str:
        return f"Pass {self.pk}"


class Step(models.Model):
    """The work of a pass's phase on a range of entry ids."""

    part_of = models.ForeignKey(Pass, models.CASCADE, related_name="steps", db_index=False)
    first = models.PositiveBigIntegerField()
    last = models.PositiveBigIntegerField()
    done = models.BooleanField(default=False)
    built = models.BinaryField(default=b"")  # the id and serial of each entry put in a new index

    class Meta:
        indexes = [models.Index(fields=["part_of", "done", "id"], name="step_to_do")]

    def __str__(self) -> str:
        return f"Entries {self.first} to {self.last}"
