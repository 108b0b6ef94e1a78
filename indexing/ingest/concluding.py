"""Ending a run: settle what it saw, withdraw what is gone, count, and index."""

from collections.abc import Collection
from datetime import timedelta

import msgspec
from django.utils import timezone

from indexing.catalog import changes, respelling, settling
from indexing.catalog.entries import Cause
from indexing.catalog.locks import writing
from indexing.catalog.models import Entry, Original, Revision, Run, Source
from indexing.catalog.packing import compress
from indexing.catalog.sightings import entries_in
from indexing.findings import Code, Finding
from indexing.ingest.pipeline import Tally, cause_of
from indexing.ingest.withdrawals import GONE as GONE
from indexing.ingest.withdrawals import QUESTION, withdraw_what_is_gone
from indexing.search import indexer

COUNTS = ("created", "updated", "unchanged", "withdrawn", "skipped", "failed")

_MOST_PROBLEMS = 20_000
Action = Revision.Action


def conclude(run: Run, tally: Tally) -> None:
    """Can be repeated: the counts are read from the history that the run has made."""
    by_hand = run.is_by_hand
    if by_hand:
        tally.deletions = []  # a saved OAI-PMH answer does not speak for the source
    sort_out_lookalikes(run, tally)
    settled = [] if tally.is_settled else settle(run, tally.sightings)
    seen = entries_in(tally.sightings)
    withdrawal = withdraw_what_is_gone(run, tally, seen)
    problems = tally.failures + settled + tally.notes
    problems = problems[: _MOST_PROBLEMS - len(withdrawal.findings)] + withdrawal.findings
    only_changes = bool(run.source.oai_from) and not (run.prune or by_hand)
    nothing_usable = bool(tally.failures) and not (seen or tally.deletions or only_changes)
    run.incomplete = tally.incomplete or nothing_usable
    run.counts = _counts(run, seen) | {"skipped": tally.skipped, "failed": len(tally.failures)}
    run.problems = msgspec.to_builtins(problems)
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
            answered = withdrawal.is_final and not run.incomplete
            for waiting in earlier.filter(state=Run.State.HELD):
                # What is back must not be withdrawn by confirming an old question.
                waiting.held = [] if answered else [pk for pk in waiting.held if pk not in seen]
                waiting.state = Run.State.HELD if waiting.held else Run.State.FAILED
                waiting.save(update_fields=["held", "state"])


def settle(run: Run, sightings: bytes | bytearray) -> list[Finding]:
    return settling.settle(run.source, sightings, cause_of(run), by_hand=run.is_by_hand)


def finish(run: Run, processes: int = 1, progress: indexer.Progress = indexer.silent) -> None:
    """Make a concluded run's records searchable. If the engine is down, the sweep does it later."""
    indexer.repair(processes, progress)
    indexer.drain(processes, progress)
    close(run)


def close(run: Run) -> None:
    """End a run whose records are searchable."""
    run.state = Run.State.HELD if run.held else _outcome(run)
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
        if run.oai_from and not run.incomplete:
            Source.objects.filter(pk=run.source_id).update(oai_from=run.oai_from)
        verb = "withdraw" if withdraw else "keep"
        message = f"{actor} chose to {verb} the {len(run.held):,} records that are gone"
        others = [problem for problem in run.findings if QUESTION not in problem.message]
        decision = Finding(Code.SOURCE, message, run.source.name)
        run.problems = msgspec.to_builtins([decision, *others])
        run.state, run.held = _outcome(run), []
        run.save()
    return True


def _outcome(run: Run) -> Run.State:
    return Run.State.FAILED if run.incomplete else Run.State.DONE


def sort_out_lookalikes(run: Run, tally: Tally) -> None:
    if not tally.lookalikes:
        return

    def replaces(original: Original, entry: Entry) -> bool:
        if run.is_by_hand or not entry.upstream:
            return False
        same_file = original.path.casefold() == entry.upstream.path.casefold()
        has_left = entry.withdrawn == Entry.Withdrawn.BY_SOURCE or entry.upstream.path in deleted
        return same_file or has_left or (run.prune and not tally.incomplete)

    seen, deleted = entries_in(tally.sightings), set(tally.deletions)
    sightings = respelling.sort_out(run.source, tally.lookalikes, seen, replaces, cause_of(run))
    tally.sightings, tally.lookalikes = tally.sightings + sightings, bytearray()


def _counts(run: Run, seen: Collection[int]) -> dict[str, int]:
    created = run.revisions.filter(action=Action.CREATED)
    later = run.revisions.exclude(entry__in=created.values("entry")).order_by()
    withdrawn = set(later.filter(action=Action.WITHDRAWN).values_list("entry", flat=True))
    updated = set(later.values_list("entry", flat=True)) - withdrawn
    counts = {"created": created.count(), "updated": len(updated)}
    unchanged = len(seen) - sum(counts.values()) - len(withdrawn.intersection(seen))
    return counts | {"unchanged": unchanged, "withdrawn": len(withdrawn)}
