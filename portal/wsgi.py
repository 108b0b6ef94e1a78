"""The WSGI application, for `orrery serve` and for other servers."""

import os

from django.core.wsgi import get_wsgi_application

from portal.chunked import with_content_length

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "portal.settings")

application = with_content_length(get_wsgi_application())

from portal.storage import prepare_folder  # noqa: E402  # it needs the models loaded

prepare_folder()  # every process of a server must sign with the same key
