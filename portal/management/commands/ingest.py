"""`orrery ingest`."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import chain
from pathlib import Path
from typing import Any

from django.core.exceptions import ValidationError
from django.core.management import CommandParser

from indexing.catalog.models import Run, Source
from indexing.catalog.models.sources import CREDENTIALS_PREFIX
from indexing.ingest import addresses, harvesting, locations, remembering
from indexing.ingest.inputs import Item
from indexing.redaction import shown
from portal.management import reporting
from portal.management.base import CatalogueCommand, operator, usage_error
from portal.management.running import carry_out


def check_exists(wheres: list[str]) -> None:
    for where in wheres:
        if locations.type_of(where) == Source.Type.FOLDER and not (where and Path(where).exists()):
            raise usage_error(f"{shown(where)}: there is no such file or folder")


class Command(CatalogueCommand):
    help = "Load records from files, folders, archives, and git, HTTP or OAI-PMH addresses"

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("where", nargs="+", metavar="WHERE")
        parser.add_argument(
            "--source", metavar="NAME", help="the source that the records belong to"
        )
        parser.add_argument(
            "--prune", action="store_true", help="withdraw the source's records that are not there"
        )
        parser.add_argument("--force", action="store_true", help="prune even more than a tenth")
        parser.add_argument(
            "--oai-prefix", metavar="P", default="", help="harvest an OAI-PMH server in this format"
        )
        parser.add_argument("--oai-set", metavar="S", default="", help="only this set of it")
        parser.add_argument(
            "--credentials",
            metavar="VARIABLE",
            default="",
            help=f"the environment variable to sign in with, named {CREDENTIALS_PREFIX}…",
        )
        reporting.add_arguments(parser)

    def check_usage(self, options: dict[str, Any]) -> None:
        if options["prune"] and not options["source"]:
            raise usage_error("--prune needs --source, to say whose records it may withdraw")
        if options["source"]:
            _check(Source(name=options["source"]))
        check_exists(options["where"])
        self.places = [_given(where, options) for where in options["where"]]

    def handle(self, *args: Any, **options: Any) -> None:
        by_source: dict[str, list[Source]] = defaultdict(list)
        for given in self.places:
            claimed = {name: places[0] for name, places in by_source.items()}
            by_source[options["source"] or remembering.name_of(given, claimed)].append(given)
        with reporting.report(self.stdout, options) as done:
            for name, places in by_source.items():
                source = remembering.source_named(name, places, is_chosen=bool(options["source"]))
                run = source.runs.create(
                    origin=Run.Origin.COMMAND,
                    state=Run.State.READING,
                    actor=operator(),
                    prune=options["prune"],
                    force=options["force"],
                )
                done.append(run)
                places = [remembering.as_read(source, given) for given in places]
                carry_out(run, chain.from_iterable(_read(run, p) for p in places), self.stderr)
                if places[0].pk and not run.incomplete:
                    remembering.remember(source, places[0])


def _given(where: str, options: dict[str, Any]) -> Source:
    """The settings that the command line gives for one place."""
    given = Source(name="given", type=locations.type_of(where), trusted=True)
    given.credentials, given.oai_set = options["credentials"], options["oai_set"]
    given.oai_prefix = options["oai_prefix"]
    if given.oai_set and not given.oai_prefix:
        raise usage_error("--oai-set needs --oai-prefix")
    if given.oai_prefix:
        if given.type != Source.Type.HTTP or len(options["where"]) > 1:
            raise usage_error("--oai-prefix takes one http or https address")
        if given.oai_prefix == "oai_dc":
            raise usage_error("--oai-prefix: Dublin Core is not read; choose a richer format")
        given.type, where = Source.Type.OAI, addresses.oai_base(where)
    _check(given)
    given.location = where
    return given


def _check(source: Source) -> None:
    try:
        source.clean_fields()
    except ValidationError as error:
        field, messages = next(iter(error.message_dict.items()))
        if field == "name":
            raise usage_error("--source takes up to 100 letters, digits, - and _") from None
        raise usage_error(f"--{field.replace('_', '-')}: {messages[0]}") from None


def _read(run: Run, place: Source) -> Iterator[Item]:
    if place.type == Source.Type.OAI:
        return harvesting.read_source(run, place)
    return locations.read_location(place.location, place.branch, place.credentials)
