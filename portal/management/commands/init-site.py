"""`orrery init-site`."""

import shlex
from pathlib import Path
from typing import Any

from django.core.management import CommandParser

from portal import site_folder
from portal.management.base import CatalogueCommand, usage_error

_START = Path(site_folder.__file__).parent / "start"


class Command(CatalogueCommand):
    help = "Start a folder for the site's own name, colours, pages and templates"

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("folder", type=Path, metavar="DIR")

    def prepare(self) -> None:
        """It has no use for a catalogue."""

    def handle(self, *args: Any, **options: Any) -> None:
        folder = options["folder"].expanduser().resolve()
        if folder.exists() and not folder.is_dir():
            raise usage_error(f"{folder} is not a folder")
        for name in ("pages", "static", "templates"):
            (folder / name).mkdir(parents=True, exist_ok=True)
        for name in ("site.toml", "pages/about.md"):
            try:
                with (folder / name).open("xb") as file:
                    file.write((_START / name).read_bytes())
                self.stdout.write(f"Wrote {folder / name}")
            except FileExistsError:
                self.stdout.write(f"Kept {folder / name} as it is")
        self.stdout.write(f"To use it: ORRERY_SITE_DIR={shlex.quote(str(folder))} orrery serve")
