"""The versions that are kept under one identifier."""

from copy import copy

from indexing.catalog.models import Entry, Original, Revision
from indexing.catalog.settling import Precedence, precedence
from indexing.names import version_key
from indexing.record import Visibility


def versions_of(entry: Entry) -> dict[str, Original]:
    """The public document of each version, highest first. Empty if the record has no versions."""
    current = entry.current
    if not current.version:
        return {}
    others = (
        entry.revisions.exclude(original__version__in=["", current.version])
        .select_related("original")
        .defer("original__packed_content", "original__packed_companions")
    )
    latest = {r.original.version: r.original for r in sorted(others, key=_standing)}
    public = [each for each in latest.values() if each.record.visibility is Visibility.PUBLIC]
    ordered = sorted([current, *public], key=lambda each: version_key(each.version), reverse=True)
    return {original.version: original for original in ordered}


def showing(entry: Entry, original: Original) -> Entry:
    """The entry as it would be if it showed another of its documents. Never save it."""
    other = copy(entry)
    other.current = original
    return other


def _standing(revision: Revision) -> tuple[int, int, Precedence]:
    """Of several documents of one version: the last correction, else the last run's winner."""
    original = revision.original
    correction = 0 if revision.run_id else revision.pk
    return correction, revision.run_id or 0, precedence(original.record, original.digest)
