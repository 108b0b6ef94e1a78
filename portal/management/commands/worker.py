"""`orrery worker`."""

import os
from typing import Any

from django.conf import settings
from django.core.management import CommandParser
from django.db import connections

from indexing.batches import cores
from portal.management.base import CatalogueCommand, usage_error


class Command(CatalogueCommand):
    help = "Start a Celery worker"

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--concurrency", type=int, default=cores(), metavar="N")
        parser.add_argument("--beat", action="store_true", help="also send the periodic sweep")

    def check_usage(self, options: dict[str, Any]) -> None:
        if not settings.REDIS_URL:
            raise usage_error("a worker needs REDIS_URL; without it, `serve` does the work itself")

    def handle(self, *args: Any, **options: Any) -> None:
        from portal.celery import app

        connections.close_all()
        # Several workers on one host need names of their own.
        arguments = [
            "worker",
            f"--concurrency={options['concurrency']}",
            f"--hostname={os.getpid()}@%h",
        ]
        arguments += ["--loglevel=INFO", "--without-gossip", "--without-mingle"]
        app.worker_main([*arguments, *(["--beat"] if options["beat"] else [])])
