"""`orrery restore`."""

from pathlib import Path
from typing import Any

from django.core.management import CommandError, CommandParser, call_command

from indexing.catalog import backup
from portal.management.base import CatalogueCommand, usage_error


class Command(CatalogueCommand):
    help = "Load a catalogue from a backup, and index it"

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path, metavar="FILE")
        parser.add_argument(
            "--force", action="store_true", help="replace a catalogue that is not empty"
        )

    def check_usage(self, options: dict[str, Any]) -> None:
        if not options["file"].is_file():
            raise usage_error(f"{options['file']}: there is no such file")

    def handle(self, *args: Any, **options: Any) -> None:
        file = options["file"]
        try:
            backup.restore(file, replace=options["force"])
        except backup.BadBackup as error:
            raise CommandError(f"{file}: {error}. Nothing was changed.") from error
        except backup.NotEmpty:
            message = "the catalogue is not empty; --force replaces all of it, accounts included"
            raise CommandError(message) from None
        self.stdout.write(f"The catalogue is restored from {file}.")
        call_command("reindex", stdout=self.stdout)  # like any command, it migrates first
