"""The site itself as JSON-LD."""

from django import template
from django.conf import settings
from django.http import HttpRequest
from django.utils.safestring import SafeString

from portal.export import jsonld
from portal.landing.signposts import as_script
from portal.site import absolute, description, publisher

register = template.Library()


@register.filter
def data_catalog(request: HttpRequest) -> SafeString:
    name, home = settings.ORRERY_SITE_NAME, absolute(request, "/")
    return as_script(jsonld.catalogue(name, home, description(), publisher()))
