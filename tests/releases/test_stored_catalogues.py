"""A catalogue that a release stored opens, whole, in this one.

Each numbered folder holds one format's database and backup, made from sample records. They are
never made again: a change to what is stored adds a migration and, once released, a folder.
"""

import lzma
from datetime import date
from pathlib import Path

import pytest
from django.conf import global_settings
from django.urls import reverse

from indexing.catalog import change_sets
from indexing.catalog.entries import Cause
from indexing.catalog.models import ChangeSet, Entry, Original, Revision
from indexing.catalog.packing import digest
from portal.curate.models import Doi, Draft, Identity
from portal.curate.rights import can_publish
from portal.site import record_path
from tests.catalogues import Catalogue

FORMATS = sorted(folder for folder in Path(__file__).parent.iterdir() if folder.name.isdecimal())
each_format = pytest.mark.parametrize("stored", FORMATS, ids=lambda folder: folder.name)
COUNTS = {"1": (37, 39, 36), "2": (64, 69, 62)}  # entries, revisions and hits


def assert_whole(stored, catalogue, client):
    counted = Entry.objects.count(), Revision.objects.count(), catalogue.search()["total"]
    assert counted == COUNTS[stored.name]
    assert_records_and_drafts(catalogue, client)
    if int(stored.name) >= 2:
        assert_decisions_and_rights(catalogue, client)


def assert_records_and_drafts(catalogue, client):
    assert all(digest(o.content, o.companions) == o.digest for o in Original.objects.all())
    assert catalogue.found("q=corrected sample&standard=mmd") == [
        "org.example:radar-scene-20240317"
    ]
    assert Entry.objects.named("org.example:radar-scene-20240317").get().is_corrected
    for entry in Entry.objects.all():
        status = 404 if entry.embargo else 410 if entry.withdrawn else 200
        assert client.get(record_path(entry.identifier)).status_code == status
    assert "Sample of a withdrawal" in client.get("/records/org.example:sea-ice-charts").text
    credentials = {"username": "manager", "password": "sample-release-password"}
    assert client.post(reverse("curate:login"), credentials).status_code == 302
    assert (
        "Drafted sample" in client.get(reverse("curate:draft", args=[Draft.objects.get().pk])).text
    )


def assert_decisions_and_rights(catalogue, client):
    ruled_the_same = catalogue.found("platform=spase://Sample/Observatory/PolarArc/Svalbard")
    assert "spase://Sample/NumericalData/PolarArc/Tromso/MAG/PT10S" in ruled_the_same
    assert Entry.objects.named("ivo://example.org/brown-dwarfs").get().embargo == date(2999, 1, 1)

    user = Identity.objects.get(issuer="https://id.example.org", subject="sample-subject").user
    assert can_publish(user, Draft.objects.get().source)

    doi = Doi.objects.get(name="10.5072/sample-minted", confirmed=Doi.State.FINDABLE)
    assert doi.entry.minted_doi == doi.name
    assert doi.address in client.get(record_path("org.example.mangrove-extent")).text

    replaced = Entry.objects.named("spase://Sample/Software/ShockFinder")
    assert replaced.get().title == "Shock seeker"
    change_sets.undo(ChangeSet.objects.get(), Cause("manager"))
    assert replaced.get().title == "Shock finder"


@pytest.fixture(autouse=True)
def real_password_hashers(settings):
    settings.PASSWORD_HASHERS = global_settings.PASSWORD_HASHERS


@each_format
def test_stored_database_opens(stored, tmp_path, use, client):
    database = lzma.decompress((stored / "catalog.sqlite3.xz").read_bytes())
    (tmp_path / "catalog.sqlite3").write_bytes(database)
    with use(Catalogue(tmp_path)) as catalogue:
        assert catalogue.run("reindex").returncode == 0
        assert_whole(stored, catalogue, client)


@each_format
def test_stored_backup_restores(stored, on_each_database, client):
    done = on_each_database.run("restore", stored / "backup.orrery")
    assert done.returncode == 0, done.stderr
    assert_whole(stored, on_each_database, client)
