"""The account of somebody whom the provider vouches for, and the rights that their groups give."""

import logging
import re
from itertools import count
from typing import Any

from django.conf import settings
from django.contrib.auth.models import User

from indexing.catalog.locks import writing
from indexing.catalog.models import Source
from portal.curate.models import Identity
from portal.curate.rights import set_manager

logger = logging.getLogger(__name__)

Claims = dict[str, Any]


def account_for(claims: Claims) -> User:
    """Found by issuer and subject alone: anybody may choose a name or an address at a provider."""
    key = {"issuer": settings.ORRERY_OIDC_ISSUER.rstrip("/"), "subject": claims["sub"]}
    with writing():
        identity = Identity.objects.filter(**key).first() or Identity(
            user=User.objects.create_user(_free_name(claims)), **key
        )
        user = identity.user
        if claims.get("email_verified") in (True, "true") and claims.get("email"):
            user.email = str(claims["email"])[:254]
        _follow_groups(identity, _groups(claims))
        user.save()
        identity.save()
    return user


def _free_name(claims: Claims) -> str:
    given = claims.get("preferred_username") or claims.get("email") or claims["sub"]
    name = re.sub(r"[^\w.@+-]+", "-", User.normalize_username(str(given)))[:140]
    names = (f"{name}-{number}" if number > 1 else name for number in count(1))
    return next(each for each in names if not User.objects.filter(username__iexact=each).exists())


def _groups(claims: Claims) -> list[str]:
    """A claim's name may have dots of its own, or be a path such as `realm_access.roles`."""
    name = settings.ORRERY_OIDC_GROUPS_CLAIM
    value: Any = claims
    for step in [name] if name in claims else name.split("."):
        value = value.get(step) if isinstance(value, dict) else None
    return [
        each for each in (value if isinstance(value, list) else [value]) if isinstance(each, str)
    ]


def _follow_groups(identity: Identity, groups: list[str]) -> None:
    user = identity.user
    rights = {right for group in groups for right in settings.ORRERY_OIDC_RIGHTS.get(group, [])}
    if identity.manages_by_group or not user.is_superuser:
        identity.manages_by_group = "manager" in rights
        set_manager(user, identity.manages_by_group)
    user.grants.filter(from_groups=True).delete()
    for name in {right.partition(":")[2] for right in rights - {"manager"}}:
        if source := Source.objects.filter(name=name).first():
            user.grants.create(
                source=source, publishes=f"publisher:{name}" in rights, from_groups=True
            )
        else:
            logger.warning("ORRERY_OIDC_RIGHTS names the source “%s”, which does not exist", name)
