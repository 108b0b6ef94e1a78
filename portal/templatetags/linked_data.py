"""The site itself as JSON-LD."""

from django import template
from django.conf import settings
from django.http import HttpRequest
from django.utils.safestring import SafeString

from portal.export import jsonld
from portal.landing.signposts import as_script
from portal.site import absolute

register = template.Library()


@register.filter
def data_catalog(request: HttpRequest) -> SafeString:
    name = settings.ORRERY_SITE_NAME
    description = f"The science data catalogue of {name}."
    return as_script(jsonld.catalogue(name, absolute(request, "/"), description, name))
