"""Reading stored originals again when the readers have changed."""

import logging

from indexing.batches import ordered_map
from indexing.catalog import entries
from indexing.catalog.changes import read_single
from indexing.catalog.locks import writing
from indexing.catalog.models import Entry, KnownFile, Original
from indexing.catalog.rows import ids_in_batches
from indexing.catalog.submission import Submission
from indexing.findings import Refusal
from indexing.formats.files import RECORD_STAMP

logger = logging.getLogger(__name__)

_BATCH = 200
_READING = ("version", "packed_findings", "packed_record", "schema_stamp", "passes_schema")


def reread_outdated(processes: int = 1) -> None:
    outdated = Original.objects.filter(stamp__lt=RECORD_STAMP)
    if not (count := outdated.count()):
        return
    logger.warning("This release reads records differently: reading %s again", f"{count:,}")
    KnownFile.objects.all().delete()  # a file may hold records that the old reader passed over
    for originals in ordered_map(_read_again, ids_in_batches(outdated, _BATCH), processes):
        with writing():
            for original in originals.values():
                original.save(update_fields=("stamp", *_READING))
            shown = Entry.objects.filter(revisions__original__in=originals, current__in=originals)
            for entry in shown.distinct():
                entries.show(entry, originals[entry.current_id])


def _read_again(ids: list[int]) -> dict[int, Original]:
    originals = Original.objects.in_bulk(ids)
    for original in originals.values():
        original.stamp = RECORD_STAMP
        try:
            reading = read_single(original.file, original.content, original.companions)
        except Refusal as refusal:
            logger.warning("%s keeps its earlier reading: %s", original.file, refusal)
        else:
            fresh = Submission.of(reading, original.file, original.path, {})
            for name in _READING:
                setattr(original, name, getattr(fresh, name))
    return originals
