"""Hiding records by hand, and embargoes, which end by themselves."""

from collections.abc import Iterable
from datetime import date

from django.utils import timezone

from indexing.batches import batched
from indexing.catalog import entries
from indexing.catalog.entries import Cause
from indexing.catalog.locks import writing
from indexing.catalog.models import Entry


def withhold(
    entry_ids: Iterable[int], cause: Cause, *, hide: bool = False, until: date | None = None
) -> int:
    """With neither `hide` nor `until`, this releases them. Gives how many have changed."""
    count = 0
    for batch in batched(entry_ids):
        with writing():
            for entry in Entry.objects.filter(pk__in=batch).with_record():
                count += entries.withhold(entry, cause, hide=hide, until=until)
    return count


def lift_embargoes() -> None:
    """Those that end today, and any whose day passed while nothing was running."""
    due = Entry.objects.filter(embargo__lte=timezone.localdate())
    while due.exists():
        with writing():
            for entry in due.with_record()[:200]:
                cause = Cause("schedule", f"The embargo ended on {entry.embargo}.")
                entries.withhold(entry, cause, hide=entry.hidden_by_hand, until=None)
