"""Elasticsearch stops in mid-run and comes back. One story, since it is slow to start."""

import httpx
import pytest

from indexing.catalog import changes, marks
from indexing.catalog.entries import Cause
from indexing.catalog.models import Entry, Run
from indexing.search import indexer
from indexing.search.engines import engine
from portal.site import record_path
from tests.recovery import PATIENCE_SECONDS, assert_whole, records, running, until

pytestmark = pytest.mark.slow

COUNT = 1_000
INDEXING_THE_LAST = ("INSERT ON catalog_label", "NEW.label = 'Craft 999'")  # by file name


def assert_site_does_without_search(site, backlog):
    assert "First edition 0" in site.get(record_path("record-0")).text
    assert site.get("/resolve?id=record-999").headers["Location"].endswith("/records/record-999")
    for address in ("/?q=edition", "/api/v1/search?q=edition"):
        response = site.get(address)
        assert response.status_code == 503
        assert "Search is unavailable" in response.text
    health = site.get("/healthz")
    assert health.status_code == 503
    assert (health.json()["failing"], health.json()["backlog"]) == (["search"], backlog)


def test_nothing_is_lost_while_the_engine_is_down(
    stack, start_workers, gate, elasticsearch_server, request
):
    request.addfinalizer(elasticsearch_server.start)
    gate.close(*INDEXING_THE_LAST)
    start_workers("one")
    with (
        stack.serving("--workers=1") as address,
        httpx.Client(base_url=address, timeout=15) as site,
        running(stack, "ingest", stack.write(*records(range(COUNT)))) as ingest,
    ):
        until(gate.waiting)
        engine().client.indices.refresh(index=stack.prefix)
        indexed = engine().count(indexer.live_generation())
        assert 0 < indexed < COUNT
        elasticsearch_server.stop()
        gate.open()

        assert "waiting for the search engine" in ingest.stderr.readline()
        assert Run.objects.get().state == Run.State.INDEXING
        assert_site_does_without_search(site, backlog=COUNT - indexed)

        elasticsearch_server.start()
        assert ingest.wait(PATIENCE_SECONDS) == 0
        assert_whole(COUNT)
        assert site.get("/api/v1/search?q=edition").json()["total"] == COUNT
        assert site.get("/healthz").json()["status"] == "ok"


def test_sweep_indexes_a_change_that_nobody_could(stack, start_workers):
    stack.add(*records(range(2)))
    gone = Entry.objects.named("record-0").values_list("pk", flat=True)
    changes.withdraw(gone, Entry.Withdrawn.BY_MANAGER, Cause("manager"))
    assert len(stack.found()) == 2
    start_workers("one", options=["--beat"])
    until(lambda: not marks.pending())
    assert stack.found() == ["record-1"]
