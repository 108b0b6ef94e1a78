"""Real Celery workers, between a real Redis, PostgreSQL and Elasticsearch."""

import json
import re
from dataclasses import replace

import pytest
from django.db import connection

from indexing.catalog.models import Batch, Entry, Run, Source
from indexing.ingest import folders, runs
from scripts.services.server import free_port
from tests.recovery import PATIENCE_SECONDS, assert_whole, kill_group, records, running, until
from tests.search.right_answers import RIGHT_ANSWERS, totals

pytestmark = pytest.mark.slow

COUNT = 1_500  # six batches
STORING_THE_LAST = ("INSERT ON catalog_entry", "NEW.identifier = 'record-999'")  # by file name
TAKING_A_LATER_BATCH = ("UPDATE OF attempts ON catalog_batch", "NEW.id > 2")


@pytest.fixture
def folder(stack):
    return stack.write(*records(range(COUNT)))


def assert_workers_finish(ingest):
    out, err = ingest.communicate(timeout=PATIENCE_SECONDS)
    assert (ingest.returncode, err) == (0, "")
    assert json.loads(out)["created"] == COUNT
    assert_whole(COUNT)
    assert not Batch.objects.exists()


def hand_over_unheard(stack, name, numbers):
    """A run whose batches are in the database, and whose messages are all lost."""
    source = Source.objects.create(name=name)
    run = source.runs.create(origin=Run.Origin.COMMAND, state=Run.State.READING)
    runs.hand_over(run, folders.read_folder(stack.write(*records(numbers)), name))
    return run


def test_two_workers_ingest_the_spase_corpus(stack, start_workers, test_data, tmp_path):
    workers = start_workers("one", "two")
    done = stack.run(
        "ingest", test_data / "corpus" / "spase.tar.xz", "--json", env={"ORRERY_SWEEP_SECONDS": 30}
    )
    assert (done.returncode, done.stderr) == (0, "")
    assert json.loads(done.stdout)["created"] == RIGHT_ANSWERS[""]
    assert totals(stack) == RIGHT_ANSWERS
    for name in workers:
        log = (tmp_path / name / "log").read_text()
        assert re.search(r"store_batch\S+ succeeded", log)
        assert re.search(r"take_step\S+ succeeded", log)
        assert "deadlock" not in log


def test_batch_of_a_killed_worker_goes_to_another(stack, start_workers, gate, folder):
    workers = start_workers("one", "two")
    gate.close(*STORING_THE_LAST)
    with running(stack, "ingest", folder, "--json") as ingest:
        (name,) = until(gate.waiting)
        kill_group(workers[name])
        assert 0 < Entry.objects.count() < COUNT
        gate.open()
        assert_workers_finish(ingest)


def test_run_outlasts_redis_starting_empty(
    stack, start_workers, gate, folder, redis_server, broker
):
    start_workers("one", "two")
    gate.close(*TAKING_A_LATER_BATCH)
    with running(stack, "ingest", folder, "--json") as ingest:
        until(lambda: len(gate.waiting()) == 2 and Run.objects.get().state == Run.State.STORING)
        assert broker.llen("celery") > 0
        assert 0 < Entry.objects.count() < COUNT
        redis_server.stop()
        redis_server.start()
        gate.open()
        assert_workers_finish(ingest)


def test_slow_batch_is_not_taken_again_while_its_worker_lives(stack, start_workers, gate):
    run = hand_over_unheard(stack, "slow", [999])
    gate.close(*STORING_THE_LAST)
    start_workers("one", options=["--beat"])
    until(gate.waiting)
    with connection.cursor() as cursor:
        cursor.execute("SET lock_timeout = '5s'")  # a second taker would queue behind the first
    runs.store_batch(run.batches.get().pk)
    assert run.batches.get().attempts == 1


def test_command_finishes_alone_when_its_last_worker_dies(stack, start_workers, gate, folder):
    workers = start_workers("only")
    gate.close(*TAKING_A_LATER_BATCH)
    with running(stack, "ingest", folder) as ingest:
        until(gate.waiting)
        kill_group(workers["only"])
        gate.open()
        _, err = ingest.communicate(timeout=PATIENCE_SECONDS)
    assert ingest.returncode == 0
    assert "No worker answers" in err
    assert_whole(COUNT)


@pytest.mark.parametrize("redis_is_up", [True, False])
def test_command_says_that_no_worker_answers_and_does_the_work(stack, redis_is_up):
    if not redis_is_up:
        stack = replace(stack, redis_url=f"redis://127.0.0.1:{free_port()}/0")
    done = stack.run("ingest", stack.write(*records(range(3))))
    assert done.returncode == 0
    assert done.stderr.startswith("No worker answers")
    assert len(done.stderr.splitlines()) == 1
    assert_whole(3)


def test_sweep_takes_up_lost_work_with_no_command_waiting(stack, start_workers):
    def source(name, **more):
        return Source.objects.create(name=name, **more)

    hand_over_unheard(stack, "lost", range(300))
    upload = source("uploaded").runs.create(origin=Run.Origin.UPLOAD)
    upload.uploads.create(name="file.xml", content=records([300])[0].encode())
    location = stack.write(*records([301]))
    source("due", type=Source.Type.FOLDER, location=location, every_hours=1, trusted=True)
    source("killed").runs.create(origin=Run.Origin.COMMAND, state=Run.State.READING)

    start_workers("one", options=["--beat"])
    until(lambda: Run.objects.exclude(state__in=Run.ACTIVE).count() == 4)
    assert dict(Run.objects.values_list("source__name", "state")) == {
        "lost": "done",
        "uploaded": "done",
        "due": "done",
        "killed": "failed",
    }
    assert_whole(302)
