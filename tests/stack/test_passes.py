"""Indexing that workers share, with a fault in each of its phases."""

import json

import pytest

from indexing.catalog import marks
from indexing.catalog.models import Link, Pass, Run, Step
from indexing.search import indexer
from indexing.search.engines import engine
from tests.documents import instrument, observatory, spase
from tests.recovery import (
    PATIENCE_SECONDS,
    assert_whole,
    kill_children,
    kill_group,
    records,
    running,
    until,
)

pytestmark = pytest.mark.slow

COUNT = 600  # three steps
ONE = "NEW.identifier = 'record-300'"
RESOLVING = ("UPDATE ON catalog_entry", f"{ONE} AND OLD.mark = 2 AND NEW.mark = 1")
MERGING = ("INSERT ON catalog_craft", "true")
STAMPING = ("UPDATE ON catalog_entry", f"{ONE} AND NEW.export_digest <> OLD.export_digest")
BUILDING = ("UPDATE ON catalog_step", "NEW.done AND NEW.first = 1 AND length(NEW.built) > 50")
SWAPPING = ("INSERT OR UPDATE ON catalog_state", "NEW.name = 'index'")
SETTLING = ("UPDATE ON catalog_entry", f"{ONE} AND NEW.current_id <> OLD.current_id")
WRITING = ("UPDATE ON catalog_entry", f"{ONE} AND OLD.mark = 1 AND NEW.mark = 0")


def finished(command):
    out, err = command.communicate(timeout=PATIENCE_SECONDS)
    assert (command.returncode, err) == (0, "")
    until(lambda: not Pass.objects.exists())
    return out


@pytest.fixture
def killed_at_each(stack, start_workers, gate):
    """Runs a command, and kills the process that makes each write. Its pool starts another."""

    def run(writes, *arguments):
        for write in writes:
            gate.close(*write)
        workers = start_workers("one", "two")
        with running(stack, *arguments, "--json") as command:
            for _ in writes:
                (name,) = until(gate.waiting)
                kill_children(workers[name])
                gate.open()
            return json.loads(finished(command))

    return run


def test_first_run_outlasts_a_kill_in_each_phase(stack, killed_at_each):
    writes = (RESOLVING, MERGING, STAMPING, BUILDING, SWAPPING)
    assert killed_at_each(writes, "ingest", stack.write(*records(range(COUNT))))["created"] == COUNT
    assert_whole(COUNT)
    assert stack.found("platform=Craft+300") == ["record-300"]


def test_update_outlasts_a_kill_in_each_phase(stack, killed_at_each):
    stack.add(*records(range(COUNT)))
    writes = (SETTLING, RESOLVING, STAMPING, WRITING)
    second = stack.write(*records(range(COUNT), "Second"))
    assert killed_at_each(writes, "ingest", second, "--source", "local")["updated"] == COUNT
    assert_whole(COUNT, "First", "Second")


def test_reindex_is_shared_outlasts_an_empty_redis_and_keeps_changes_made_meanwhile(
    stack, start_workers, gate, redis_server
):
    stack.add(*records(range(COUNT - 1)))
    before = engine().live()
    workers = start_workers("one", "two")
    gate.close(*BUILDING)
    with running(stack, "reindex") as reindex:
        (name,) = until(gate.waiting)
        until(lambda: Step.objects.filter(done=True).count() == 2)  # by the other worker
        kill_group(workers[name])
        redis_server.stop()
        redis_server.start()
        stack.add(*records([COUNT - 1]))
        assert (engine().live(), stack.search()["total"]) == (before, COUNT)
        gate.open()
        assert finished(reindex) == f"{COUNT} records are in the elasticsearch index.\n"
    assert engine().live() != before
    assert_whole(COUNT)


def test_reindex_finishes_alone_when_its_last_worker_dies(stack, start_workers, gate):
    stack.add(*records(range(COUNT)))
    workers = start_workers("only")
    gate.close(*BUILDING)
    with running(stack, "reindex") as reindex:
        until(gate.waiting)
        kill_group(workers["only"])
        gate.open()
        _, err = reindex.communicate(timeout=PATIENCE_SECONDS)
    assert reindex.returncode == 0
    assert "No worker answers" in err
    assert not Pass.objects.filter(phase=Pass.Phase.BUILD).exists()
    assert_whole(COUNT)


def test_links_resolve_across_steps_and_reach_records_of_earlier_runs(stack, start_workers):
    datasets = [spase(f"spase://X/D{n}", InstrumentID=f"spase://X/I{n % 300}") for n in range(600)]
    stack.add(*datasets[:100])
    start_workers("one", "two", options=["--beat"])
    instruments = [instrument(f"spase://X/I{n}", "spase://X/O") for n in range(300)]
    later = stack.write(*datasets[100:], *instruments, observatory("spase://X/O", "Latecomer"))
    with running(stack, "ingest", later, "--source", "local") as ingest:
        ingest.communicate(timeout=PATIENCE_SECONDS)
    assert Run.objects.first().state == Run.State.DONE
    assert not Link.objects.filter(key__startswith="spase://x/", target=None).exists()
    assert stack.search("platform=Latecomer&kind=dataset")["total"] == 600
    until(lambda: not marks.pending())


def test_sweep_has_workers_rebuild_an_index_that_was_deleted(stack, start_workers):
    stack.add(*records(range(3)))
    engine().client.indices.delete(index=f"{stack.prefix}-{engine().live()}")
    start_workers("one", options=["--beat"])
    until(indexer.live_generation)
    assert_whole(3)
