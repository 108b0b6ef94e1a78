"""The Celery application, for `orrery worker` or `celery -A portal.celery`."""

import os

from celery import Celery

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "portal.settings")

app = Celery("orrery", include=["indexing.ingest.tasks"])
app.config_from_object("django.conf:settings", namespace="CELERY")
app.set_default()
