from functools import cache

import pytest

from indexing.record import Kind
from indexing.vocab.terms import STANDARDS
from tests.reading import read_folder


@pytest.fixture(scope="session")
def datasets_of(corpus):
    """`datasets_of("mmd")` is the dataset Records of that archive. They are shared: change none."""

    @cache
    def read(standard):
        files = read_folder(corpus(standard)).values()
        records = (reading.record for file in files for reading in file.readings)
        return [record for record in records if record.kind is Kind.DATASET]

    return read


@pytest.fixture(params=list(STANDARDS))
def datasets(request, datasets_of):
    """The dataset Records of the corpus, one standard at a time."""
    records = datasets_of(request.param)
    assert records
    return records
