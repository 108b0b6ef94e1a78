"""Ending a run: settle what it saw, withdraw what is gone, count, and index."""

from collections.abc import Collection, Iterator
from datetime import timedelta

import msgspec
from django.db.models import Q
from django.utils import timezone

from indexing.batches import batched
from indexing.catalog import changes, settling
from indexing.catalog.entries import Cause
from indexing.catalog.locks import writing
from indexing.catalog.models import Entry, Revision, Run, Source
from indexing.catalog.packing import compress
from indexing.catalog.sightings import by_entry
from indexing.findings import Code, Finding, Severity
from indexing.ingest.pipeline import Tally, cause_of
from indexing.names import identity
from indexing.search import indexer

GONE = "It is no longer in its source."
COUNTS = ("created", "updated", "unchanged", "withdrawn", "skipped", "failed")

_MOST_PROBLEMS = 20_000
Action = Revision.Action


def conclude(run: Run, tally: Tally) -> None:
    """Can be repeated: the counts are read from the history that the run has made."""
    by_hand = run.origin == Run.Origin.UPLOAD
    if by_hand:
        tally.deletions = []  # a saved OAI-PMH answer does not speak for the source
    settled = settling.settle(run.source, tally.sightings, cause_of(run), by_hand=by_hand)
    problems = tally.failures + settled + tally.notes
    seen = {entry for entry, _ in by_entry(tally.sightings)}
    problems += _withdraw_what_is_gone(run, tally, seen)
    run.counts = _counts(run, seen) | {"skipped": tally.skipped, "failed": len(tally.failures)}
    run.problems = msgspec.to_builtins(problems[:_MOST_PROBLEMS])
    run.sightings = compress(bytes(tally.sightings))
    run.files_expected = run.files_done = tally.files
    run.state = Run.State.INDEXING
    with writing():
        run.save()
        run.batches.all().delete()
        run.uploads.all().delete()
        earlier = run.source.runs.filter(pk__lt=run.pk)
        earlier.filter(finished__lt=timezone.now() - timedelta(days=1)).update(sightings=b"")
        if not by_hand:
            answered = bool(run.prune or tally.deletions) and not tally.failures
            for waiting in earlier.filter(state=Run.State.HELD):
                # What is back must not be withdrawn by confirming an old question.
                waiting.held = [] if answered else [pk for pk in waiting.held if pk not in seen]
                waiting.state = Run.State.HELD if waiting.held else Run.State.FAILED
                waiting.save(update_fields=["held", "state"])


def finish(run: Run, processes: int = 1, progress: indexer.Progress = indexer.silent) -> None:
    """Make a concluded run's records searchable. If the engine is down, the sweep does it later."""
    indexer.repair(processes, progress)
    indexer.drain(processes, progress)
    failed = any(problem.severity is Severity.ERROR for problem in run.findings)
    run.state = Run.State.HELD if run.held else Run.State.FAILED if failed else Run.State.DONE
    run.finished = timezone.now()
    with writing():
        active = Run.objects.filter(pk=run.pk, state=Run.State.INDEXING)
        active.update(state=run.state, finished=run.finished)
        if run.oai_from and run.state == Run.State.DONE:
            Source.objects.filter(pk=run.source_id).update(oai_from=run.oai_from)


def decide(run: Run, actor: str, *, withdraw: bool) -> bool:
    """Answer a run that would withdraw much of its source. False if it waits no longer."""
    with writing():
        run.refresh_from_db()
        if run.state != Run.State.HELD:
            return False
        if withdraw:
            cause = Cause(actor, GONE, run.pk)
            run.counts["withdrawn"] += changes.withdraw(run.held, Entry.Withdrawn.BY_SOURCE, cause)
        if run.oai_from:
            Source.objects.filter(pk=run.source_id).update(oai_from=run.oai_from)
        verb = "withdraw" if withdraw else "keep"
        message = f"{actor} chose to {verb} the {len(run.held):,} records that are gone"
        warnings = [problem for problem in run.findings if problem.severity is Severity.WARNING]
        decision = Finding(Code.SOURCE, message, run.source.name)
        run.problems = msgspec.to_builtins([decision, *warnings])
        run.state, run.held = Run.State.DONE, []
        run.save()
    return True


def _withdraw_what_is_gone(run: Run, tally: Tally, seen: Collection[int]) -> list[Finding]:
    if not (run.prune or tally.deletions):
        return []
    live = run.source.entries.filter(withdrawn="")
    gone = sorted(set(_gone(run, tally)).difference(seen))
    if gone and tally.failures:
        message = (
            f"not all of the source could be read, so {len(gone):,} records that were not seen stay"
        )
        return [Finding(Code.SOURCE, message, run.source.name)]
    if len(gone) * 10 > (total := live.count()) and not run.force:
        run.held = gone
        message = (
            f"{len(gone):,} of its {total:,} records are gone, which is more than a tenth, so none "
            "was withdrawn; if that is meant, confirm the run or repeat it with --force"
        )
        return [Finding(Code.SOURCE, message, run.source.name, severity=Severity.ERROR)]
    changes.withdraw(gone, Entry.Withdrawn.BY_SOURCE, Cause(run.actor, GONE, run.pk))
    return []


def _gone(run: Run, tally: Tally) -> Iterator[int]:
    live = run.source.entries.filter(withdrawn="")
    if run.prune:
        # What people added in the browser, or another run brought meanwhile, was never there.
        added = Revision.objects.filter(entry__source=run.source, action=Action.CREATED).filter(
            Q(created__gt=run.started) | Q(run__origin=Run.Origin.UPLOAD)
        )
        harvested = live.exclude(upstream=None).exclude(pk__in=added.values("entry"))
        yield from harvested.values_list("pk", flat=True)
    for names in batched(tally.deletions):
        named = Q(identity__in=map(identity, names)) | Q(upstream__path__in=names)
        yield from live.filter(named).values_list("pk", flat=True)


def _counts(run: Run, seen: Collection[int]) -> dict[str, int]:
    created = run.revisions.filter(action=Action.CREATED)
    later = run.revisions.exclude(entry__in=created.values("entry")).order_by()
    withdrawn = set(later.filter(action=Action.WITHDRAWN).values_list("entry", flat=True))
    updated = set(later.values_list("entry", flat=True)) - withdrawn
    counts = {"created": created.count(), "updated": len(updated)}
    unchanged = len(seen) - sum(counts.values()) - len(withdrawn.intersection(seen))
    return counts | {"unchanged": unchanged, "withdrawn": len(withdrawn)}
