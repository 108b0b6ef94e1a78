"""Downloads and clones, from servers that the tests start on loopback."""

import gzip
import io
import logging
import secrets
import ssl
import subprocess
import time
from email.utils import formatdate
from ipaddress import ip_network
from itertools import chain, repeat

import pytest

from indexing.catalog.models import Source
from indexing.findings import Refusal
from indexing.ingest import fetching, git
from indexing.limits import LIMITS
from tests.documents import mmd
from tests.upstreams import Reply, Web, redirect, zipped


def fetched(url, *, trusted=False):
    body = io.BytesIO()
    fetching.download(url, body, trusted=trusted)
    return body.getvalue()


def trickle(start):
    yield start
    while True:
        time.sleep(0.05)
        yield b"a"


def with_password(url):
    return url.replace("://", "://team:secret@")


def test_ingest_reads_a_file_and_an_archive_and_remembers_each_address(catalogue, web):
    file = web.put("/one.xml", mmd("one"))
    archive = web.put("/download", zipped([mmd("two"), mmd("three")]))
    assert catalogue.ingest(file, archive)["created"] == 3
    remembered = set(Source.objects.values_list("type", "location", "trusted"))
    assert remembered == {("http", file, True), ("http", archive, True)}


def test_ingest_reads_a_repository_by_any_of_its_addresses(catalogue, web, repository):
    repository.commit({"a/one.xml": mmd("one")})
    address = repository.serve_on(web)
    page = web.put("/records", Reply("<html></html>", headers=[("Content-Type", "text/html")]))
    web.put("/records/info/refs", redirect(f"{address}/info/refs?service=git-upload-pack"))
    assert catalogue.ingest(repository.url, "--source", "kept")["created"] == 1
    for where in (address, f"git+{address}", page):
        assert catalogue.ingest(where, "--source", "kept")["unchanged"] == 1


@pytest.mark.parametrize(
    ("path", "cause"),
    [("/gone.xml", "404 Not Found"), ("/gone.git", "git cannot clone"), ("/page", "a web page")],
)
def test_failure_names_the_address_but_not_its_password(catalogue, web, caplog, path, cause):
    caplog.set_level(logging.INFO)
    web.put("/page", Reply("<html></html>", headers=[("Content-Type", "text/html")]))
    [problem] = catalogue.ingest(with_password(web.url + path))["problems"]
    assert problem["file"] == web.url + path
    assert cause in problem["message"]
    assert "secret" not in problem["message"] + caplog.text + Source.objects.get().name


def test_loopback_is_refused_unless_trusted_or_allowed(web, request):
    url = web.put("/a", "text")
    with pytest.raises(Refusal, match="ORRERY_ALLOWED_NETWORKS"):
        fetched(url)
    assert web.requests == []
    assert fetched(url, trusted=True) == b"text"
    request.getfixturevalue("allow_web")
    assert fetched(url) == b"text"


def test_every_redirect_is_checked(web, forbidden, allow_web):
    web.put("/second", redirect(forbidden.put("/a", "text")))
    with pytest.raises(Refusal, match=r"127\.0\.0\.2 is not a public address"):
        fetched(web.put("/first", redirect("second")))
    assert (len(web.requests), forbidden.requests) == (2, [])


@pytest.mark.parametrize("trusted", [True, False])
def test_redirect_must_stay_with_http(web, allow_web, tmp_path, trusted):
    with pytest.raises(Refusal, match="redirects to no http"):
        fetched(web.put("/a", redirect(tmp_path.as_uri())), trusted=trusted)


@pytest.mark.parametrize("location", ["http://[1", "//[x]/", "http://xn--/", "http://:1/"])
def test_malformed_redirect_is_a_refusal(web, allow_web, names, location):
    with pytest.raises(Refusal):
        fetched(web.put("/a", redirect(location)))


def test_connection_goes_to_the_address_that_was_checked(web, forbidden, allow_web, names):
    web.put("/a", "checked")
    forbidden.put("/a", "not checked")
    names["data.example.org"] = chain([["127.0.0.1"]], repeat(["127.0.0.2"])).__next__
    assert fetched(f"http://data.example.org:{web.server_port}/a") == b"checked"
    assert web.requests[0].headers["Host"] == f"data.example.org:{web.server_port}"


def test_certificate_is_checked_against_the_name(allow_web, names, tmp_path, monkeypatch):
    pem = tmp_path / "server.pem"
    request = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj /CN=test"
    naming = ["-addext", "subjectAltName=DNS:data.example.org"]
    command = ["openssl", *request.split(), *naming, "-keyout", pem, "-out", tmp_path / "cert"]
    subprocess.run(command, check=True, capture_output=True)
    monkeypatch.setattr(
        fetching, "_tls", lambda: ssl.create_default_context(cafile=tmp_path / "cert")
    )
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(tmp_path / "cert", pem)
    web = Web()
    web.socket = context.wrap_socket(web.socket, server_side=True)
    web.put("/a", "text")
    names["data.example.org"] = names["other.example.org"] = lambda: ["127.0.0.1"]
    with web:
        assert fetched(f"https://data.example.org:{web.server_port}/a") == b"text"
        with pytest.raises(Refusal, match="certificate"):
            fetched(f"https://other.example.org:{web.server_port}/a")


def test_proxy_of_the_environment_is_not_used(web, forbidden, allow_web, repository, monkeypatch):
    repository.commit({"one.xml": mmd("one")})
    monkeypatch.setenv("http_proxy", forbidden.url)
    monkeypatch.setenv("no_proxy", "")
    monkeypatch.delenv("NO_PROXY", raising=False)
    assert fetched(web.put("/a", "text")) == b"text"
    git.clone(repository.serve_on(web), repository.folder.with_name("clone"), trusted=False)
    assert forbidden.requests == []


