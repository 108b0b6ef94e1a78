"""Filters and tags for landing pages."""

from datetime import datetime, time

from django import template
from django.conf.locale import LANG_INFO
from django.utils.html import format_html

from indexing.names import doi_address
from indexing.record import AccessPoint
from indexing.times import iso_duration, iso_time
from indexing.vocab.vocabulary import humanise
from portal.export import facts
from portal.landing.edition import Edition
from portal.landing.values import search_address
from portal.maps.drawing import in_words

register = template.Library()

register.filter("web_address", facts.web_address)
register.filter("doi_address", doi_address)
register.filter("orcid_address", facts.orcid_address)
register.filter("language_tag", facts.language_tag)
register.filter("iso_time", iso_time)
register.filter("in_words", in_words)


@register.simple_tag
def web_link(address: str, text: str = "") -> str:
    """A link if the record's address is one of the web, and otherwise only text."""
    if url := facts.web_address(address):
        return format_html('<a href="{}" rel="nofollow">{}</a>', url, text or address)
    return text or address


@register.simple_tag
def query(edition: Edition, **parameters: str | int) -> str:
    return edition.query(**parameters)


@register.filter
def moment(value: datetime) -> str:
    """To the second, or only the day where it is the start or the end of one."""
    clock = value.time().replace(microsecond=0)
    day = value.date().isoformat()
    return day if clock in (time.min, time(23, 59, 59)) else f"{day} {clock}"


@register.filter
def language_name(code: str) -> str:
    return str(LANG_INFO.get(code.lower(), {}).get("name", code))


@register.filter
def role_name(role: str) -> str:
    """Standards write PrincipalInvestigator, pointOfContact and TECHNICAL CONTACT."""
    return humanise(role.lower() if role.isupper() and len(role) > 3 else role)


@register.filter
def cadence_search(seconds: float) -> str:
    return search_address(kind="all", cadence=iso_duration(seconds))


@register.filter
def point_name(point: AccessPoint) -> str:
    """An access point without a name goes by its host."""
    return point.name or point.url.split("://", 1)[-1].split("/")[0] or point.protocol
