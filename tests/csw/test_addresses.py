"""Addresses as operators type them, and as records give them."""

import pytest

from tests.csw.asking import CLIENT, get
from tests.documents import elements, mmd


@pytest.mark.parametrize(
    ("address", "expected"),
    [("/csw/", "Capabilities"), ("/oai/?verb=Identify", "repositoryName"), ("/dcat/", "Catalog")],
)
def test_endpoint_answers_with_a_closing_slash_too(samples, address, expected):
    response = CLIENT.get(address)
    assert (response.status_code, response["Access-Control-Allow-Origin"]) == (200, "*")
    assert expected in response.text


def test_web_page_is_a_link_and_a_file_a_download(catalogue):
    schemes = {"order.html": "WWW:LINK", "ice.nc": "WWW:DOWNLOAD-1.0-http--download"}
    for name, scheme in schemes.items():
        url = f"https://example.org/{name}"
        catalogue.add(mmd("a", data_access=elements(type="HTTP", resource=url)))
        links = get(elementSetName="full").iterfind(".//{*}references")
        assert [link.get("scheme") for link in links if link.text == url] == [scheme]
