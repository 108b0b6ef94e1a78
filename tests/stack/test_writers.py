"""Several writers at once on PostgreSQL."""

import json
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, suppress
from functools import wraps

import pytest
from django.db import connection

from indexing.batches import ordered_map
from indexing.catalog import changes
from indexing.catalog.entries import Cause
from indexing.catalog.locks import exclusive
from indexing.catalog.models import Entry, Source
from tests.documents import mmd
from tests.recovery import PATIENCE_SECONDS, assert_whole, records, running, until

pytestmark = pytest.mark.slow


def on_its_own_connection(function):
    @wraps(function)
    def closing(*arguments):
        try:
            return function(*arguments)
        finally:
            connection.close()

    return closing


def test_overlapping_ingests_store_each_record_once(stack, gate):
    stack.redis_url = ""
    shares = [range(1_000), range(500, 1_500), range(1_500)]
    gate.close("INSERT ON catalog_entry", "true")
    with ExitStack() as cleanup:
        ingests = [
            cleanup.enter_context(running(stack, "ingest", stack.write(*records(share)), "--json"))
            for share in shares
        ]
        queue = "SELECT FROM pg_locks WHERE locktype = 'advisory' AND NOT granted"
        until(lambda: gate.waiting() and gate.database.execute(queue).rowcount == len(shares))
        gate.open()
        printed = [ingest.communicate(timeout=PATIENCE_SECONDS) for ingest in ingests]
    assert [err for _, err in printed] == [""] * len(shares)
    assert sum(json.loads(out)["created"] for out, _ in printed) == 1_500
    assert_whole(1_500)


def test_no_edit_is_lost_when_editors_race(on_each_database):
    @on_its_own_connection
    def count_up(times):
        while times:
            entry = Entry.objects.get()
            document = mmd("counter", f"Count {int(entry.title.split()[1]) + 1}").encode()
            with suppress(changes.Overtaken):
                changes.edit(entry.pk, document, Cause("editor"), based_on=entry.current_id)
                times -= 1

    on_each_database.add(mmd("counter", "Count 0"))
    with ThreadPoolExecutor(4) as editors:
        list(editors.map(count_up, [10] * 4))
    assert Entry.objects.get().title == "Count 40"
    assert Entry.objects.get().revisions.count() == 41


def count_sources(_):
    return Source.objects.count()


def test_lock_is_kept_while_child_processes_work(on_each_database):
    @on_its_own_connection
    def is_free():
        with exclusive("work", wait=False) as held:
            return held

    with exclusive("work"):
        assert list(ordered_map(count_sources, range(8), processes=2)) == [0] * 8
        with ThreadPoolExecutor(1) as elsewhere:
            assert not elsewhere.submit(is_free).result()
