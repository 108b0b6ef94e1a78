"""Finding the line of the user's file that a schema violation is on."""

import json
import re
from collections.abc import Iterable, Iterator
from functools import lru_cache

from lxml import etree

from indexing.formats.files import parse
from indexing.formats.reader import Parsed
from indexing.formats.xml import Element

_PUNCTUATION = re.compile(r"[\s,:]*")
_DECODER = json.JSONDecoder(strict=False)

Fingerprint = tuple[str, int]


def json_line(text: str, path: Iterable[str | int]) -> int:
    """The line on which the value at the path starts."""
    position = _next_token(text, 0)
    for step in path:
        position = next((at for key, at in _members(text, position) if key == step), position)
    return text.count("\n", 0, position) + 1


def _members(text: str, start: int) -> Iterator[tuple[str | int, int]]:
    """The key or index of each member of the object or array, and where its value starts."""
    position, index = _next_token(text, start + 1), 0
    while text[start] in "[{" and text[position] not in "]}":
        key: str | int = index
        if text[start] == "{":
            key, position = _decode(text, position)
        yield key, position
        position, index = _decode(text, position)[1], index + 1


def _decode(text: str, position: int) -> tuple[str, int]:
    value, end = _DECODER.raw_decode(text, position)
    return value, _next_token(text, end)


def _next_token(text: str, position: int) -> int:
    skipped = _PUNCTUATION.match(text, position)
    return skipped.end() if skipped else position


def lines_in_file(record: Parsed, data: bytes) -> dict[int | None, int | None]:
    """From the lines of an XML record that was cut out of a file to the lines of that file."""
    if record.xml is None:
        return {}
    pairs = _counterparts(record.xml.element, _elements(data))
    return {cut.sourceline: whole.sourceline for cut, whole in reversed(list(pairs))}


def _counterparts(
    element: Element, in_file: dict[Fingerprint, Element]
) -> Iterator[tuple[Element, Element]]:
    if (same := in_file.get(_fingerprint(element))) is not None:
        yield from zip(element.iter(etree.Element), same.iter(etree.Element), strict=False)
    else:
        for child in element.iterchildren(etree.Element):
            yield from _counterparts(child, in_file)


@lru_cache(maxsize=1)
def _elements(data: bytes) -> dict[Fingerprint, Element]:
    root = parse("", data)[0].xml
    return {_fingerprint(e): e for e in root.element.iter(etree.Element)} if root else {}


def _fingerprint(element: Element) -> Fingerprint:
    return etree.QName(element).localname, hash("".join(element.itertext()))
