import io
import zipfile

import pytest
from django.urls import reverse

from indexing.catalog import changes
from indexing.catalog.entries import Cause
from indexing.catalog.models import Entry, Run, Source
from indexing.ingest import runs
from tests.documents import mmd
from tests.recovery import records
from tests.upstreams import harvest, new_source

SECRET = "https://team:secret@example.org/oai"
SHOWN = "https://example.org/oai"


@pytest.fixture
def offer(catalogue):
    """`offer(documents)` harvests a folder of them, always into the same source."""
    source = new_source("folder", "")

    def harvested(documents):
        Source.objects.filter(pk=source.pk).update(location=catalogue.write(*documents))
        return harvest(source)

    return harvested


@pytest.fixture
def conflict(offer):
    offer([mmd("a", "First", abstract="Short.")])
    entry, document = Entry.objects.get(), mmd("a", "Corrected", abstract="Short.")
    changes.edit(entry.pk, document.encode(), Cause("curator"), based_on=entry.current_id)
    offer([mmd("a", "Second", abstract="Longer.")])
    return Entry.objects.get()


def configure(manager, **fields):
    return manager.post(reverse("curate:configure_source", args=["upstream"]), fields)


def choose(manager, entry, choice):
    given = {"choice": choice, "local": entry.current_id, "upstream": entry.upstream_id}
    return manager.post(reverse("curate:resolve_conflict", args=[entry.pk]), given, follow=True)


def test_manager_makes_a_source_and_harvests_it_at_a_click(catalogue, manager, settings):
    settings.ORRERY_FOLDER_ROOTS = [folder := catalogue.write(mmd("a"))]
    given = {"name": "new", "type": "folder", "location": folder, "branch": "x", "trusted": "on"}
    page = manager.post(reverse("curate:new_source"), given).url
    assert Source.objects.values_list("branch", "trusted").get() == ("", False)
    clicks = {manager.post(reverse("curate:harvest", args=["new"])).url for _ in range(2)}
    assert clicks == {reverse("curate:run", args=[Run.objects.get().pk])}
    runs.start(Run.objects.get().pk)
    assert "1 created" in manager.get(page).text
    assert catalogue.found() == ["a"]


@pytest.mark.parametrize(
    ("fields", "field"),
    [
        ({"type": "git", "location": "file:///records"}, "location"),
        ({"type": "http", "location": "http://127.0.0.1/a.xml"}, "location"),
        ({"type": "http", "location": ""}, "location"),
        ({"type": "folder", "location": "/records"}, "location"),
        ({"oai_prefix": "oai_dc"}, "oai_prefix"),
        ({"every_hours": 10**9}, "every_hours"),
        ({"name": "a b"}, "name"),
    ],
)
def test_bad_setting_is_named(manager, fields, field):
    given = {"name": "new", "type": "oai", "location": SHOWN} | fields
    response = manager.post(reverse("curate:new_source"), given)
    assert list(response.context["form"].errors) == [field]
    assert not Source.objects.exists()


def test_password_is_never_shown_and_outlives_other_changes(manager):
    source = new_source("oai", SECRET, oai_from="2024-01-01")
    pages = [
        manager.get(reverse("curate:sources")),
        manager.get(reverse("curate:source", args=["upstream"])),
        manager.get(reverse("curate:configure_source", args=["upstream"])),
        configure(manager, type="oai", location=SECRET, every_hours=0),
    ]
    assert [(SHOWN in page.text, "secret" in page.text) for page in pages] == [(True, False)] * 4
    configure(manager, type="oai", location=SHOWN, every_hours=24)
    source.refresh_from_db()
    kept = source.location, source.trusted, source.oai_from, source.every_hours
    assert kept == (SECRET, True, "2024-01-01", 24)


@pytest.mark.parametrize(
    ("change", "trusted"),
    [({"location": f"{SHOWN}2"}, False), ({"type": "http"}, False), ({"oai_set": "s"}, True)],
)
def test_another_place_starts_afresh(manager, change, trusted):
    source = new_source("oai", SHOWN, oai_from="2024-01-01")
    held = source.runs.create(origin="harvest", state="held", held=[1], oai_from="2024-02-02")
    configure(manager, **{"type": "oai", "location": SHOWN} | change)
    source.refresh_from_db()
    held.refresh_from_db()
    assert (source.trusted, source.oai_from, held.state) == (trusted, "", "failed")


def test_place_does_not_change_under_a_running_harvest(manager):
    new_source("oai", SHOWN).runs.create(origin="harvest", state="reading")
    assert "being harvested" in configure(manager, type="oai", location=f"{SHOWN}2").text
    assert Source.objects.get().location == SHOWN


@pytest.mark.parametrize(("choice", "total"), [("withdraw", 1), ("keep", 8), ("other", 8)])
def test_held_run_is_previewed_and_decided(catalogue, manager, offer, choice, total):
    offer(records(range(8)))
    run = offer(records([0]))
    assert "Withdraw 7 records?" in manager.get(reverse("curate:source", args=["upstream"])).text
    listed = manager.get(reverse("curate:held", args=[run.pk])).context["entries"]
    assert sorted(map(str, listed)) == [f"record-{n}" for n in range(1, 8)]
    manager.post(reverse("curate:decide", args=[run.pk]), {"choice": choice})
    assert catalogue.search()["total"] == total


@pytest.mark.parametrize(("choice", "word"), [("local", "corrected"), ("upstream", "longer")])
def test_conflict_shows_both_sides_and_takes_a_choice(catalogue, manager, conflict, choice, word):
    page = reverse("curate:conflict", args=[conflict.pk])
    assert page in manager.get(reverse("curate:conflicts")).text
    both = manager.get(page).text
    assert ("<ins>Corrected</ins>" in both, "<ins>Longer</ins>" in both) == (True, True)
    assert "There are no conflicts" in choose(manager, conflict, choice).text
    assert catalogue.found(f"q={word}") == ["a"]


def test_choice_about_an_outdated_version_is_refused(manager, offer, conflict):
    offer([mmd("a", "Third")])
    assert "changed meanwhile" in choose(manager, conflict, "upstream").text
    assert Entry.objects.values_list("title", "in_conflict").get() == ("Corrected", True)


def test_curator_sees_and_downloads_only_their_own_sources(curator, conflict):
    download = reverse("curate:corrections", args=["upstream"])
    assert "upstream" not in curator.get(reverse("curate:sources")).text
    assert "There are no conflicts" in curator.get(reverse("curate:conflicts")).text
    assert curator.get(download).status_code == 404
    curator.user.grants.create(source=conflict.source)
    with zipfile.ZipFile(io.BytesIO(curator.get(download).content)) as archive:
        assert "Corrected" in archive.read("merge-by-hand/0.xml/a.xml").decode()
