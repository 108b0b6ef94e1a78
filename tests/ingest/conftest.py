import socket

import pytest

from tests.upstreams import FIRST_LOOPBACK, Repository, Web


@pytest.fixture
def web(monkeypatch):
    monkeypatch.setenv("no_proxy", "*")
    with Web() as server:
        yield server


@pytest.fixture
def forbidden(web):
    """A second server, on the port of `web` at another address of the loopback network."""
    with Web("127.0.0.2", web.server_port) as server:
        yield server


@pytest.fixture
def allow_web(settings):
    settings.ORRERY_ALLOWED_NETWORKS = FIRST_LOOPBACK


@pytest.fixture
def names(monkeypatch):
    """Maps a host name to a function that gives its addresses. No name server is asked."""
    known, real = {}, socket.getaddrinfo

    def look_up(host, port, *arguments, **options):
        host = host.decode() if isinstance(host, bytes) else host
        options["flags"] = socket.AI_NUMERICHOST
        addresses = known[host]() if host in known else [host]
        return [found for each in addresses for found in real(each, port, *arguments, **options)]

    monkeypatch.setattr(socket, "getaddrinfo", look_up)
    return known


@pytest.fixture
def repository(tmp_path):
    return Repository(tmp_path / "repository")


@pytest.fixture(autouse=True)
def no_back_off(monkeypatch):
    monkeypatch.setattr("indexing.ingest.retrying.FIRST_WAIT_SECONDS", 0)
