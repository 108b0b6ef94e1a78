"""The portal as a Django application."""

from importlib import import_module

from django.apps import AppConfig
from django.conf import settings


class PortalConfig(AppConfig):
    name = "portal"

    def ready(self) -> None:
        # Celery is slow to import, and the embedded default has no use for it.
        if settings.REDIS_URL:
            import_module("portal.celery")
