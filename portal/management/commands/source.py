"""`orrery source`."""

from typing import Any

from django.core.exceptions import ValidationError
from django.core.management import CommandError, CommandParser
from django.db.models import Count, Q

from indexing.catalog.configuring import REMOVED, remove_source, save_source
from indexing.catalog.models import Source
from indexing.findings import Refusal
from indexing.redaction import shown
from indexing.search import indexer
from portal.management.base import CatalogueCommand, operator, usage_error


class Command(CatalogueCommand):
    help = "List, rename or remove sources"
    creates_catalogue = False

    def add_arguments(self, parser: CommandParser) -> None:
        actions = parser.add_subparsers(dest="action", required=True)
        actions.add_parser("list", help="name, type, live records and location of each")
        rename = actions.add_parser("rename", help="give a source another name")
        rename.add_argument("name", metavar="NAME")
        rename.add_argument("new", metavar="NEW")
        remove = actions.add_parser("remove", help="remove a source, and keep its history")
        remove.add_argument("name", metavar="NAME")
        remove.add_argument("--force", action="store_true", help="withdraw the records that it has")

    def handle(self, *args: Any, **options: Any) -> None:
        sources = Source.objects.annotate(live=Count("entries", Q(entries__withdrawn="")))
        if options["action"] == "list":
            for each in sources.order_by("name"):
                self.stdout.write(f"{each}\t{each.type}\t{each.live}\t{shown(each.location)}")
        elif not (source := sources.filter(name=options["name"]).first()):
            raise usage_error(f"{shown(options['name'])} is no source; see `orrery source list`")
        elif options["action"] == "rename":
            self._rename(source, options["new"])
        else:
            self._remove(source, source.live, force=options["force"])

    def _rename(self, source: Source, new: str) -> None:
        source.name = new
        try:
            source.full_clean()
        except ValidationError as error:
            raise usage_error(f"not renamed: {error.messages[0]}") from None
        save_source(source)
        self.stdout.write(f"The source is now called {new}.")

    def _remove(self, source: Source, live: int, *, force: bool) -> None:
        if live and not force:
            raise CommandError(f"{source} has {live:,} records; --force withdraws them")
        has_history = source.entries.exists()
        try:
            remove_source(source, operator())
        except Refusal as refusal:
            raise CommandError(f"{source} is not removed: {refusal}") from None
        self.stdout.write(f"The source {source} is removed.")
        if has_history:
            self.stdout.write(f"{live:,} records were withdrawn. {REMOVED} keeps the history.")
            indexer.repair()
            indexer.drain()
