"""Progress bars and summaries for the terminal. Progress goes to standard error."""

import json
import sys
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from django.core.management.base import OutputWrapper
from rich import progress
from rich.console import Console

from indexing.findings import Finding
from indexing.ingest.inputs import printable
from indexing.ingest.outcome import grouped

_ALL = sys.maxsize


class Bar:
    def __init__(self, display: progress.Progress) -> None:
        self._display = display
        self._task = display.add_task("Starting", total=None)

    def show(self, stage: str, done: int, total: int) -> None:
        self._display.update(
            self._task, description=stage, completed=done, total=max(total, done, 1)
        )
        self._display.refresh()

    def advance(self, done: int) -> None:
        self._display.advance(self._task, done)
        self._display.refresh()


@contextmanager
def progress_bar() -> Iterator[Bar]:
    console = Console(stderr=True)
    columns = (
        progress.TextColumn("{task.description}"),
        progress.BarColumn(),
        progress.MofNCompleteColumn(),
        progress.TimeElapsedColumn(),
    )
    # No refreshing thread: this process forks.
    with progress.Progress(
        *columns,
        console=console,
        auto_refresh=False,
        transient=True,
        redirect_stdout=False,
        disable=not console.is_terminal,
    ) as display:
        yield Bar(display)


def write_json(out: OutputWrapper, counts: Mapping[str, int], findings: Iterable[Finding]) -> None:
    """Streamed, since a large run can have millions of findings."""
    out.write(json.dumps(counts)[:-1] + ', "problems": [', ending="")
    for number, finding in enumerate(findings):
        out.write((", " if number else "") + json.dumps(_problem(finding)), ending="")
    out.write("]}")


def write_summary(
    out: OutputWrapper, counts: Mapping[str, int], findings: Iterable[Finding], *, everything: bool
) -> None:
    groups = grouped(
        findings, errors=_ALL if everything else 50, warnings=_ALL if everything else 2
    )
    for group in groups:
        out.write(f"{group.code.label}: {group.count:,} {group.severity}{'s' * (group.count > 1)}")
        for finding in group.examples:
            out.write(f"  {printable(str(finding))}")
        if more := group.count - len(group.examples):
            out.write(f"  and {more:,} more (--all lists them)")
    out.write(("\n" if groups else "") + ", ".join(f"{n:,} {name}" for name, n in counts.items()))


def _problem(finding: Finding) -> dict[str, Any]:
    keys = ("file", "line", "severity", "message", "code", "element")
    return {key: getattr(finding, key) for key in keys}
