"""What a harvester that goes by the modification date gets to know."""

from datetime import UTC, datetime

import pytest

from indexing.catalog import datestamps
from indexing.catalog.models import Entry
from indexing.search import indexer
from tests.csw.asking import ISO, get, ids
from tests.documents import spase
from tests.oai.test_keeping_up import dataset_with_contact, harvest, person

LONG_AGO = "2001-01-01T00:00:00Z"


@pytest.fixture
def harvested(on_each_database):
    on_each_database.add(dataset_with_contact(), person("a@example.org"), spase("spase://X/Other"))
    harvest()
    indexer.rebuild()
    assert news() == []
    return on_each_database


def news():
    return ids(get(constraintLanguage="CQL_TEXT", constraint="Modified > '2001'"))


def test_modification_date_moves_with_a_linked_record(harvested):
    harvested.add(person("b@example.org"))
    assert news() == ["spase://X/D"]
    assert ids(get(sortBy="dct:modified:A")) == ["spase://X/Other", "spase://X/D"]
    moved = Entry.objects.get(identifier="spase://X/D").datestamp.astimezone(UTC)
    for answer, path in ((get(), ".//{*}modified"), (get(outputSchema=ISO), ".//{*}dateStamp/*")):
        dates = [datetime.fromisoformat(each.text) for each in answer.iterfind(path)]
        assert dates == [moved.replace(microsecond=0), datetime.fromisoformat(LONG_AGO)]


def test_filter_follows_a_datestamp_that_moves_after_indexing(harvested):
    Entry.objects.filter(identifier="spase://X/Other").update(export_digest="outdated")
    datestamps.note_release("the next")
    indexer.repair()
    indexer.drain()
    assert news() == ["spase://X/Other"]
