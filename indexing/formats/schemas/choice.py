"""Choosing among the versions of a schema, and wording the outcome."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

from msgspec.structs import replace

from indexing.findings import Code, Finding, Severity
from indexing.names import version_key

LONGEST_MESSAGE = 400
_VERSION = re.compile(r"\d{1,9}(?:\.\d{1,9})+")

Version = tuple[int, ...]


@dataclass(frozen=True, eq=False)
class SchemaFile:
    path: Path
    name: str  # its path within the operator's folder
    version: Version


Schema = TypeVar("Schema", bound=SchemaFile)


class UnusableSchema(Exception):
    """A schema that does not compile."""


def version_in(*texts: str) -> Version:
    """The first dotted number in the texts, so that 1.4 and 1.4.0 are equal; empty if none."""
    found = next(filter(None, map(_VERSION.search, texts)), None)
    return version_key(re.sub(r"(\.0)+$", "", found[0])) if found else ()


def newest_first(schemas: Sequence[Schema]) -> list[Schema]:
    """A schema without a version, as on a main branch, counts as the newest."""
    return sorted(schemas, key=lambda schema: (not schema.version, schema.version), reverse=True)


def warning(message: str) -> Finding:
    return Finding(Code.SCHEMA, message)


def violation(schema: SchemaFile, message: str, line: int | None, element: str) -> Finding:
    if len(message) > LONGEST_MESSAGE:
        message = f"{message[:LONGEST_MESSAGE]}…"
    text = f"{message} ({schema.name})"
    return Finding(Code.SCHEMA, text, line=line, element=element, severity=Severity.ERROR)


def judge(
    subject: str,
    schemas: Sequence[Schema],
    version: Version,
    validate: Callable[[Schema], list[Finding]],
) -> list[Finding]:
    """Validate against the version that a record declares, or else the one that fits it best."""
    if not schemas:
        return [warning(f"the folder has no schema for {subject}, so it was not checked")]
    if not version:
        return _best_fit(schemas, validate)
    if exact := [schema for schema in schemas if schema.version == version]:
        return _best_fit(exact, validate)
    lack = f"the folder has no schema for version {'.'.join(map(str, version))} of {subject}"
    related = [schema for schema in schemas if schema.version[:1] in (version[:1], ())]
    if not related:
        return [warning(f"{lack}, so it was not checked")]
    ordered = newest_first(related)
    later = [schema for schema in ordered if schema.version > version]
    nearest = later[-1] if later else ordered[0]
    # Another version's rules are advice, not a verdict.
    advice = [replace(f, severity=Severity.WARNING) for f in _best_fit([nearest], validate)]
    return [warning(f"{lack}; it was compared with {nearest.name}"), *advice]


def _best_fit(
    schemas: Sequence[Schema], validate: Callable[[Schema], list[Finding]]
) -> list[Finding]:
    outcomes, unusable = [], []
    for schema in newest_first(schemas):
        try:
            outcomes.append(validate(schema))
        except UnusableSchema as error:
            unusable.append(warning(f"{schema.name} cannot be used: {error}"))
            continue
        if not _errors(outcomes[-1]):
            break
    return min(outcomes, key=_errors, default=unusable)


def _errors(findings: list[Finding]) -> int:
    return sum(finding.severity is Severity.ERROR for finding in findings)
