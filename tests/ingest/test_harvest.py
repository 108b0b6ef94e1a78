"""What a harvest stores, withdraws and leaves alone."""

import io
import json
import tarfile
import zipfile
from datetime import timedelta

import pytest
from django.core.management import CommandError, call_command
from django.db.models import F

from indexing.catalog import changes, corrections
from indexing.catalog.entries import Cause
from indexing.catalog.models import Entry, Run
from indexing.ingest import concluding, harvesting
from tests.documents import mmd, spase
from tests.recovery import records
from tests.upstreams import Reply, harvest, new_source, outcome, said, zipped


@pytest.fixture
def offer(catalogue, web):
    """`offer(documents)` harvests an archive of them, always into the same source."""
    source = new_source("http", f"{web.url}/all.zip")

    def harvested(documents, **options):
        web.put("/all.zip", documents if isinstance(documents, Reply) else zipped(documents))
        return harvest(source, **options)

    return harvested


def live():
    return Entry.objects.public().count()


def entry(identifier="record-0"):
    return Entry.objects.named(identifier).get()


def correct(identifier, document):
    before = entry(identifier)
    changes.edit(before.pk, document.encode(), Cause("curator"), based_on=before.current_id)


def zip_of(source):
    data = io.BytesIO()
    corrections.write_zip(source, data)
    with zipfile.ZipFile(data) as archive:
        return {name: archive.read(name).decode() for name in archive.namelist()}


def harvest_command(*arguments):
    printed = io.StringIO()
    call_command("harvest", *arguments, "--json", stdout=printed)
    return {name: count for name, count in json.loads(printed.getvalue()).items() if count}


def test_git_repository_is_followed_through_an_update_and_a_deletion(catalogue, repository):
    repository.commit({f"r/{n}.xml": text for n, text in enumerate(records(range(12)))})
    assert catalogue.ingest(repository.url, "--source", "registry")["created"] == 12
    repository.commit({"r/0.xml": mmd("record-0", "Mended"), "r/1.xml": None})
    counts = harvest_command("registry")
    assert (counts["updated"], counts["unchanged"], counts["withdrawn"]) == (1, 10, 1)
    assert catalogue.found("q=mended") == ["record-0"]
    assert "record-1" not in catalogue.found()
    assert entry("record-1").withdrawal_reason == concluding.GONE


def test_chosen_branch_is_read(catalogue, repository):
    repository.commit({"a.xml": mmd("a", "Old")})
    repository.git("branch", "stable")
    repository.commit({"a.xml": mmd("a", "New")})
    harvest(new_source("git", repository.url, branch="stable"))
    assert entry("a").title == "Old"


def test_command_harvests_every_source_though_one_fails(catalogue, web):
    new_source("http", f"{web.url}/gone.xml", "first")
    new_source("http", web.put("/a.xml", mmd("a")), "second")
    with pytest.raises(SystemExit, match="1"):
        harvest_command()
    assert catalogue.found() == ["a"]
    with pytest.raises(CommandError, match="first, second") as raised:
        harvest_command("third")
    assert raised.value.returncode == 2


def test_command_takes_over_a_harvest_that_is_queued(catalogue, web):
    queued = harvesting.queue_harvest(new_source("http", web.put("/a.xml", mmd("a"))), "manager")
    assert harvest_command("upstream")["created"] == 1
    assert list(Run.objects.values_list("pk", "state")) == [(queued.pk, "done")]


@pytest.mark.parametrize("empty", [[], Reply("[]")], ids=["archive", "json"])
def test_source_that_answers_500_and_then_an_empty_list_keeps_its_records(catalogue, offer, empty):
    offer(records(range(100)))
    failed, emptied = offer(Reply(status=500)), offer(empty)
    assert (failed.state, emptied.state) == ("failed", "held")
    assert "500" in said(failed)
    assert "100 of its 100 records are gone" in said(emptied)
    assert catalogue.search()["total"] == 100


def test_partial_run_stores_what_it_read_and_withdraws_nothing_even_by_force(offer):
    offer(records(range(20)))
    packed = io.BytesIO()
    with tarfile.open(fileobj=packed, mode="w") as archive:
        member = tarfile.TarInfo("new.xml")
        member.size = len(content := mmd("new").encode())
        archive.addfile(member, io.BytesIO(content))
    run = offer(Reply(packed.getvalue()[:1_100]), force=True)
    assert outcome(run) == ("failed", {"created": 1, "failed": 1})
    assert live() == 21


@pytest.mark.parametrize(("left", "state", "staying"), [(18, "done", 18), (17, "held", 20)])
def test_a_tenth_is_withdrawn_and_more_is_asked_about(offer, left, state, staying):
    offer(records(range(20)))
    assert (offer(records(range(left))).state, live()) == (state, staying)


@pytest.mark.parametrize(("withdraw", "staying"), [(True, 1), (False, 4)])
def test_held_run_is_decided_once(offer, withdraw, staying):
    offer(records(range(4)))
    run = offer(records([0]))
    assert concluding.decide(run, "manager", withdraw=withdraw)
    assert not concluding.decide(run, "manager", withdraw=not withdraw)
    assert (run.state, run.counts["withdrawn"], live()) == ("done", 4 - staying, staying)
    assert [finding.severity for finding in run.findings] == ["warning"]


def test_old_question_does_not_withdraw_what_has_come_back(offer):
    offer(records(range(4)))
    held = offer([])
    offer([*records([0, 1, 0, 0]), "<mmd>"])  # a new file that cannot be read
    assert concluding.decide(held, "manager", withdraw=True)
    assert sorted(map(str, Entry.objects.public())) == ["record-0", "record-1"]


