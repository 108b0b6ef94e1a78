"""kill -9 on the embedded default, and commands that run at once."""

import json
import os
import shutil
import signal
import sqlite3
import subprocess
import sys
from contextlib import closing
from random import Random

import pytest
from django.core.management import call_command
from django.test import override_settings

from indexing.catalog.models import Run
from indexing.ingest import upkeep
from tests.catalogues import ROOT, Catalogue
from tests.recovery import (
    PATIENCE_SECONDS,
    assert_index_equals_database,
    assert_whole,
    records,
    running,
    until,
)

pytestmark = pytest.mark.slow

KILLS = int(os.environ.get("ORRERY_TEST_KILLS", 3))


def doomed(catalogue, step, *arguments):
    command = [sys.executable, "-m", "tests.faults.doomed", str(step), *arguments]
    return subprocess.run(
        command,
        cwd=ROOT,
        env=catalogue.environment(),
        capture_output=True,
        timeout=PATIENCE_SECONDS,
    )


@pytest.fixture
def after_each_kill(catalogue, new_catalogue, use):
    """Yields active copies of the catalogue, each as a killed command left it.

    The points are seeded, and one lies in each equal part of an undisturbed run.
    """

    def copy():
        fresh = new_catalogue()
        fresh.copy_database_from(catalogue)
        if (catalogue.folder / "index").exists():
            shutil.copytree(catalogue.folder / "index", fresh.folder / "index")
        return fresh

    def kill(*arguments, seed):
        steps, chance = int(doomed(copy(), 0, *arguments).stderr), Random(seed)
        for part in range(KILLS):
            step, victim = 1 + int(steps * (part + chance.random()) / KILLS), copy()
            print(f"killed at step {step} of {steps}")
            assert doomed(victim, step, *arguments).returncode == -signal.SIGKILL
            with use(victim):
                yield victim

    return kill


def test_first_ingest_is_whole_after_a_rerun(after_each_kill, edition):
    for victim in after_each_kill("ingest", edition("First"), seed=1):
        assert victim.ingest(edition("First"))["failed"] == 0
        assert_whole(1_000)


def test_update_is_whole_after_a_rerun(catalogue, after_each_kill):
    catalogue.add(*records(range(120)))
    second = catalogue.write(*records(range(120), "Second"))
    for victim in after_each_kill("ingest", second, seed=2):
        assert victim.search()["total"] == 120
        with override_settings(ORRERY_SWEEP_SECONDS=0):
            upkeep.sweep()  # as a server would
        assert not Run.objects.filter(state__in=Run.ACTIVE).exists()
        assert_index_equals_database()
        victim.ingest(second)
        assert_whole(120, "First", "Second")


def test_killed_reindex_leaves_search_working(catalogue, after_each_kill, edition):
    catalogue.ingest(edition("First"))
    for victim in after_each_kill("reindex", seed=3):
        assert victim.search()["total"] == 1_000
        call_command("reindex")
        assert_whole(1_000)
        assert sum(path.is_dir() for path in (victim.folder / "index").iterdir()) == 1


def has_entry_table(database):
    if not database.exists():
        return False
    with closing(sqlite3.connect(database, timeout=PATIENCE_SECONDS)) as opened:
        return opened.execute("PRAGMA table_info(catalog_entry)").fetchall()


def test_two_first_ingests_and_a_reindex_at_once_store_each_record_once(tmp_path, use, edition):
    catalogue = Catalogue(tmp_path)
    with (
        running(catalogue, "ingest", edition("First"), "--json") as one,
        running(catalogue, "ingest", edition("First"), "--json") as other,
    ):
        until(lambda: has_entry_table(tmp_path / "catalog.sqlite3"))  # `reindex` refuses before
        with running(catalogue, "reindex") as reindex:
            printed = [each.communicate(timeout=PATIENCE_SECONDS) for each in (one, other, reindex)]
    assert [err for _, err in printed] == ["", "", ""]
    assert sum(json.loads(out)["created"] for out, _ in printed[:2]) == 1_000
    with use(catalogue):
        assert_whole(1_000)
