import tarfile

import pytest
from lxml import etree

_SCHEMAS = {
    "http://www.opengis.net/cat/csw/2.0.2": "csw-xsd/ogc/csw/2.0.2/CSW-discovery.xsd",
    "http://www.isotc211.org/2005/gmd": "iso19139/gmd/gmd.xsd",
}


@pytest.fixture(scope="session")
def protocol_files(test_data, tmp_path_factory):
    """The folder of the protocols' schemas and of OGC's test requests."""
    folder = tmp_path_factory.mktemp("protocols")
    with tarfile.open(test_data / "schemas" / "protocols.tar.xz") as tar:
        tar.extractall(folder, filter="data")
    return folder


@pytest.fixture(scope="session")
def csw_schema(protocol_files, schemas):
    imports = "".join(
        f'<import namespace="{namespace}" schemaLocation="{(folder / path).as_uri()}"/>'
        for (namespace, path), folder in zip(
            _SCHEMAS.items(), (protocol_files, schemas), strict=True
        )
    )
    return etree.XMLSchema(
        etree.fromstring(f'<schema xmlns="http://www.w3.org/2001/XMLSchema">{imports}</schema>')
    )
