"""Searches of NASA's registry whose right answers were worked out from the files."""

import csv
import random
import re

import pytest

from indexing.catalog.models import Entry
from tests.fixtures import ENGINES
from tests.search.right_answers import RIGHT_ANSWERS, totals

pytestmark = pytest.mark.slow


@pytest.fixture(params=ENGINES)
def registry(request, loaded, use):
    with use(loaded("spase", request.param)) as active:
        yield active


@pytest.fixture(params=ENGINES)
def whole_corpus(request, loaded, use):
    with use(loaded("mixed", request.param)) as active:
        yield active


@pytest.mark.parametrize(("parameters", "total"), RIGHT_ANSWERS.items())
def test_right_answer(registry, parameters, total):
    assert registry.search(f"{parameters}&facets=")["total"] == total


def test_datasets_hold_every_variable(loaded, use):
    with use(loaded("spase")):
        datasets = Entry.objects.filter(kind="dataset").with_record().iterator()
        assert sum(len(entry.record.variables) for entry in datasets) == 95_318


def test_answers_are_the_same_when_datasets_come_before_their_instruments(catalogue, corpus):
    for authority in ("NASA", "SMWG"):
        assert catalogue.run("ingest", corpus("spase") / authority).returncode == 0
    assert totals(catalogue) == RIGHT_ANSWERS
    again = catalogue.ingest(corpus("spase"))
    assert (again["unchanged"], again["created"], again["updated"]) == (13_557, 0, 0)


def test_following_next_gives_each_of_13557_hits_once(registry, client):
    found, address = [], "/api/v1/search?limit=200&facets="
    while address:
        answer = client.get(address).json()
        found += [hit["id"] for hit in answer["results"]]
        address = answer["next"]
    assert len(found) == len(set(found)) == 13_557


def test_following_next_by_relevance_passes_ten_thousand(registry, client):
    found, address = [], "/api/v1/search?limit=200&facets=&q=spase"
    while address:
        answer = client.get(address).json()
        found += [hit["id"] for hit in answer["results"]]
        address = answer["next"]
    assert len(found) == len(set(found)) == 13_557


def test_scientists_searches_have_a_right_answer_in_the_first_three(whole_corpus, test_data):
    with (test_data / "corpus" / "queries.tsv").open() as file:
        rows = list(csv.reader(file, delimiter="\t"))[1:]
    missed = [
        text
        for text, pattern in rows
        if not any(
            re.search(pattern, identifier)
            for identifier in whole_corpus.found({"q": text, "kind": "dataset", "limit": 3})
        )
    ]
    assert len(rows) == 16
    assert len(missed) <= 1, missed


def test_a_title_puts_its_dataset_first(whole_corpus):
    datasets = Entry.objects.public().filter(kind="dataset").order_by("identifier")
    titles = random.Random(1).sample(list(datasets.values_list("title", flat=True)), 200)
    firsts = [whole_corpus.search({"q": title, "limit": 1, "facets": ""}) for title in titles]
    missed = [
        title
        for title, answer in zip(titles, firsts, strict=True)
        if [hit["title"] for hit in answer["results"]] != [title]
    ]
    assert len(missed) <= 6, missed


def test_one_platform_filter_spans_spase_and_pds4(whole_corpus):
    search = "platform=spase://SMWG/Observatory/Pioneer10&kind=dataset&limit=200"
    found = whole_corpus.found(search)
    assert "urn:nasa:pds:p10-hvm-pa-crt-cal" in found
    assert any(identifier.startswith("spase://") for identifier in found)


def test_capabilities_come_from_linked_services(whole_corpus):
    having = {
        name
        for name in (
            "variables",
            "formats",
            "transforms",
            "spatial_subsetting",
            "temporal_subsetting",
        )
        if whole_corpus.found(f"q=C1996881146-POCLOUD&kind=dataset&capability=has_{name}")
    }
    assert having == {"variables", "formats", "spatial_subsetting", "temporal_subsetting"}
