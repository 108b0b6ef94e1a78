"""Who may curate what."""

from django.conf import settings
from django.db import models

from indexing.catalog.models import Source


class Grant(models.Model):
    """Makes an account a curator of a source."""

    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="grants")
    source = models.ForeignKey(Source, models.CASCADE, related_name="grants")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["user", "source"], name="one_grant")]
        permissions = [("manage", "Can publish, withdraw and configure every source")]

    def __str__(self) -> str:
        return f"{self.user} curates {self.source}"
