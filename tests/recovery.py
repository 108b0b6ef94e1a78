"""For tests of faults: many small records, waiting, and what must hold afterwards."""

import os
import signal
import subprocess
import time
from contextlib import contextmanager, suppress

from django.db.models import Count

from indexing.catalog import marks
from indexing.catalog.models import Entry, Original
from indexing.search.card import Card
from indexing.search.clauses import And
from indexing.search.engines import engine
from tests.documents import mmd

PATIENCE_SECONDS = 180


def records(numbers, edition="First"):
    return [mmd(f"record-{n}", f"{edition} edition {n}", platform=f"Craft {n}") for n in numbers]


def until(condition):
    """What the condition gives, once that is true."""
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not (result := condition()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.02)
    return result


@contextmanager
def running(catalogue, *arguments, **options):
    """A command in a process group of its own, none of which outlives the block."""
    with catalogue.start(*arguments, start_new_session=True, **options) as process:
        try:
            yield process
        finally:
            kill_group(process)


def kill_group(process):
    with suppress(ProcessLookupError):
        os.killpg(process.pid, signal.SIGKILL)


def kill_children(process):
    listed = subprocess.run(["pgrep", "-P", str(process.pid)], capture_output=True, check=True)
    for child in listed.stdout.split():
        os.kill(int(child), signal.SIGKILL)


def assert_index_equals_database():
    hits = [hit for page in engine().scan(And()) for hit in page]
    indexed = sorted((hit.entry, Card.decode(hit.stored).title) for hit in hits)
    assert indexed == list(Entry.objects.public().order_by("pk").values_list("pk", "title"))
    assert not marks.pending()


def assert_whole(count, *editions):
    """Each of `records(range(count))` is stored once in each edition, and the last is found."""
    editions = editions or ("First",)
    stored = Entry.objects.values_list("identifier", "title").annotate(Count("revisions"))
    assert sorted(stored) == sorted(
        (f"record-{n}", f"{editions[-1]} edition {n}", len(editions)) for n in range(count)
    )
    assert Original.objects.count() == count * len(editions)
    assert_index_equals_database()
