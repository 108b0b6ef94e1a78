"""A marked secret, planted in every part of an address, is sent to its server and nowhere else."""

import io
import logging
import lzma
import sqlite3
import subprocess
from base64 import b64encode
from contextlib import closing, suppress

import pytest
from django.core.management import CommandError, call_command
from django.db import connection
from django.test import Client
from django.urls import reverse

from indexing.catalog import backup, changes
from indexing.catalog.entries import Cause
from indexing.catalog.models import Entry, Original, Run, Source
from indexing.catalog.packing import pack
from indexing.findings import Code, Finding
from indexing.ingest import git
from portal.curate.models import Draft
from portal.management.base import prepare_catalogue
from portal.site import record_path
from tests.catalogues import ROOT, Catalogue
from tests.curate.people import signed_in
from tests.documents import mmd
from tests.upstreams import OaiServer, Reply, Web, harvest, new_source, redirect, said, zipped

MARK = "zq7marked"
TOKEN = f"{MARK}4path0000000"
VARIABLE = "ORRERY_CREDENTIALS_TEST"


def planted(url):
    return url.replace("://", f"://{MARK}user:{MARK}pass@") + f"?x={MARK}query&{MARK}bare#{MARK}end"


def printed(*arguments):
    out = io.StringIO()
    try:
        with suppress(SystemExit):
            call_command(*arguments, stdout=out, stderr=out)
    except CommandError as error:
        out.write(str(error))
    return out.getvalue()


def pages(manager):
    """All that tells of sources, runs and records, to the public and to a manager."""
    paths = ["/?kind=all", "/api/v1/search", "/healthz", "/sitemap.xml", "/oai?verb=ListSets"]
    paths += ["/oai?verb=ListRecords&metadataPrefix=oai_dc"]
    routes = [(name, []) for name in ("home", "sources", "add", "quality", "conflicts", "drafts")]
    for name in Source.objects.values_list("name", flat=True):
        routes += [(route, [name]) for route in ("source", "configure_source", "remove_source")]
        routes += [
            (route, [name]) for route in ("source_quality", "findings_csv", "corrections_patch")
        ]
    for pk in Run.objects.values_list("pk", flat=True):
        routes += [("run", [pk]), ("run_findings", [pk])]
    for entry in Entry.objects.filter(identifier__startswith="r-"):
        routes += [
            ("record", [entry.pk]),
            ("download_revision", [entry.pk, entry.revisions.first().pk]),
        ]
        paths += [record_path(entry.identifier)]
    for path in paths + [reverse(f"curate:{name}", args=args) for name, args in routes]:
        response = manager.get(path)
        assert response.status_code == 200, path
        yield path, f"{response.headers} {response.getvalue().decode()}"


def assert_kept_in_locations_alone():
    for table in connection.introspection.table_names():
        with connection.cursor() as cursor:
            cursor.execute(f'SELECT * FROM "{table}"')
            rows = cursor.fetchall()
        assert table == "catalog_source" or MARK not in str(rows), table
    assert MARK not in str([o.findings for o in Original.objects.all()])
    assert MARK not in str(list(Source.objects.values_list("name")))


