import os
import tarfile
from functools import cache
from pathlib import Path

import pytest
from hypothesis import settings

pytest_plugins = [
    "tests.speed",
    "tests.scheduling",
    "tests.servers",
    "tests.fixtures",
    "tests.browsers",
]

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption("--no-skips", action="store_true", help="count a skipped test as a failure")


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item):
    report = yield
    if report.skipped and item.config.getoption("--no-skips"):
        report.outcome, report.longrepr = (
            "failed",
            f"must not be skipped here: {report.longrepr[2]}",
        )
    return report


@pytest.fixture(scope="session")
def test_data():
    """The folder of real records and official schemas, which are not part of the project."""
    if not (folder := os.environ.get("ORRERY_TEST_DATA")):
        pytest.skip("needs real records: set ORRERY_TEST_DATA to the folder that holds corpus/")
    return Path(folder).resolve()


@pytest.fixture(scope="session")
def corpus(test_data, tmp_path_factory):
    """`corpus("mmd")` is the folder of that archive's unpacked records."""

    @cache
    def unpack(name):
        return _unpack(test_data / "corpus" / f"{name}.tar.xz", tmp_path_factory.mktemp(name))

    return unpack


@pytest.fixture(scope="session")
def schemas(test_data, tmp_path_factory):
    """The folder of official schemas."""
    return _unpack(test_data / "schemas" / "schemas.tar.xz", tmp_path_factory.mktemp("schemas"))


def _unpack(archive, folder):
    with tarfile.open(archive) as tar:
        tar.extractall(folder, filter="data")
    return folder
