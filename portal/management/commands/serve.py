"""`orrery serve`."""

import io
import socket
from contextlib import suppress
from typing import Any

from django.conf import settings
from django.core.management import CommandError, CommandParser, call_command
from django.db import connections

from indexing.batches import cores
from indexing.search import indexer
from indexing.search.engines.base import Unavailable
from portal import storage
from portal.environment import shipped
from portal.management.base import CatalogueCommand, usage_error
from portal.server import Server


class Command(CatalogueCommand):
    help = "Serve the portal"

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--demo", action="store_true", help="serve the sample catalogue")
        parser.add_argument("--host", default="127.0.0.1", metavar="H")
        parser.add_argument("--port", default=8000, type=int, metavar="P")
        parser.add_argument("--workers", type=int, default=min(cores(), 8), metavar="N")

    def check_usage(self, options: dict[str, Any]) -> None:
        if options["demo"] and not settings.ORRERY_DEMO:
            raise usage_error("write --demo in full, after serve")

    def prepare(self) -> None:
        if not (settings.ORRERY_DEMO or storage.has_catalogue()):
            self.stderr.write(f"Starting a new, empty catalogue in {storage.place()}.")
        super().prepare()

    def handle(self, *args: Any, **options: Any) -> None:
        host, port = options["host"], options["port"]
        listener = _listen(host, port)
        if options["demo"]:
            self._load_samples()
        try:
            indexer.repair(cores())
        except Unavailable as error:
            self.stderr.write(f"Search is unavailable for now: {error}")
        connections.close_all()
        # With no public address set, a site that listens beyond loopback answers to any name.
        if not settings.ORRERY_BASE_URL and host not in (*settings.LOOPBACK_HOSTS, "::1"):
            settings.ALLOWED_HOSTS.append("*")
        address = f"http://{f'[{host}]' if ':' in host else host}:{listener.getsockname()[1]}/"
        Server(listener, max(options["workers"], 1), lambda: self._announce(address)).run()

    def _load_samples(self) -> None:
        report = io.StringIO()
        samples = str(shipped("samples"))
        with suppress(SystemExit):  # somebody may have curated the demo into a conflict
            call_command("ingest", samples, source="samples", prune=True, force=True, stdout=report)
        self.stdout.write(f"Samples: {report.getvalue().splitlines()[-1]}")

    def _announce(self, address: str) -> None:
        self.stdout.write(f"{settings.ORRERY_SITE_NAME} is at {address} (Ctrl-C stops it)")
        self.stdout.flush()


def _listen(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        return socket.create_server((host, port), family=family, backlog=2_048)
    except (OSError, OverflowError) as error:
        raise CommandError(f"cannot listen on {host} port {port}: {error}; try --port") from None
