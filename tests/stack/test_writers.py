"""Several writers at once on PostgreSQL."""

import json
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, suppress
from functools import wraps

import pytest
from django.db import connection

from indexing.batches import ordered_map
from indexing.catalog import changes, intake
from indexing.catalog.entries import Cause
from indexing.catalog.locks import exclusive
from indexing.catalog.models import Entry, Original, Revision, Source
from indexing.ingest import pipeline
from indexing.ingest.inputs import Input
from tests.documents import mmd
from tests.recovery import (
    PATIENCE_SECONDS,
    assert_index_equals_database,
    assert_whole,
    records,
    running,
    until,
)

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
        queue = "SELECT FROM pg_locks WHERE NOT granted"
        until(lambda: gate.waiting() and gate.database.execute(queue).rowcount == len(shares))
        gate.open()
        printed = [ingest.communicate(timeout=PATIENCE_SECONDS) for ingest in ingests]
    assert [err for _, err in printed] == [""] * len(shares)
    assert sum(json.loads(out)["created"] for out, _ in printed) == 1_500
    assert_whole(1_500)


def store(source, *documents):
    files = [Input(f"{n}.xml", f"{n}.xml", text.encode()) for n, text in enumerate(documents)]
    (planned,) = pipeline.plan(source, files)
    return intake.store(source, pipeline.read(planned).files, Cause("test"))


def test_other_identifiers_are_stored_past_a_slow_batch_and_harvesters_miss_neither(stack, gate):
    source = Source.objects.create(name="local")
    gate.close("INSERT ON catalog_revision", "NEW.entry_id = 1")
    with connection.cursor() as cursor:
        cursor.execute("SET lock_timeout = '20s'")
    with ThreadPoolExecutor(1) as elsewhere:
        try:
            slow = elsewhere.submit(on_its_own_connection(store), source, mmd("slow"))
            until(gate.waiting)
            store(source, mmd("quick"))
            reached = Entry.objects.get().datestamp
        finally:
            gate.open()
        slow.result()
    assert Entry.objects.get(datestamp__gt=reached).identifier == "slow"


def test_batches_with_one_identifier_in_two_spellings_take_turns(stack, gate):
    source = Source.objects.create(name="local")
    gate.close("INSERT ON catalog_revision", "true")
    with ThreadPoolExecutor(2) as elsewhere:
        first = elsewhere.submit(on_its_own_connection(store), source, mmd("b"), mmd("Same"))
        until(gate.waiting)
        second = elsewhere.submit(on_its_own_connection(store), source, mmd("same"), mmd("b"))
        until(lambda: gate.database.execute("SELECT FROM pg_locks WHERE NOT granted").rowcount == 2)
        gate.open()
    assert (bool(first.result().lookalikes), bool(second.result().lookalikes)) == (False, True)
    assert sorted(Entry.objects.values_list("identifier", flat=True)) == ["Same", "b"]
    assert Original.objects.count() == 3


def test_workers_that_update_the_same_identifiers_lose_no_edition(stack, start_workers):
    stack.add(*records(range(300)))
    start_workers("one", "two", "three")
    with ExitStack() as cleanup:
        folders = [stack.write(*records(range(300), name)) for name in ("Second", "Third")]
        ingests = [
            cleanup.enter_context(running(stack, "ingest", folder, "--source", "local", "--json"))
            for folder in folders
        ]
        printed = [ingest.communicate(timeout=PATIENCE_SECONDS) for ingest in ingests]
    assert [(json.loads(out)["updated"], err) for out, err in printed] == [(300, "")] * 2
    assert Original.objects.count() == Revision.objects.count() == 900
    latest = dict(Revision.objects.order_by("pk").values_list("entry", "original"))
    assert latest == dict(Entry.objects.values_list("pk", "current"))
    assert_index_equals_database()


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
