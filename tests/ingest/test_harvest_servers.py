"""Harvests between real processes."""

import subprocess
from dataclasses import replace
from datetime import timedelta

import pytest
import redis
from django.db.models import F

from indexing.catalog.models import Entry, Run
from tests.catalogues import ROOT
from tests.documents import mmd
from tests.recovery import records, running, until
from tests.upstreams import OaiServer, harvest, new_source, outcome, said

pytestmark = pytest.mark.slow

QUICK = {"ORRERY_SWEEP_SECONDS": 1, "ORRERY_ALLOWED_NETWORKS": "127.0.0.1"}


def test_one_orrery_follows_another_through_an_update_and_a_deletion(
    catalogue, new_catalogue, use, allow_web
):
    def upstream_has(*documents):
        with use(upstream):
            folder = upstream.write(mmd("hidden", metadata_status="Inactive"), *documents)
            upstream.ingest(ROOT / "samples" / "spase", folder, "--source", "local", "--prune")
            return dict(Entry.objects.public().values_list("identifier", "title"))

    def titles():
        return dict(Entry.objects.public().values_list("identifier", "title"))

    upstream = new_catalogue()
    first = upstream_has(*records(range(210)))  # more than a page
    with use(upstream):
        Entry.objects.update(datestamp=F("datestamp") - timedelta(hours=1))
    with upstream.serving() as address:
        source = new_source("oai", f"{address}/oai", trusted=False)
        assert outcome(harvest(source)) == ("done", {"created": len(first)})
        assert titles() == first

        second = upstream_has(mmd("record-0", "Mended"), *records(range(2, 210)))
        assert outcome(harvest(source)) == ("done", {"updated": 1, "withdrawn": 1})
        assert titles() == second
        assert catalogue.found("q=mended") == ["record-0"]

        wrong = new_source("oai", source.location, "wrong", oai_prefix="marc")
        assert "only the prefixes oai_dc, " in said(harvest(wrong))


def follow_the_schedule(catalogue, web):
    def finished(count):
        return until(lambda: Run.objects.exclude(state__in=Run.ACTIVE).count() == count)

    server = OaiServer(web)
    server.records = {f"oai:x:{n}": text for n, text in enumerate(records(range(10)))}
    new_source("oai", server.url, trusted=False, every_hours=1)
    finished(1)
    server.records = {"oai:x:0": mmd("record-0", "Mended"), "oai:x:1": None}
    Run.objects.update(started=F("started") - timedelta(hours=1))
    finished(2)
    assert [(run.actor, *outcome(run)) for run in Run.objects.order_by("pk")] == [
        ("schedule", "done", {"created": 10}),
        ("schedule", "done", {"updated": 1, "withdrawn": 1}),
    ]
    assert (catalogue.search()["total"], catalogue.found("q=mended")) == (9, ["record-0"])


def test_server_alone_harvests_on_schedule(catalogue, web):
    with catalogue.serving("--workers", 1, env=QUICK):
        follow_the_schedule(catalogue, web)


def test_celery_worker_harvests_on_schedule_and_for_the_command(catalogue, web, redis_server):
    with redis.from_url(redis_server.url) as broker:
        broker.flushall()
    with_redis = replace(catalogue, redis_url=redis_server.url)
    options = {"env": QUICK, "stdout": None, "stderr": subprocess.STDOUT}
    with running(with_redis, "worker", "--concurrency=1", "--beat", **options):
        follow_the_schedule(catalogue, web)
        done = with_redis.run("harvest", "upstream", env=QUICK)
    assert (done.returncode, Run.objects.first().counts["unchanged"]) == (0, 1)
