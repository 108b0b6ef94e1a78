"""What is particular to the Elasticsearch engine, against the real server."""

import json
import ssl
import threading
from base64 import b64encode
from dataclasses import replace

import pytest
import trustme
from django.test import override_settings

from indexing.catalog.models import Entry
from indexing.search import indexer
from indexing.search.document import documents
from indexing.search.engines import engine
from indexing.search.engines.base import Unavailable, Write
from indexing.search.engines.elasticsearch import ElasticsearchEngine
from tests.proxies import proxy_to
from tests.recovery import assert_index_equals_database, assert_whole, records

pytestmark = pytest.mark.slow

TOO_BUSY = {"status": 429, "error": {"type": "es_rejected_execution_exception"}}


@pytest.fixture
def site(new_catalogue, use):
    with use(new_catalogue("elasticsearch")) as active:
        active.add(*records(range(3)))
        yield active


@pytest.fixture
def proxy(site):
    with proxy_to(site.elasticsearch_url) as proxy, override_settings(ELASTICSEARCH_URL=proxy.url):
        yield proxy


@pytest.fixture
def tls_proxy(site, tmp_path):
    """Its certificate is from an authority whose own is in `ca.pem`."""
    authority, context = trustme.CA(), ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
    authority.issue_cert("127.0.0.1").configure_cert(context)
    authority.cert_pem.write_to_path(tmp_path / "ca.pem")
    with proxy_to(site.elasticsearch_url, context) as proxy:
        yield proxy


def write_of(identifier):
    return documents([Entry.objects.named(identifier).get().pk]).writes[0]


def write(*writes):
    with engine().writer(engine().live()) as writer:
        writer.write(writes)
        writer.commit()


def bulks(proxy):
    return [request for request in proxy.requests if request.path.endswith("/_bulk")]


def indices(site):
    return sorted(engine().client.indices.get_alias(index=f"{site.prefix}-*"))


def test_late_write_cannot_undo_a_newer_one(site):
    late = write_of("record-0")
    site.add(*records([0], "Second"))
    write(late)
    write(late._replace(document=None))
    assert site.found("q=second") == ["record-0"]


def test_late_write_cannot_bring_back_a_deleted_record(site):
    late = write_of("record-0")
    write(Write(late.entry, late.serial + 1, None))
    write(late)
    assert sorted(site.found()) == ["record-1", "record-2"]


def test_refused_item_of_a_bulk_is_noticed(site):
    refused = Write(99, 1, b'{"no_such_field": 1}')
    with pytest.raises(Unavailable, match=r"refused entry 99.*no_such_field"):
        write(write_of("record-0"), refused, write_of("record-1"))


def test_bulk_is_repeated_after_growing_pauses_while_the_server_is_busy(site, proxy, monkeypatch):
    def busy_at_first(request):
        if request.path.endswith("/_bulk") and len(pauses) < 3:
            return 429, json.dumps(TOO_BUSY).encode()
        return proxy.forward(request)

    pauses, proxy.answer = [], busy_at_first
    monkeypatch.setattr("time.sleep", pauses.append)
    site.add(*records([3]))
    assert pauses == [0.5, 1, 2]
    assert_whole(4)


