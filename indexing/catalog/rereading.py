"""Reading stored originals again when the readers have changed."""

import logging

from indexing.catalog import entries
from indexing.catalog.changes import read_single
from indexing.catalog.locks import writing
from indexing.catalog.models import Entry, KnownFile, Original
from indexing.catalog.submission import Submission
from indexing.findings import Refusal
from indexing.formats.files import RECORD_STAMP

logger = logging.getLogger(__name__)


def reread_outdated() -> None:
    outdated = Original.objects.filter(stamp__lt=RECORD_STAMP)
    if not outdated.exists():
        return
    KnownFile.objects.all().delete()  # a file may hold records that the old reader passed over
    while originals := list(outdated[:200]):
        with writing():
            for original in originals:
                _reread(original)
            by_id = {original.pk: original for original in originals}
            shown = Entry.objects.filter(revisions__original__in=by_id, current__in=by_id)
            for entry in shown.distinct():
                entries.show(entry, by_id[entry.current_id])


def _reread(original: Original) -> None:
    original.stamp = RECORD_STAMP
    try:
        reading = read_single(original.file, original.content, original.companions)
    except Refusal as refusal:
        logger.warning("%s keeps its earlier reading: %s", original.file, refusal)
    else:
        fresh = Submission.of(reading, original.file, original.path, {})
        original.packed_record = fresh.packed_record
        original.packed_findings = fresh.packed_findings
        original.version = fresh.version
    original.save()
