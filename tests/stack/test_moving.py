"""From the embedded engine to Elasticsearch."""

import pytest

from tests.catalogues import ROOT

pytestmark = pytest.mark.slow

SEARCHES = ["limit=200", "q=magnetic&sort=title", "kind=dataset&start=2010&bbox=-30,40,60,90"]


def test_moving_is_one_variable_and_one_reindex(new_catalogue, use, elasticsearch_server):
    catalogue = new_catalogue()
    assert catalogue.run("ingest", ROOT / "samples").returncode == 0
    with use(catalogue):
        before = [catalogue.search(search) for search in SEARCHES]
    assert all(answer["total"] for answer in before)

    catalogue.elasticsearch_url = elasticsearch_server.url
    said = catalogue.run("reindex").stdout
    assert said == f"{before[0]['total']} records are in the elasticsearch index.\n"
    with use(catalogue):
        assert [catalogue.search(search) for search in SEARCHES] == before
