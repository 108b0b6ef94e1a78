import io
import stat
import tracemalloc
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime
from random import Random

import msgspec
import pytest
from django.apps import apps
from django.contrib.auth.models import Permission, User
from django.contrib.sessions.models import Session
from django.core.management import CommandError, call_command
from django.db import connection

from indexing.catalog import backup, changes, marks
from indexing.catalog.backup import container, restoring, saving
from indexing.catalog.entries import Cause
from indexing.catalog.models import Entry, Original, PlatformAlias, Run, Source, State
from indexing.search import indexer
from tests.documents import instrument, observatory, spase
from tests.fixtures import DATABASES

MOMENT = datetime(2024, 2, 29, 23, 59, 59, 999_999, tzinfo=UTC)
DATA, GONE, NEW = (f"spase://T/NumericalData/{name}" for name in ("Data", "Gone", "New"))
CRAFT, SENSOR = "spase://T/Observatory/Craft", "spase://T/Instrument/Sensor"


def orrery(*arguments):
    printed = io.StringIO()
    call_command(*map(str, arguments), stdout=printed)
    return printed.getvalue()


def fill(catalogue):
    catalogue.add(observatory(CRAFT), instrument(SENSOR, CRAFT), spase(DATA), spase(GONE))
    catalogue.add(spase(DATA, title="Ørsted’s field 🧲", InstrumentID=SENSOR))
    gone = Entry.objects.named(GONE).values_list("pk", flat=True)
    changes.withdraw(gone, Entry.Withdrawn.BY_MANAGER, Cause("manager", "Superseded."))
    user = User.objects.create(username="curator", password="hashed", date_joined=MOMENT)
    user.user_permissions.add(Permission.objects.get(codename="manage"))
    user.grants.create(source=Source.objects.get())
    PlatformAlias.objects.create(name="Craft 1", same_as=CRAFT)
    marks.mark_crafts()
    indexer.drain()


def contents():
    """Every row of every table, but for what the catalogue notes about its index."""
    return {
        model._meta.label: {
            row[model._meta.pk.attname]: row for row in model._base_manager.values()
        }
        for model in apps.get_models(include_auto_created=True)
        if model is not State
    }


@pytest.fixture(scope="module")
def stored(new_catalogue, django_db_blocker):
    """A backup of the filled catalogue."""
    with django_db_blocker.unblock(), new_catalogue().active() as catalogue:
        fill(catalogue)
        backup.save(catalogue.folder / "stored.backup")
    return catalogue.folder / "stored.backup"


def rewritten(stored, target, change):
    """A backup whose checksum holds, after `change(header, parts)`."""
    with container.read(stored) as (header, parts):
        parts = list(parts)
    change(header, parts)
    container.write(target, header, parts)
    return target


@pytest.mark.parametrize(("origin", "target"), [DATABASES, DATABASES[::-1]])
def test_catalogue_moves_whole_between_databases(new_catalogue, use, tmp_path, origin, target):
    with use(new_catalogue(database=origin)) as first:
        fill(first)
        before, answer = contents(), first.search()
        orrery("backup", tmp_path / "file")
    with use(new_catalogue(database=target)) as second:
        assert "3 records are in the embedded index" in orrery("restore", tmp_path / "file")
        assert contents() == before
        assert second.search() == answer
        assert User.objects.get().date_joined == MOMENT
        assert User.objects.get().has_perm("curate.manage")

        assert second.add(spase(NEW), source="other")["created"] == 1
        User.objects.create(username="next").user_permissions.add(Permission.objects.first())
        assert Entry.objects.latest("pk").identifier == NEW


def test_only_force_replaces_a_catalogue_that_holds_records(on_each_database, stored):
    on_each_database.add(spase(NEW))
    with pytest.raises(CommandError, match="not empty; --force"):
        orrery("restore", stored)
    assert on_each_database.found() == [NEW]
    orrery("restore", stored, "--force")
    assert sorted(on_each_database.found()) == [SENSOR, DATA, CRAFT]


def test_an_account_alone_makes_a_catalogue_not_empty(catalogue, stored):
    User.objects.create(username="first")
    with pytest.raises(CommandError, match="not empty"):
        orrery("restore", stored)


def test_index_is_not_trusted_after_a_restore_that_stopped_before_indexing(catalogue, tmp_path):
    catalogue.add(spase(DATA, title="Before"))
    backup.save(tmp_path / "file")
    catalogue.add(spase(DATA, title="After"))
    backup.restore(tmp_path / "file", replace=True)
    indexer.repair()
    assert catalogue.found("q=before") == [DATA]


