"""Checking stored records against schemas that they have not been checked against yet."""

import logging

from django.conf import settings

from indexing.batches import ordered_map
from indexing.catalog import schema_checks
from indexing.catalog.changes import read_single
from indexing.catalog.entries import add_findings
from indexing.catalog.locks import writing
from indexing.catalog.models import Entry, EntryFinding, Original
from indexing.catalog.packing import pack
from indexing.catalog.rows import ids_in_batches
from indexing.findings import Code, Refusal

logger = logging.getLogger(__name__)

_BATCH = 200
_OUTCOME = ("schema_stamp", "passes_schema", "packed_findings")


def check_unchecked(processes: int = 1) -> None:
    """The entries do not count as changed, so nothing is indexed or harvested again."""
    if not settings.ORRERY_SCHEMAS:
        return
    stamp = schema_checks.stamp(settings.ORRERY_SCHEMAS)
    # Unlike `exclude`, two ranges use the index.
    stamped = Original.objects.filter
    unchecked = stamped(schema_stamp__lt=stamp) | stamped(schema_stamp__gt=stamp)
    if not (count := unchecked.count()):
        return
    logger.warning("Checking %s stored documents against ORRERY_SCHEMAS", f"{count:,}")
    for originals in ordered_map(_checked, ids_in_batches(unchecked, _BATCH), processes):
        with writing():
            for original in originals.values():
                original.save(update_fields=_OUTCOME)
            showing = Entry.objects.filter(revisions__original__in=originals, current__in=originals)
            shown = dict(showing.values_list("pk", "current"))
            EntryFinding.objects.filter(entry__in=shown, code=Code.SCHEMA).delete()
            add_findings(
                {
                    entry: [each for each in originals[pk].findings if each.code is Code.SCHEMA]
                    for entry, pk in shown.items()
                }
            )


def _checked(ids: list[int]) -> dict[int, Original]:
    originals = Original.objects.in_bulk(ids)
    for original in originals.values():
        findings = [finding for finding in original.findings if finding.code is not Code.SCHEMA]
        original.schema_stamp = schema_checks.stamp(settings.ORRERY_SCHEMAS)
        try:
            reading = read_single(original.file, original.content, original.companions)
        except Refusal:  # an earlier release read it, and that reading is kept
            original.passes_schema = False
        else:
            checked = schema_checks.check(reading, original.file)
            findings += [finding for finding in checked.findings if finding.code is Code.SCHEMA]
            original.passes_schema = checked.passed
        original.packed_findings = pack(findings) if findings else b""
    return originals
