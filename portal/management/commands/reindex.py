"""`orrery reindex`."""

from typing import Any

from indexing.batches import cores
from indexing.catalog.models import Entry
from indexing.search import indexer
from indexing.search.engines import engine
from portal.management.base import CatalogueCommand
from portal.management.display import progress_bar


class Command(CatalogueCommand):
    help = "Build the search index beside the live one, check it and swap"
    creates_catalogue = False

    def handle(self, *args: Any, **options: Any) -> None:
        with progress_bar() as bar:
            bar.show("Indexing", 0, Entry.objects.count())
            indexer.rebuild(cores(), bar.advance)
            indexer.drain(cores())
        self.stdout.write(
            f"{Entry.objects.public().count():,} records are in the {engine().name} index."
        )
