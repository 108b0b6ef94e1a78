"""A full disk, a closed index, a lost shard and an old server."""

import json
import shutil
import threading

import pytest
from django.core.management import CommandError
from django.test import override_settings

from indexing.catalog import marks
from indexing.ingest import upkeep
from indexing.search.engines import engine
from indexing.search.engines.base import Unavailable
from indexing.search.engines.elasticsearch import ElasticsearchEngine
from tests.curate.people import script_of, signed_in
from tests.proxies import proxy_to
from tests.recovery import assert_whole, records, until

pytestmark = pytest.mark.slow

TOO_BUSY = {"status": 429, "error": {"type": "es_rejected_execution_exception"}}
OF_VERSION_8 = {
    "status": 400,
    "error": {
        "type": "media_type_header_exception",
        "reason": "Invalid media-type value on headers [Accept, Content-Type]",
    },
}


@pytest.fixture
def site(new_catalogue, use):
    with use(new_catalogue("elasticsearch")) as active:
        active.add(*records(range(3)))
        yield active
        for index in engine().client.indices.get_alias(index=f"{active.prefix}-*"):
            engine().client.indices.delete(index=index)


@pytest.fixture
def index(site):
    return f"{site.prefix}-{engine().live()}"


@pytest.fixture
def pauses(monkeypatch):
    monkeypatch.setattr("time.sleep", (made := []).append)
    return made


def withdraw_in_a_request():
    script = script_of(signed_in("manager", manages=True).user)
    body = {"id": "record-0", "reason": "Superseded"}
    return script.post("/api/v1/record/withdraw", body, "application/json")


def test_nobody_waits_for_a_full_disk_and_the_sweep_catches_up(site, index, pauses):
    def block(blocked):
        flood_stage = {"index.blocks.read_only_allow_delete": blocked}
        engine().client.indices.put_settings(index=index, settings=flood_stage)

    block(True)
    assert withdraw_in_a_request().status_code == 200
    with pytest.raises(CommandError, match=r"disk is nearly full.*Nothing is lost"):
        site.add(*records([3]))
    assert pauses == []
    block(None)
    upkeep.sweep()
    assert sorted(site.found()) == ["record-1", "record-2", "record-3"]


@pytest.mark.parametrize("trouble", ["busy", "silent"])
def test_web_request_tries_once_and_leaves_the_rest_to_the_sweep(site, pauses, trouble):
    def answer(request):
        if not request.path.endswith("/_bulk"):
            return proxy.forward(request)
        bulks.append(request)
        if trouble == "silent":
            released.wait(60)
        return 429, json.dumps(TOO_BUSY).encode()

    bulks, released = [], threading.Event()
    with proxy_to(site.elasticsearch_url) as proxy, override_settings(ELASTICSEARCH_URL=proxy.url):
        proxy.answer = answer
        assert withdraw_in_a_request().status_code == 200
        released.set()
    assert (len(bulks), pauses, marks.pending()) == (1, [], True)
    upkeep.sweep()
    assert sorted(site.found()) == ["record-1", "record-2"]


def test_sweep_rebuilds_a_closed_index(site, index):
    engine().client.indices.close(index=index)
    upkeep.sweep()
    assert_whole(3)
    assert not engine().client.indices.exists(index=index)


@pytest.mark.parametrize("lost", ["0", "012"], ids=["one", "all"])
def test_sweep_rebuilds_an_index_that_has_lost_shards(site, index, elasticsearch_server, lost):
    client = engine().client
    uuid = client.indices.get_settings(index=index)[index]["settings"]["index"]["uuid"]
    client.indices.close(index=index)
    for shard in lost:
        shutil.rmtree(elasticsearch_server.folder / "data" / "indices" / uuid / shard)
    client.indices.open(index=index, wait_for_active_shards=0)

    def settled():
        shards = client.cat.shards(index=index, format="json")
        started = sum(shard["state"] == "STARTED" for shard in shards)
        return started == 3 - len(lost) and "INITIALIZING" not in str(shards)

    until(settled)
    with pytest.raises(Unavailable):
        assert_whole(3)

    def rebuilt():  # the node may try a shard again, and is then left to it
        try:
            upkeep.sweep()
        except Unavailable:
            return False
        return True

    until(rebuilt)
    assert_whole(3)
    assert not client.indices.exists(index=index)


def test_older_server_is_told_which_version_is_needed(elasticsearch_server):
    with proxy_to(elasticsearch_server.url) as proxy:
        proxy.answer = lambda request: (400, json.dumps(OF_VERSION_8).encode())
        with pytest.raises(Unavailable, match="Orrery needs Elasticsearch 9"):
            ElasticsearchEngine(proxy.url, "orrery").live()
