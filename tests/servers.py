"""A pytest plugin: real servers, each started once, when a test first asks for it."""

import os
from pathlib import Path
from tempfile import TemporaryDirectory

import pytest

from scripts.services import Elasticsearch, Postgres, Redis


def _running(kind):
    if reason := kind.missing():
        pytest.skip(reason)
    # Beside pytest's own folder, which is closed to the user whom root runs a server as.
    with TemporaryDirectory(prefix="orrery-", dir=os.getenv("PYTEST_DEBUG_TEMPROOT")) as scratch:
        Path(scratch).chmod(0o755)
        with kind(Path(scratch)) as server:
            yield server


@pytest.fixture(scope="session")
def elasticsearch_server():
    yield from _running(Elasticsearch)


@pytest.fixture(scope="session")
def redis_server():
    yield from _running(Redis)


@pytest.fixture(scope="session")
def postgres_server():
    yield from _running(Postgres)
