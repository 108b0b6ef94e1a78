from datetime import timedelta

import pytest
from django.test import Client
from django.utils import timezone
from prometheus_client.parser import text_string_to_metric_families

from indexing.catalog.models import Run, Source
from indexing.ingest import upkeep
from tests.documents import mmd

BEARER = {"Authorization": "Bearer let-me-in"}


def health():
    response = Client().get("/healthz")
    assert response.status_code == 200
    return response.json()


def source(name, *runs, every_hours=24):
    """Each run is a state and how many hours ago it was."""
    made = Source.objects.create(name=name, type="folder", location="/x", every_hours=every_hours)
    for state, hours in runs:
        then = timezone.now() - timedelta(hours=hours)
        finished = None if state in Run.ACTIVE else then
        made.runs.create(origin=Run.Origin.HARVEST, state=state, started=then, finished=finished)


def test_health_tells_when_the_sweep_last_ran_and_that_it_has_stopped(catalogue, monkeypatch):
    catalogue.add(mmd("a"))
    assert health()["sweep"] == {"last": None, "overdue": True}
    upkeep.sweep()
    working = health()
    assert (working["warnings"], working["sweep"]["overdue"]) == ([], False)
    later = timezone.now() + timedelta(minutes=6)
    monkeypatch.setattr(timezone, "now", lambda: later)
    stopped = health()
    assert (stopped["warnings"], stopped["sweep"]["last"]) == (["sweep"], working["sweep"]["last"])


def test_health_names_harvests_that_fail_wait_or_are_late(on_each_database):
    on_each_database.add(mmd("a"))
    upkeep.sweep()
    source("mended", ("failed", 30), ("done", 6))
    source("broken", ("done", 30), ("failed", 6), ("reading", 0))
    source("asking", ("held", 6))
    source("late", ("done", 26), ("queued", 2))
    source("never-taken", ("queued", 2))
    source("new")
    source("unscheduled", ("done", 900), every_hours=None)
    answer = health()
    assert answer["warnings"] == ["harvests"]
    assert answer["harvests"] == {
        "failing": ["broken"],
        "held": ["asking"],
        "overdue": ["late", "never-taken"],
    }


def test_metrics_are_for_the_bearer_of_the_token(catalogue, client, settings):
    assert client.get("/metrics", headers=BEARER).status_code == 404
    settings.ORRERY_METRICS_TOKEN = "let-me-in"
    for wrong in ({}, {"Authorization": "Bearer let-me-ín"}):
        assert client.get("/metrics", headers=wrong).status_code == 401
    catalogue.add(mmd("a"), mmd("b"), mmd("c", metadata_status="Inactive"))
    upkeep.sweep()
    source("broken", ("failed", 1))
    families = text_string_to_metric_families(client.get("/metrics", headers=BEARER).text)
    values = {(s.name, *s.labels.values()): s.value for f in families for s in f.samples}
    assert values.pop(("orrery_last_sweep_timestamp_seconds",)) == upkeep.last_sweep().timestamp()
    assert values.pop(("orrery_last_harvest_timestamp_seconds", "broken")) == pytest.approx(
        Run.objects.first().finished.timestamp(), abs=1
    )
    assert values == {
        ("orrery_up", "database"): 1,
        ("orrery_up", "search"): 1,
        ("orrery_records",): 2,
        ("orrery_index_backlog",): 0,
        ("orrery_sweep_overdue",): 0,
        ("orrery_harvest_failing", "broken"): 1,
        ("orrery_harvest_held", "broken"): 0,
        ("orrery_harvest_overdue", "broken"): 0,
    }


def test_access_log_is_optional_and_leaves_out_the_query(catalogue, settings, caplog):
    Client().get("/robots.txt")
    assert caplog.messages == []
    settings.ORRERY_ACCESS_LOG, settings.ORRERY_PROXY_COUNT = True, 1
    Client().get("/records/a%0Ab?token=s3cr3t", headers=BEARER | {"X-Forwarded-For": "192.0.2.7"})
    (line,) = caplog.messages
    assert line.split()[:4] == ["192.0.2.7", "GET", "/records/a%0Ab", "404"]
    assert "s3cr3t" not in line


def test_health_does_not_name_a_source_whose_records_are_all_hidden(on_each_database):
    on_each_database.add(mmd("a", metadata_status="Inactive"), source="embargoed")
    upkeep.sweep()
    Source.objects.update(type="folder", location="/x")
    Run.objects.update(state=Run.State.FAILED)
    answer = health()
    assert (answer["warnings"], "embargoed" in str(answer)) == (["harvests"], False)
    on_each_database.add(mmd("b"), source="embargoed")
    Run.objects.update(state=Run.State.FAILED)
    assert health()["harvests"]["failing"] == ["embargoed"]
