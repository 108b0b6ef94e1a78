"""Filters for the harvest and quality pages, and for their parts that other pages include."""

from django import template

from indexing.catalog.models import Entry, Run
from indexing.catalog.quality import validation_level
from indexing.ingest.concluding import COUNTS
from indexing.redaction import shown

register = template.Library()

register.filter("validation_level", validation_level)
register.filter("without_password", shown)


@register.filter
def first_held(run: Run, count: int) -> list[Entry]:
    return list(Entry.objects.filter(pk__in=run.held[:count]).order_by("identifier"))


@register.filter
def counts_in_words(run: Run) -> str:
    return ", ".join(f"{run.counts[name]:,} {name}" for name in COUNTS if run.counts.get(name))


@register.filter
def percent_of(part: int, whole: int) -> str:
    """Never rounded to none or to all."""
    percent = round(100 * part / whole)
    if 0 < part < whole and percent in (0, 100):
        return ">99%" if percent else "<1%"
    return f"{percent}%"
