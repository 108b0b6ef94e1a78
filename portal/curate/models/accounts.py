"""Who may curate what."""

import hashlib
import secrets

from django.conf import settings
from django.contrib.auth.models import User
from django.db import models
from django.utils import timezone

from indexing.catalog.models import Source


class Grant(models.Model):
    """Makes an account a curator of a source, or its publisher."""

    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="grants")
    source = models.ForeignKey(Source, models.CASCADE, related_name="grants")
    publishes = models.BooleanField("publisher", default=False)
    # Such grants are made anew at each sign-in, beside any that a manager gave.
    from_groups = models.BooleanField("from the provider's groups", default=False, editable=False)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["user", "source", "from_groups"], name="one_grant")
        ]
        permissions = [("manage", "Can publish, withdraw and configure every source")]

    def __str__(self) -> str:
        return f"{self.user} curates {self.source}"


class Identity(models.Model):
    """Who an account is at an OpenID Connect provider. Names and addresses there can change."""

    user = models.OneToOneField(settings.AUTH_USER_MODEL, models.CASCADE, related_name="identity")
    issuer = models.CharField(max_length=500)
    subject = models.CharField(max_length=255)
    manages_by_group = models.BooleanField(default=False, editable=False)

    class Meta:
        verbose_name_plural = "identities"
        constraints = [models.UniqueConstraint(fields=["issuer", "subject"], name="one_identity")]

    def __str__(self) -> str:
        return f"{self.subject} at {self.issuer}"


class Notice(models.Model):
    """An account has been told by mail of something that still waits."""

    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="notices")
    item = models.CharField(max_length=100)  # the path of its page
    sent = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return f"{self.user} knows of {self.item}"


class TokenManager(models.Manager["Token"]):
    def issue(self, user: User, name: str) -> str:
        """Gives the secret, which cannot be had again."""
        secret = f"orrery_{secrets.token_urlsafe(32)}"
        self.create(user=user, name=name, digest=_digest(secret))
        return secret

    def holder(self, secret: str) -> User | None:
        usable = self.filter(digest=_digest(secret), user__is_active=True)
        if not (token := usable.select_related("user").first()):
            return None
        if token.last_used != (today := timezone.localdate()):
            usable.update(last_used=today)
        return token.user


class Token(models.Model):
    """Lets a script use the write API with its account's rights. Deleting it revokes it."""

    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="tokens")
    name = models.CharField(max_length=100)
    digest = models.CharField(max_length=64, unique=True, editable=False)
    created = models.DateField(auto_now_add=True)
    last_used = models.DateField(null=True, editable=False)

    objects = TokenManager()

    class Meta:
        ordering = ["name"]
        verbose_name = "API token"

    def __str__(self) -> str:
        return self.name


def _digest(secret: str) -> str:
    """A secret of 256 random bits needs neither salt nor a slow hash."""
    return hashlib.sha256(secret.encode()).hexdigest()
