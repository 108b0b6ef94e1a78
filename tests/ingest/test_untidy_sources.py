"""A refused file, a poor connection or an odd server costs no more than it must."""

import time

import pytest
from django.core.management import CommandError, call_command
from django.urls import reverse

from indexing.catalog.models import Entry, Source
from indexing.ingest import fetching, retrying
from indexing.limits import LIMITS
from portal.site import record_path
from tests.curate.people import signed_in
from tests.documents import mmd
from tests.recovery import records
from tests.upstreams import OaiServer, Reply, harvest, new_source, outcome, redirect, said

NAMELESS = mmd("", "Nameless")


@pytest.fixture
def folder(catalogue):
    """Twenty records, harvested once."""
    folder = catalogue.write(*records(range(20)))
    harvest(new_source("folder", folder))
    return folder


@pytest.fixture
def server(catalogue, web):
    server = OaiServer(web)
    server.records = {f"oai:x:{n}": text for n, text in enumerate(records(range(12)))}
    return server


def again(**options):
    return harvest(Source.objects.get(name="upstream"), **options)


def withdrawn():
    return sorted(map(str, Entry.objects.exclude(withdrawn="")))


@pytest.mark.parametrize("refused", [NAMELESS, mmd("theirs")], ids=["nameless", "shared"])
def test_refused_record_does_not_block_a_prune(catalogue, folder, client, refused):
    catalogue.add(mmd("theirs"), source="other")
    (folder / "new.xml").write_text(refused)
    (folder / "3.xml").unlink()
    run = again()
    assert outcome(run) == ("done", {"unchanged": 19, "withdrawn": 1, "failed": 1})
    assert client.get(record_path("record-3")).status_code == 410
    page = signed_in("m", manages=True).get(reverse("curate:run", args=[run.pk]))
    assert "Done, with 1 refused" in page.text
    with pytest.raises(SystemExit, match="1"):
        call_command("harvest", "upstream")


@pytest.mark.parametrize("broken", ["<mmd>", "", NAMELESS, mmd("a", "x" * 5_000)], ids=range(4))
def test_known_file_that_is_refused_protects_only_its_own_records(folder, monkeypatch, broken):
    monkeypatch.setattr(LIMITS, "file_bytes", 4_000)
    (folder / "2.xml").write_text(broken)
    (folder / "3.xml").unlink()
    assert (again().state, withdrawn()) == ("done", ["record-3"])


def test_new_file_that_cannot_be_read_holds_back_withdrawals_and_says_so(folder):
    (folder / "3.xml").rename(folder / "moved.xml").write_text("<mmd>")
    run = again(force=True)
    assert (run.state, withdrawn()) == ("done", [])
    assert "moved.xml is new and cannot be read" in said(run)


def test_run_that_can_use_nothing_fails(folder):
    for file in folder.iterdir():
        file.write_text("<html>Sign in</html>")
    assert (again(force=True).state, withdrawn()) == ("failed", [])


@pytest.mark.parametrize("refused", [NAMELESS, "<mmd>a & b</mmd>", " "], ids=range(3))
def test_deleted_header_is_obeyed_and_from_advances_past_a_refused_record(server, refused):
    source = new_source("oai", server.url)
    server.records["oai:x:bad"] = refused
    assert outcome(harvest(source)) == ("done", {"created": 12, "failed": 1})
    server.records, server.now = {"oai:x:bad": refused, "oai:x:1": None}, "2024-04-01T00:01:00Z"
    assert outcome(harvest(source)) == ("done", {"withdrawn": 1, "failed": 1})
    assert (source.oai_from, withdrawn()) == ("2024-04-01T00:00:00Z", ["record-1"])


def test_deleted_header_does_not_wait_with_many_absences(server):
    harvest(new_source("oai", server.url))
    server.records = {"oai:x:0": server.records["oai:x:0"], "oai:x:1": None}
    run = again(whole=True)
    assert (run.state, len(run.held), withdrawn()) == ("held", 10, ["record-1"])


