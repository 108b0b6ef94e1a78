"""Filters that any page may use."""

from collections.abc import Sequence
from datetime import datetime

from django import template
from django.utils.safestring import SafeString

from indexing.record import Span
from indexing.spans import ends, extent
from indexing.times import describe_duration
from indexing.vocab.terms import STANDARDS
from indexing.vocab.vocabulary import humanise
from portal import markup, site

register = template.Library()

register.filter("record_path", site.record_path)
register.filter("duration", describe_duration)
register.filter("humanise", humanise)
register.filter("ends", ends)


@register.filter
def standard_name(standard: str) -> str:
    return STANDARDS.label(standard)


@register.filter
def rendered(text: str, marked_up: bool = False) -> SafeString:
    return markup.render(text, marked_up)


@register.filter
def day(moment: datetime | None) -> str:
    return moment.date().isoformat() if moment else ""


@register.filter
def days(span: Span) -> str:
    """A span by its first and last day."""
    start, end = (each.words or day(each.moment) for each in ends(span))
    if not start:
        return f"until {end or 'present'}"
    return start if start == end else f"{start} to {end or 'present'}"


def coverage(spans: Sequence[Span]) -> str:
    """Several spans by the first and last day of them all."""
    whole = extent(spans)
    return days(whole) + (" (in parts)" if len(spans) > 1 else "") if whole else ""


@register.filter
def thousands(number: int) -> str:
    return f"{number:,}"
