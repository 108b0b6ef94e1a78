"""Ways to the data, and the addresses by which records name one another."""

import pytest

from indexing.findings import Code
from indexing.record import Protocol, Relation
from tests.formats.geo.documents import faults, identification, iso, nest, string

ONLINE = "distributionInfo/MD_Distribution/transferOptions/MD_DigitalTransferOptions/onLine"
LIST = "https://example.org/codes.xml#CI_OnLineFunctionCode"


def online(url="https://example.org/x", function="", **texts):
    body = nest("linkage/URL", url) + "".join(string(name, text) for name, text in texts.items())
    body += nest("function", f'<CI_OnLineFunctionCode codeListValue="{function}"/>')
    return iso(identification("") + nest(f"{ONLINE}/CI_OnlineResource", body))


@pytest.mark.parametrize(
    ("given", "protocol"),
    [
        ({"function": "order"}, Protocol.HTTP),
        ({"function": "offlineAccess"}, Protocol.HTTP),
        ({"function": f"{LIST}_download"}, Protocol.HTTP),
        ({"protocol": "DAP4", "function": "download"}, Protocol.OPENDAP),
        ({"name": "OPeNDAP", "function": "download"}, Protocol.OPENDAP),
        ({"protocol": "OGC Web Map Service"}, Protocol.WMS),
        ({"name": "Data request form"}, Protocol.HTTP),
        ({"url": "https://example.org/all.zip"}, Protocol.HTTP),
        ({"name": "Data policy"}, None),
        ({"name": "Data files", "function": "information"}, None),
    ],
)
def test_a_way_to_the_data_is_told_from_a_page_about_them(given, protocol):
    record = online(**given).record
    assert [point.protocol for point in record.access] == ([protocol] if protocol else [])
    assert len(record.links) == (0 if protocol else 1)


def test_the_address_of_a_code_list_is_no_type_of_link():
    assert [link.type for link in online(function=LIST).record.links] == [""]


@pytest.mark.parametrize("path", ["file:///srv/x", "/srv/x", r"D:\x", r"\\store\x"])
def test_a_path_on_a_disk_is_a_finding_and_no_link(path):
    reading = online(path, "download")
    assert (reading.record.access, faults(reading)) == ([], [(Code.VALUE, "")])


@pytest.mark.parametrize(
    "attributes",
    [
        'uuidref="a:1"',
        'uuidref="other" xlink:href="https://example.org/csw?request=GetRecordById&amp;ID=a%3A1#d"',
        'xlink:href="https://example.org/api/records/a:1/formatters/xml"',
    ],
)
def test_a_service_names_its_data_by_identifier_or_by_address(attributes):
    service = identification(f"<operatesOn {attributes}/>", kind="SV_ServiceIdentification")
    assert [each.target for each in iso(service).record.related(Relation.SERVICE_FOR)] == ["a:1"]
