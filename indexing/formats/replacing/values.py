"""Where the values stand in the text of XML, JSON, `Name = value` lines and tables."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from indexing.formats.ivoa.syntaxes import Table
from indexing.formats.ivoa.writer import syntax_of
from indexing.formats.reader import Parsed
from indexing.formats.replacing import spellings
from indexing.formats.replacing.spellings import Spelling

_XML_PART = re.compile(
    r"""<!--.*?--> | <\?.*?\?> | <!DOCTYPE[^\[>]*+(?:\[.*?\]\s*)?>
    | <!\[CDATA\[(?P<cdata>.*?)\]\]>
    | (?P<tag><(?:[^"'>]++|"[^"]*+"|'[^']*+')*+>)
    | (?P<text>[^<]++)""",
    re.S | re.X,
)
_ATTRIBUTE = re.compile(r"""(?<=\s)(?P<name>[^\s=]++)\s*=\s*(["'])(?P<value>.*?)\2""", re.S)
# These say what the elements are, and so belong to the names.
_STRUCTURAL = re.compile(r"xmlns(:.*)?|xsi:.*")
_JSON_STRING = re.compile(r'"(?P<value>(?:[^"\\]++|\\.)*+)"(?P<key>\s*:)?', re.S)
_QUOTED_CELL = re.compile(r' *"((?:[^"]|"")*+)"')


class Value(NamedTuple):
    start: int
    end: int
    spelling: Spelling
    delimiter: str = ""  # of the table in which it is a cell without quotes


def may_hold(text: str, wanted: str) -> bool:
    """A quick test that spares most documents the search for their values."""
    escaping = (spellings.PLAIN, spellings.XML_TEXT, spellings.JSON, spellings.QUOTED_CELL)
    return any(wanted in spelling.read(text) for spelling in escaping)


def values_in(document: Parsed) -> Iterator[Value]:
    """In their order. The document is one that has been read as a record."""
    if document.xml is not None:
        return _in_xml(document.text)
    if document.json is not None:
        strings = (match for match in _JSON_STRING.finditer(document.text) if not match["key"])
        return (Value(*match.span("value"), spellings.JSON) for match in strings)
    return _in_keyed_text(document)


def _in_xml(text: str) -> Iterator[Value]:
    for part in _XML_PART.finditer(text):
        if part.lastgroup == "cdata":
            yield Value(*part.span("cdata"), spellings.CDATA)
        elif part.lastgroup == "text" and not part[0].isspace():
            yield Value(*part.span(), spellings.XML_TEXT)
        elif part.lastgroup == "tag" and "=" in part[0]:
            for attribute in _ATTRIBUTE.finditer(text, *part.span()):
                if not _STRUCTURAL.fullmatch(attribute["name"]):
                    yield Value(*attribute.span("value"), spellings.XML_ATTRIBUTE)


def _in_keyed_text(document: Parsed) -> Iterator[Value]:
    syntax, text = syntax_of(document), document.text
    for start, end in syntax.spans():
        if not isinstance(syntax, Table):
            yield Value(start, end, spellings.PLAIN)
        elif quoted := _QUOTED_CELL.match(text, start, end):
            yield Value(*quoted.span(1), spellings.QUOTED_CELL)
        else:
            end = start + len(text[start:end].rstrip("\r"))
            yield Value(start, end, spellings.PLAIN, syntax.delimiter)
