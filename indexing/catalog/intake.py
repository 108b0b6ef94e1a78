"""Storing the files of a run. Each step can be repeated, in any order, by any worker.

A new identifier becomes an entry at once. Other documents are only kept: which of them an entry
shows is decided by `settling`, when the whole run is known.
"""

from collections.abc import Iterable, Sequence

from msgspec import Struct

from indexing.batches import batched
from indexing.catalog import claims, entries
from indexing.catalog.entries import Cause
from indexing.catalog.locks import writing_alongside
from indexing.catalog.models import Entry, KnownFile, Original, Source
from indexing.catalog.rows import insert, lock
from indexing.catalog.sightings import sighting
from indexing.catalog.submission import Submission
from indexing.findings import Code, Finding, Severity
from indexing.names import loose_key


class ReadFile(Struct):
    digest: str
    submissions: list[Submission]
    complete: bool  # nothing in it failed, and it announces no deletion


class Stored(Struct):
    sightings: bytes
    refusals: list[Finding]
    lookalikes: bytes = b""  # sightings under an entry whose identifier differs in case


class _Lookalike(Struct):
    sighting: bytes


_Outcome = bytes | _Lookalike | Finding


def known_files(source: Source, digests: Iterable[str]) -> dict[str, bytes]:
    """The sightings of those files that this source has brought before."""
    rows = KnownFile.objects.filter(source=source, digest__in=digests)
    return {digest: bytes(seen) for digest, seen in rows.values_list("digest", "sightings")}


def store(source: Source, files: Sequence[ReadFile], cause: Cause) -> Stored:
    submissions = [submission for file in files for submission in file.submissions]
    outcomes: dict[str, _Outcome] = {}
    with claims.changing(loose_key(submission.identity) for submission in submissions):
        for batch in batched(submissions):
            outcomes |= _store(source, batch, cause)
        known = known_files(source, [file.digest for file in files])
        stored, fresh = Stored(b"", []), {}
        for file in files:
            results = [outcomes[submission.digest] for submission in file.submissions]
            refusals = [result for result in results if isinstance(result, Finding)]
            seen = b"".join(result for result in results if isinstance(result, bytes))
            unsure = b"".join(r.sighting for r in results if isinstance(r, _Lookalike))
            stored.sightings += seen
            stored.lookalikes += unsure
            stored.refusals += refusals
            if seen and file.complete and not (refusals or unsure) and file.digest not in known:
                fresh[file.digest] = seen
        rows = ((source.pk, digest, seen) for digest, seen in fresh.items())
        insert(KnownFile, ("source_id", "digest", "sightings"), rows)
    return stored


def follow_moves(source: Source, files: Sequence[ReadFile]) -> None:
    """Note where stored documents are now: deletions and corrections go by that path."""
    for batch in batched(submission for file in files for submission in file.submissions):
        places = {submission.digest: submission for submission in batch}
        stored = Original.objects.filter(source=source, digest__in=places)
        rows = stored.values_list("pk", "digest", "path")
        if moved := {pk: places[key] for pk, key, path in rows if places[key].path != path}:
            with writing_alongside():
                lock(Original, moved)
                for pk, now in moved.items():
                    Original.objects.filter(pk=pk).update(file=now.file, path=now.path)


def _store(source: Source, batch: list[Submission], cause: Cause) -> dict[str, _Outcome]:
    """The sighting or the refusal of each document, by its digest."""
    existing = Entry.objects.filter(identity__in={submission.identity for submission in batch})
    rows = existing.values_list("identity", "pk", "source__name", "withdrawn")
    entry_ids, owners = {}, {}
    for identity, pk, owner, withdrawn in rows:
        entry_ids[identity] = pk
        # A record that its source has dropped may move to another.
        if owner != source.name and withdrawn != Entry.Withdrawn.BY_SOURCE:
            owners[identity] = owner

    outcomes: dict[str, _Outcome] = {
        s.digest: _taken(s, owners[s.identity]) for s in batch if s.identity in owners
    }
    accepted = {s.digest: s for s in reversed(batch) if s.digest not in outcomes}
    stored = Original.objects.filter(source=source, digest__in=accepted)
    original_ids = dict(stored.values_list("digest", "pk"))
    unseen = [s for s in reversed(accepted.values()) if s.digest not in original_ids]
    new_ids = entries.add_originals(source, unseen)
    original_ids.update(zip((s.digest for s in unseen), new_ids, strict=True))

    new = {
        s.digest: loose_key(s.identity) for s in accepted.values() if s.identity not in entry_ids
    }
    # Not by source too: SQLite would then go through all of the source's entries.
    alike = Entry.objects.filter(key__in=new.values()).order_by("-withdrawn", "pk")
    resembled = {
        key: pk for key, pk, own in alike.values_list("key", "pk", "source") if own == source.pk
    }
    for digest, key in new.items():
        if key in resembled:
            outcomes[digest] = _Lookalike(sighting(resembled[key], original_ids[digest]))
            del accepted[digest]

    firsts = {s.identity: s for s in accepted.values() if s.identity not in entry_ids}
    by_original = {original_ids[s.digest]: s for s in reversed(firsts.values())}
    entry_ids |= entries.add_entries(source, by_original, cause)
    for digest, submission in accepted.items():
        outcomes[digest] = sighting(entry_ids[submission.identity], original_ids[digest])
    return outcomes


def _taken(submission: Submission, owner: str) -> Finding:
    message = (
        f"{submission.facts.identifier} belongs to the source “{owner}” and was left as it is; "
        f"load this file into “{owner}” to replace it"
    )
    return Finding(Code.OTHER_SOURCE, message, submission.file, severity=Severity.ERROR)
