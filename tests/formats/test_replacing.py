import codecs
import json
from xml.sax.saxutils import escape

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from indexing.findings import Refusal
from indexing.formats.replacing import Replacement, replaced

LATIN = '<?xml version="1.0" encoding="ISO-8859-1"?>'
ITEMS = "Identifier = ivo://example.org/a\r\n# {}\r\nTitle = {}\r\n    and {}\r\nPublisher = P\r\n"
TABLE = "Identifier,Title,Publisher\r\nivo://example.org/a,{},{}\r\n"


@pytest.mark.parametrize(("before", "old", "new", "after"), [
    ('<a a="a" xmlns:a="urn:a"><!-- a --><?a a?>a<a/></a>', "a", "b",
     '<a a="b" xmlns:a="urn:a"><!-- a --><?a a?>b<a/></a>'),
    ("<r>R&amp;D &#233;t&#xE9; amp</r>", "amp", "x", "<r>R&amp;D &#233;t&#xE9; x</r>"),
    ("<r>R&amp;D &#233;t&#xE9;</r>", "&D é", "<&>", "<r>R&lt;&amp;&gt;t&#xE9;</r>"),
    ("<r t='x > y'>z</r>", "y", "it's", "<r t='x > it&apos;s'>z</r>"),
    ("<r><![CDATA[<b>R&D</b>]]></r>", "R&D", "]]>", "<r><![CDATA[<b>]]]]><![CDATA[></b>]]></r>"),
    ("<r>\r\nx\nx\r</r>\r\n", "x", "y", "<r>\r\ny\ny\r</r>\r\n"),
    ('{"n" : "n", "l":["\\n n"], "x": 1.0}', "n", '"', '{"n" : "\\"", "l":["\\n \\""], "x": 1.0}'),
    ('{"a": "caf\\u00e9 \\ud83d\\ude00 a\\/b"}', "\U0001f600 a/", "", '{"a": "caf\\u00e9 b"}'),
    (ITEMS.format(*["Title"] * 3), "Title", "T", ITEMS.format("Title", "T", "T")),
    (TABLE.format("Title", '"a ""Title"""'), "Title", "T", TABLE.format("T", '"a ""T"""')),
    (TABLE.format("T", "Title x"), "Title", 'a,"b', TABLE.format("T", '"a,""b x"')),
])  # fmt: skip
def test_only_the_text_of_values_changes(before, old, new, after):
    assert replaced(before.encode(), Replacement(old, new)) == after.encode()


def test_a_whole_value_is_not_found_inside_a_longer_one():
    before = b"<r><a>\n ACE/MAG </a><a>ACE/MAG/L2</a></r>"
    after = replaced(before, Replacement("ACE/MAG", "X", whole=True))
    assert after == b"<r><a>\n X </a><a>ACE/MAG/L2</a></r>"


@pytest.mark.parametrize(
    ("mark", "encoding"),
    [
        (b"", "utf-8"),
        (codecs.BOM_UTF8, "utf-8"),
        (codecs.BOM_UTF16_BE, "utf-16-be"),
        (b"", "cp1252"),
    ],
)
def test_a_document_keeps_its_encoding(mark, encoding):
    def written(word):
        return mark + f"{LATIN}<r>Ny-Ålesund {word}</r>".encode(encoding, "xmlcharrefreplace")

    assert replaced(written("Tromso"), Replacement("Tromso", "Tromsø Ω")) == written("Tromsø Ω")


def test_a_stray_byte_on_the_same_line_stays():
    before = "<r>Å wnid ".encode() + b"\x93quoted\x94</r>"
    assert replaced(before, Replacement("wnid", "wind")) == before.replace(b"wnid", b"wind")


def test_text_that_the_encoding_cannot_hold_is_refused():
    with pytest.raises(Refusal, match="encoding"):
        replaced(ITEMS.format("", "Ålesund x", "").encode("cp1252"), Replacement("x", "Ω"))


TEXT = st.text("ab&<>\"';#\\]é", max_size=8)


@given(TEXT, TEXT.filter(bool), TEXT)
def test_a_parser_reads_what_replacing_in_the_plain_text_gives(text, old, new):
    text = f"{text}{old}{text}"
    replacement, expected = Replacement(old, new), text.replace(old, new)
    root = etree.fromstring(replaced(f"<a>{escape(text)}</a>".encode(), replacement))
    assert (root.tag, root.text or "") == ("a", expected)
    assert json.loads(replaced(json.dumps({text: text}).encode(), replacement)) == {text: expected}