def test_later_whole_run_replaces_the_question(offer):
    offer(records(range(4)))
    held = offer([])
    offer(records(range(4)))
    assert not concluding.decide(held, "manager", withdraw=True)
    assert live() == 4


def test_record_that_a_manager_withdrew_stays_withdrawn(offer):
    offer(records([0]))
    changes.withdraw([entry().pk], Entry.Withdrawn.BY_MANAGER, Cause("manager", "Wrong."))
    offer(records([0], "Second"))
    assert (entry().withdrawn, entry().withdrawal_reason) == ("manager", "Wrong.")


def test_record_that_was_written_here_is_not_pruned(offer):
    source = offer(records(range(20))).source
    changes.create(source, "own.xml", mmd("own").encode(), Cause("curator"))
    assert outcome(offer(records(range(20)))) == ("done", {"unchanged": 20})


def test_correction_survives_and_meets_an_upstream_change_as_a_conflict(catalogue, offer):
    offer(records([0]))
    correct("record-0", mmd("record-0", "Corrected"))
    assert outcome(offer(records([0]))) == ("done", {"unchanged": 1})
    assert not entry().in_conflict
    assert "resolve the conflict" in said(offer(records([0], "Second")))
    offer(records([0], "Second"))
    assert (entry().in_conflict, entry().upstream.record.title) == (True, "Second edition 0")
    assert catalogue.found("q=corrected") == ["record-0"]


@pytest.mark.parametrize(("take", "title"), [(True, "Second edition 0"), (False, "Corrected")])
def test_resolved_conflict_stays_resolved(offer, take, title):
    offer(records([0]))
    correct("record-0", mmd("record-0", "Corrected"))
    offer(records([0], "Second"))
    changes.resolve_conflict(entry().pk, Cause("manager"), take_upstream=take)
    offer(records([0], "Second"))
    assert (entry().title, entry().in_conflict, entry().is_corrected) == (title, False, not take)


def test_correction_that_upstream_adopts_is_a_correction_no_more(offer):
    offer(records([0]))
    correct("record-0", mmd("record-0", "Corrected"))
    offer(records([0], "Second"))
    source = offer([mmd("record-0", "Corrected")]).source
    assert (entry().in_conflict, zip_of(source)) == (False, {})
    offer(records([0], "Third"))
    assert entry().title == "Third edition 0"


def test_correction_returns_with_its_record(offer):
    offer(records([0]))
    correct("record-0", mmd("record-0", "Corrected"))
    offer([], force=True)
    assert live() == 0
    offer(records([0]))
    assert (live(), entry().title, entry().in_conflict) == (1, "Corrected", False)


def test_upstream_can_hide_a_corrected_record(offer):
    offer(records([0]))
    correct("record-0", mmd("record-0", "Corrected"))
    offer([mmd("record-0", metadata_status="Inactive")])
    assert live() == 0


def test_corrections_are_zipped_where_their_files_are_now(catalogue, repository):
    one, two = spase("spase://X/One"), spase("spase://X/Two")
    both = one.removesuffix("</Spase>") + two.partition("\n")[2]
    files = {"old/a.xml": mmd("a"), "b.xml": mmd("b"), "x/both.xml": both, "B.xml": mmd("c")}
    repository.commit(files | {"x\\..\\C:d": mmd("d")})
    source = new_source("git", repository.url)
    harvest(source)
    for identifier in "abcd":
        correct(identifier, mmd(identifier, "Corrected"))
    correct("spase://X/Two", spase("spase://X/Two", title="Corrected"))
    repository.commit({"old/a.xml": None, "new/a.xml": mmd("a")})
    assert outcome(harvest(source)) == ("done", {"unchanged": 6})
    members = zip_of(source)
    assert members.pop("new/a.xml") == mmd("a", "Corrected")
    assert members.pop("x/C_d") == mmd("d", "Corrected")
    assert "Corrected" in members.pop("merge-by-hand/x/both.xml/spase-x-two.xml")
    assert len({name.casefold() for name in members}) == 2


def test_folder_from_the_browser_stays_inside_the_roots(catalogue, settings):
    folder, outside = catalogue.write(mmd("inside")), catalogue.write(mmd("outside"))
    (folder / "file.xml").symlink_to(outside / "0.xml")
    (folder / "folder").symlink_to(outside)
    source = new_source("folder", folder, trusted=False)
    assert "ORRERY_FOLDER_ROOTS" in said(harvest(source))
    settings.ORRERY_FOLDER_ROOTS = [folder]
    assert outcome(harvest(source)) == ("done", {"created": 1})
    folder.rename(folder.with_name("moved"))
    assert (harvest(source, force=True).state, catalogue.found()) == ("failed", ["inside"])


@pytest.mark.parametrize("kind", ["git", "http", "oai"])
def test_source_from_the_browser_is_held_to_the_address_rule(catalogue, web, kind):
    assert "ORRERY_ALLOWED_NETWORKS" in said(harvest(new_source(kind, web.url, trusted=False)))
    assert web.requests == []


def test_source_is_due_when_its_interval_has_passed_whatever_was_uploaded(catalogue, web):
    source = new_source("http", web.put("/a.xml", mmd("a")), every_hours=2)
    new_source("http", source.location, "at-a-click")
    assert harvesting.due_sources() == [source]
    harvest(source)
    Run.objects.update(started=F("started") - timedelta(hours=1))
    assert harvesting.due_sources() == []
    Run.objects.update(started=F("started") - timedelta(hours=1))
    source.runs.create(origin=Run.Origin.UPLOAD, state=Run.State.DONE)
    assert harvesting.due_sources() == [source]
