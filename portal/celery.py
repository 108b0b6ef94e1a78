"""The Celery application, for `orrery worker` or `celery -A portal.celery`."""

import os
from typing import Any

from celery import Celery, signals
from django.conf import settings

from portal.environment import data_folder
from portal.proxies import pin_system_proxies

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "portal.settings")
os.environ.setdefault("CELERY_SKIP_CHECKS", "1")  # they import every view, and CI has run them

app = Celery("orrery", include=["indexing.ingest.tasks", "portal.curate.adding.tasks"])
app.config_from_object("django.conf:settings", namespace="CELERY")
app.set_default()


@signals.import_modules.connect
def _start(**details: Any) -> None:
    """As a worker or beat starts. Beat keeps its schedule in the data folder."""
    data_folder(settings.ORRERY_DATA_DIR)
    pin_system_proxies()
