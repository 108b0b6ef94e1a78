"""DATABASE_URL, REDIS_URL and ELASTICSEARCH_URL: how they are read, and that they stay secret."""

import subprocess
from dataclasses import replace

import pytest
import trustme
from celery import Celery
from django.core.exceptions import ImproperlyConfigured

from indexing.search.engines.base import Unavailable
from indexing.search.engines.elasticsearch import ElasticsearchEngine
from portal.environment import broker_address, database, whole_address
from scripts.services import Redis, account
from scripts.services.server import free_port
from tests.documents import mmd
from tests.recovery import running

SECRET = "s3cr3t"


class GuardedRedis(Redis):
    """It has a password, and listens on a socket and with TLS too."""

    def _prepare(self):
        self.tls_port, self.socket = free_port(), self.folder.resolve() / "redis.sock"
        authority, self.ca_file = trustme.CA(), self.folder / "ca.pem"
        authority.cert_pem.write_to_path(self.ca_file)
        own = self.folder / "own.pem"
        authority.issue_cert("127.0.0.1").private_key_and_cert_chain_pem.write_to_path(own)
        account.hand_over(own)
        options = (
            f"--tls-port {self.tls_port} --tls-cert-file own.pem --tls-key-file own.pem "
            f"--tls-auth-clients no --unixsocket redis.sock --requirepass {SECRET}"
        )
        return [*super()._prepare(), *options.split()]

    def answers(self):
        return self.socket.exists()


@pytest.fixture(scope="module")
def guarded(tmp_path_factory):
    if reason := GuardedRedis.missing():
        pytest.skip(reason)
    with GuardedRedis(tmp_path_factory.mktemp("server")) as server:
        yield server


@pytest.fixture
def redis_state(catalogue, client, settings, monkeypatch, caplog):
    """What /healthz says of the broker that Celery makes of the two settings."""

    def ask(url, ca_file=""):
        settings.REDIS_URL = url
        with Celery(broker=broker_address(url, str(ca_file)), set_as_current=False) as app:
            monkeypatch.setattr("celery.current_app", app)
            return client.get("/healthz").json()["parts"]["redis"]

    yield ask
    assert SECRET not in "".join(record.getMessage() for record in caplog.get_records("call"))


def test_tls_needs_a_known_authority_and_the_right_name(guarded, redis_state, caplog):
    url = f"rediss://:{SECRET}@127.0.0.1:{guarded.tls_port}/0"
    assert redis_state(url, guarded.ca_file) == "ok"
    assert redis_state(url) == "failing"
    assert "CERTIFICATE_VERIFY_FAILED" in caplog.text
    assert redis_state(url.replace("127.0.0.1", "localhost"), guarded.ca_file) == "failing"
    assert "Hostname mismatch" in caplog.text
    assert redis_state(f"{url}?ssl_cert_reqs=none") == "ok"


@pytest.mark.parametrize(
    ("url", "state"),
    [
        ("redis+socket://:{secret}@{socket}?virtual_host=2", "ok"),
        ("unix://{socket}?db=2&password={secret}", "ok"),
        ("unix://{socket}?db=99&password={secret}", "failing"),
        ("redis://127.0.0.1:{port}?db=2&password={secret}", "ok"),
        ("redis://127.0.0.1:{port}?db=99&password={secret}", "failing"),
        ("redis://:{secret}-not@127.0.0.1:{port}", "failing"),
        ("redis+socket://{socket}.absent", "failing"),
    ],
)
def test_either_spelling_of_a_redis_address_works(guarded, redis_state, url, state):
    assert redis_state(url.format(secret=SECRET, socket=guarded.socket, port=guarded.port)) == state


@pytest.mark.slow
@pytest.mark.parametrize("way", ["tls", "socket"])
def test_worker_takes_work_and_logs_no_password(guarded, catalogue, way):
    url = {
        "tls": f"rediss://:{SECRET}@127.0.0.1:{guarded.tls_port}/0",
        "socket": f"unix://{guarded.socket}?db=1&password={SECRET}",
    }[way]
    site, env = replace(catalogue, redis_url=url), {"REDIS_CA_FILE": guarded.ca_file}
    with running(site, "worker", "--concurrency=1", env=env, stderr=subprocess.STDOUT) as worker:
        log = ""
        while " ready." not in log:
            log += next(worker.stdout)
        done = site.run("ingest", site.write(mmd("a")), env=env)
    assert (done.returncode, done.stderr) == (0, "")  # it would say so had no worker answered
    assert "Connected to redis" in log
    assert SECRET not in log


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("password", [f"{SECRET}/x", f"12/{SECRET}", f"{SECRET}#x", f"{SECRET}?x"])
def test_password_that_cuts_an_address_short_is_not_repeated(tmp_path, password):
    rest = f"://orrery:{password}@127.0.0.1/0"
    for read in (
        lambda: database(f"postgresql{rest}", tmp_path),
        lambda: database(f"postgress{rest}", tmp_path),
        lambda: broker_address(f"redis{rest}", ""),
        lambda: whole_address("ELASTICSEARCH_URL", f"http://127.0.0.1:1,http{rest}", ","),
    ):
        with pytest.raises(ImproperlyConfigured, match="_URL") as refusal:
            read()
        assert SECRET not in str(refusal.value)


@pytest.mark.parametrize("place", ["127.0.0.1", "127.0.0.1:port", "[127.0.0.1", "127.0.0.1:{free}"])
def test_error_of_elasticsearch_holds_no_password(place):
    url = f"http://orrery:{SECRET}@{place.format(free=free_port())}"
    with pytest.raises(Unavailable) as error:
        ElasticsearchEngine(url, "orrery").live()
    assert SECRET not in str(error.value)
