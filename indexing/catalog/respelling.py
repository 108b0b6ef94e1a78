"""Identifiers that differ only in case: one record that was respelt, or two records.

Until the whole run is known, such a document is sighted under the entry that it resembles.
"""

from collections import defaultdict
from collections.abc import Callable, Collection

from indexing.catalog import entries
from indexing.catalog.entries import Cause
from indexing.catalog.locks import writing
from indexing.catalog.models import Entry, KnownFile, Original, Source
from indexing.catalog.sightings import by_entry, sighting
from indexing.catalog.submission import Facts, Submission
from indexing.names import identity

Replaces = Callable[[Original, Entry], bool]


def sort_out(
    source: Source, lookalikes: bytearray, seen: Collection[int], replaces: Replaces, cause: Cause
) -> bytes:
    """Their true sightings. One takes over an entry that was not `seen`, if it `replaces` it."""
    sightings = bytearray()
    for entry_id, original_ids in by_entry(lookalikes):
        spellings = defaultdict(list)
        for original in Original.objects.filter(pk__in=original_ids).order_by("pk"):
            spellings[identity(original.record.id)].append(original)
        with writing():
            entry, is_free = Entry.objects.get(pk=entry_id), entry_id not in seen
            for name, originals in sorted(spellings.items()):
                owner = Entry.objects.filter(identity=name).values_list("pk", flat=True).first()
                if owner is None and is_free and any(replaces(o, entry) for o in originals):
                    owner = entry_id
                    # The old spelling's file must be judged afresh, should it come back.
                    KnownFile.objects.filter(
                        source=source, sightings__in=_sightings(entry)
                    ).delete()
                elif owner is None:
                    owner = _add(source, originals[0], cause)
                is_free = is_free and owner != entry_id
                sightings += b"".join(sighting(owner, original.pk) for original in originals)
    return bytes(sightings)


def _sightings(entry: Entry) -> list[bytes]:
    return [sighting(entry.pk, pk) for pk in entry.revisions.values_list("original", flat=True)]


def _add(source: Source, original: Original, cause: Cause) -> int:
    facts = Facts.of(original.record, original.findings)
    stored = Submission(
        facts, original.digest, original.file, original.path, "", b"", b"", b"", b""
    )
    return entries.add_entries(source, {original.pk: stored}, cause)[stored.identity]