def test_only_the_items_that_met_a_busy_shard_are_sent_again(site, proxy):
    def reject_the_last_item(request):
        if bulks(proxy) != [request]:
            return proxy.forward(request)
        *others, action, _ = request.body.splitlines(keepends=True)
        busy = TOO_BUSY | {"_id": str(json.loads(action)["index"]["_id"])}
        status, content = proxy.forward(request._replace(body=b"".join(others)))
        items = [*json.loads(content)["items"], {"index": busy}]
        return status, json.dumps({"errors": True, "items": items}).encode()

    proxy.answer = reject_the_last_item
    site.add(*records([3, 4, 5]))
    assert [len(bulk.body.splitlines()) // 2 for bulk in bulks(proxy)] == [3, 1]
    assert_whole(6)


@pytest.mark.parametrize("address", ["/", "/api/v1/search"])
def test_search_is_one_round_trip(proxy, client, address):
    response = client.get(f"{address}?q=edition&kind=dataset&platform=craft1&standard=mmd")
    assert "/records/record-1" in response.text
    assert [request.path.rpartition("/")[2] for request in proxy.requests] == ["_msearch"]


def test_answer_that_lacks_a_shard_counts_as_none(proxy, client):
    def lose_a_shard(request):
        status, content = proxy.forward(request)
        answer = json.loads(content)
        answer["responses"][0]["_shards"]["successful"] -= 1
        return status, json.dumps(answer).encode()

    proxy.answer = lose_a_shard
    assert client.get("/api/v1/search").status_code == 503


def test_search_gives_up_on_a_server_that_never_answers(proxy, client):
    released = threading.Event()
    proxy.answer = lambda request: released.wait(60) and proxy.forward(request)
    try:
        assert client.get("/api/v1/search").status_code == 503
        assert len(proxy.requests) == 1
    finally:
        released.set()


@pytest.mark.parametrize(
    ("credentials", "header"),
    [
        ({"API_KEY": "a2V5"}, "ApiKey a2V5"),
        ({"USER": "orrery", "PASSWORD": "p@ss"}, f"Basic {b64encode(b'orrery:p@ss').decode()}"),
    ],
)
def test_credentials_and_ca_file_come_from_the_environment(
    site, tls_proxy, tmp_path, credentials, header
):
    def demand_credentials(request):
        allowed = request.headers["Authorization"] == header
        return tls_proxy.forward(request) if allowed else (401, b'{"error": "who are you?"}')

    def reindex(**given):
        given |= {"URL": tls_proxy.url, "CA_FILE": tmp_path / "ca.pem"}
        return site.run("reindex", env={f"ELASTICSEARCH_{k}": v for k, v in given.items()})

    tls_proxy.answer = demand_credentials
    assert "Elasticsearch refused a request: AuthenticationException(401" in reindex().stderr
    assert reindex(**credentials).stdout == "3 records are in the elasticsearch index.\n"


def test_certificate_of_an_unknown_authority_is_refused(site, tls_proxy):
    with pytest.raises(Unavailable, match="CERTIFICATE_VERIFY_FAILED"):
        ElasticsearchEngine(tls_proxy.url, site.prefix).live()
    assert tls_proxy.requests == []


@pytest.mark.parametrize("address", ["127.0.0.1", "http://127.0.0.1:port"])
def test_wrong_address_is_named_as_a_setting(address):
    with pytest.raises(Unavailable, match="ELASTICSEARCH_ settings"):
        ElasticsearchEngine(address, "orrery").live()


def test_prefix_shards_and_replicas_are_settings(site):
    with override_settings(ELASTICSEARCH_SHARDS=2, ELASTICSEARCH_REPLICAS=1):
        indexer.rebuild()
    ((name, index),) = engine().client.indices.get(index=site.prefix).items()
    chosen = index["settings"]["index"]
    assert (chosen["number_of_shards"], chosen["number_of_replicas"]) == ("2", "1")
    assert indices(site) == [name]
    assert_index_equals_database()
    engine().client.indices.delete(index=name)  # one node can never place its replicas


def test_rebuild_leaves_a_site_alone_whose_prefix_begins_with_ours(site, new_catalogue, use):
    other = replace(new_catalogue("elasticsearch"), prefix=f"{site.prefix}-test")
    with use(other):
        other.add(*records([7]))
    indexer.rebuild()
    assert len(indices(site)) == 2
    assert_whole(3)
    with use(other):
        assert other.found() == ["record-7"]


def test_deleted_index_is_rebuilt(site):
    engine().client.indices.delete(index=indices(site))
    indexer.repair()
    assert_whole(3)
