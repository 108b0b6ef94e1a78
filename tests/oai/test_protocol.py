from datetime import UTC, datetime
from urllib.parse import urlencode

import pytest
from django.test import Client
from hypothesis import example, given
from hypothesis import strategies as st
from lxml import etree

from indexing.catalog.models import Entry
from indexing.formats.files import read_file
from indexing.formats.xml import Node
from portal.oai import listing
from portal.oai.identifiers import header_identifier, is_uri, record_identifier
from tests.documents import elements, mmd, spase
from tests.oai.asking import CLIENT, DC, ask, error, identifiers, pages, withdraw

CITED = elements(author="Sample data team", publisher="Archive", publication_date="2020-01-01")
ERRORS = [
    ("", "badVerb"),
    ("verb=Sing", "badVerb"),
    ("verb=Identify&verb=Identify", "badVerb"),
    ("verb=Identify&%01%22=1", "badArgument"),
    ("verb=ListRecords", "badArgument"),
    ("verb=ListRecords&metadataPrefix=a b", "badArgument"),
    (f"verb=ListRecords&{DC}&{DC}", "badArgument"),
    (f"verb=ListRecords&{DC}&resumptionToken=x", "badArgument"),
    (f"verb=ListRecords&{DC}&from=2020", "badArgument"),
    (f"verb=ListRecords&{DC}&from=2020-02-30", "badArgument"),
    (f"verb=ListRecords&{DC}&from=2020-01-02&until=2020-01-01", "badArgument"),
    (f"verb=ListRecords&{DC}&from=2020-01-01&until=2021-01-01T00:00:00Z", "badArgument"),
    (f"verb=GetRecord&{DC}&identifier=", "badArgument"),
    ("verb=ListRecords&resumptionToken=%3Cx%01", "badResumptionToken"),
    ("verb=ListSets&resumptionToken=x", "badResumptionToken"),
    ("verb=ListRecords&metadataPrefix=marc", "cannotDisseminateFormat"),
    (f"verb=GetRecord&{DC}&identifier=no:such", "idDoesNotExist"),
    ("verb=ListMetadataFormats&identifier=%22%25%00", "idDoesNotExist"),
    (f"verb=ListRecords&{DC}&until=1990-01-01", "noRecordsMatch"),
    (f"verb=ListIdentifiers&{DC}&set=no:such", "noRecordsMatch"),
]


@pytest.mark.parametrize(("query", "code"), ERRORS)
def test_bad_request_gets_its_error_code(samples, query, code):
    answer = ask(query)
    assert error(answer) == code
    if code in ("badVerb", "badArgument"):
        assert not answer.first("request").element.attrib


def test_every_kind_of_answer_is_valid(samples, oai_schema):
    queries = [
        *(query for query, _ in ERRORS),
        *(f"verb={verb}" for verb in ("Identify", "ListSets", "ListMetadataFormats")),
        *(
            f"verb=ListRecords&metadataPrefix={p}"
            for p in ("oai_dc", "datacite", "iso19139", "dif")
        ),
        f"verb=ListIdentifiers&{DC}",
        f"verb=GetRecord&{DC}&identifier={header_identifier(Entry.objects.first().identifier)}",
    ]
    for query in queries:
        oai_schema.assertValid(ask(query).element)


def test_post_needs_no_csrf_token_and_tells_the_administrator(catalogue, settings):
    settings.ORRERY_ADMIN_EMAIL = "data@example.org"
    response = Client(enforce_csrf_checks=True).post(
        "/oai", "verb=Identify", content_type="application/x-www-form-urlencoded"
    )
    assert (
        Node(etree.fromstring(response.content)).text("Identify/adminEmail") == "data@example.org"
    )
    assert "sandbox" in response["Content-Security-Policy"]


@given(st.text(min_size=1))
@example("oai:orrery:a%20b")
@example("spase://X/De Vries")
def test_any_identifier_has_a_uri_of_its_own(identifier):
    assert is_uri(header := header_identifier(identifier))
    assert record_identifier(header) == identifier


