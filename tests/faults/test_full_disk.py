"""The data folder's disk fills up in mid-command."""

import resource
import shutil
import subprocess
from functools import partial

import pytest

from tests.catalogues import Catalogue
from tests.recovery import assert_whole

pytestmark = pytest.mark.slow


class SmallDisk:
    """A tmpfs where one can be mounted. Elsewhere, a limit on the size of files stands in."""

    def __init__(self, folder):
        self.folder = folder
        self.mounted = bool(shutil.which("mount")) and self._mount("size=64m")

    def run(self, catalogue, *arguments, room):
        if not self.mounted:
            limit = partial(resource.setrlimit, resource.RLIMIT_FSIZE, (room // 4, room // 4))
            return catalogue.run(*arguments, preexec_fn=limit)
        assert self._mount(f"remount,size={shutil.disk_usage(self.folder).used + room}")
        try:
            return catalogue.run(*arguments)
        finally:
            assert self._mount("remount,size=64m")

    def _mount(self, options):
        command = ["mount", "-t", "tmpfs", "-o", options, "tmpfs", self.folder]
        return subprocess.run(command, capture_output=True).returncode == 0


@pytest.fixture
def disk(tmp_path):
    disk = SmallDisk(tmp_path)
    yield disk
    if disk.mounted:
        subprocess.run(["umount", "--lazy", tmp_path], check=True)


@pytest.fixture
def cramped(disk, new_catalogue):
    catalogue = Catalogue(disk.folder)
    catalogue.copy_database_from(new_catalogue())
    return catalogue


def assert_plain_failure(done):
    assert done.returncode == 1
    assert len(done.stderr.splitlines()) == 1, done.stderr
    assert any(cause in done.stderr for cause in ("disk", "No space left", "File too large"))


@pytest.mark.parametrize("room", [200_000, 2_500_000])
def test_ingest_says_so_and_a_rerun_brings_the_rest(disk, cramped, use, edition, room):
    assert_plain_failure(disk.run(cramped, "ingest", edition("First"), room=room))
    with use(cramped):
        assert cramped.ingest(edition("First"))["failed"] == 0
        assert_whole(1_000)


def test_reindex_and_backup_say_so_and_spoil_nothing(disk, cramped, use, edition):
    file = disk.folder / "backups" / "file"
    file.parent.mkdir()
    with use(cramped):
        cramped.ingest(edition("First"))
    assert_plain_failure(disk.run(cramped, "backup", file, room=200_000))
    assert list(file.parent.iterdir()) == []
    assert_plain_failure(disk.run(cramped, "reindex", room=300_000))
    assert sum(path.is_dir() for path in (disk.folder / "index").iterdir()) == 1
    with use(cramped):
        assert_whole(1_000)
