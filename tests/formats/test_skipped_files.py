"""Nothing is passed over in silence: unread standards, empty tables, code pages, slips in JSON."""

import pytest

from indexing.findings import Code
from indexing.formats.files import read_file
from tests.formats.geo.documents import iso_document, nest
from tests.reading import read_one

DATACITE = '<resource xmlns="http://datacite.org/schema/kernel-4"><titles/></resource>'


@pytest.mark.parametrize(
    ("name", "content", "said"),
    [
        ("a.xml", DATACITE, "DataCite"),
        ("a.xml", nest("Collection/ShortName", "x"), "ECHO 10"),
        ("a.xml", nest("metadata/idinfo", "x"), "FGDC"),
        ("a.json", '{"type": "Feature", "stac_version": "1.0.0", "id": "x"}', "STAC"),
        ("a.json", '{"GranuleUR": "x", "CollectionReference": {"ShortName": "y"}}', "UMM-G"),
        (
            "a.json",
            '{"items": [{"meta": {"concept-id": "G1-X"}, "umm": {"GranuleUR": "x"}}]}',
            "UMM-G",
        ),
        ("a.jsonld", '{"@context": "https://schema.org/", "@type": "Dataset"}', "schema.org"),
        ("a.lbl", 'PDS_VERSION_ID = PDS3\r\nDATA_SET_ID = "X"\r\nEND', "PDS3"),
        ("a.json", '{"colour": "red"}', "no record"),
        ("a.csv", "Title,Identifier,Publisher,Description,Coverage.Spectral\n", "no row"),
        ("a.csv", "\r\n,,\r\n", "empty"),
    ],
)
def test_a_skipped_file_is_a_warning_that_says_why(name, content, said):
    result = read_file(name, content.encode())
    (note,) = result.notes
    assert (result.skipped, note.file, note.code) == (True, name, Code.SKIPPED)
    assert said in note.message


def test_a_file_that_is_no_metadata_needs_no_warning():
    assert read_file("README.md", b"Records of the lake survey.").notes == []


def test_an_unread_record_among_others_is_named():
    records = "".join(nest("record/metadata", each) for each in (DATACITE, iso_document("")))
    result = read_file("page.xml", nest("OAI-PMH/ListRecords", records).encode())
    assert (len(result.readings), ["DataCite" in n.message for n in result.notes]) == (1, [True])


@pytest.mark.parametrize(
    ("content", "said"),
    [
        ('{"Title": "x",\n"Version": 1,\n}', "trailing comma"),
        ('{"Title": "x",\n"Subject": ["a", ]}', "trailing comma"),
        ('{"Title": "x",\n// why\n"Version": 1}', "comment"),
    ],
)
def test_a_json_error_names_the_slip_and_its_line(content, said):
    (failure,) = read_file("a.json", content.encode()).failures
    assert (said in failure.message, failure.line) == (True, 2)


def titled(title, encoding):
    body = nest("metadata_identifier", "x") + nest("title", title)
    reading = read_one(nest("mmd", body).encode(encoding))
    (message,) = (each.message for each in reading.findings if each.code is Code.ENCODING)
    return reading.record.title, message


@pytest.mark.parametrize(
    ("title", "encoding"),
    [
        *(("Температура воды", encoding) for encoding in ("cp1251", "koi8_r", "cp866")),
        *(("東京の気温データ", encoding) for encoding in ("cp932", "euc_jp")),
        ("北极海冰密集度数据集", "gb18030"),
        ("北極海冰密集度資料集", "cp950"),
        ("서울 기온 관측 자료", "cp949"),
        ("Größe der Seen, déjà mesurée", "cp1252"),
    ],
)
def test_an_undeclared_code_page_is_detected_and_named(title, encoding):
    read, message = titled(title, encoding)
    assert (read, encoding.removeprefix("cp") in message) == (title, True)


def test_a_code_page_that_cannot_be_told_is_named_as_unknown():
    assert "encoding is unknown" in titled("海冰", "gb18030")[1]
