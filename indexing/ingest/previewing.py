"""What an upload would do to the catalogue, with nothing stored.

Reading is the slow half and is done once. Judging is quick, so a preview is never out of date.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from enum import StrEnum

from msgspec import Struct

from indexing.batches import batched
from indexing.catalog import schema_checks, settling
from indexing.catalog.models import Entry, Revision, Source
from indexing.catalog.packing import digest
from indexing.findings import Finding
from indexing.ingest.inputs import Input, Item
from indexing.ingest.pipeline import read_input
from indexing.names import identity, version_key
from indexing.record import Visibility


class Outcome(StrEnum):
    """Named as a run counts them."""

    CREATED = "created"
    UPDATED = "updated"
    UNCHANGED = "unchanged"
    WITHDRAWN = "withdrawn"
    SKIPPED = "skipped"
    FAILED = "failed"


class Document(Struct):
    file: str
    identifier: str
    title: str
    visibility: Visibility
    rank: settling.Precedence
    findings: list[Finding]


class Contents(Struct):
    documents: list[Document] = []
    failures: list[Finding] = []
    skipped: list[str] = []


class Verdict(Struct):
    """On one record, or on one file that gave none."""

    outcome: Outcome
    file: str
    note: str = ""
    document: Document | None = None
    entry: int | None = None
    line: int | None = None


class Preview(Struct):
    verdicts: list[Verdict]  # refusals first
    findings: list[Finding]

    @property
    def counts(self) -> dict[str, int]:
        counted = Counter(verdict.outcome for verdict in self.verdicts)
        return {outcome.value: counted[outcome] for outcome in Outcome}

    @property
    def changes(self) -> list[Document]:
        return [v.document for v in self.verdicts if v.document and v.outcome in _CHANGES]


_CHANGES = (Outcome.WITHDRAWN, Outcome.UPDATED, Outcome.CREATED)
_ORDER = (Outcome.FAILED, *_CHANGES, Outcome.UNCHANGED, Outcome.SKIPPED)
_VISIBILITY_NOTES = {
    Visibility.HIDDEN: "It is marked as not for the public, and will be hidden.",
    Visibility.DELETED: "It is marked as deleted, and will be withdrawn.",
}


class _Stored(Struct):
    """An entry, as far as a verdict depends on it."""

    pk: int
    source: str
    withdrawn: str
    digest: str
    version: str
    is_corrected: bool
    history: set[str]  # digests


def read(items: Iterable[Item]) -> Contents:
    """Needs no database."""
    contents = Contents()
    for item in items:
        if isinstance(item, Finding):
            contents.failures.append(item)
        elif isinstance(item, Input):
            result = read_input(item)
            contents.failures += result.failures
            if result.skipped:
                contents.skipped.append(item.name)
            for each in result.readings:
                record = each.record
                rank = settling.precedence(record, digest(each.original, item.companions))
                findings = schema_checks.check(each, item.name, item.data).findings
                contents.documents.append(
                    Document(item.name, record.id, record.title, record.visibility, rank, findings)
                )
    return contents


def preview(source: Source, contents: Contents, *, for_review: bool = False) -> Preview:
    """Documents `for_review` become drafts, which can do no more than add or replace a record."""
    verdicts = [Verdict(Outcome.FAILED, f.file, f.message, line=f.line) for f in contents.failures]
    verdicts += [Verdict(Outcome.SKIPPED, file, "It is no metadata.") for file in contents.skipped]
    findings: list[Finding] = []
    claims: dict[str, list[Document]] = defaultdict(list)
    for document in contents.documents:
        claims[identity(document.identifier)].append(document)
    for batch in batched(claims):
        entries = _stored(batch)
        for name in batch:
            documents, entry = claims[name], entries.get(name)
            if entry and entry.source != source.name and not _may_move(entry, for_review):
                note = f"Its identifier belongs to the source “{entry.source}”."
                verdicts += [Verdict(Outcome.FAILED, each.file, note, each) for each in documents]
                continue
            winner = max(documents, key=lambda document: document.rank)
            outcome, note = _judge(source, winner, documents, entry, for_review)
            own = entry.pk if entry and entry.source == source.name else None
            verdicts.append(Verdict(outcome, winner.file, note, winner, own))
            findings += [*winner.findings, *_rivals(winner, documents)]
    verdicts.sort(key=lambda verdict: _ORDER.index(verdict.outcome))
    return Preview(verdicts, findings)


def _stored(identities: list[str]) -> dict[str, _Stored]:
    history = defaultdict(set)
    revisions = Revision.objects.filter(entry__identity__in=identities).order_by()
    for pk, logged in revisions.values_list("entry", "original__digest"):
        history[pk].add(logged)
    rows = Entry.objects.filter(identity__in=identities).values_list(
        *("identity", "pk", "source__name", "withdrawn", "current__digest", "current__version"),
        *("current", "upstream"),
    )
    return {
        name: _Stored(pk, owner, withdrawn, shown, version, current != upstream, history[pk])
        for name, pk, owner, withdrawn, shown, version, current, upstream in rows
    }


def _may_move(entry: _Stored, for_review: bool) -> bool:
    return entry.withdrawn == Entry.Withdrawn.BY_SOURCE and not for_review


def _judge(
    source: Source,
    winner: Document,
    documents: list[Document],
    entry: _Stored | None,
    for_review: bool,
) -> tuple[Outcome, str]:
    if entry is None:
        return Outcome.CREATED, _VISIBILITY_NOTES.get(winner.visibility, "")
    if entry.source != source.name:
        return Outcome.UPDATED, f"It moves here from “{entry.source}”, which dropped it."
    is_older = version_key(entry.version) > winner.rank.version and not entry.withdrawn
    if is_older and for_review:
        return Outcome.FAILED, f"The catalogue has the later version {entry.version}."
    deleted = winner.visibility is Visibility.DELETED
    if entry.withdrawn == Entry.Withdrawn.BY_SOURCE and not (deleted or for_review):
        return Outcome.UPDATED, "It was withdrawn, and returns."
    if is_older or winner.rank.digest == entry.digest:
        if for_review or all(each.rank.digest in entry.history for each in documents):
            return Outcome.UNCHANGED, ""
        return Outcome.UPDATED, "What is shown stays; the earlier copy goes into the history."
    if entry.withdrawn == Entry.Withdrawn.BY_MANAGER or (entry.withdrawn and deleted):
        return Outcome.UPDATED, "It stays withdrawn."
    notes = [_VISIBILITY_NOTES.get(winner.visibility, "")]
    if entry.is_corrected:
        notes.append("It replaces changes that were made here, which stay in the history.")
    return Outcome.WITHDRAWN if deleted else Outcome.UPDATED, " ".join(filter(None, notes))


def _rivals(winner: Document, documents: list[Document]) -> Iterator[Finding]:
    for other in documents:
        if settling.are_rivals(winner.rank, other.rank):
            yield settling.duplicate(winner.identifier, winner.file, other.file)