def test_password_goes_only_to_its_own_server(web):
    with Web() as other:
        web.put("/second", redirect(other.put("/a", "text")))
        url = with_password(web.put("/first", redirect(f"{web.url}/second")))
        assert fetched(url, trusted=True) == b"text"
    sent = [request.headers["Authorization"] for request in web.requests + other.requests]
    assert sent == ["Basic dGVhbTpzZWNyZXQ=", "Basic dGVhbTpzZWNyZXQ=", None]


@pytest.mark.parametrize(
    ("limit", "value", "reply"),
    [
        ("download_bytes", 1_000, lambda _: Reply(repeat(b"a" * 100))),
        (
            "download_bytes",
            1_000,
            Reply(gzip.compress(bytes(5_000)), headers=[("Content-Encoding", "gzip")]),
        ),
        ("download_seconds", 1, lambda _: Reply(trickle(b"<"))),
        ("download_seconds", 1, lambda _: Reply(trickle(b"HTTP/1.0 200 OK\r\nA: "), status=None)),
        ("redirects", 3, redirect("/a")),
    ],
    ids=["endless", "packed", "slow-body", "slow-header", "circle"],
)
def test_download_past_a_limit_names_its_setting(web, monkeypatch, limit, value, reply):
    monkeypatch.setattr(LIMITS, limit, value)
    with pytest.raises(Refusal, match=LIMITS.variable(limit)):
        fetched(web.put("/a", reply), trusted=True)


def test_download_that_breaks_off_is_a_failure(web):
    with pytest.raises(Refusal, match="cannot be fetched"):
        fetched(web.put("/a", Reply("half", headers=[("Content-Length", "8")])), trusted=True)


def test_busy_server_is_waited_for_within_reason(web, monkeypatch):
    def busy(wait, status=503):
        return Reply(status=status, headers=[("Retry-After", wait)])

    waits = []
    monkeypatch.setattr(time, "sleep", waits.append)
    replies = iter([busy("7"), busy(formatdate(0, usegmt=True), 429), Reply("text")])
    assert fetched(web.put("/a", lambda _: next(replies)), trusted=True) == b"text"
    assert waits == [7, 0]
    for wait in ("1", "86400", "9" * 400):
        with pytest.raises(Refusal, match="503"):
            fetched(web.put("/a", busy(wait)), trusted=True)
    assert waits[2:] == [1] * fetching.MOST_RETRIES


def test_git_from_the_browser_is_http_only_and_obeys_the_rule(web, repository, tmp_path):
    repository.commit({"one.xml": mmd("one")})
    for address in (repository.url, str(repository.folder), f"git://127.0.0.1:{web.server_port}/"):
        with pytest.raises(Refusal, match="http or https"):
            git.clone(address, tmp_path / "clone", trusted=False)
    with pytest.raises(Refusal, match="ORRERY_ALLOWED_NETWORKS"):
        git.clone(repository.serve_on(web), tmp_path / "clone", trusted=False)
    assert web.requests == []


def test_git_follows_only_checked_redirects(web, forbidden, allow_web, repository, tmp_path):
    def refs(address):
        return redirect(f"{address}/info/refs?service=git-upload-pack")

    repository.commit({"one.xml": mmd("one")})
    web.put("/moved/info/refs", refs(repository.serve_on(web)))
    git.clone(f"{web.url}/moved", tmp_path / "clone", trusted=False)
    assert (tmp_path / "clone" / "one.xml").read_text() == mmd("one")

    away = refs(repository.serve_on(forbidden))
    web.put("/away/info/refs", away)
    web.put("/later/info/refs", lambda r: away if "git/" in r.headers["User-Agent"] else Reply())
    for path, cause in (("away", "not a public address"), ("later", "302")):
        with pytest.raises(Refusal, match=cause):
            git.clone(f"{web.url}/{path}", tmp_path / path, trusted=False)
    assert forbidden.requests == []


def test_git_connects_to_the_address_that_was_checked(web, repository, names, settings, tmp_path):
    repository.commit({"one.xml": mmd("one")})
    settings.ORRERY_ALLOWED_NETWORKS = [ip_network("127.0.0.3")]
    names["localhost"] = lambda: ["127.0.0.3"]  # git itself would find `web`
    with Web("127.0.0.3", web.server_port) as checked:
        address = repository.serve_on(checked).replace("127.0.0.3", "localhost")
        git.clone(address, tmp_path / "clone", trusted=False)
    assert (tmp_path / "clone" / "one.xml").exists()
    assert web.requests == []


def test_clone_past_a_limit_names_its_setting(web, repository, tmp_path, monkeypatch):
    repository.commit({"large.txt": secrets.token_hex(200_000)})
    monkeypatch.setattr(LIMITS, "download_bytes", 200_000)
    with pytest.raises(Refusal, match="ORRERY_MAX_DOWNLOAD_BYTES"):
        git.clone(repository.url, tmp_path / "large", trusted=True)
    monkeypatch.setattr(LIMITS, "download_seconds", 1)
    web.put("/slow/info/refs", lambda _: Reply(trickle(b"0")))
    with pytest.raises(Refusal, match="ORRERY_MAX_DOWNLOAD_SECONDS"):
        git.clone(f"{web.url}/slow", tmp_path / "slow", trusted=True)
