import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from lxml import etree

from indexing.catalog.models import Entry
from indexing.catalog.quality import validation_level
from portal.site import record_path
from tests.curate.people import signed_in
from tests.datasets import sound_dataset
from tests.upstreams import FIRST_LOOPBACK, Web


def added(catalogue, **body):
    catalogue.add(sound_dataset("spase://X/A", **body))
    return Entry.objects.get()


def grant(manager, entry, level):
    given = {"level": level, "inspected": entry.current_id}
    return manager.post(reverse("curate:grant_level", args=[entry.pk]), given, follow=True)


def test_level_is_computed_in_one_query(catalogue):
    assert validation_level(added(catalogue, MeasurementType="Odd")).level == 0
    entry = added(catalogue)
    with CaptureQueriesContext(connection) as queries:
        found = validation_level(entry)
        assert found.level == 1
    assert len(queries) == 1


def test_page_claims_no_conformance_for_a_record_that_its_schema_rejects(
    catalogue, client, schemas
):
    entry = added(catalogue, PersonName="Out of place")
    schema = etree.XMLSchema(file=schemas / "spase" / "spase-2.6.1.xsd")
    assert not schema.validate(etree.fromstring(entry.current.content))
    page = client.get(record_path(entry.identifier)).text
    assert "Validation level 1 of 4" in page
    assert "not a check against its schema" in page
    assert "conform" not in page


def test_granted_level_stands_until_the_record_changes(on_each_database):
    manager, entry = signed_in("manager", manages=True), added(on_each_database)
    assert "Granted by manager" in grant(manager, entry, 4).text
    assert validation_level(added(on_each_database)).level == 4
    [row] = manager.get(reverse("curate:quality")).context["rows"]
    assert [level.records for level in row["levels"]] == [0, 0, 0, 0, 1]
    assert validation_level(added(on_each_database, title="Changed")).level == 1
    assert "changed meanwhile" in grant(manager, entry, 3).text
    assert validation_level(entry).level == 1


@pytest.mark.parametrize(
    ("body", "level", "stays"), [({"MeasurementType": "Odd"}, 3, 0), ({}, 2, 1)]
)
def test_computed_levels_cannot_be_skipped_or_granted(catalogue, manager, body, level, stays):
    grant(manager, entry := added(catalogue, **body), level)
    assert validation_level(entry).level == stays


def test_link_check_raises_a_record_and_a_broken_link_overrules_a_grant(
    catalogue, manager, settings
):
    def level_after_check():
        manager.post(reverse("curate:check_links", args=[entry.pk]))
        return validation_level(entry).level

    settings.ORRERY_ALLOWED_NETWORKS = FIRST_LOOPBACK
    with Web() as web:
        entry = added(catalogue, links=[web.put("/a", "data")])
        assert level_after_check() == 2
        grant(manager, entry, 3)
        grant(manager, entry, "")
        assert validation_level(entry).level == 2
        grant(manager, entry, 3)
        assert level_after_check() == 3
        web.pages.clear()
        assert level_after_check() == 1
    assert "Not granted" in grant(manager, entry, 4).text
