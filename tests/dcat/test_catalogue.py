"""`/dcat`, read as CKAN's harvester reads it."""

import subprocess
import sys

import pytest
from lxml import html
from rdflib import DCAT, DCTERMS, RDF, Namespace

from tests import shapes
from tests.catalogues import ROOT
from tests.documents import mmd
from tests.landing.pages import json_ld

HYDRA = Namespace("http://www.w3.org/ns/hydra/core#")


def pages(client, address):
    while address:
        assert client.head(address).status_code == 200
        response = client.get(address)
        assert response["Content-Type"] == "text/turtle; charset=utf-8"
        graph = shapes.from_turtle(response.text)
        yield graph
        (paging,) = graph.subjects(RDF.type, HYDRA.PagedCollection)
        address = str(graph.value(paging, HYDRA.next) or "")
        assert str(graph.value(paging, HYDRA.nextPage) or "") == address


def identifiers(graphs):
    return sorted(
        str(graph.value(dataset, DCTERMS.identifier))
        for graph in graphs
        for dataset in graph.subjects(RDF.type, DCAT.Dataset)
    )


@pytest.mark.parametrize(
    "search", ["", "q=ice", "bbox=-30,60,40,90", "start=2015&end=2020", "standard=spase"]
)
def test_the_pages_hold_each_dataset_of_the_search_once(samples, client, search):
    answer = client.get(f"/api/v1/search?kind=dataset&limit=200&{search}").json()
    graphs = list(pages(client, f"/dcat?limit=5&{search}"))
    assert identifiers(graphs) == sorted(hit["id"] for hit in answer["results"]) != []
    assert [int(n) for n in graphs[-1].objects(None, HYDRA.totalItems)] == [answer["total"]]


def test_a_page_passes_the_shapes_and_is_not_sent_twice(samples, client, test_data):
    response = client.get("/dcat?kind=all")
    for names in (shapes.DCAT_AP, shapes.DCAT_AP_GENERATED):
        assert shapes.violations(shapes.from_turtle(response.text), test_data, names) == []
    known = {"If-None-Match": response["ETag"]}
    assert client.get("/dcat?kind=all", headers=known).status_code == 304


def test_changes_during_a_harvest_lose_and_repeat_nothing(on_each_engine, client):
    on_each_engine.add(*map(mmd, "bcdefg"))
    walk = pages(client, "/dcat?limit=2")
    first = next(walk)
    on_each_engine.add(mmd("b", metadata_status="Inactive"), mmd("c", metadata_status="Inactive"))
    second = next(walk)
    on_each_engine.add(mmd("a"), mmd("d", "Renamed"))
    assert identifiers([first, second, *walk]) == list("bcdefg")


@pytest.mark.parametrize(
    "wrong", ["limit=0", "limit=many", "after=!", "kind=person", "start=soon", "platfrom=ace"]
)
def test_a_bad_parameter_is_named(samples, client, wrong):
    response = client.get(f"/dcat?{wrong}")
    assert response.status_code == 400
    assert response.json()["detail"].startswith(f"{wrong.partition('=')[0]}: ")


def test_the_home_page_is_the_catalogue_that_datasets_name(samples, client):
    catalogue = json_ld(html.fromstring(client.get("/").text))
    (hit,) = client.get("/api/v1/search?kind=dataset&limit=1").json()["results"]
    named = client.get(f"{hit['url']}?format=jsonld").json()["includedInDataCatalog"]
    assert named.items() <= catalogue.items()
    assert (catalogue["@type"], catalogue["url"]) == ("DataCatalog", "http://testserver/")
    assert "DataCatalog" not in client.get("/?q=ice").text


def test_rdflib_is_not_imported_until_dcat_is_asked_for():
    code = "import sys, portal.urls; sys.exit('rdflib' in sys.modules)"
    assert (
        subprocess.run([sys.executable, "manage.py", "shell", "-c", code], cwd=ROOT).returncode == 0
    )