def test_marked_secret_is_in_no_route_output_or_log(catalogue, web, repository, caplog, capfd):
    caplog.set_level(logging.DEBUG)
    repository.commit({"one.xml": mmd("r-git"), "bad.xml": "<mmd>"})
    repository.serve_on(web)
    server = OaiServer(web)
    server.records = {"oai:x:1": mmd("r-oai"), "oai:x:2": mmd("r-file")}
    web.pages = {f"/{TOKEN}{path}": reply for path, reply in web.pages.items()}
    listing = Reply(
        '<html><a href="a.xml"></a><a href="gone.xml">', headers=[("Content-Type", "text/html")]
    )
    web.put(f"/{TOKEN}/folder/", listing)
    web.put(f"/{TOKEN}/folder/a.xml", mmd("r-folder"))
    web.put(f"/{TOKEN}/one.xml", mmd("r-file"))
    web.put(f"/{TOKEN}/all.zip", zipped([mmd("r-zip"), mmd("r-zip", "Rival"), "<mmd>"]))
    web.put(f"/{TOKEN}", mmd("r-last-step"))
    ends = ("/one.xml", "/all.zip", "/folder/", "")
    commands = [[planted(f"{web.url}/{TOKEN}{end}")] for end in ends]
    commands += [[planted(f"git+{web.url}/{TOKEN}/records.git")]]
    commands += [[planted(f"{web.url}/{TOKEN}/oai"), "--oai-prefix", "mmd"]]

    outputs = [printed("ingest", *command, "--all") for command in commands]
    assert (Entry.objects.count(), Source.objects.count()) == (6, 6)
    assert web.requests[0].query["x"] == f"{MARK}query"
    entry = Entry.objects.named("r-zip").get()
    changes.edit(entry.pk, mmd("r-zip", "Mended").encode(), Cause("me"), based_on=entry.current_id)

    for path in web.pages:
        web.put(path, lambda request: Reply(request.path, 403, [("Content-Type", "text/plain")]))
    web.put(f"/{TOKEN}/oai", lambda r: server.reply(f'<error code="badArgument">{r.query}</error>'))
    web.put(f"/{TOKEN}/one.xml", lambda request: Reply(f"{request.path}\r\n\r\n", None))
    outputs += [printed("harvest", "--json"), printed("source", "list")]
    assert outputs[-2].count('"severity": "error"') == 6
    outputs += [printed("validate", commands[1][0]), printed("harvest", commands[0][0])]
    outputs += [printed("ingest", planted(f"ftp://example.org/{TOKEN}"))]

    assert [text for text in (*outputs, caplog.text, *capfd.readouterr()) if MARK in text] == []
    assert [path for path, text in pages(signed_in("m", manages=True)) if MARK in text] == []
    assert_kept_in_locations_alone()


def test_source_is_found_again_under_a_new_token_and_a_new_name(catalogue, web):
    url = web.put(
        "/get", lambda r: Reply(mmd(r.query["id"]), 403 if r.query["token"] == "bad" else 200)
    )
    catalogue.ingest(f"{url}?id=a&token=old", f"{url}?id=b&token=old")
    first, second = Source.objects.order_by("pk")
    assert second.name == f"{first.name}-2"
    call_command("source", "rename", second.name, "other", stdout=io.StringIO())
    assert catalogue.ingest(f"{url}?token=new&id=b")["unchanged"] == 1
    assert catalogue.ingest(f"{url}?token=bad&id=b")["failed"] == 1
    assert (Source.objects.count(), Source.objects.get(name="other").location) == (
        2,
        f"{url}?token=new&id=b",
    )


@pytest.mark.parametrize(
    ("value", "header", "sent"),
    [
        (f"me:{MARK}", "Authorization", f"Basic {b64encode(f'me:{MARK}'.encode()).decode()}"),
        (MARK, "Authorization", f"Bearer {MARK}"),
        (f"X-Api-Key: {MARK}", "X-Api-Key", MARK),
        (f"?key={MARK}", "key", MARK),
    ],
)
def test_credentials_of_the_environment_go_to_their_own_server_and_are_not_stored(
    catalogue, web, monkeypatch, value, header, sent
):
    monkeypatch.setenv(VARIABLE, value)
    with Web() as other:
        url = web.put("/a", redirect(other.put("/a.xml", mmd("a"))))
        assert catalogue.ingest(url, "--credentials", VARIABLE)["created"] == 1
        assert harvest(source := Source.objects.get()).state == "done"
    seen = [r.headers[header] or r.query.get(header) for r in web.requests + other.requests]
    assert seen == [sent, sent, None, None]
    assert MARK not in str(Source.objects.values().get())
    monkeypatch.delenv(VARIABLE)
    assert f"{VARIABLE}, which holds its credentials, is not set" in said(harvest(source))


