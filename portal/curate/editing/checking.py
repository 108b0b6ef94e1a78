"""What is wrong with a document that is not in the catalogue yet."""

from indexing.catalog import schema_checks
from indexing.catalog.models.derived import IMPLIED
from indexing.catalog.resolving import leading_somewhere
from indexing.catalog.submission import Facts
from indexing.findings import Code, Finding, Refusal
from portal.curate.editing import drafts
from portal.curate.models import Draft


def findings_of(draft: Draft, content: bytes) -> list[Finding]:
    """In the order of their lines."""
    try:
        reading = drafts.read(draft, content)
    except Refusal as refusal:
        return [refusal.finding(draft.file)]
    links = [
        (identifier, key, line)
        for relation, identifier, key, line in Facts.of(reading.record, []).links
        if identifier and (line or relation not in IMPLIED)
    ]
    found = leading_somewhere({key for _, key, _ in links})
    dangling = [
        Finding(Code.DANGLING, f"{identifier} is not in the catalogue; check it", line=line)
        for identifier, key, line in links
        if key not in found
    ]
    gaps = [
        Finding(Code.MISSING, f"“{label}” must be filled in before it can be published")
        for label in drafts.gaps(draft, reading.record.standard, content)
    ]
    faults = schema_checks.check(reading, draft.file).findings
    return sorted([*gaps, *faults, *dangling], key=lambda finding: finding.line or 0)
