"""A site's own pages, and its colours."""

import logging

from django.conf import settings
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.cache import cache_control
from django.views.decorators.http import require_safe

from portal.site_folder import colours, markdown

logger = logging.getLogger(__name__)


@require_safe
def page(request: HttpRequest, name: str) -> HttpResponse:
    """The name is looked up among the files, and never made into a path."""
    folder = settings.ORRERY_SITE_DIR
    files = (folder / "pages").glob("[!.]*.md") if folder else ()
    file = next((each for each in files if each.stem == name and each.is_file()), None)
    if file is None:
        raise Http404
    text = file.read_bytes().decode("utf-8-sig", "replace")
    if "\N{REPLACEMENT CHARACTER}" in text:
        logger.warning("%s is not in UTF-8, so some of its letters are not shown", file)
    untitled = name.replace("-", " ").capitalize()
    return render(request, "site/page.html", {"text": markdown.render(text), "name": untitled})


@require_safe
@cache_control(max_age=600)  # as long as static files
def stylesheet(request: HttpRequest) -> HttpResponse:
    css = colours.stylesheet(settings.ORRERY_SITE.colours)
    return HttpResponse(css, content_type="text/css; charset=utf-8")
