"""Real harvesters against a real server."""

import re

import pytest
from lxml import etree
from oaipmh_scythe import Scythe
from sickle import Sickle

from indexing.catalog.models import Entry
from portal.oai.identifiers import record_identifier

pytestmark = pytest.mark.slow


@pytest.fixture
def endpoint(mixed_site):
    return f"{mixed_site}/oai"


@pytest.fixture(scope="module")
def envelope_schema(schemas):
    """The protocol's schema alone: own XML is sent whether or not its own schema accepts it."""
    text = (schemas / "oai-pmh" / "OAI-PMH.xsd").read_bytes()
    return etree.XMLSchema(etree.fromstring(re.sub(b'"strict"', b'"skip"', text)))


def names(headers):
    return sorted(record_identifier(header.identifier) for header in headers if not header.deleted)


def public(**chosen):
    return sorted(Entry.objects.public().filter(**chosen).values_list("identifier", flat=True))


def test_scythe_gets_every_record_once(mixed, endpoint):
    with Scythe(endpoint) as scythe:
        assert names(scythe.list_identifiers(metadata_prefix="oai_dc")) == public()


def test_scythe_gets_to_the_end_of_a_format_that_few_records_fit(mixed, endpoint, oai_schema):
    asked = {"metadata_prefix": "datacite", "set_": "standard:pds4"}
    with Scythe(endpoint) as scythe:
        records = list(scythe.list_records(**asked))
        assert names(record.header for record in records) == names(scythe.list_identifiers(**asked))
    assert 0 < len(records) < len(public(standard="pds4"))
    for page in {record.xml.getroottree().getroot() for record in records}:
        oai_schema.assertValid(page)


def test_registry_records_make_valid_pages_of_resources(mixed, endpoint, envelope_schema):
    def validate(response, **_):
        envelope_schema.assertValid(etree.fromstring(response.content))

    records = Sickle(endpoint, hooks={"response": validate}).ListRecords(metadataPrefix="ivo_vor")
    roots = {record.xml.find("{*}metadata")[0].tag for record in records if not record.deleted}
    assert roots == {"{http://www.ivoa.net/xml/RegistryInterface/v1.0}Resource"}
