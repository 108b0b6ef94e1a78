"""Telling Celery workers about work. A lost message costs time only: the sweep sends it again."""

import logging
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any

from django.conf import settings

logger = logging.getLogger(__name__)

_PING_SECONDS = 3


def uses_workers() -> bool:
    return bool(settings.REDIS_URL)


def send(task: str, *ids: int, after_seconds: float | None = None) -> None:
    """Call this after the commit. Without workers, the thread of `serve` finds the work itself."""
    send_each(task, [ids], countdown=after_seconds)


def send_each(task: str, arguments: Iterable[tuple[int, ...]], **options: Any) -> None:
    if not uses_workers():
        return
    name = task if "." in task else f"indexing.ingest.tasks.{task}"
    try:
        with _broker() as (app, connection):
            for ids in arguments:
                app.send_task(
                    name, ids, connection=connection, retry=False, ignore_result=True, **options
                )
    except ConnectionError as error:
        logger.info("Redis did not take %s: %s", task, error)


def broker_answers() -> bool:
    try:
        with _broker() as (_, connection):
            return bool(connection.default_channel.client.ping())
    except ConnectionError as error:
        logger.warning("Redis does not answer: %s", error)
        return False


def workers_answer(seconds: int = 3) -> bool:
    """Asks again and again, since a worker that is just reconnecting misses a question."""
    try:
        with _broker() as (app, connection):
            ping = partial(app.control.ping, timeout=_PING_SECONDS, limit=1, connection=connection)
            return any(ping() for _ in range(0, seconds, _PING_SECONDS))
    except ConnectionError:
        return False


@contextmanager
def _broker() -> Iterator[tuple[Any, Any]]:
    """Celery and a connection that fails at once, where its pooled ones would try for seconds."""
    from celery import current_app
    from kombu.exceptions import OperationalError
    from redis import RedisError

    try:
        with current_app.connection_for_write() as connection:
            connection.ensure_connection(max_retries=0)
            yield current_app, connection
    except (OperationalError, RedisError, OSError) as error:
        raise ConnectionError(error) from error
