"""What `ingest` and `harvest` print and exit with."""

import sys
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from itertools import chain
from typing import Any

from django.core.management import CommandParser
from django.core.management.base import OutputWrapper

from indexing.catalog.models import Run
from indexing.ingest.concluding import COUNTS
from indexing.ingest.outcome import findings_of
from indexing.search.engines.base import Unavailable
from portal.management import display


def add_arguments(parser: CommandParser) -> None:
    parser.add_argument("--json", action="store_true", help="print one JSON object")
    parser.add_argument("--all", action="store_true", help="list every finding")


@contextmanager
def report(out: OutputWrapper, options: Mapping[str, Any]) -> Iterator[list[Run]]:
    """Reports on the runs that are added to the list, even if they could not be indexed."""
    runs: list[Run] = []
    try:
        yield runs
    except Unavailable:
        _write(out, runs, options)
        raise
    _write(out, runs, options)
    if any(run.state != Run.State.DONE or run.refused for run in runs):
        sys.exit(1)


def _write(out: OutputWrapper, runs: list[Run], options: Mapping[str, Any]) -> None:
    counts = {name: sum(run.counts.get(name, 0) for run in runs) for name in COUNTS}
    findings = chain.from_iterable(map(findings_of, runs))
    if options["json"]:
        display.write_json(out, counts, findings)
    else:
        display.write_summary(out, counts, findings, everything=options["all"])
