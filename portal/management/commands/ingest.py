"""`orrery ingest`."""

from collections import defaultdict
from itertools import chain
from pathlib import Path
from typing import Any

from django.core.exceptions import ValidationError
from django.core.management import CommandParser

from indexing.catalog.locks import writing
from indexing.catalog.models import Run, Source
from indexing.ingest import locations
from portal.management import reporting
from portal.management.base import CatalogueCommand, operator, usage_error
from portal.management.running import carry_out


def check_exists(wheres: list[str]) -> None:
    for where in wheres:
        if locations.type_of(where) == Source.Type.FOLDER and not (where and Path(where).exists()):
            raise usage_error(f"{where}: there is no such file or folder")


class Command(CatalogueCommand):
    help = "Load records from files, folders, archives, and git or HTTP addresses"

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("where", nargs="+", metavar="WHERE")
        parser.add_argument(
            "--source", metavar="NAME", help="the source that the records belong to"
        )
        parser.add_argument(
            "--prune", action="store_true", help="withdraw the source's records that are not there"
        )
        parser.add_argument("--force", action="store_true", help="prune even more than a tenth")
        reporting.add_arguments(parser)

    def handle(self, *args: Any, **options: Any) -> None:
        if options["prune"] and not options["source"]:
            raise usage_error("--prune needs --source, to say whose records it may withdraw")
        check_exists(options["where"])
        by_source = defaultdict(list)
        for where in options["where"]:
            by_source[options["source"] or locations.source_name(where)].append(where)
        with reporting.report(self.stdout, options) as done:
            for name, wheres in by_source.items():
                run = _source(name, wheres).runs.create(
                    origin=Run.Origin.COMMAND,
                    state=Run.State.READING,
                    actor=operator(),
                    prune=options["prune"],
                    force=options["force"],
                )
                done.append(run)
                items = chain.from_iterable(map(locations.read_location, wheres))
                carry_out(run, items, self.stderr)


def _source(name: str, wheres: list[str]) -> Source:
    """A source that is made from one address remembers it, so that `harvest` can read it again."""
    source = Source(name=name)
    try:
        source.clean_fields()
    except ValidationError:
        raise usage_error("--source takes up to 100 letters, digits, - and _") from None
    kind = locations.type_of(wheres[0])
    if len(wheres) == 1 and kind != Source.Type.FOLDER and name != locations.LOCAL:
        source.type, source.location, source.trusted = kind, wheres[0][:2_000], True
    with writing():
        if existing := Source.objects.filter(name=name).first():
            return existing
        source.save()
    return source
