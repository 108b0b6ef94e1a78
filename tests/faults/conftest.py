import pytest

from tests.recovery import records


@pytest.fixture(scope="session")
def edition(tmp_path_factory):
    """`edition("First")` is a folder of 1,000 records: enough for child processes to read."""

    def folder(name):
        path = tmp_path_factory.getbasetemp() / f"edition-{name}"
        if not path.exists():
            path.mkdir()
            for number, document in enumerate(records(range(1_000), name)):
                (path / f"{number}.xml").write_text(document)
        return path

    return folder
