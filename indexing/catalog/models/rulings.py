"""Managers' decisions on pairs of platforms."""

from django.db import models


class PlatformRuling(models.Model):
    """That two platforms are one, or are not. Each is a record's identity, or a key of its name."""

    one = models.TextField()
    other = models.TextField()
    same = models.BooleanField()

    class Meta:
        ordering = ["one", "other"]

    def __str__(self) -> str:
        return f"{self.one} {'is' if self.same else 'is not'} {self.other}"
