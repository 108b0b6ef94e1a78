import ast
from datetime import UTC, datetime

import pytest

from indexing.catalog.describing import describe
from indexing.catalog.models import Entry
from indexing.record import (
    AccessPoint,
    DataFile,
    Footprint,
    Kind,
    Protocol,
    Record,
    ServiceOptions,
    Span,
    Variable,
)
from indexing.times import Period
from portal.landing.selection import Selection, Subset
from portal.landing.snippets import snippets

START = datetime(1997, 9, 2, tzinfo=UTC)
HAPI = AccessPoint("https://example.org/hapi/", Protocol.HAPI, keys=["A", "B"])
PRODUCT = {"files": [DataFile("mag.tab")], "variables": [Variable("B")]}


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
    product = record(standard="pds4", **PRODUCT)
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


def test_no_text_of_any_kind_of_snippet_becomes_code():
    text = "'+evil()+'\"+evil()+\"$url{0}\\"
    lines = f"\nevil()\u2028\r{text}"
    access = [
        AccessPoint(f"https://example.org/opendap/{text}/{end}", protocol, keys=[lines])
        for protocol in Protocol
        for end in ("", f"{text}.nc")
    ]
    access += [
        AccessPoint("https://cdaweb.gsfc.nasa.gov/", Protocol.HTTP, keys=[lines]),
        AccessPoint(f"ftps://example.org/pub/{text}/", Protocol.FTP),
        AccessPoint(f"s3://bucket/{text}.csv", Protocol.S3),
    ]
    nasa = {"doi": "10.5067/X", "alternate_names": [text], "version": lines}
    harmony = record(service=ServiceOptions("Harmony", ["variable"]))
    subset = Subset(Period(START, START), Footprint(0, 1, 2, 3), (lines,))
    found = [
        *snippets(record(*access, standard="pds4", **PRODUCT), subset),
        *snippets(record(standard="dif", **nasa), subset),
        *snippets(record(standard="umm", alternate_ids=["C1234-X"]), subset, [harmony]),
    ]
    assert len({snippet.library for snippet in found}) == 12
    for snippet in found:
        assert "evil" not in {node.id.lower() for node in nodes(snippet, ast.Name)}


def test_every_hapi_key_is_covered():
    keys = [f"A@{number}" for number in range(20)]
    found = snippets(record(AccessPoint(HAPI.url, Protocol.HAPI, keys=keys)))
    assert [snippet.product for snippet in found] == keys


@pytest.mark.parametrize(
    ("url", "protocol", "has_code"),
    [
        ("https://example.org/pub/ace/mag", Protocol.HTTP, True),
        ("https://example.org/mission/data/l2/", Protocol.HTTP, True),
        ("https://example.org/get/table.csv.gz", Protocol.HTTP, True),
        ("ftps://example.org/ace/", Protocol.FTP, True),
        ("s3://bucket/prefix/", Protocol.S3, True),
        ("https://example.org/pub/readme.html", Protocol.HTTP, False),
        ("https://example.org/datasets/d12/dataaccess/", Protocol.HTTP, False),
        ("https://example.org/data/view/?id=3", Protocol.HTTP, False),
        ("https://example.org/archive/#data", Protocol.HTTP, False),
        ("https://example.org/mission/", Protocol.HTTP, False),
        ("https://cdaweb.gsfc.nasa.gov/sp_phys/", Protocol.HTTP, False),
        ("https://example.org/OPeNDAP-in-the-Cloud", Protocol.OPENDAP, False),
        ("https://example.org/opendap/", Protocol.OPENDAP, False),
        ("https://example.org/set/maps/services", Protocol.WMS, False),
        ("http://[", Protocol.HTTP, False),
    ],
)
def test_files_and_folders_get_code_and_web_pages_get_none(url, protocol, has_code):
    assert bool(snippets(record(AccessPoint(url, protocol)))) is has_code


def test_a_collection_is_nasas_only_on_evidence():
    named = {"standard": "dif", "alternate_names": ["MOD04"], "version": "6"}
    assert snippets(record(**named)) == []
    (snippet,) = snippets(record(**named, providers=["LP DAAC"]))
    assert {"MOD04", "6"} < literals(snippet)


@pytest.mark.slow
def test_most_real_datasets_have_code_and_all_of_it_compiles(mixed):
    datasets = describe(list(Entry.objects.public().filter(kind=Kind.DATASET).with_record()))
    chosen, codes, with_code = Selection("2003-10", "2003-10", "0,40,30,70"), set(), 0
    for described in datasets:
        dataset, services = described.record, described.context.services
        found = snippets(dataset, chosen.within(dataset), services)
        with_code += bool(found)
        codes |= {snippet.code for snippet in found}
        served = (point for point in dataset.access if point.protocol is Protocol.HAPI)
        assert {key for point in served for key in point.keys} <= {s.product for s in found}
    for code in codes:
        compile(code, "snippet", "exec")
    assert with_code >= len(datasets) / 2
