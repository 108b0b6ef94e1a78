"""The findings that an ingest would give, with nothing stored."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import NamedTuple

from indexing.batches import batched, ordered_map
from indexing.catalog import settling
from indexing.catalog.models.derived import IMPLIED
from indexing.catalog.packing import digest
from indexing.catalog.schema_checks import schema_set
from indexing.catalog.submission import Facts
from indexing.findings import Finding, Severity
from indexing.ingest.inputs import Input, Item
from indexing.ingest.outcome import dangling
from indexing.ingest.pipeline import BATCH_FILES, read_input
from indexing.names import identity, loose_key


class _Checked(NamedTuple):
    file: str
    facts: Facts
    precedence: settling.Precedence


@dataclass
class Validation:
    records: int = 0
    skipped: int = 0
    failed: int = 0
    findings: list[Finding] = field(default_factory=list)


def validate(
    items: Iterable[Item],
    in_catalogue: Callable[[list[str]], Iterable[str]],
    schemas: Path | None = None,
    processes: int = 1,
) -> Validation:
    """`in_catalogue` tells which of some identifier keys lead to a record that is stored."""
    result, checked = Validation(), []

    def inputs() -> Iterator[Input]:
        for item in items:
            if isinstance(item, Input):
                yield item
            elif isinstance(item, Finding):
                result.failed += item.severity is Severity.ERROR
                result.findings.append(item)

    check = partial(_check, schemas)
    for part, records in ordered_map(check, batched(inputs(), BATCH_FILES), processes):
        result.skipped += part.skipped
        result.failed += part.failed
        result.findings += part.findings
        checked += records
    result.records = len(checked)
    result.findings += _duplicates(checked)
    result.findings += _dangling(checked, in_catalogue)
    return result


def _check(schemas: Path | None, files: list[Input]) -> tuple[Validation, list[_Checked]]:
    result, checked = Validation(), []
    for file in files:
        outcome = read_input(file)
        result.skipped += outcome.skipped
        result.failed += len(outcome.failures)
        result.findings += outcome.failures + outcome.notes
        for reading in outcome.readings:
            result.findings += reading.findings
            if schemas:
                result.findings += schema_set(schemas).check(reading, file.name, file.data)
            rank = settling.precedence(reading.record, digest(reading.original, file.companions))
            checked.append(_Checked(file.name, Facts.of(reading.record, []), rank))
    return result, checked


def _duplicates(checked: list[_Checked]) -> Iterator[Finding]:
    winners: dict[str, _Checked] = {}
    for each in sorted(checked, key=lambda each: each.precedence, reverse=True):
        winner = winners.setdefault(identity(each.facts.identifier), each)
        if settling.are_rivals(winner.precedence, each.precedence):
            yield settling.duplicate(winner.facts.identifier, winner.file, each.file)


def _dangling(
    checked: list[_Checked], in_catalogue: Callable[[list[str]], Iterable[str]]
) -> Iterator[Finding]:
    known = {loose_key(each.facts.identifier) for each in checked}
    known.update(
        key for each in checked for kind, key, _ in each.facts.aliases if kind == "earlier"
    )
    known.update([key for each in checked for _, key, to in each.facts.aliases if to in known])
    wanted = {key for each in checked for _, target, key, _ in each.facts.links if target}
    for keys in batched(wanted - known):
        known.update(in_catalogue(keys))
    for each in checked:
        for relation, target, key, line in each.facts.links:
            if target and key not in known and (line or relation not in IMPLIED):
                yield dangling(relation, target, each.file, line)
