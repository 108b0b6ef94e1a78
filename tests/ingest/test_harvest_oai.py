import pytest

from indexing.catalog.models import Entry
from indexing.ingest import concluding, oai
from tests.documents import mmd
from tests.recovery import records
from tests.upstreams import OaiServer, Reply, harvest, new_source, outcome, said


@pytest.fixture
def server(web):
    server = OaiServer(web)
    server.records = {f"oai:x:{n}": text for n, text in enumerate(records(range(10)))}
    return server


@pytest.fixture
def source(catalogue, server):
    return new_source("oai", server.url, oai_prefix="mmd")


def live():
    return Entry.objects.public().count()


def test_list_is_read_through_its_tokens_whatever_was_pasted_with_the_address(catalogue, server):
    source = new_source("oai", f"{server.url}?verb=Identify&key=k", oai_prefix="mmd", oai_set="s")
    assert outcome(harvest(source)) == ("done", {"created": 10})
    assert server.lists_asked == [
        {"key": "k", "verb": "ListRecords", "metadataPrefix": "mmd", "set": "s"},
        {"key": "k", "verb": "ListRecords", "resumptionToken": "a+b c&4"},
        {"key": "k", "verb": "ListRecords", "resumptionToken": "a+b c&8"},
    ]


@pytest.mark.parametrize(
    ("granularity", "since"),
    [("YYYY-MM-DDThh:mm:ssZ", "2024-03-05T10:29:00Z"), ("YYYY-MM-DD", "2024-03-05")],
)
def test_next_run_asks_for_changes_and_prunes_nothing(server, source, granularity, since):
    server.granularity = granularity
    harvest(source)
    server.records = {"oai:x:0": mmd("record-0", "Changed"), "oai:x:1": None, "oai:x:never": None}
    assert outcome(harvest(source)) == ("done", {"updated": 1, "withdrawn": 1})
    assert server.lists_asked[-1]["from"] == since
    assert [str(entry) for entry in Entry.objects.exclude(withdrawn="")] == ["record-1"]


def test_deletion_finds_a_record_under_its_new_oai_identifier(server, source):
    harvest(source)
    server.records = {"oai:x:0": None, "oai:y:0": server.records["oai:x:0"]}
    assert outcome(harvest(source)) == ("done", {"unchanged": 1})
    server.records = {"oai:y:0": None}
    assert outcome(harvest(source)) == ("done", {"withdrawn": 1})


@pytest.mark.parametrize(("keeps", "whole"), [("no", False), ("transient", True)])
def test_whole_list_shows_what_went_without_a_word(server, source, keeps, whole):
    server.deleted_record = keeps
    harvest(source)
    del server.records["oai:x:3"]
    assert outcome(harvest(source, whole=whole)) == ("done", {"unchanged": 9, "withdrawn": 1})
    assert not any("from" in asked for asked in server.lists_asked)


def test_deleted_headers_are_obeyed_however_many_they_are(server, source):
    harvest(source)
    server.records = {f"oai:x:{n}": None for n in range(4)}
    assert (outcome(harvest(source)), live()) == (("done", {"withdrawn": 4}), 6)


def test_many_absences_are_asked_about_until_somebody_decides(server, source):
    harvest(source)
    del server.records["oai:x:0"], server.records["oai:x:1"]
    server.now = "2024-04-01T00:01:00Z"
    harvest(source, whole=True)
    run = harvest(source, whole=True)
    assert (run.state, live()) == ("held", 10)
    assert source.oai_from != "2024-04-01T00:00:00Z"
    concluding.decide(run, "manager", withdraw=True)
    source.refresh_from_db()
    assert (source.oai_from, live()) == ("2024-04-01T00:00:00Z", 8)


def test_nothing_new_is_fine_but_500_and_an_empty_server_are_flagged(server, source):
    harvest(source)
    server.instead = lambda query: "from" in query and server.error("noRecordsMatch")
    assert outcome(harvest(source)) == ("done", {})
    server.instead = lambda query: Reply(status=500)
    failed = harvest(source)
    server.instead, server.records = lambda query: None, {}
    states = failed.state, harvest(source).state, harvest(source, whole=True).state
    assert (states, live()) == (("failed", "failed", "held"), 10)


@pytest.mark.parametrize(
    ("reply", "cause"),
    [
        (lambda server: Reply(status=500), "500"),
        (lambda server: server.error("badResumptionToken"), "badResumptionToken"),
        (lambda server: server.error("noRecordsMatch"), "noRecordsMatch"),
        (lambda server: server.reply(""), "no ListRecords"),
        (lambda server: Reply("<html>Closed</html>"), "not OAI-PMH"),
        (lambda server: Reply(server.page(4, "").body[:-30]), "not well-formed"),
        (lambda server: server.page(4, "again"), "circle"),
        (lambda server: server.page(4, len(server.web.requests)), "circle"),
    ],
)
def test_trouble_in_mid_list_fails_the_run_and_withdraws_nothing_unseen(
    server, source, monkeypatch, reply, cause
):
    monkeypatch.setattr(oai, "_MOST_BARREN_PAGES", 3)
    harvest(source)
    before = source.oai_from
    server.now = "2024-04-01T00:00:00Z"
    server.records |= {"oai:x:0": mmd("record-0", "Changed"), "oai:x:1": None}
    server.instead = lambda query: "resumptionToken" in query and reply(server)
    run = harvest(source, whole=True, force=True)
    assert (run.state, run.counts["updated"], source.oai_from) == ("failed", 1, before)
    assert [str(entry) for entry in Entry.objects.exclude(withdrawn="")] == ["record-1"]  # ordered
    assert cause in said(run)


def test_retry_after_is_obeyed_in_mid_list(server, source):
    busy = [Reply(status=503, headers=[("Retry-After", "0")])]
    server.instead = lambda query: "resumptionToken" in query and busy and busy.pop()
    assert outcome(harvest(source)) == ("done", {"created": 10})
    assert server.lists_asked[1] == server.lists_asked[2]


def test_deleted_old_spelling_beside_the_new_one_is_one_record(server, source):
    server.records = {"x:abc": mmd("x:abc")}
    harvest(source)
    server.records = {"x:abc": None, "x:ABC": mmd("x:ABC")}
    assert outcome(harvest(source)) == ("done", {"updated": 1})
    assert outcome(harvest(source)) == ("done", {"unchanged": 1})
    assert Entry.objects.values_list("identifier", "withdrawn").get() == ("x:ABC", "")
