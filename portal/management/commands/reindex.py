"""`orrery reindex`."""

from typing import Any

from django.template.defaultfilters import pluralize

from indexing.catalog.models import Entry
from indexing.search.engines import engine
from portal.management.base import CatalogueCommand
from portal.management.running import rebuild


class Command(CatalogueCommand):
    help = "Build the search index beside the live one, check it and swap"
    creates_catalogue = False

    def handle(self, *args: Any, **options: Any) -> None:
        rebuild(self.stderr)
        count = Entry.objects.public().count()
        self.stdout.write(
            f"{count:,} record{pluralize(count, ' is,s are')} in the {engine().name} index."
        )
