"""A catalogue that a release stored opens, whole, in this one.

Each numbered folder holds one format's database and backup, made from sample records. They are
never made again: a change to what is stored adds a migration and, once released, a folder.
"""

import lzma
from pathlib import Path

import pytest
from django.conf import global_settings
from django.urls import reverse

from indexing.catalog.models import Entry, Original, Revision
from indexing.catalog.packing import digest
from portal.curate.models import Draft
from portal.site import record_path
from tests.catalogues import Catalogue

FORMATS = sorted(folder for folder in Path(__file__).parent.iterdir() if folder.name.isdecimal())
each_format = pytest.mark.parametrize("stored", FORMATS, ids=lambda folder: folder.name)


def assert_whole(catalogue, client):
    assert (Entry.objects.count(), Revision.objects.count()) == (37, 39)
    assert all(digest(o.content, o.companions) == o.digest for o in Original.objects.all())
    assert catalogue.search()["total"] == 36
    assert catalogue.found("q=corrected sample&standard=mmd") == [
        "org.example:radar-scene-20240317"
    ]
    assert Entry.objects.named("org.example:radar-scene-20240317").get().is_corrected
    for entry in Entry.objects.all():
        assert client.get(record_path(entry.identifier)).status_code == (
            410 if entry.withdrawn else 200
        )
    assert "Sample of a withdrawal" in client.get("/records/org.example:sea-ice-charts").text
    credentials = {"username": "manager", "password": "sample-release-password"}
    assert client.post(reverse("curate:login"), credentials).status_code == 302
    assert (
        "Drafted sample" in client.get(reverse("curate:draft", args=[Draft.objects.get().pk])).text
    )


@pytest.fixture(autouse=True)
def real_password_hashers(settings):
    settings.PASSWORD_HASHERS = global_settings.PASSWORD_HASHERS


@each_format
def test_stored_database_opens(stored, tmp_path, use, client):
    database = lzma.decompress((stored / "catalog.sqlite3.xz").read_bytes())
    (tmp_path / "catalog.sqlite3").write_bytes(database)
    with use(Catalogue(tmp_path)) as catalogue:
        assert catalogue.run("reindex").returncode == 0
        assert_whole(catalogue, client)


@each_format
def test_stored_backup_restores(stored, on_each_database, client):
    done = on_each_database.run("restore", stored / "backup.orrery")
    assert done.returncode == 0, done.stderr
    assert_whole(on_each_database, client)
