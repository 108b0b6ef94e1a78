"""The portal as a Django application."""

from importlib import import_module

from django.apps import AppConfig
from django.conf import settings

from portal.site_folder import check_facets


class PortalConfig(AppConfig):
    name = "portal"

    def ready(self) -> None:
        # Celery is slow to import, and the embedded default has no use for it.
        if settings.REDIS_URL:
            import_module("portal.celery")
        if settings.ORRERY_SITE_DIR and settings.ORRERY_SITE.facets:
            from indexing.search.facets import FACETS  # it needs the models loaded

            in_sidebar = [name for name in FACETS if name != "kind"]
            check_facets(settings.ORRERY_SITE, settings.ORRERY_SITE_DIR, in_sidebar)
