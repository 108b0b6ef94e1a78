import ast
from datetime import UTC, datetime

import pytest

from indexing.record import AccessPoint, DataFile, Kind, Protocol, Record, Span, Variable
from portal.landing.snippets import snippets
from tests.export.conftest import datasets, datasets_of  # noqa: F401

START = datetime(1997, 9, 2, tzinfo=UTC)
HAPI = AccessPoint("https://example.org/hapi/", Protocol.HAPI, keys=["A", "B"])


def record(*access, standard="spase", **fields):
    return Record(
        id="x", standard=standard, kind=Kind.DATASET, title="X", access=[*access], **fields
    )


def nodes(snippet, node_type):
    return [node for node in ast.walk(ast.parse(snippet.code)) if isinstance(node, node_type)]


def literals(snippet):
    return {node.value for node in nodes(snippet, ast.Constant)}


def test_each_hapi_product_gets_its_first_hour():
    first, second = snippets(record(HAPI, spans=[Span(START)]))
    common = {"https://example.org/hapi", "", "1997-09-02T00:00:00Z", "1997-09-02T01:00:00Z"}
    assert (literals(first), literals(second)) == (common | {"A"}, common | {"B"})


def test_the_hapi_range_grows_with_the_cadence_but_stays_inside_the_coverage():
    span = Span(START, START.replace(day=20))
    assert "1997-09-04T12:00:00Z" in literals(snippets(record(HAPI, spans=[span], cadence=3600))[0])
    assert "1997-09-20T00:00:00Z" in literals(snippets(record(HAPI, spans=[span], cadence=3e7))[0])


def test_without_coverage_the_hapi_server_is_asked_for_a_range():
    assert "sampleStartDate" in literals(snippets(record(HAPI))[0])


@pytest.mark.parametrize(
    ("protocol", "url", "library", "literal"),
    [
        (Protocol.HAPI, "https://example.org/hapi/info?id=A", "hapiclient", "A"),
        (Protocol.OPENDAP, "http://example.org/a.nc.html", "xarray", "http://example.org/a.nc"),
        (Protocol.OPENDAP, "http://example.org/a/contents.html", "xarray", "http://example.org/a/"),
        (
            Protocol.WMS,
            "http://example.org/w?SERVICE=WMS&m=a",
            "OWSLib",
            "http://example.org/w?m=a",
        ),
        (Protocol.TAP, "http://example.org/t", "pyvo", "SELECT TOP 10 * FROM TAP_SCHEMA.tables"),
        (Protocol.CONE_SEARCH, "http://example.org/c?a=1&", "pyvo", "http://example.org/c?a=1&"),
    ],
)
def test_each_protocol_gets_its_library_and_a_usable_address(protocol, url, library, literal):
    (snippet,) = snippets(record(AccessPoint(url, protocol)))
    assert library in snippet.library.split()
    assert literal in literals(snippet)


@pytest.mark.parametrize(
    ("table", "in_query"), [("a.b", "a.b"), ('"I/1/x"', '"I/1/x"'), ('a"; --', '"a""; --"')]
)
def test_a_table_name_stays_a_name_in_adql(table, in_query):
    (snippet,) = snippets(record(AccessPoint("http://example.org/t", Protocol.TAP, keys=[table])))
    assert f"SELECT TOP 10 * FROM {in_query}" in literals(snippet)


def test_a_pds4_table_is_read_through_its_label():
    product = record(standard="pds4", files=[DataFile("mag.tab")], variables=[Variable("B")])
    (snippet,) = snippets(product)
    assert snippet.library == "pds4_tools"
    assert "mag.tab" in literals(snippet)


def test_access_that_the_record_lacks_gets_no_snippet():
    page = AccessPoint("https://example.org/", Protocol.HTTP)
    assert snippets(record(page, AccessPoint("file:///etc/hosts", Protocol.OPENDAP))) == []


@pytest.mark.parametrize("protocol", [Protocol.HAPI, Protocol.OPENDAP, Protocol.WMS, Protocol.TAP])
def test_record_text_cannot_become_code(protocol):
    text = "'+evil()+'\"+evil()+\"\\"
    point = AccessPoint(f"https://example.org/{text}", protocol, keys=[f"\nevil()\n{text}"])
    (snippet,) = snippets(record(point))
    assert "evil" not in {node.id for node in nodes(snippet, ast.Name)}


@pytest.mark.slow
def test_snippets_of_real_datasets_compile(datasets):  # noqa: F811
    for dataset in datasets:
        found = snippets(dataset)
        for snippet in found:
            compile(snippet.code, dataset.id, "exec")
        assert found or not any(point.protocol is Protocol.HAPI for point in dataset.access)
