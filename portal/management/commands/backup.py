"""`orrery backup`."""

from pathlib import Path
from typing import Any

from django.core.management import CommandError, CommandParser
from django.db import connection

from indexing.catalog import backup
from portal import storage
from portal.management.base import CatalogueCommand, usage_error


class Command(CatalogueCommand):
    help = "Write the whole catalogue, with its history and accounts, to a file"
    creates_catalogue = False

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path, metavar="FILE")

    def handle(self, *args: Any, **options: Any) -> None:
        file = options["file"]
        path = file.resolve()
        if path.exists() and not path.is_file():
            raise usage_error(f"{file}: it is not a plain file; name the file to write")
        if path == Path(connection.settings_dict["NAME"]).resolve():
            raise usage_error(f"{file}: it is the catalogue itself; name another file")
        try:
            backup.save(path)
        except backup.WouldEmpty:
            raise CommandError(
                f"{file}: it is kept, since the catalogue in {storage.place()} is empty; "
                "check ORRERY_DATA_DIR and DATABASE_URL, or name another file"
            ) from None
        except OSError as error:
            raise CommandError(f"{file}: cannot be written: {error.strerror}") from error
        self.stdout.write(f"The catalogue is in {file} ({path.stat().st_size:,} bytes).")
