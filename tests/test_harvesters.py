"""Other people's clients, against a real server with the whole corpus."""

from collections import Counter

import httpx
import pytest
from lxml import etree
from owslib.ogcapi.records import Records
from sickle import Sickle

from indexing.catalog import changes
from indexing.catalog.entries import Cause
from indexing.catalog.models import Entry
from portal.oai.identifiers import record_identifier

pytestmark = pytest.mark.slow


def test_sickle_harvests_every_public_record_once_and_then_sees_a_deletion(
    loaded, new_catalogue, use, schemas
):
    schema = etree.XMLSchema(file=schemas / "oai-pmh" / "bundle.xsd")
    copy = new_catalogue()
    copy.copy_from(loaded("mixed"))

    def validate(response, **_):
        schema.assertValid(etree.fromstring(response.content))

    with use(copy), copy.serving() as site:
        oai = Sickle(f"{site}/oai", hooks={"response": validate})
        started = oai.harvest(verb="Identify").xml.findtext("{*}responseDate")
        records = oai.ListRecords(metadataPrefix="oai_dc", ignore_deleted=True)
        harvested = Counter(record_identifier(record.header.identifier) for record in records)
        assert harvested == Counter(Entry.objects.public().values_list("identifier", flat=True))
        assert len(harvested) > 17_000

        entry = Entry.objects.public().filter(standard="spase").first()
        changes.withdraw([entry.pk], Entry.Withdrawn.BY_MANAGER, Cause("test"))
        since = oai.ListIdentifiers(metadataPrefix="oai_dc", **{"from": started})
        assert [(record_identifier(h.identifier), h.deleted) for h in since] == [
            (entry.identifier, True)
        ]


@pytest.mark.parametrize(
    ("asked", "same"),
    [
        ({"q": "solar wind"}, "q=solar wind"),
        ({"bbox": [170, 60, -170, 70]}, "bbox=170,60,-170,70"),
        ({"datetime": "2003-10-28/2003-10-30"}, "start=2003-10-28&end=2003-10-30"),
        (
            {"q": "ice", "bbox": [0, 70, 40, 85], "datetime": "2015-01-01T00:00:00Z/.."},
            "q=ice&bbox=0,70,40,85&start=2015",
        ),
    ],
)
def test_owslib_gets_the_totals_of_the_json_api(everything_site, asked, same):
    client = Records(f"{everything_site}/ogc/")
    found = client.collection_items("records", **asked)
    expected = httpx.get(f"{everything_site}/api/v1/search?limit=10&{same}", timeout=60).json()
    assert found["numberMatched"] == expected["total"] > 0
    assert [f["id"] for f in found["features"]] == [hit["id"] for hit in expected["results"]]
    first = found["features"][0]
    assert client.collection_item("records", first["id"]) == first
    assert "/conformance" in client.api()["paths"]
