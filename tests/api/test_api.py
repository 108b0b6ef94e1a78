import re
import socket
import subprocess
import sys

import jsonschema_rs
import pytest
import schemathesis
from django.test import Client
from playwright.sync_api import expect

from indexing.catalog.models import Entry
from tests.browsers import PHONE, overflows, serious_violations
from tests.catalogues import ROOT
from tests.documents import mmd

CLIENT = Client()
ALLOWED = "Access-Control-Allow-Origin"


def test_every_sample_record_is_as_the_description_says(samples):
    described = CLIENT.get("/api/v1/openapi.json").json()
    schemathesis.openapi.from_dict(described).validate()
    schema = {"$ref": "#/components/schemas/RecordAnswer", "components": described["components"]}
    validator = jsonschema_rs.validator_for(schema)
    for entry in Entry.objects.public():
        record = CLIENT.get("/api/v1/record", {"id": entry.identifier}).json()
        validator.validate(record)
        assert set(record) == set(described["components"]["schemas"]["RecordAnswer"]["properties"])


@pytest.mark.parametrize("path", ["/api/v1/nothing", "/api/v1/search/", "/api/v2/search"])
@pytest.mark.parametrize("method", ["GET", "POST"])
def test_unknown_address_is_told_in_json(method, path):
    response = Client(enforce_csrf_checks=True).generic(method, path)
    assert response.status_code == 404
    assert "/api/v1/docs" in response.json()["detail"]


def test_root_leads_to_the_manual():
    assert CLIENT.get("/api/v1/").url == "/api/v1/docs"


def test_what_needs_the_engine_says_to_retry_while_it_is_down(catalogue, settings):
    catalogue.add(mmd("x:1"))
    with socket.socket() as silent:
        silent.bind(("127.0.0.1", 0))
        settings.ELASTICSEARCH_URL = f"http://127.0.0.1:{silent.getsockname()[1]}"
        for address in ("/api/v1/search", "/ogc/collections/records/items", "/oai?verb=ListSets"):
            response = CLIENT.get(address)
            assert (response.status_code, response["Retry-After"]) == (503, "30")
        for address in ("/api/v1/record?id=x:1", "/oai?verb=ListRecords&metadataPrefix=mmd"):
            assert b"A test record" in CLIENT.get(address).content


@pytest.mark.parametrize(
    ("method", "path", "allowed"),
    [
        ("GET", "/api/v1/search?limit=bad", True),
        ("GET", "/ogc/", True),
        ("POST", "/oai", True),
        ("GET", "/records/x?format=json", True),
        ("GET", "/curate/", False),
        ("POST", "/api/v1/search", False),
        ("DELETE", "/api/v1/record", False),
    ],
)
def test_other_sites_may_read_and_never_write(samples, method, path, allowed):
    response = CLIENT.generic(method, path)
    assert response.get(ALLOWED) == ("*" if allowed else None)
    assert "Access-Control-Allow-Credentials" not in response


def test_preflight_admits_neither_writes_nor_tokens():
    def preflight(method):
        return CLIENT.options("/api/v1/record", HTTP_ACCESS_CONTROL_REQUEST_METHOD=method)

    assert preflight("GET")["Access-Control-Allow-Headers"] == "Accept, Content-Type, If-None-Match"
    assert ALLOWED not in preflight("DELETE")


def test_manual_is_accessible_and_tries_a_search(samples_site, new_page):
    page = new_page(viewport=PHONE)
    page.goto(f"{samples_site}/api/v1/docs")
    assert not overflows(page)
    assert serious_violations(page) == []
    anchors = page.locator("a[href^='#']")
    assert anchors.evaluate_all("links => links.every(a => document.querySelector(a.hash))")
    page.get_by_label("?q=").fill("riometer")
    page.keyboard.press("Enter")
    expect(page.locator("body")).to_contain_text('"total"')


@pytest.mark.parametrize("name", ["api.md", "harvesting.md"])
def test_examples_in_the_docs_print_what_they_show(samples_site, name):
    text = (ROOT / "docs" / name).read_text()
    code, shown = (
        "".join(re.findall(f"```{kind}\n(.*?)```", text, re.S)) for kind in ("python", "text")
    )
    script = code.replace("http://127.0.0.1:8000", samples_site)
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert done.stderr == ""
    assert done.stdout == shown != ""


@pytest.mark.slow
def test_generated_requests_get_only_the_answers_that_are_described(samples_site, tmp_path):
    checks = "not_a_server_error,status_code_conformance,response_schema_conformance"
    options = f"--checks {checks} --seed 1 --max-examples 100 --phases coverage,fuzzing"
    command = [sys.executable, "-m", "schemathesis.cli", "run", *options.split()]
    done = subprocess.run(
        [*command, f"{samples_site}/api/v1/openapi.json"],
        cwd=tmp_path,
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stdout + done.stderr
    assert re.search(r"\d{3,} generated", done.stdout)
