import pytest

from indexing.record import Kind
from indexing.vocab.terms import STANDARDS
from tests.reading import read_folder


def _datasets_in(folder):
    records = (r.record for file in read_folder(folder).values() for r in file.readings)
    return [record for record in records if record.kind is Kind.DATASET]


@pytest.fixture(scope="session")
def datasets_of(corpus):
    """`datasets_of("mmd")` is the dataset Records of that archive. They are shared: change none."""
    return lambda standard: _datasets_in(corpus(standard))


@pytest.fixture(params=list(STANDARDS))
def datasets(request, datasets_of):
    """The dataset Records of the corpus, one standard at a time."""
    records = datasets_of(request.param)
    assert records
    return records
