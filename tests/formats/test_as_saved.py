"""Every sample, saved as people and their editors save files, gives the same Record."""

import codecs
import re

import pytest

from indexing.formats.files import read_file
from tests.catalogues import ROOT
from tests.documents import mmd, spase
from tests.reading import read_one

SAMPLES = sorted(path for path in (ROOT / "samples").rglob("*") if path.is_file())
_DECLARATION = re.compile(r"<\?xml[^>]*\?>")


def _padded(text):
    return re.sub(r">([^<>\n]+)</", r">\n\t \1  \n</", text) if text.startswith("<") else text


FORMS = {
    "byte-order mark": lambda text: codecs.BOM_UTF8 + text.encode(),
    "UTF-16 declared as UTF-8": lambda text: text.encode("utf-16"),
    "UTF-16 without a mark": lambda text: text.encode("utf-16-be"),
    "Windows-1252 declared as UTF-8": lambda text: text.encode("cp1252"),
    "Windows-1252 undeclared": lambda text: _DECLARATION.sub("", text).encode("cp1252"),
    "UTF-8 declared as Latin-1": lambda text: re.sub(
        "(?i)UTF-8", "ISO-8859-1", text, count=1
    ).encode(),
    "blank lines first": lambda text: f"\n \n{text}".encode(),
    "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
    "padded values": lambda text: _padded(text).encode(),
}


def records(data):
    result = read_file("sample", data)
    assert result.failures == []
    for reading in result.readings:
        for pointer in (*reading.record.references, *reading.record.contacts):
            pointer.line = None
    return [reading.record for reading in result.readings]


@pytest.mark.parametrize("form", FORMS)
def test_samples_give_the_same_records(form):
    standards = set()
    for path in SAMPLES:
        # What Windows-1252 lacks is left out of both sides.
        text = path.read_text("utf-8-sig").encode("cp1252", "ignore").decode("cp1252")
        expected = records(text.encode())
        assert records(FORMS[form](text)) == expected, path.name
        standards.update(record.standard for record in expected)
    assert len(standards) == 7


def test_one_windows_character_does_not_garble_the_utf_8_around_it():
    reading = read_one(mmd("a", "Tromsø 5?").encode().replace(b"?", "°".encode("cp1252")))
    assert reading.record.title == "Tromsø 5°"
    assert "Windows-1252" in reading.findings[0].message


def test_declared_encoding_is_used_when_the_file_is_not_utf_8():
    text = '<?xml version="1.0" encoding="KOI8-R"?>' + mmd("a", "Москва")
    assert read_one(text.encode("koi8-r")).record.title == "Москва"


def test_entities_fetch_and_expand_nothing(tmp_path):
    (tmp_path / "private").write_text("private words")
    private = (tmp_path / "private").as_uri()
    doctype = f'<!DOCTYPE Spase [<!ENTITY out SYSTEM "{private}">\n<!ENTITY a "aaa">]>\n'
    reading = read_one(
        doctype + spase("spase://X/A", title="HERE").replace("HERE", "&out; &a; &lt;")
    )
    assert reading.record.title == "&out; &a; <"
    assert "DOCTYPE is ignored" in reading.findings[0].message
    assert {finding.line for finding in reading.findings} == {None, 4}
