"""What the curators' navigation says of the person and of the work that waits."""

from typing import NamedTuple

from django import template
from django.contrib.auth.models import User

from portal.curate import rights
from portal.curate.editing.drafts import drafts_of

register = template.Library()
register.filter(rights.is_publisher)


class Waiting(NamedTuple):
    drafts: int
    conflicts: int


@register.simple_tag
def waiting_for(user: User) -> Waiting:
    return Waiting(drafts_of(user).submitted().count(), rights.entries_of(user).conflicts().count())


@register.filter
def role(user: User) -> str:
    if rights.is_manager(user):
        return "Manager"
    publishes = set(user.grants.values_list("publishes", flat=True))
    return "Publisher" if True in publishes else "Curator" if publishes else "No rights yet"
