"""Harvesting the real pycsw."""

import sqlite3
from contextlib import closing

import pytest

from indexing.catalog.models import Entry, Source
from indexing.formats.files import read_file
from tests import pycsw
from tests.catalogues import ROOT
from tests.upstreams import harvest, outcome

pytestmark = pytest.mark.slow


def test_pycsw_is_read_through_all_its_pages_and_followed(catalogue, tmp_path, monkeypatch):
    monkeypatch.setenv("no_proxy", "*")
    sample = (ROOT / "samples" / "iso19139" / "alpine-glaciers.xml").read_text()
    identifier = read_file("sample.xml", sample.encode()).readings[0].record.id
    names = {f"glaciers-{number}" for number in range(23)}
    records = catalogue.write(*(sample.replace(identifier, name) for name in names))
    with pycsw.serving(tmp_path, records) as address:
        result = catalogue.ingest(address, "--oai-prefix", "iso19139")
        assert (result["created"], result["failed"]) == (23, 0), result["problems"][0]["message"]
        assert set(map(str, Entry.objects.public())) == names

        with closing(sqlite3.connect(tmp_path / "pycsw.sqlite3")) as database, database:
            database.execute("DELETE FROM records WHERE identifier = 'glaciers-7'")
        assert outcome(harvest(Source.objects.get())) == ("done", {"unchanged": 22, "withdrawn": 1})
