"""Celery's name for reading uploads."""

from celery import shared_task

from portal.curate.adding import reading


@shared_task
def read_waiting() -> None:
    reading.read_waiting()