def test_nobody_stays_signed_in(catalogue, tmp_path):
    Session.objects.create(session_key="key", expire_date=MOMENT)
    backup.save(tmp_path / "file")
    backup.restore(tmp_path / "file")
    assert not Session.objects.exists()


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        (lambda data: b"", "not an Orrery backup"),
        (lambda data: b"SQLite format 3\0" + data, "not an Orrery backup"),
        (lambda data: data[:26], "damaged or cut short"),
        (lambda data: data[: len(data) // 2], "damaged or cut short"),
        (lambda data: data[:-1], "damaged or cut short"),
        (lambda data: data + b"\n", "damaged or cut short"),
        (lambda data: data[:900] + bytes([data[900] ^ 1]) + data[901:], "damaged or cut short"),
        (lambda data: data.replace(b"format 1", b"format 2", 1), "newer release .* format 2"),
    ],
)
def test_bad_file_is_refused_and_nothing_changes(catalogue, stored, tmp_path, damage, cause):
    PlatformAlias.objects.create(name="Kept")
    before = contents()
    (tmp_path / "bad").write_bytes(damage(stored.read_bytes()))
    with pytest.raises(CommandError, match=f"bad: .*{cause}.*Nothing was changed"):
        orrery("restore", tmp_path / "bad", "--force")
    assert contents() == before


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda header, _: header.migrations.append(("catalog", "9999_x")), "catalog.9999_x"),
        (lambda header, _: setattr(header, "record_stamp", 10**6), "newer readers"),
    ],
)
def test_backup_of_a_newer_release_is_refused(catalogue, stored, tmp_path, change, cause):
    with pytest.raises(CommandError, match=f"a newer release wrote it.*{cause}"):
        orrery("restore", rewritten(stored, tmp_path / "newer", change))


def without_originals(_, parts):
    parts[:] = [part for part in parts if part.table != Original._meta.db_table]


def with_a_strange_table(_, parts):
    parts.append(container.Rows("strange", ["id"], [msgspec.Raw(msgspec.msgpack.encode([1]))]))


@pytest.mark.parametrize("change", [without_originals, with_a_strange_table])
def test_restore_that_fails_at_its_end_changes_nothing(on_each_database, stored, tmp_path, change):
    on_each_database.add(spase(NEW))
    before = contents()
    with pytest.raises(CommandError):
        orrery("restore", rewritten(stored, tmp_path / "wrong", change), "--force")
    assert contents() == before
    assert on_each_database.found() == [NEW]


def test_backup_with_older_tables_and_readers_is_brought_up_to_date(on_each_database, tmp_path):
    on_each_database.add(spase(DATA, title="Read again"))
    User.objects.create(username="curator")
    Original.objects.update(stamp=0, packed_record=b"in an older form")
    call_command("migrate", "curate", "zero", verbosity=0)
    call_command("migrate", "auth", "0007", verbosity=0)
    backup.save(tmp_path / "older")

    orrery("restore", tmp_path / "older", "--force")
    call_command("migrate", check_unapplied=True, verbosity=0)
    User.objects.get(username="curator").grants.create(source=Source.objects.get())
    assert on_each_database.found("q=again") == [DATA]


def test_backup_is_of_one_moment_and_keeps_no_writer_waiting(
    on_each_database, tmp_path, monkeypatch
):
    on_each_database.add(spase(DATA))
    before, parts, written = contents(), saving._parts, []

    def write_elsewhere():
        try:
            return Source.objects.create(name=f"s{len(written)}").runs.create(origin="upload")
        finally:
            connection.close()

    def parts_after_a_write(model):
        written.append(elsewhere.submit(write_elsewhere).result(timeout=60))
        return parts(model)

    monkeypatch.setattr(saving, "_parts", parts_after_a_write)
    with ThreadPoolExecutor(1) as elsewhere:
        backup.save(tmp_path / "file")
    assert Run.objects.count() == len(written) + 1 > 10
    backup.restore(tmp_path / "file", replace=True)
    assert contents() == before


def test_memory_does_not_grow_with_the_catalogue(on_each_database, tmp_path, monkeypatch):
    run, noise = Source.objects.create(name="large").runs.create(origin="upload"), Random(1)
    for _ in range(300):
        run.uploads.create(name="file", content=noise.randbytes(100_000))
    peaks, create_tables = [], restoring._create_tables

    def untraced(migrations):
        """What migrating needs depends on the number of migrations, and not of rows."""
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
        tables = create_tables(migrations)
        tracemalloc.start()
        return tables

    monkeypatch.setattr(restoring, "_create_tables", untraced)
    tracemalloc.start()
    try:
        backup.save(tmp_path / "file")
        backup.restore(tmp_path / "file", replace=True)
        peaks.append(tracemalloc.get_traced_memory()[1])
    finally:
        tracemalloc.stop()
    assert run.uploads.count() == 300
    assert max(peaks) < (tmp_path / "file").stat().st_size * 2 / 3


def test_backup_is_for_its_owner_only_even_over_an_open_file(catalogue, tmp_path):
    (tmp_path / "file").touch(mode=0o644)
    orrery("backup", tmp_path / "file")
    assert stat.S_IMODE((tmp_path / "file").stat().st_mode) == 0o600


def test_interrupted_backup_leaves_the_earlier_one(tmp_path):
    def interrupted():
        yield container.Rows("table", [], [])
        raise KeyboardInterrupt

    (tmp_path / "file").write_text("earlier")
    with pytest.raises(KeyboardInterrupt):
        container.write(tmp_path / "file", container.Header([], 1), interrupted())
    assert [path.read_text() for path in tmp_path.iterdir()] == ["earlier"]


@pytest.mark.parametrize(
    ("command", "name", "cause"),
    [
        ("backup", ".", "not a plain file"),
        ("backup", "catalog.sqlite3", "the catalogue itself"),
        ("backup", "absent/file", "absent/file: cannot be written: No such file"),
        ("restore", "absent", "absent: there is no such file"),
    ],
)
def test_wrong_path_is_named(catalogue, command, name, cause):
    with pytest.raises(CommandError, match=cause):
        orrery(command, catalogue.folder / name)
