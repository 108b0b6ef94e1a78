"""A line in the log for each request, where ORRERY_ACCESS_LOG asks for it."""

import logging
import time

from django.conf import settings
from django.core.exceptions import MiddlewareNotUsed
from django.http import HttpRequest
from django.http.response import HttpResponseBase
from django.utils.encoding import escape_uri_path

from portal.curate.accounts.clients import client_address
from portal.middleware import View

logger = logging.getLogger(__name__)


def log_requests(get_response: View) -> View:
    """Queries and headers are left out: they hold what people search for, and their tokens."""
    if not settings.ORRERY_ACCESS_LOG:
        raise MiddlewareNotUsed

    def middleware(request: HttpRequest) -> HttpResponseBase:
        began = time.monotonic()
        response = get_response(request)
        logger.info(
            "%s %s %s %d %s %.0fms",
            client_address(request) or "-",
            request.method,
            escape_uri_path(request.path),
            response.status_code,
            response.get("Content-Length", "-"),
            (time.monotonic() - began) * 1_000,
        )
        return response

    return middleware