@pytest.mark.parametrize(
    ("identifier", "header"),
    [
        ("spase://X/S+E", "spase://X/S+E"),
        ("urn:nasa:pds:a", "urn:nasa:pds:a"),
        ("spase://X:Y/a", "oai:orrery:spase://X:Y/a"),
        ("Tromsø 100%", "oai:orrery:Troms%C3%B8%20100%25"),
    ],
)
def test_record_is_found_by_its_header(catalogue, identifier, header):
    catalogue.add(mmd(identifier))
    assert identifiers(*pages(DC)) == [header]
    response = CLIENT.get(f"/oai?verb=GetRecord&{DC}&" + urlencode({"identifier": header}))
    assert identifiers(Node(etree.fromstring(response.content))) == [header]


def test_changes_during_a_harvest_lose_nothing(on_each_database, monkeypatch):
    monkeypatch.setattr(listing, "PAGE_ITEMS", 2)
    on_each_database.add(*(mmd(f"x:{n}") for n in range(7)))
    order = identifiers(*pages(DC))
    assert sorted(order) == [f"x:{n}" for n in range(7)]
    harvest = pages(DC)
    first = next(harvest)
    on_each_database.add(mmd(order[0], "Changed"))
    withdraw(order[2])
    on_each_database.add(mmd(order[4], metadata_status="Inactive"), mmd("x:new"))
    *rest, last = harvest
    found = identifiers(first, *rest, last)
    assert found[:6] == [order[n] for n in (0, 1, 3, 5, 6, 0)]
    assert sorted(found[6:]) == [order[2], order[4], "x:new"]
    assert last.first("ListIdentifiers/resumptionToken").value == ""


def test_altered_token_is_refused(samples, monkeypatch):
    monkeypatch.setattr(listing, "PAGE_ITEMS", 2)
    token = next(pages(DC)).text("ListIdentifiers/resumptionToken")
    assert error(ask(f"verb=ListIdentifiers&resumptionToken=A{token}")) == "badResumptionToken"


def test_large_records_make_shorter_pages(catalogue, monkeypatch):
    monkeypatch.setattr(listing, "PAGE_CHARACTERS", 25_000)
    catalogue.add(*(mmd(f"x:{n}", abstract="word " * 2_000) for n in range(5)))
    assert [len(identifiers(page)) for page in pages(DC, "ListRecords")] == [2, 2, 1]


def test_sparse_list_reads_only_the_records_that_fit(catalogue, monkeypatch):
    monkeypatch.setattr(listing, "PAGE_ITEMS", 2)
    catalogue.add(
        *(mmd(f"x:{n}", dataset_citation=CITED if n in (4, 5, 8) else None) for n in range(10))
    )
    assert listing.Listing("datacite", "", None, None).remaining().count() == 3
    for verb in ("ListRecords", "ListIdentifiers"):
        found = [identifiers(page) for page in pages("metadataPrefix=datacite", verb)]
        assert found == [["x:4", "x:5"], ["x:8"]]


def test_harvester_may_repeat_its_request_beside_the_token(samples, monkeypatch):
    monkeypatch.setattr(listing, "PAGE_ITEMS", 2)
    first = f"{DC}&set=standard:spase&from=2020-01-01"
    token = next(pages(first)).text("ListIdentifiers/resumptionToken")
    resume = f"verb=ListIdentifiers&resumptionToken={token}"
    assert len(second := identifiers(ask(resume))) == 2
    assert identifiers(ask(f"{resume}&{DC}")) == identifiers(ask(f"{resume}&{first}")) == second
    assert error(ask(f"{resume}&metadataPrefix=dif")) == "badArgument"


def test_list_of_one_page_ends_with_an_empty_token(samples):
    (only,) = pages(DC, "ListRecords")
    assert [token.value for token in only.all("ListRecords/resumptionToken")] == [""]


@pytest.mark.parametrize(("prefix", "path"), [("dif", "Term"), ("iso19139", "CharacterString")])
def test_gcmd_keywords_are_in_capitals_and_others_as_written(catalogue, prefix, path):
    words = ["Earth Science &gt; Cryosphere &gt; Sea Ice", "Drift ice"]
    catalogue.add(mmd("x:1", keywords=[elements(keyword=word) for word in words]))
    (answer,) = pages(f"metadataPrefix={prefix}", "ListRecords")
    assert any(node.value.endswith("SEA ICE") for node in answer.descendants(path))
    assert b"Drift ice" in etree.tostring(answer.element)


