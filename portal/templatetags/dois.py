"""Whether pages offer DOIs."""

from django import template
from django.conf import settings

register = template.Library()


@register.simple_tag
def gives_dois() -> bool:
    return settings.DATACITE is not None
