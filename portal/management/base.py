"""What the commands share: a catalogue that is ready, and errors in plain words."""

import getpass
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.core.management import BaseCommand, CommandError, call_command
from django.db import DatabaseError, InterfaceError, connection
from django.db.migrations.executor import MigrationExecutor

from indexing.batches import cores
from indexing.catalog import datestamps, marks
from indexing.catalog.locks import exclusive
from indexing.catalog.rechecking import check_unchecked
from indexing.catalog.rereading import reread_outdated
from indexing.search.engines.base import Unavailable
from indexing.search.fields import STAMP
from portal import storage
from portal.cli import USAGE_ERROR
from portal.export import EXPORT_STAMP

INTERRUPTED = 130


def usage_error(message: str) -> CommandError:
    return CommandError(message, returncode=USAGE_ERROR)


def operator() -> str:
    """Who the history says ran a command."""
    try:
        return f"{getpass.getuser()} (command line)"
    except (KeyError, OSError):
        return "command line"


def prepare_catalogue() -> None:
    """Create or migrate the database, and read again what an older reader stored."""
    storage.prepare_folder()
    with exclusive("migrate"):
        executor = MigrationExecutor(connection)
        if executor.migration_plan(executor.loader.graph.leaf_nodes()):
            call_command("migrate", interactive=False, verbosity=0, skip_checks=True)
        reread_outdated(cores())
        check_unchecked(cores())
        datestamps.note_release(f"{EXPORT_STAMP} {STAMP}")
        marks.note_site_craft()


@contextmanager
def plain_errors() -> Iterator[None]:
    try:
        yield
    except Unavailable as error:
        raise CommandError(
            f"{error}. Nothing is lost: stored records are indexed later."
        ) from error
    except (DatabaseError, InterfaceError) as error:
        name = connection.settings_dict["NAME"]
        raise CommandError(f"the database {name} cannot be used: {error}") from error
    except OSError as error:
        raise CommandError(str(error)) from error
    except KeyboardInterrupt:
        raise CommandError("interrupted; run it again to go on", returncode=INTERRUPTED) from None


class CatalogueCommand(BaseCommand):
    requires_system_checks: list[str] = []  # they import every view, and CI has run them
    suppressed_base_arguments = {
        *("--version", "--verbosity", "--settings", "--pythonpath"),
        *("--traceback", "--no-color", "--force-color"),
    }
    # Off where a new catalogue is of no use, and can only mean a mistyped setting.
    creates_catalogue = True

    def execute(self, *args: Any, **options: Any) -> str | None:
        with plain_errors():
            self.check_usage(options)
            self.prepare()
            return super().execute(*args, **options)

    def check_usage(self, options: dict[str, Any]) -> None:
        """Refuse wrong arguments here, before anything is created."""

    def prepare(self) -> None:
        if not (self.creates_catalogue or storage.has_catalogue()):
            raise usage_error(
                f"there is no catalogue in {storage.place()}; "
                "check ORRERY_DATA_DIR and DATABASE_URL"
            )
        prepare_catalogue()
