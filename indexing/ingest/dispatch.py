"""Telling Celery workers about work. A lost message costs time only: the sweep sends it again."""

import logging

from django.conf import settings

logger = logging.getLogger(__name__)


def uses_workers() -> bool:
    return bool(settings.REDIS_URL)


def send(task: str, *ids: int) -> None:
    """Call this after the commit. Without workers, the thread of `serve` finds the work itself."""
    if not uses_workers():
        return
    from celery import current_app
    from kombu.exceptions import OperationalError

    try:
        current_app.send_task(f"indexing.ingest.tasks.{task}", ids, retry=False, ignore_result=True)
    except OperationalError as error:
        logger.info("Redis did not take %s%s: %s", task, ids, error)


def workers_answer(seconds: float = 3) -> bool:
    from celery import current_app
    from kombu.exceptions import OperationalError
    from redis import RedisError

    try:
        with current_app.connection_for_write() as connection:
            connection.ensure_connection(max_retries=0)
            return bool(current_app.control.ping(timeout=seconds, limit=1, connection=connection))
    except (OperationalError, RedisError):
        return False
