"""`orrery validate`."""

import sys
from itertools import chain
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.management import CommandParser

from indexing.batches import cores
from indexing.catalog.resolving import leading_somewhere
from indexing.findings import Severity
from indexing.ingest.locations import read_location
from indexing.ingest.validating import validate
from portal import storage
from portal.management import display, reporting
from portal.management.base import CatalogueCommand, usage_error
from portal.management.commands.ingest import check_exists


class Command(CatalogueCommand):
    help = "Give the findings that ingest would, storing nothing"

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("where", nargs="+", metavar="WHERE")
        parser.add_argument(
            "--schemas", type=Path, metavar="DIR", help="in place of ORRERY_SCHEMAS"
        )
        parser.add_argument("--strict", action="store_true", help="exit 1 on warnings too")
        reporting.add_arguments(parser)

    def prepare(self) -> None:
        """References may lead into a catalogue if there is one, but none is made."""
        self.has_catalogue = storage.has_catalogue()
        if self.has_catalogue:
            super().prepare()

    def handle(self, *args: Any, **options: Any) -> None:
        check_exists(options["where"])
        if options["schemas"] and not options["schemas"].is_dir():
            raise usage_error(f"--schemas: {options['schemas']} is not a folder")
        items = chain.from_iterable(map(read_location, options["where"]))
        stored = leading_somewhere if self.has_catalogue else lambda keys: ()
        result = validate(items, stored, options["schemas"] or settings.ORRERY_SCHEMAS, cores())
        counts = {"records": result.records, "skipped": result.skipped, "failed": result.failed}
        if options["json"]:
            display.write_json(self.stdout, counts, result.findings)
        else:
            everything = options["all"] or len(result.findings) <= 100
            if result.records == 1:
                counts = {"record": counts.pop("records"), **counts}
            display.write_summary(self.stdout, counts, result.findings, everything=everything)
        if any(options["strict"] or f.severity is Severity.ERROR for f in result.findings):
            sys.exit(1)
