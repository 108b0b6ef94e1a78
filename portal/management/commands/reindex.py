"""`orrery reindex`."""

from typing import Any

from indexing.catalog.models import Entry
from indexing.search.engines import engine
from portal.management.base import CatalogueCommand
from portal.management.running import rebuild


class Command(CatalogueCommand):
    help = "Build the search index beside the live one, check it and swap"
    creates_catalogue = False

    def handle(self, *args: Any, **options: Any) -> None:
        rebuild(self.stderr)
        self.stdout.write(
            f"{Entry.objects.public().count():,} records are in the {engine().name} index."
        )