@pytest.mark.parametrize("declared", ["", ' xmlns="http://www.openarchives.org/OAI/2.0/"'])
def test_own_xml_without_a_namespace_gets_that_of_its_standard(catalogue, declared):
    catalogue.add(
        f"<resource{declared}><title>Stars</title><identifier>ivo://x/a</identifier><curation/></resource>",
        f"<DIF{declared}><Entry_ID>b</Entry_ID><Entry_Title>Ice</Entry_Title></DIF>",
    )
    registry = ["{http://www.ivoa.net/xml/RegistryInterface/v1.0}Resource", "title"]
    dif = [f"{{http://gcmd.gsfc.nasa.gov/Aboutus/xml/dif/}}{n}" for n in ("DIF", "Entry_ID")]
    for prefix, expected in (("ivo_vor", [registry]), ("original", [registry, dif])):
        (answer,) = pages(f"metadataPrefix={prefix}", "ListRecords")
        roots = [node.element[0] for node in answer.all("ListRecords/record/metadata")]
        assert [[root.tag, root[0].tag] for root in roots] == expected


def test_unfit_record_is_refused_with_the_cause(catalogue):
    catalogue.add(spase("spase://X/P", "Person"))
    refusals = {
        prefix: ask(f"verb=GetRecord&identifier=spase://X/P&metadataPrefix={prefix}")
        for prefix in ("datacite", "dif", "mmd")
    }
    assert set(map(error, refusals.values())) == {"cannotDisseminateFormat"}
    assert "publication year" in refusals["datacite"].text("error")
    offered = ask("verb=ListMetadataFormats&identifier=spase://X/P").descendants("metadataPrefix")
    assert [prefix.value for prefix in offered] == ["oai_dc", "spase", "original"]


def test_withdrawn_record_leaves_a_deleted_header_in_its_sets(catalogue):
    catalogue.add(mmd("x:1", collection="NMDC"))
    withdraw("x:1")
    for query in ("ListRecords&set=collection:nmdc", "GetRecord&identifier=x:1"):
        (record,) = ask(f"verb={query}&{DC}").descendants("record")
        assert [part.name for part in record] == ["header"]
        assert record.first("header").attribute("status") == "deleted"
    assert error(ask("verb=ListMetadataFormats&identifier=x:1")) == "noMetadataFormats"


def test_from_and_until_include_their_whole_day_or_second(catalogue):
    catalogue.add(mmd("x:1"))
    Entry.objects.update(datestamp=datetime(2021, 3, 4, 23, 59, 59, 500, UTC))
    for moment in ("2021-03-04", "2021-03-04T23:59:59Z"):
        assert identifiers(*pages(f"{DC}&from={moment}&until={moment}")) == ["x:1"]
    for outside in ("from=2021-03-05", "until=2021-03-04T23:59:58Z"):
        assert error(*pages(f"{DC}&{outside}")) == "noRecordsMatch"


def test_sets_are_standards_sources_and_collections(catalogue):
    assert error(ask("verb=ListSets")) == "noSetHierarchy"
    catalogue.add(mmd("x:1", collection=["NMDC", "SIOS"]), mmd("x:2"), source="met")
    catalogue.add(spase("x:3"))
    specs = ask("verb=ListSets").texts("ListSets/set/setSpec")
    assert {spec: sorted(identifiers(*pages(f"{DC}&set={spec}"))) for spec in specs} == {
        "collection": ["x:1"],
        "collection:nmdc": ["x:1"],
        "collection:sios": ["x:1"],
        "source": ["x:1", "x:2", "x:3"],
        "source:local": ["x:3"],
        "source:met": ["x:1", "x:2"],
        "standard": ["x:1", "x:2", "x:3"],
        "standard:mmd": ["x:1", "x:2"],
        "standard:spase": ["x:3"],
    }


def test_own_xml_is_that_of_every_xml_record_with_its_namespaces_unchanged(samples):
    originals = {
        header_identifier(entry.identifier): etree.fromstring(entry.current.content)
        for entry in Entry.objects.public()
        if entry.current.content.startswith(b"<")
    }
    (answer,) = pages("metadataPrefix=original", "ListRecords")
    served = {
        record.text("header/identifier"): [
            e.tag for e in record.first("metadata").element[0].iter()
        ]
        for record in answer.all("ListRecords/record")
    }
    assert served == {key: [e.tag for e in root.iter()] for key, root in originals.items()}
    read_again = read_file("page.xml", etree.tostring(answer.element)).readings
    assert [header_identifier(reading.record.id) for reading in read_again] == list(served)
