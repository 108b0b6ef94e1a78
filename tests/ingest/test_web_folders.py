"""Index pages, as Python's own file server makes them and as others do."""

import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest

from indexing.catalog.models import Entry, Original
from indexing.limits import LIMITS
from tests.catalogues import ROOT
from tests.documents import mmd
from tests.recovery import records
from tests.upstreams import Reply, Web, harvest, new_source, outcome, redirect, said, zipped


def index(*links):
    anchors = "".join(f'<a href="{link}">{link}</a>\n' for link in links)
    return Reply(f"<!DOCTYPE html><pre>{anchors}</pre>", headers=[("Content-Type", "text/html")])


def test_served_folder_gives_the_records_that_it_gives_on_disk(catalogue, monkeypatch):
    monkeypatch.setenv("no_proxy", "*")
    handler = partial(SimpleHTTPRequestHandler, directory=ROOT)
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        served = catalogue.ingest(f"http://127.0.0.1:{server.server_port}/samples", "--source", "s")
        server.shutdown()
    on_disk = catalogue.ingest(ROOT / "samples", "--source", "s")
    assert (served["failed"], on_disk["created"], on_disk["updated"]) == (0, 0, 0)
    assert served["created"] == on_disk["unchanged"] > 30


def test_only_what_is_below_the_address_is_fetched(catalogue, web):
    with Web() as other:
        away = other.put("/r/away.xml", mmd("away"))
        outside = (
            "../",
            "/",
            "/r2/a.xml",
            "%2E%2E/up.xml",
            away,
            "?C=N;O=D",
            "#top",
            "mailto:a@b",
            "http://[1",
        )
        inside = ("a%20b.xml", "/r/sub", "more/index.html", "big.nc", "moved.xml")
        web.put("/r/index.html", index(*outside, *inside))
        web.put("/r/a%20b.xml", mmd("a"))
        web.put("/r/moved.xml", redirect(away))
        web.put("/r/sub", redirect("/r/sub/"))
        web.put("/r/sub/", index("../", "../a%20b.xml", "b.zip"))
        web.put("/r/sub/b.zip", zipped([mmd("b")]))
        web.put("/r/more/index.html", index("c"))
        web.put("/r/more/c", mmd("c"))
        run = harvest(new_source("http", f"{web.url}/r/index.html"))
    assert outcome(run) == ("done", {"created": 3, "skipped": 1, "failed": 1})
    assert "moved.xml: it redirects out of the folder" in said(run)
    assert {request.route for request in web.requests} == {*web.pages, "/r/index.html/info/refs"}
    assert other.requests == []
    assert Original.objects.get(path="more/c").file == f"{web.url}/r/more/c"


def test_file_that_leaves_is_withdrawn_but_not_what_a_failure_hides(catalogue, web):
    names = [f"{number}.xml" for number in range(20)]
    for name, text in zip(names, records(range(20)), strict=True):
        web.put(f"/r/{name}", text)
    source = new_source("http", web.put("/r/", index(*names)))
    harvest(source)
    web.put("/r/", index(*names[1:], "closed/"))
    assert outcome(harvest(source)) == ("failed", {"unchanged": 19, "failed": 1})
    web.put("/r/", index(*names[1:]))
    web.put("/r/1.xml", Reply(status=500))
    assert outcome(harvest(source)) == ("done", {"unchanged": 18, "withdrawn": 1, "failed": 1})
    assert str(Entry.objects.exclude(withdrawn="").get()) == "record-0"
    web.pages = {"/r/": index(*names)} | {f"/r/{name}": Reply(status=503) for name in names}
    assert "the server keeps failing" in said(harvest(source))


@pytest.mark.parametrize(
    ("limit", "value"), [("nesting", 6), ("archive_members", 4), ("archive_bytes", 500)]
)
def test_endless_folder_ends_at_a_limit(catalogue, web, monkeypatch, limit, value):
    monkeypatch.setattr(LIMITS, limit, value)
    for depth in range(20):
        web.put(f"/{'d/' * depth}", index("d/", "a.xml"))
        web.put(f"/{'d/' * depth}a.xml", mmd("a"))
    run = harvest(new_source("http", f"{web.url}/"))
    assert (run.state, LIMITS.variable(limit) in said(run)) == ("failed", True)
