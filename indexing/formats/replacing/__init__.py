"""Replacing text in a document's values, and leaving every other byte as it is."""

from collections.abc import Iterator
from typing import NamedTuple

from indexing.findings import Refusal
from indexing.formats.editing.saving import encoding_of
from indexing.formats.files import parse
from indexing.formats.replacing.values import Value, may_hold, values_in
from indexing.formats.text import decode

_LOSSLESS = "surrogateescape"


class Replacement(NamedTuple):
    old: str
    new: str
    whole: bool = False  # only a value that is `old` and nothing else, but for spaces around it


class _Edit(NamedTuple):
    start: int
    end: int
    text: str


def replaced(data: bytes, replacement: Replacement, keep: str = "") -> bytes:
    """A value that is `keep` stays. Raises a Refusal if the encoding cannot hold the result."""
    text = decode(data).text
    if not may_hold(text, replacement.old):
        return data
    mark, encoding = encoding_of(data)
    edits = [
        edit
        for value in values_in(parse("", data)[0])
        for edit in _edits(text, value, replacement, keep, encoding)
    ]
    if not edits:
        return data
    try:
        # Like `text`, character for character, but bytes that were guessed at come back unchanged.
        exact = data[len(mark) :].decode(encoding, _LOSSLESS)
        result = mark + _spliced(exact, edits).encode(encoding, _LOSSLESS)
        if decode(result).text == _spliced(text, edits):
            return result
    except UnicodeError:
        pass
    raise Refusal(f"it could not stay in its encoding, {encoding}")


def _edits(
    text: str, value: Value, replacement: Replacement, keep: str, encoding: str
) -> Iterator[_Edit]:
    old, new, whole = replacement
    written = text[value.start : value.end]
    meant = value.spelling.read(written)
    if old not in meant or meant.strip() == keep or (whole and meant.strip() != old):
        return
    offsets, spelt = value.spelling.offsets(written), value.spelling.write(new, encoding)
    inside, found = [], meant.find(old)
    while found >= 0:
        inside.append(_Edit(offsets[found], offsets[found + len(old)], spelt))
        found = meant.find(old, found + len(old))
    if value.delimiter and (value.delimiter in new or '"' in new):
        cell = _spliced(written, inside).replace('"', '""')
        yield _Edit(value.start, value.end, f'"{cell}"')
    else:
        yield from (
            _Edit(value.start + start, value.start + end, spelt) for start, end, _ in inside
        )


def _spliced(text: str, edits: list[_Edit]) -> str:
    parts, position = [], 0
    for start, end, new in edits:
        parts += [text[position:start], new]
        position = end
    return "".join([*parts, text[position:]])
