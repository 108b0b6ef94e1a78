import pytest
from lxml import etree

# The bundle knows only the payloads of Dublin Core and DataCite.
OTHER_SCHEMAS = {
    "http://www.isotc211.org/2005/gmd": "iso19139/gmd/gmd.xsd",
    "http://gcmd.gsfc.nasa.gov/Aboutus/xml/dif/": "dif/dif_v9.9.3.xsd",
    "urn:local:bundle": "oai-pmh/bundle.xsd",
}


@pytest.fixture(scope="session")
def oai_schema(schemas):
    imports = "".join(
        f'<import namespace="{namespace}" schemaLocation="{(schemas / path).as_uri()}"/>'
        for namespace, path in OTHER_SCHEMAS.items()
    )
    return etree.XMLSchema(
        etree.fromstring(f'<schema xmlns="http://www.w3.org/2001/XMLSchema">{imports}</schema>')
    )
