"""Which records a run withdraws: those that its source deletes, and those that it has no more."""

from collections.abc import Collection, Iterator
from typing import NamedTuple

from django.db.models import Q

from indexing.batches import batched
from indexing.catalog import changes
from indexing.catalog.entries import Cause
from indexing.catalog.models import Entry, Revision, Run
from indexing.findings import Code, Finding, Severity
from indexing.ingest.pipeline import Tally
from indexing.names import identity

GONE = "It is no longer in its source."
QUESTION = "which is more than a tenth, so none was withdrawn"

# The file was read, so it is known to be no other record's new home.
_READ_ALL_THE_SAME = (Code.NO_IDENTIFIER, Code.OTHER_SOURCE)


class Withdrawal(NamedTuple):
    findings: list[Finding]
    is_final: bool  # it replaces what earlier runs are waiting to be told


def withdraw_what_is_gone(run: Run, tally: Tally, seen: Collection[int]) -> Withdrawal:
    """Sets `run.held` to those that are absent, if they are too many to withdraw unasked."""
    if not (run.prune or tally.deletions):
        return Withdrawal([], is_final=False)
    findings = []
    deleted = _deleted(run, tally.deletions).difference(seen)
    absent = {pk for pk in _harvested(run) if pk not in seen} - deleted if run.prune else set()
    protected, doubt = _unread(run, tally) if absent else (set(), "")
    if (absent := absent - protected) and doubt:
        message = f"{doubt}, so {len(absent):,} records that were not seen stay"
        findings.append(Finding(Code.SOURCE, message, run.source.name))
        absent = set()
    total = run.source.entries.filter(withdrawn="").count()
    if len(absent) * 10 > total and not run.force:
        run.held, absent = sorted(absent), set()
        message = (
            f"{len(run.held):,} of its {total:,} records are gone, {QUESTION}; "
            "if that is meant, confirm the run or repeat it with --force"
        )
        findings.append(Finding(Code.SOURCE, message, run.source.name, severity=Severity.ERROR))
    cause = Cause(run.actor, GONE, run.pk)
    changes.withdraw(sorted(deleted | absent), Entry.Withdrawn.BY_SOURCE, cause)
    return Withdrawal(findings, is_final=not (doubt or tally.incomplete))


def _deleted(run: Run, deletions: list[str]) -> set[int]:
    live = run.source.entries.filter(withdrawn="")
    found: set[int] = set()
    for names in batched(deletions):
        named = Q(identity__in=map(identity, names)) | Q(upstream__path__in=names)
        found.update(live.filter(named).values_list("pk", flat=True))
    return found


def _harvested(run: Run) -> Iterator[int]:
    """What people added in the browser, or another run brought meanwhile, was never there."""
    created = Revision.objects.filter(entry__source=run.source, action=Revision.Action.CREATED)
    added = created.filter(Q(created__gt=run.started) | Q(run__origin=Run.Origin.UPLOAD))
    live = run.source.entries.filter(withdrawn="").exclude(upstream=None)
    return live.exclude(pk__in=added.values("entry")).values_list("pk", flat=True).iterator()


def _unread(run: Run, tally: Tally) -> tuple[set[int], str]:
    """The entries that refused files have held, and why any other may be hidden too, if it may."""
    if tally.incomplete:
        return set(), "not all of the source could be read"
    stored = Revision.objects.filter(original__source=run.source).order_by()
    protected: set[int] = set()
    new: list[str] = []
    for failures in batched(f for f in tally.failures if f.code is not Code.OTHER_SOURCE):
        paths = {failure.file: tally.paths.get(failure.file) for failure in failures}
        there = Q(original__file__in=paths) | Q(original__path__in=filter(None, paths.values()))
        rows = list(stored.filter(there).values_list("entry", "original__file", "original__path"))
        protected.update(entry for entry, _, _ in rows)
        known = {name for _, *names in rows for name in names}
        new += [
            failure.file
            for failure in failures
            if failure.code not in _READ_ALL_THE_SAME
            and known.isdisjoint((failure.file, paths[failure.file]))
        ]
    return protected, f"{new[0]} is new and cannot be read, and may be a moved file" if new else ""