@pytest.mark.parametrize("trouble", ["502", "dropped", "short", "cut", "silent"])
def test_list_goes_on_from_its_last_token(server, monkeypatch, trouble):
    half = server.page(4, "").body[:300]
    replies = {
        "502": lambda: Reply(status=502),
        "dropped": lambda: Reply(status=None),
        "short": lambda: Reply(half, headers=[("Content-Length", "9000")]),
        "cut": lambda: Reply(half),
        "silent": lambda: time.sleep(1.5) or Reply(status=None),
    }
    if trouble == "silent":
        monkeypatch.setattr(fetching, "_SILENCE_SECONDS", 1)
    troubles = [replies[trouble]]
    server.instead = lambda query: "resumptionToken" in query and troubles and troubles.pop()()
    assert outcome(harvest(new_source("oai", server.url))) == ("done", {"created": 12})
    tokens = [asked.get("resumptionToken") for asked in server.lists_asked]
    assert tokens == [None, "a+b c&4", "a+b c&4", "a+b c&8"]


def test_waits_grow_and_end(catalogue, web, monkeypatch):
    monkeypatch.setattr(retrying, "FIRST_WAIT_SECONDS", 1)
    monkeypatch.setattr(time, "sleep", (waits := []).append)
    assert "tried 6 times" in said(harvest(new_source("http", web.put("/a", Reply(status=502)))))
    assert "404" in said(harvest(new_source("http", f"{web.url}/gone", "gone")))
    assert waits == [1, 2, 4, 8, 16]


def test_cookies_are_kept_across_redirects_and_pages_by_the_servers_name(
    server, web, allow_web, names
):
    def gate(request):
        if request.headers["Cookie"] == "visit=1":
            return answer(request)
        return Reply(
            status=302,
            headers=[("Location", request.path), ("Set-Cookie", "visit=1; Domain=example.org")],
        )

    answer, web.pages["/oai"] = web.pages["/oai"], gate
    names["data.example.org"] = lambda: ["127.0.0.1"]
    source = new_source("oai", f"http://data.example.org:{web.server_port}/oai", trusted=False)
    assert outcome(harvest(source)) == ("done", {"created": 12})
    assert [request.headers["Cookie"] for request in web.requests].count(None) == 1


def test_redirects_from_one_empty_page_to_the_next_are_not_too_many(server):
    def onwards(query):
        step = int(query.get("resumptionToken", 0))
        if step == 3 * LIMITS.redirects:
            return server.page(0, "")
        return query["verb"] == "ListRecords" and redirect(
            f"/oai?verb=ListRecords&resumptionToken={step + 1}"
        )

    server.instead = onwards
    assert outcome(harvest(new_source("oai", server.url))) == ("done", {"created": 4})


@pytest.mark.parametrize("character", ["\x0b", "\x00", "&#x1B;", "&#55296;"], ids=range(4))
def test_character_that_xml_forbids_is_repaired_with_a_finding(catalogue, server, character):
    def pasted(name):
        return mmd(name, "Tide|gauge").replace("|", character)

    server.records["oai:x:2"] = pasted("listed")
    in_list = catalogue.ingest(server.url, "--oai-prefix", "mmd")
    in_file = catalogue.ingest(folder := catalogue.write(pasted("filed")))
    repairs = [p for p in in_list["problems"] + in_file["problems"] if "forbids" in p["message"]]
    places = [(problem["file"], problem["line"]) for problem in repairs]
    assert places == [(f"{server.url}#oai:x:2", None), (f"{folder}/0.xml", 2)]
    assert (in_list["created"], Entry.objects.filter(title="Tide gauge").count()) == (12, 2)
    with_finding = Entry.objects.filter(findings__code="encoding")
    assert sorted(map(str, with_finding)) == ["filed", "listed"]


def test_page_in_another_encoding_is_read_with_a_warning(catalogue, server):
    server.records = {"oai:x:1": mmd("a", "Tromsø")}
    page = Reply(server.page(0, "").body.encode("latin-1"))
    server.instead = lambda query: query["verb"] == "ListRecords" and page
    assert "not UTF-8" in said(harvest(new_source("oai", server.url, oai_prefix="mmd")))
    assert Entry.objects.get().title == "Tromsø"


