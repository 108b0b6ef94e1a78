"""The table's items as the keys of a JSON object, or of each object in a list."""

import json
from collections.abc import Iterator
from typing import Any

from indexing.findings import Refusal
from indexing.formats.ivoa.items import describes_an_object, item_name
from indexing.formats.ivoa.keyed import Entry, Listed, read_entries
from indexing.formats.reader import Parsed, Reader, Reading
from indexing.formats.report import Cell

_OBJECTS_TRIED = 20


def _recognises(parsed: Parsed) -> bool:
    tried = objects_in(parsed.json)[:_OBJECTS_TRIED]
    return any(describes_an_object(list(cells_in(o))) for o in tried if isinstance(o, dict))


def _read(parsed: Parsed) -> Iterator[Reading | Refusal]:
    objects = objects_in(parsed.json)
    entries = map(_entry, objects)
    for number, result in enumerate(read_entries(entries, parsed.data), start=1):
        if isinstance(result, Refusal) and len(objects) > 1:
            # JSON values have no line numbers, so their place in the list stands in.
            yield Refusal(f"item {number} of the list: {result}", code=result.code)
        else:
            yield result


def objects_in(value: Any) -> list[Any]:
    """The list may also be a member of an object that names no item itself."""
    if isinstance(value, dict) and not any(item_name(key) == "Identifier" for key in value):
        for key, member in value.items():
            if isinstance(member, list) and member and not item_name(key):
                return member if isinstance(member[0], dict) else [value]
    return value if isinstance(value, list) else [value]


def _entry(value: Any) -> Entry | Refusal:
    if not isinstance(value, dict):
        return Refusal("it is not a JSON object")
    return Entry(list(cells_in(value)), json.dumps(value, ensure_ascii=False, indent=2).encode())


def member_name(outer: str, key: str) -> str:
    """Nested objects spell dotted names, or group items under the table's headings."""
    dotted = f"{outer[:100]}.{key}" if outer else key
    under_heading = item_name(key) and not item_name(outer) and not item_name(dotted)
    return key if under_heading else dotted


def cells_in(value: Any, name: str = "", cell: type[Cell] = Cell) -> Iterator[Cell]:
    if isinstance(value, dict):
        for key, member in value.items():
            yield from cells_in(member, member_name(name, key))
    elif isinstance(value, list):
        for member in value or [None]:
            yield from cells_in(member, name, Listed)
    else:
        yield cell(name, "" if value is None else str(value))


READER = Reader(_recognises, _read)
