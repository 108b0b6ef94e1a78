"""What a mirror that asks only for changes gets to know."""

import re
from datetime import UTC, datetime

import pytest
from django.core.management import call_command
from django.db import connection
from django.db.migrations.executor import MigrationExecutor

from indexing.catalog.models import Entry, Original
from indexing.ingest import upkeep
from indexing.search import indexer
from portal.management.base import prepare_catalogue
from tests.documents import elements, mmd, spase
from tests.oai.asking import DC, ask, error, identifiers, pages, withdraw

HIDDEN = {"metadata_status": "Inactive"}


def harvest():
    """Makes every datestamp old, as if a mirror had just caught up."""
    Entry.objects.update(datestamp=datetime(2001, 1, 1, tzinfo=UTC))


def news(query=DC):
    return sorted(identifiers(*pages(f"{query}&from=2002-01-01")))


def person(email, **more):
    text = spase("spase://X/P", "Person", PersonName="Sample contact", Email=email, **more)
    return re.sub("<ResourceHeader>.*</ResourceHeader>", "", text, flags=re.S)


def dataset_with_contact():
    return spase("spase://X/D", header={"Contact": elements(PersonID="spase://X/P", Role="Author")})


def test_record_that_becomes_hidden_leaves_a_bare_deleted_header(on_each_database):
    on_each_database.add(mmd("x:once", collection="NMDC"), mmd("x:never", **HIDDEN))
    harvest()
    on_each_database.add(mmd("x:once", collection="SIOS", **HIDDEN), mmd("x:never", "B", **HIDDEN))
    for query in (f"ListRecords&{DC}&from=2002-01-01", f"GetRecord&{DC}&identifier=x:once"):
        (record,) = ask(f"verb={query}").descendants("record")
        (header,) = record
        assert header.attribute("status") == "deleted"
        assert [part.name for part in header] == ["identifier", "datestamp"]
    for query in (f"{DC}&set=collection:nmdc", f"{DC}&set=source:local", "metadataPrefix=mmd"):
        assert news(query) == ["x:once"]
    assert news(f"{DC}&set=collection:sios") == []
    assert error(ask(f"verb=GetRecord&{DC}&identifier=x:never")) == "idDoesNotExist"


def test_changes_to_a_hidden_record_are_no_news_until_it_is_public_again(catalogue):
    for document in (mmd("x:1"), mmd("x:1", **HIDDEN)):
        catalogue.add(document)
    harvest()
    catalogue.add(mmd("x:1", "Secret", **HIDDEN))
    assert news() == []
    catalogue.add(mmd("x:1", "Open again"))
    (answer,) = pages(f"{DC}&from=2002-01-01", "ListRecords")
    assert [title.value for title in answer.descendants("title")] == ["Open again"]


def test_upgrade_learns_from_the_history_which_hidden_records_were_public(on_each_database):
    on_each_database.add(mmd("x:once"), mmd("x:never", **HIDDEN), mmd("x:open"))
    on_each_database.add(mmd("x:once", **HIDDEN), mmd("x:never", "Changed", **HIDDEN))
    executor = MigrationExecutor(connection)
    (ours,) = (key for key in executor.loader.graph.nodes if key[1].endswith("_harvesters"))
    executor.migrate([parent.key for parent in executor.loader.graph.node_map[ours].parents])
    prepare_catalogue()
    assert news() == ["x:once", "x:open"]


def test_datestamp_moves_with_a_linked_person_only_if_the_export_does(on_each_database):
    on_each_database.add(dataset_with_contact(), spase("spase://X/Other"))
    for document, moved in (
        (person("a@example.org"), ["spase://X/D", "spase://X/P"]),
        (person("b@example.org"), ["spase://X/D", "spase://X/P"]),
        (person("b@example.org", Note="Away in June"), ["spase://X/P"]),
    ):
        harvest()
        on_each_database.add(document)
        assert news() == moved
    harvest()
    withdraw("spase://X/P")
    indexer.drain()
    assert news() == ["spase://X/D", "spase://X/P"]


def test_datestamp_moves_with_the_platform_of_an_instrument(catalogue):
    catalogue.add(
        spase("spase://X/D", InstrumentID="spase://X/I"),
        spase("spase://X/I", "Instrument", ObservatoryID="spase://X/O"),
        spase("spase://X/O", "Observatory", title="Kestrel"),
        spase("spase://X/Other"),
    )
    harvest()
    catalogue.add(spase("spase://X/O", "Observatory", title="Merlin"))
    assert news() == ["spase://X/D", "spase://X/I", "spase://X/O"]


def test_records_of_a_renamed_source_are_news_in_its_new_set(catalogue):
    catalogue.add(mmd("x:1"), source="old")
    catalogue.add(mmd("x:2"))
    harvest()
    call_command("source", "rename", "old", "new")
    upkeep.sweep()
    assert news() == news(f"{DC}&set=source:new") == ["x:1"]


def test_record_that_comes_to_fit_a_format_is_news_in_it(catalogue):
    catalogue.add(mmd("x:1"))
    assert news("metadataPrefix=datacite") == []
    catalogue.add(mmd("x:1", dataset_citation=elements(publication_date="2020-01-01")))
    assert news("metadataPrefix=datacite") == ["x:1"]


@pytest.mark.parametrize("release", ["reads", "exports", "indexes"])
def test_release_moves_datestamps_if_it_reads_or_exports_differently(
    catalogue, monkeypatch, release
):
    catalogue.add(dataset_with_contact(), person("a@example.org"))
    harvest()
    if release == "reads":
        Original.objects.update(stamp=0)
    elif release == "exports":
        monkeypatch.setattr("portal.management.base.EXPORT_STAMP", 1_000)
        monkeypatch.setattr("portal.oai.summaries.EXPORT_STAMP", 1_000)
    else:
        monkeypatch.setattr("portal.management.base.STAMP", "another")
    call_command("reindex")
    assert news() == ([] if release == "indexes" else ["spase://X/D", "spase://X/P"])