def test_pasted_list_request_is_read_to_its_last_page(catalogue, server):
    address = f"{server.url}?verb=ListRecords&metadataPrefix=mmd&set=s&until=2030-01-01"
    assert catalogue.ingest(address)["created"] == 12
    assert server.lists_asked[1] == server.lists_asked[0]
    assert outcome(harvest(Source.objects.get())) == ("done", {"unchanged": 12})


def test_ingest_harvests_oai_and_remembers_the_source(catalogue, server):
    assert catalogue.ingest(server.url, "--oai-prefix", "mmd", "--oai-set", "s")["created"] == 12
    remembered = Source.objects.values_list("type", "location", "oai_prefix", "oai_set").get()
    assert remembered == ("oai", server.url, "mmd", "s")
    server.records = {"oai:x:1": None}
    assert catalogue.ingest(server.url, "--oai-prefix", "mmd", "--oai-set", "s")["withdrawn"] == 1
    assert server.lists_asked[-1]["from"] == "2024-03-05T10:29:00Z"
    catalogue.ingest(server.url, "--oai-prefix", "dif", "--oai-set", "s")
    assert ("from" in server.lists_asked[-1], Source.objects.get().oai_prefix) == (False, "dif")
    for wrong in (["--oai-set", "s"], ["--oai-prefix", "oai_dc"]):
        with pytest.raises(CommandError, match="--oai-") as raised:
            catalogue.ingest(server.url, *wrong)
        assert raised.value.returncode == 2


def test_second_try_corrects_a_mistyped_address(catalogue, server):
    assert catalogue.ingest(f"{server.url}x", "--source", "s")["failed"] == 1
    catalogue.ingest(server.url, "--source", "s", "--oai-prefix", "mmd")
    assert Source.objects.values_list("type", "location").get() == ("oai", server.url)


def test_repository_whose_head_names_no_branch_says_so(catalogue, repository):
    repository.commit({"a.xml": mmd("a")})
    repository.git("symbolic-ref", "HEAD", "refs/heads/missing")
    run = harvest(new_source("git", repository.url))
    assert (run.state, "HEAD names a branch that does not exist" in said(run)) == ("failed", True)


def test_submodules_are_named_and_fail_a_repository_that_has_nothing_else(catalogue, repository):
    repository.commit({"README.md": "The records are in parts/."})
    repository.git("-c", "protocol.file.allow=always", "submodule", "add", repository.url, "parts")
    repository.commit({})
    run = harvest(new_source("git", repository.url))
    assert (run.state, "its submodules (parts) are not read" in said(run)) == ("failed", True)
    repository.commit({"a.xml": mmd("a")})
    assert outcome(run := again()) == ("done", {"created": 1, "skipped": 1})
    assert "its submodules (parts) are not read" in said(run)


@pytest.mark.parametrize(("kind", "trusted"), [("git", True), ("git", False), ("http", True)])
def test_repository_on_a_plain_web_server_is_read(
    catalogue, web, allow_web, repository, kind, trusted
):
    repository.commit({"a.xml": mmd("a")})
    repository.git("update-server-info")
    for file in filter(lambda path: path.is_file(), (top := repository.folder / ".git").rglob("*")):
        web.put(f"/plain/{file.relative_to(top)}", file.read_bytes())
    url = web.put(
        "/plain/", Reply('<html><a href="HEAD">', headers=[("Content-Type", "text/html")])
    )
    assert outcome(harvest(new_source(kind, url, trusted=trusted))) == ("done", {"created": 1})


def test_clone_is_tried_again_after_a_502(catalogue, web, repository):
    repository.commit({"a.xml": mmd("a")})
    source, troubles = new_source("git", repository.serve_on(web)), [Reply(status=502)]
    answer = web.pages["/records.git/info/refs"]
    web.put("/records.git/info/refs", lambda r: troubles.pop() if troubles else answer(r))
    assert outcome(harvest(source)) == ("done", {"created": 1})
