"""Accounts on the `catalogue` fixture, each as a signed-in client that has its `.user`."""

import pytest

from indexing.catalog.models import Source
from tests.curate.people import signed_in


@pytest.fixture
def source(catalogue):
    """`local`, which `catalogue.add` loads into."""
    return Source.objects.get_or_create(name="local")[0]


@pytest.fixture
def other_source(catalogue):
    return Source.objects.get_or_create(name="other")[0]


@pytest.fixture
def manager(catalogue):
    return signed_in("manager", manages=True)


@pytest.fixture
def curator(source):
    return signed_in("curator", source)


@pytest.fixture
def other_curator(other_source):
    return signed_in("other-curator", other_source)
