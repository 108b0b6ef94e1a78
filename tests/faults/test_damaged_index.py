"""The embedded index is deleted or damaged."""

import shutil
from pathlib import Path

import httpx
import pytest

from indexing.search import engines
from tests.recovery import assert_whole, records, until

COUNT = 20
FILES = ["LIVE", "meta.json", ".managed.json", "*.idx", "*.pos", "*.term", "*.store", "*.fast"]


def cut_short(path):
    path.write_bytes(path.read_bytes()[: path.stat().st_size // 2])


def overwrite(path):
    with path.open("r+b") as file:
        file.write(b"\xff" * (path.stat().st_size // 2))


def live(index):
    return (index / "LIVE").read_text()


@pytest.fixture
def folder(catalogue):
    written = catalogue.write(*records(range(COUNT)))
    catalogue.ingest(written)
    return written


@pytest.mark.parametrize("damage", [Path.unlink, cut_short, overwrite])
@pytest.mark.parametrize("name", FILES)
def test_next_ingest_mends_the_index(catalogue, folder, name, damage):
    damage(next((catalogue.folder / "index").rglob(name)))
    engines._engine.cache_clear()  # as in a new process
    assert catalogue.ingest(folder)["unchanged"] == COUNT
    assert_whole(COUNT)
    assert catalogue.found('q="first edition 7"') == ["record-7"]


@pytest.mark.slow
def test_server_mends_the_index_as_it_starts_and_while_it_serves(catalogue, folder):
    def finds_everything():
        try:
            response = httpx.get(f"{address}/api/v1/search?q=edition", timeout=60)
        except httpx.TransportError:  # a mapped file that shrinks ends the process reading it
            return False
        assert response.status_code in (200, 503)
        return response.json().get("total") == COUNT

    index = catalogue.folder / "index"
    overwrite(next(index.rglob("*.idx")))
    with catalogue.serving("--workers=1", env={"ORRERY_SWEEP_SECONDS": 1}) as address:
        assert finds_everything()
        for harm in (
            lambda: shutil.rmtree(index),
            lambda: overwrite(next(index.rglob("*.store"))),
            lambda: overwrite(next(index.rglob("*.term"))),
            lambda: cut_short(next(index.rglob("*.fast"))),
        ):
            before = live(index)
            harm()
            until(lambda before=before: finds_everything() and live(index) != before)
            until(lambda: sum(path.is_dir() for path in index.iterdir()) == 1)
    assert_whole(COUNT)
