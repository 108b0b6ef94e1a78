"""The site's own look and words. Tags, since the page for a server error has no context."""

from django import template
from django.conf import settings
from django.utils.safestring import SafeString

from portal.site_folder import Site, markdown
from portal.site_folder.schema import Colours

register = template.Library()


@register.simple_tag
def site_toml() -> Site:
    site: Site = settings.ORRERY_SITE
    return site


@register.simple_tag
def name_of_site() -> str:
    return str(settings.ORRERY_SITE_NAME)


@register.filter
def has_colours(site: Site) -> bool:
    return site.colours != Colours()


@register.filter(name="markdown")
def as_html(text: str) -> SafeString:
    return markdown.render(text).html
