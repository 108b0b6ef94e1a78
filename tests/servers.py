"""A pytest plugin: real servers, each started once, when a test first asks for it."""

import pytest

from scripts.services import Elasticsearch, Postgres, Redis


def _running(kind, tmp_path_factory):
    if reason := kind.missing():
        pytest.skip(reason)
    with kind(tmp_path_factory.mktemp("server")) as server:
        yield server


@pytest.fixture(scope="session")
def elasticsearch_server(tmp_path_factory):
    yield from _running(Elasticsearch, tmp_path_factory)


@pytest.fixture(scope="session")
def redis_server(tmp_path_factory):
    yield from _running(Redis, tmp_path_factory)


@pytest.fixture(scope="session")
def postgres_server(tmp_path_factory):
    yield from _running(Postgres, tmp_path_factory)
