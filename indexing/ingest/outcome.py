"""Everything that a run found wrong, and the same in brief."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from indexing.batches import batched
from indexing.catalog.models import EntryFinding, Link, Run
from indexing.catalog.packing import decompress
from indexing.catalog.sightings import by_entry
from indexing.findings import Code, Finding, Severity


def findings_of(run: Run) -> Iterator[Finding]:
    """The run's own problems, then those of the records that it saw, changed or not."""
    yield from run.findings
    seen = by_entry(decompress(run.sightings)) if run.sightings else ()
    for ids in batched((entry for entry, _ in seen), 5_000):
        yield from stored_findings(ids)


def stored_findings(ids: list[int]) -> Iterator[Finding]:
    """On the documents that these entries show."""
    stored = EntryFinding.objects.filter(entry__in=ids).order_by("pk")
    rows = stored.values_list("code", "message", "entry__current__file", "line", "element")
    for code, message, file, line, element in rows:
        yield Finding(Code(code), message, file, line, element)
    links = Link.objects.filter(entry__in=ids).dangling().order_by("pk")
    for row in links.values_list("relation", "identifier", "entry__current__file", "line"):
        yield dangling(*row)


def dangling(relation: str, identifier: str, file: str, line: int | None) -> Finding:
    name = relation.replace("_", " ")
    if " " in name:  # "the part of reference" would read as a phrase
        name = f"“{name}”"
    message = (
        f"the {name} reference {identifier} leads nowhere; "
        "load that record, or correct the identifier"
    )
    return Finding(Code.DANGLING, message, file, line, relation)


@dataclass
class Group:
    severity: Severity
    code: Code
    count: int = 0
    examples: list[Finding] = field(default_factory=list)


def grouped(findings: Iterable[Finding], *, errors: int, warnings: int) -> list[Group]:
    """Findings by kind, errors first, with up to so many examples of each."""
    groups: dict[tuple[Severity, Code], Group] = {}
    for finding in findings:
        key = (finding.severity, finding.code)
        group = groups.get(key) or groups.setdefault(key, Group(*key))
        group.count += 1
        if len(group.examples) < (errors if finding.severity is Severity.ERROR else warnings):
            group.examples.append(finding)
    return sorted(groups.values(), key=lambda g: (g.severity is not Severity.ERROR, -g.count))
