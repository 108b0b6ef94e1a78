"""The operations, their exceptions, and the validity of every kind of answer."""

import pytest

from indexing.catalog import changes
from indexing.catalog.entries import Cause
from indexing.catalog.models import Entry
from indexing.limits import LIMITS
from indexing.search.engines import engine
from indexing.search.engines.base import Unavailable
from tests.csw.asking import (
    CLIENT,
    CSW,
    ISO,
    comparison,
    get,
    get_records,
    ids,
    parsed,
    post,
    refusal,
    results,
)
from tests.documents import mmd

# OGC's requests that are wrong on purpose or ask for what is not offered, and what each is told.
REFUSED = {
    "4515831f": "id",
    "4e38092f": "outputFormat",
    "5ab5db18": "service",
    "6c375703": "outputSchema",
    "8e2232ed": "acceptVersions",
    "c4ea754f": "service",
    "19d2a6ed": "SortBy",
    "7e2cd105": "typeName",
    "1c958b7a": "outputFormat",
    "c02d1c85": "Constraint",
    "3e76fd38": "schemaLanguage",
    "7c89cdf5": "outputSchema",
    "1c97fc1a": "typeNames",
    "88b4e1ba": "outputFormat",
    "73f1551c": "Constraint",
    "da228d4c": "typeNames",
}


def served():
    entries = Entry.objects.public().filter(kind__in=("dataset", "service"))
    return sorted(entries.values_list("identifier", flat=True))


def test_every_answer_to_ogcs_requests_is_valid(samples, protocol_files, csw_schema):
    folder = protocol_files / "csw-cite"
    lines = (line.split(",", 1) for line in (folder / "get" / "requests.txt").read_text().split())
    answers = {name: parsed(CLIENT.get(f"/csw?{query}")) for name, query in lines}
    answers |= {path.stem: post(path.read_bytes()) for path in (folder / "post").iterdir()}
    assert len(answers) > 60
    for answer in answers.values():
        csw_schema.assertValid(answer)
    refused = {name[:8]: refusal(a)[1] for name, a in answers.items() if "Exception" in a.tag}
    assert refused == REFUSED


@pytest.mark.parametrize("schema", [CSW, ISO])
def test_each_element_set_is_valid_and_lacks_no_dataset_or_service(samples, csw_schema, schema):
    assert Entry.objects.public().filter(kind="service").exists()
    sizes = []
    for name in ("brief", "summary", "full"):
        answer = get(outputSchema=schema, elementSetName=name, maxRecords=9999)
        csw_schema.assertValid(answer)
        assert ids(answer) == served()
        sizes.append(len(list(answer.iter())))
    assert sizes == sorted(set(sizes))


def test_positions_count_from_one_and_end_in_zero(samples):
    def page(**asked):
        found = results(get(**asked))
        names = ("numberOfRecordsMatched", "numberOfRecordsReturned", "nextRecord")
        return [int(found.get(name)) for name in names]

    total = len(served())
    assert page() == page(startPosition=0) == [total, 10, 11]
    assert page(resultType="") == page(maxRecords=0) == [total, 0, 1]
    assert page(startPosition=total - 10) == [total, 10, total]
    assert page(startPosition=total - 9) == [total, 10, 0]
    assert page(startPosition=10**15) == [total, 0, 0]


def test_hits_come_as_in_any_search(samples):
    both = "kind=dataset&kind=service&limit=10"
    assert ids(get(constraint="AnyText = 'magnetic field'")) == samples.found(
        f"{both}&q=magnetic field"
    )
    assert ids(get(sortBy="dc:title:D,dc:identifier:A")) == samples.found(f"{both}&sort=-title")


def test_named_elements_come_alone(samples):
    record = results(get(elementName="dct:modified,dc:title"))[0]
    assert [child.tag.rpartition("}")[2] for child in record] == ["title", "modified"]


def test_identifiers_may_hold_commas(catalogue):
    odd = ["a", "a,b", "b", "c, d,e", "<&> 50%", "gone"]
    catalogue.add(*map(mmd, odd))
    changes.withdraw(
        [Entry.objects.get(identifier="gone").pk], Entry.Withdrawn.BY_MANAGER, Cause("test")
    )
    assert ids(get("GetRecordById", id="a,b")) == ["a,b"]
    assert ids(get("GetRecordById", id="b,gone,c, d,e,none,<&> 50%, a")) == ["b", *odd[3:5], "a"]
    assert ids(post(f'<GetRecordById xmlns="{CSW}"><Id>a</Id><Id>b</Id></GetRecordById>')) == [
        "a",
        "b",
    ]


@pytest.mark.parametrize(
    ("asked", "code", "locator"),
    [
        ({"request": "Transaction"}, "OperationNotSupported", "Transaction"),
        ({"request": '<a b="\x01">'}, "OperationNotSupported", '<a b=" ">'),
        ({"request": ""}, "MissingParameterValue", "request"),
        ({"version": "3.0.0"}, "InvalidParameterValue", "version"),
        ({"startPosition": "-1"}, "InvalidParameterValue", "startPosition"),
        ({"sortBy": "dc:format:A"}, "InvalidParameterValue", "SortBy"),
        ({"elementName": "colour"}, "InvalidParameterValue", "ElementName"),
        ({"elementSetName": "all"}, "InvalidParameterValue", "elementSetName"),
        ({"responseHandler": "mailto:a@example.org"}, "InvalidParameterValue", "ResponseHandler"),
    ],
)
def test_bad_parameter_is_named(samples, asked, code, locator):
    assert refusal(get(**asked))[:2] == (code, locator)


def test_post_is_read_whatever_its_media_type_and_encoding(samples):
    expected = served()[:10]
    assert ids(post(get_records(), "application/x-www-form-urlencoded")) == expected
    assert ids(post(get_records().encode("utf-16"), "text/xml")) == expected
    form = "service=CSW&request=GetRecords&resultType=results"
    assert ids(post(form, "application/x-www-form-urlencoded")) == expected


def test_request_xml_has_the_limits_of_records(samples, settings, tmp_path):
    (tmp_path / "word").write_text("ice")
    doctype = f'<!DOCTYPE x [<!ENTITY word SYSTEM "{(tmp_path / "word").as_uri()}">]>'
    assert ids(post(get_records(comparison("EqualTo", "AnyText", "ice"))))
    assert ids(post(doctype + get_records(comparison("EqualTo", "AnyText", "&word;")))) == []
    deep = "<Not>" * LIMITS.nesting + "</Not>" * LIMITS.nesting
    assert "ORRERY_MAX_NESTING" in refusal(post(get_records(deep)))[2]
    settings.DATA_UPLOAD_MAX_MEMORY_SIZE = 100
    assert "ORRERY_MAX_FILE_BYTES" in refusal(post(get_records()))[2]


def test_stopped_engine_gives_no_empty_list(samples, monkeypatch):
    def stopped(self, requests):
        raise Unavailable("stopped")

    monkeypatch.setattr(type(engine()), "search", stopped)
    response = CLIENT.post("/csw", get_records(), "text/xml")
    assert (response.status_code, b"NoApplicableCode" in response.content) == (503, True)


def test_map_on_another_site_may_post(samples):
    allowed = CLIENT.options("/csw", headers={"Access-Control-Request-Method": "POST"})
    assert "Content-Type" in allowed["Access-Control-Allow-Headers"]
    assert CLIENT.post("/csw", get_records(), "text/xml")["Access-Control-Allow-Origin"] == "*"
