"""The steps that every file goes through, whichever process takes them: plan, read, store."""

import logging
from collections.abc import Iterable, Iterator

from msgspec import Struct

from indexing.catalog import intake
from indexing.catalog.entries import Cause
from indexing.catalog.intake import ReadFile
from indexing.catalog.models import Run, Source
from indexing.catalog.packing import file_digest
from indexing.catalog.submission import Submission
from indexing.findings import Finding, Refusal, Severity
from indexing.formats.files import FileReading, read_file
from indexing.ingest.inputs import Expected, Input, Item, Unread

logger = logging.getLogger(__name__)

BATCH_FILES = 250
_BATCH_BYTES = 4 * 2**20


class Tally(Struct):
    """What came of some files."""

    expected: int = 0
    files: int = 0
    skipped: int = 0
    sightings: bytearray = bytearray()
    failures: list[Finding] = []
    deletions: list[str] = []
    notes: list[Finding] = []
    lookalikes: bytearray = bytearray()  # sightings that `respelling` has yet to judge
    paths: dict[str, str] = {}  # of the files that failed, by name
    incomplete: bool = False  # reading broke off, so unknown files were never seen
    is_settled: bool = False  # its sightings are settled in batches of their own

    def add(self, other: "Tally") -> None:
        self.expected += other.expected
        self.files += other.files
        self.skipped += other.skipped
        self.sightings += other.sightings
        self.failures += other.failures
        self.deletions += other.deletions
        self.notes += other.notes
        self.lookalikes += other.lookalikes
        self.paths |= other.paths
        self.incomplete |= other.incomplete
        self.is_settled |= other.is_settled


class Planned(Struct):
    """A batch: the files that must be parsed, by digest, and the tally of those that need not."""

    unknown: list[tuple[str, Input]]
    tally: Tally
    unsettled: bytes = b""  # or sightings to settle, once all of the run's files are stored


class Read(Struct):
    files: list[ReadFile]
    tally: Tally


def cause_of(run: Run) -> Cause:
    return Cause(run.actor, run_id=run.pk, embargo=run.embargo)


def plan(source: Source, items: Iterable[Item]) -> Iterator[Planned]:
    inputs: list[Input] = []
    tally, size = Tally(), 0
    for item in items:
        if isinstance(item, Expected):
            tally.expected += item.files
        elif isinstance(item, Finding) and item.severity is Severity.WARNING:
            tally.notes.append(item)
        elif isinstance(item, Finding):
            tally.files += 1
            tally.incomplete |= not isinstance(item, Unread)
            tally.failures.append(item)
        else:
            inputs.append(item)
            size += len(item.data)
        if len(inputs) >= BATCH_FILES or size >= _BATCH_BYTES:
            yield _planned(source, inputs, tally)
            inputs, tally, size = [], Tally(), 0
    yield _planned(source, inputs, tally)


def read(planned: Planned) -> Read:
    """Needs no database."""
    result = Read([], planned.tally)
    for digest, file in planned.unknown:
        reading = read_input(file)
        result.tally.add(
            Tally(
                files=1,
                skipped=reading.skipped,
                failures=reading.failures,
                deletions=reading.deletions,
                notes=reading.notes,
                paths={file.name: file.path} if reading.failures else {},
            )
        )
        submissions = [
            Submission.of(each, file.name, file.path, file.companions, file.data)
            for each in reading.readings
        ]
        if submissions:
            complete = not (reading.failures or reading.deletions)
            result.files.append(ReadFile(digest, submissions, complete))
    return result


def read_input(file: Input) -> FileReading:
    try:
        result = read_file(file.name, file.data, file.companions)
    except Exception as error:  # a fault in a reader must not cost the other files
        logger.exception("Reading %s failed", file.name)
        cause = (
            f"Orrery's reader failed on it ({type(error).__name__}: {error}); please report this"
        )
        return FileReading(failures=[Refusal(cause).finding(file.name)])
    for reading in result.readings:
        reading.findings = [*file.repairs, *reading.findings]
    return result


def store(run: Run, batch: Read) -> Tally:
    if batch.files:
        stored = intake.store(run.source, batch.files, cause_of(run))
        batch.tally.sightings += stored.sightings
        batch.tally.failures += stored.refusals
        batch.tally.lookalikes += stored.lookalikes
        # Other runs need not have the source's layout.
        is_oai = run.origin == Run.Origin.COMMAND and run.source.type == Source.Type.OAI
        if run.origin == Run.Origin.HARVEST or run.prune or is_oai:
            intake.follow_moves(run.source, batch.files)
    return batch.tally


def _planned(source: Source, inputs: list[Input], tally: Tally) -> Planned:
    hashed = [(file_digest(file.data, file.companions, file.path), file) for file in inputs]
    known = intake.known_files(source, [digest for digest, _ in hashed])
    for digest, _ in hashed:
        if digest in known:
            tally.files += 1
            tally.sightings += known[digest]
    return Planned([pair for pair in hashed if pair[0] not in known], tally)
