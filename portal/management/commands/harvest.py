"""`orrery harvest`."""

from typing import Any

from django.core.management import CommandParser

from indexing.catalog.models import Source
from indexing.ingest import harvesting
from indexing.redaction import shown
from portal.management import reporting
from portal.management.base import CatalogueCommand, operator, usage_error
from portal.management.running import see_through


class Command(CatalogueCommand):
    help = "Harvest one configured source, or all of them"
    creates_catalogue = False

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("name", nargs="?", metavar="NAME")
        parser.add_argument("--force", action="store_true", help="withdraw even more than a tenth")
        parser.add_argument(
            "--whole", action="store_true", help="ask OAI-PMH for everything, not only for changes"
        )
        reporting.add_arguments(parser)

    def handle(self, *args: Any, **options: Any) -> None:
        sources = _chosen(options["name"])
        if not sources:
            self.stderr.write("No source has a location to harvest; add one at /curate/sources/.")
        with reporting.report(self.stdout, options) as done:
            for source in sources:
                run = harvesting.queue_harvest(
                    source, operator(), force=options["force"], whole=options["whole"]
                )
                done.append(run)
                see_through(run, self.stderr)


def _chosen(name: str | None) -> list[Source]:
    sources = list(harvesting.harvestable())
    if name is None:
        return sources
    if named := [source for source in sources if source.name == name]:
        return named
    names = ", ".join(source.name for source in sources) or "none"
    raise usage_error(f"{shown(name)} is no source with a location to harvest; those are: {names}")
