"""Filters for the parts of the harvest and quality pages that other pages include."""

from django import template

from indexing.catalog.models import Entry, Run
from indexing.catalog.quality import validation_level

register = template.Library()

register.filter("validation_level", validation_level)


@register.filter
def first_held(run: Run, count: int) -> list[Entry]:
    return list(Entry.objects.filter(pk__in=run.held[:count]).order_by("identifier"))