def test_no_other_variable_can_be_sent(catalogue, web, allow_web, monkeypatch):
    monkeypatch.setenv("SAMPLE_PASSWORD", MARK)
    given = {"name": "new", "type": "http", "location": web.url, "credentials": "SAMPLE_PASSWORD"}
    response = signed_in("m", manages=True).post(reverse("curate:new_source"), given)
    assert list(response.context["form"].errors) == ["credentials"]
    assert "--credentials" in printed("ingest", web.url, "--credentials", "SAMPLE_PASSWORD")
    assert "only from" in said(harvest(new_source("http", web.url, credentials="SAMPLE_PASSWORD")))
    assert web.requests == []


@pytest.mark.parametrize(
    ("trusted", "login", "variable", "wanted"),
    [
        (True, f"me:{MARK}@", "", f"me:{MARK}"),
        (False, f"{MARK}@", "", f"{MARK}:"),
        (False, "", MARK, f"oauth2:{MARK}"),
    ],
)
def test_git_signs_in_with_no_secret_in_its_command_or_its_clone(
    web, allow_web, repository, tmp_path, monkeypatch, trusted, login, variable, wanted
):
    def guarded(reply):
        right = f"Basic {b64encode(wanted.encode()).decode()}"
        refusal = Reply(status=401, headers=[("WWW-Authenticate", "Basic")])
        return lambda request: (
            reply(request) if request.headers["Authorization"] == right else refusal
        )

    def popen(command, **options):
        commands.append(command)
        return real(command, **options)

    repository.commit({"one.xml": mmd("one")})
    repository.serve_on(web)
    web.pages = {f"/{TOKEN}{path}": guarded(reply) for path, reply in web.pages.items()}
    commands, real = [], subprocess.Popen
    monkeypatch.setattr(subprocess, "Popen", popen)
    monkeypatch.setenv(VARIABLE, variable)
    address = f"{web.url}/{TOKEN}/records.git".replace("://", f"://{login}")
    git.clone(address, tmp_path / "clone", trusted=trusted, credentials=variable and VARIABLE)
    assert (tmp_path / "clone" / "one.xml").exists()
    assert "clone" in str(commands)
    assert MARK not in str(commands) + (tmp_path / "clone" / ".git" / "config").read_text()


def test_what_the_last_release_stored_is_cleaned_and_the_same_command_finds_it(tmp_path, use, web):
    address = web.put("/all.zip", zipped([mmd("new")])) + f"?access_token={MARK}"
    name = f"127-0-0-1-{web.server_port}-all-zip"
    file, old = f"{address}/0.xml", f"{name}-access-token-{MARK}"
    stored = lzma.decompress((ROOT / "tests/releases/1/catalog.sqlite3.xz").read_bytes())
    (tmp_path / "catalog.sqlite3").write_bytes(stored)
    problems = (
        f'[{{"code": "source", "file": "{old}", "message": "cannot clone {address}"}},'
        f'{{"code": "other-source", "file": "{file}", "message": "a belongs to “{old}”"}}]'
    )
    with closing(sqlite3.connect(tmp_path / "catalog.sqlite3")) as database, database:
        database.execute(
            "UPDATE catalog_source SET name = ?, type = 'http', location = ? WHERE id = 1",
            [old, address],
        )
        database.execute(
            "UPDATE catalog_original SET file = ?, path = '0.xml', packed_findings = ?",
            [file, pack([Finding(Code.VALUE, "bad", file)])],
        )
        database.execute("UPDATE catalog_run SET problems = ? WHERE source_id = 1", [problems])
        database.execute("UPDATE curate_draft SET file = ?", [file])
    with use(Catalogue(tmp_path)) as catalogue:
        prepare_catalogue()
        assert_kept_in_locations_alone()
        assert Draft.objects.get().file == f"{web.url}/all.zip/0.xml"
        assert catalogue.ingest(address)["created"] == 1
        assert Entry.objects.named("new").get().source == Source.objects.get(pk=1, name=name)
        assert f"source:{name}<" in Client().get("/oai?verb=ListSets").text


def test_backup_that_holds_a_location_is_for_its_owner_alone(catalogue, tmp_path):
    catalogue.add(mmd("a"))
    backup.save(tmp_path / "backup")
    assert (tmp_path / "backup").stat().st_mode & 0o077 == 0
