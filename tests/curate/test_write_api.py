import time

import httpx
import pytest

from indexing.catalog.models import Entry, Run
from indexing.ingest import upkeep
from indexing.limits import LIMITS
from portal.curate.models import Draft, Token
from tests.curate.people import script_of
from tests.curate.uploading import as_uploads, named, record, zipped

ADD = "/api/v1/sources/local/records"

pytestmark = pytest.mark.usefixtures("source")


def add(client, *documents, query=""):
    return script_of(client.user).post(f"{ADD}?{query}", {"files": as_uploads(*documents)})


def change(client, verb, **body):
    return script_of(client.user).post(f"/api/v1/record/{verb}", body, "application/json")


@pytest.mark.parametrize("who", ["manager", "curator"])
def test_a_dry_run_tells_each_outcome_and_stores_nothing(request, who):
    flawed = record("a", MeasurementType="Moonbeams")
    response = add(request.getfixturevalue(who), flawed, "<broken", query="dry_run=true")
    answer = response.json()
    assert response.status_code == 200
    assert [(each["outcome"], each["id"], each["file"]) for each in answer["outcomes"]] == [
        ("failed", None, "1.xml"),
        ("created", named("a"), "0.xml"),
    ]
    assert "outside-vocabulary" in [problem["code"] for problem in answer["problems"]]
    assert not any(model.objects.exists() for model in (Entry, Run, Draft))


def test_a_managers_files_start_a_run_that_can_be_followed(catalogue, manager):
    response = add(manager, zipped(record("a"), "<broken"))
    answer, script = response.json(), script_of(manager.user)
    assert response.status_code == 202
    assert script.get(answer["run"]).json()["active"]
    upkeep.sweep()
    report = script.get(answer["run"]).json()
    assert (report["active"], report["counts"]) == (False, answer["counts"])
    assert report["problems"][0]["file"] == "records.zip/1.xml"
    assert catalogue.found() == [named("a")]


def test_a_curators_files_become_submitted_drafts(catalogue, curator):
    answer = add(curator, record("a"), query="comment=Nightly").json()
    upkeep.sweep()
    draft = Draft.objects.get()
    assert (draft.state, draft.comment) == ("submitted", "Nightly")
    assert answer["drafts"] == [f"http://testserver{draft.get_absolute_url()}"]
    assert not Entry.objects.exists()


@pytest.mark.parametrize("size", [2_000, 2_000_000])
def test_too_many_bytes_are_refused_in_json(manager, monkeypatch, size):
    monkeypatch.setattr(LIMITS, "upload_bytes", 1_000)
    response = add(manager, "x" * size)
    assert response.status_code == 413
    assert "ORRERY_MAX_UPLOAD_BYTES" in response.json()["detail"]


def test_a_request_without_files_names_what_is_missing(manager):
    assert list(add(manager).json()["errors"]) == ["files"]


def test_a_record_is_withdrawn_and_restored(catalogue, manager):
    catalogue.add(record("a"))
    twice = [change(manager, "withdraw", id=named("a"), reason="Superseded") for _ in range(2)]
    assert [response.json()["changed"] for response in twice] == [True, False]
    assert (catalogue.found(), Entry.objects.get().withdrawal_reason) == ([], "Superseded")
    assert change(manager, "restore", id=named("a")).json()["changed"]
    assert catalogue.found() == [named("a")]


@pytest.mark.parametrize(
    ("body", "status"),
    [
        ({"id": named("a")}, 400),
        ({"id": named("a"), "reason": " "}, 400),
        ({"id": named("a"), "reason": "a\0b"}, 400),
        ({"id": named("a"), "reason": "\ud800"}, 400),
        ({"id": "unknown", "reason": "Why"}, 404),
    ],
)
def test_a_bad_withdrawal_changes_nothing(catalogue, manager, body, status):
    catalogue.add(record("a"))
    assert change(manager, "withdraw", **body).status_code == status
    assert catalogue.found() == [named("a")]


@pytest.mark.slow
def test_an_upload_is_run_by_a_celery_worker(catalogue, manager, redis_server):
    """With a broker, the server starts no background work of its own, and no beat runs here."""
    catalogue.redis_url = redis_server.url
    headers = {"Authorization": f"Bearer {Token.objects.issue(manager.user, 'test')}"}
    with (catalogue.folder / "worker.log").open("w") as log:
        worker = catalogue.start("worker", "--concurrency", 1, stdout=log, stderr=log)
    try:
        with (
            catalogue.serving("--workers", 1) as site,
            httpx.Client(base_url=site, headers=headers, timeout=60) as script,
        ):
            run = script.post(ADD, files={"files": zipped(*map(record, "abc"))}).json()["run"]
            for _ in range(600):
                if not (report := script.get(run).json())["active"]:
                    break
                time.sleep(0.2)
            assert (report["state"], report["counts"].get("created")) == ("done", 3)
            assert script.get("/api/v1/search").json()["total"] == 3
    finally:
        worker.terminate()
        worker.wait(60)


def test_options_count_as_form_fields_too(manager, curator):
    def send(client, **form):
        return script_of(client.user).post(ADD, {"files": as_uploads(record("a")), **form})

    assert send(manager, dry_run="true").status_code == 200
    assert not Run.objects.exists()
    assert send(curator, dry_run="false", comment="From the form").status_code == 202
    assert Draft.objects.get().comment == "From the form"


@pytest.mark.parametrize(
    ("query", "form", "name"),
    [
        *((f"{name}=true", {}, name) for name in ("dryrun", "dry-run", "DRY_RUN", "dry_rnu")),
        *(("", {name: "true"}, name) for name in ("dryRun", "is_dry_run", "preview")),
        *((f"{name}=1", {}, name) for name in ("test", "test_mode", "validateOnly")),
        ("", {"dry_run": "ture"}, "dry_run"),
        ("", {"dry_run": ""}, "dry_run"),
        ("dry_run=true&dry_run=false", {}, "dry_run"),
        ("dry_run=false", {"dry_run": "true"}, "dry_run"),
    ],
)
def test_a_doubtful_dry_run_is_refused_by_name(manager, query, form, name):
    given = {"files": as_uploads(record("a")), **form}
    response = script_of(manager.user).post(f"{ADD}?{query}", given)
    assert (response.status_code, list(response.json()["errors"])) == (400, [name])
    assert not Run.objects.exists()


def test_a_withdrawal_that_asks_for_a_dry_run_is_not_carried_out(catalogue, manager):
    catalogue.add(record("a"))
    body = {"id": named("a"), "reason": "Trying"}
    assert change(manager, "withdraw", **body, dry_run=True).status_code == 400
    assert change(manager, "withdraw?dry_run=true", **body).status_code == 400
    assert Entry.objects.public().exists()
