"""What commands create, and who can read it."""

import io
import stat

import pytest
from django.core.management import CommandError, call_command

from portal.storage import has_catalogue
from tests.catalogues import Catalogue
from tests.curate.people import signed_in
from tests.documents import mmd


def command(*arguments):
    call_command(*map(str, arguments), stdout=io.StringIO())


def mode(path):
    return stat.S_IMODE(path.stat().st_mode)


@pytest.mark.parametrize("arguments", ["--help", "validate a.xml", "check --deploy"])
def test_command_that_only_looks_creates_nothing(tmp_path, arguments):
    (tmp_path / "a.xml").write_text(mmd("a"))
    env = {"DJANGO_ALLOW_ASYNC_UNSAFE": ""}
    done = Catalogue(tmp_path / "typo").run(*arguments.split(), cwd=tmp_path, env=env)
    assert done.returncode == 0, done.stderr
    assert [path.name for path in tmp_path.iterdir()] == ["a.xml"]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["backup", "nightly.backup"], "no catalogue in .*typo"),
        (["reindex"], "no catalogue in .*typo"),
        (["harvest"], "no catalogue in .*typo"),
        (["restore", "absent.backup"], "no such file"),
        (["worker"], "needs REDIS_URL"),
    ],
)
def test_mistyped_folder_is_refused_and_not_made(tmp_path, use, monkeypatch, arguments, cause):
    monkeypatch.chdir(tmp_path)
    with use(Catalogue(tmp_path / "typo")), pytest.raises(CommandError, match=cause) as refusal:
        command(*arguments)
    assert (refusal.value.returncode, list(tmp_path.iterdir())) == (2, [])


def test_wrong_postgresql_database_is_left_without_tables(tmp_path, use, postgres_server):
    (tmp_path / "a.xml").write_text(mmd("a"))
    elsewhere = f"{postgres_server.url.rpartition('/')[0]}/template1"
    with use(Catalogue(tmp_path / "data", elsewhere)):
        command("validate", tmp_path / "a.xml")
        with pytest.raises(CommandError, match="no catalogue in the database template1"):
            command("backup", tmp_path / "nightly.backup")
        assert not has_catalogue()


def test_backup_is_never_replaced_by_an_empty_one(new_catalogue, use, tmp_path):
    good, new = tmp_path / "good.backup", tmp_path / "new.backup"
    with use(new_catalogue()) as catalogue:
        catalogue.add(mmd("a"))
        command("backup", good)
    kept = good.read_bytes()
    with use(new_catalogue()):
        command("backup", new)
        signed_in("manager", manages=True)
        command("backup", new)
        with pytest.raises(CommandError, match=r"good\.backup: it is kept"):
            command("backup", good)
    with use(new_catalogue()), pytest.raises(CommandError, match="it is kept"):
        command("backup", new)  # it has an account
    assert good.read_bytes() == kept


def test_first_command_that_writes_makes_a_private_folder_with_a_lasting_key(tmp_path):
    (tmp_path / "a.xml").write_text(mmd("a"))
    site = Catalogue(tmp_path / "new")
    assert site.run("ingest", tmp_path / "a.xml", umask=0).returncode == 0
    made = [site.folder, site.folder / "catalog.sqlite3", site.folder / "secret-key"]
    assert list(map(mode, made)) == [0o700, 0o600, 0o600]
    show = "from django.conf import settings; print(settings.SECRET_KEY)"
    assert site.run("shell", "-v0", "-c", show).stdout.strip() == made[2].read_text()


def test_existing_database_and_backup_become_private(catalogue, tmp_path):
    catalogue.add(mmd("a"))
    (backup := tmp_path / "nightly.backup").touch()
    files = [*catalogue.folder.glob("catalog.sqlite3*"), backup]
    for file in files:
        file.chmod(0o644)
    command("backup", backup)
    assert list(map(mode, files)) == [0o600] * 4
