"""The table's items as lines of `Name = value`."""

import re
from collections.abc import Iterable, Iterator

from indexing.findings import Refusal
from indexing.formats.ivoa.items import describes_an_object, item_name
from indexing.formats.ivoa.keyed import Entry, read_entries
from indexing.formats.reader import Parsed, Reader, Reading
from indexing.formats.report import Cell
from indexing.formats.text import one_line

_ASSIGNMENT = re.compile(r"([^=]{1,100})=(.*)")
_HEAD = 16_384
_OPENING_LINES = 3
# An object has each of these once, so a second one opens the next object.
_IDENTITY = {"Title", "ShortName", "Identifier"}


def write(cells: Iterable[Cell]) -> bytes:
    """The further lines of a value are indented."""
    lines = (
        f"{one_line(name.replace('=', ' ').replace('#', ' '))} = "
        + "\n    ".join(value.strip().splitlines())
        for name, value, _ in cells
        if value.strip()
    )
    return "".join(f"{line}\n" for line in lines).encode()


def _recognises(parsed: Parsed) -> bool:
    if parsed.xml is not None or parsed.json is not None:
        return False
    lines = (line.strip() for line in parsed.text[:_HEAD].splitlines())
    opening = [line for line in lines if line and not line.startswith("#")][:_OPENING_LINES]
    if not any((match := _ASSIGNMENT.match(line)) and item_name(match[1]) for line in opening):
        return False
    return any(map(describes_an_object, _objects(parsed.text)))


def _read(parsed: Parsed) -> Iterator[Reading | Refusal]:
    entries = (Entry(cells, write(cells), cells[0].line) for cells in _objects(parsed.text))
    return read_entries(entries, parsed.data)


def _objects(text: str) -> Iterator[list[Cell]]:
    cells: list[Cell] = []
    seen: set[str] = set()
    for cell in cells_in(text):
        if (item := item_name(cell.name)) in seen:
            yield cells
            cells, seen = [], set()
        if item in _IDENTITY:
            seen.add(item)
        cells.append(cell)
    yield cells


def cells_in(text: str) -> Iterator[Cell]:
    found: list[tuple[str, list[str], int]] = []
    margin = 0
    for number, line in enumerate(text.splitlines(), start=1):
        indent = len(line) - len(line.lstrip())
        match = _ASSIGNMENT.match(line.strip())
        if found and indent > margin + 1:
            found[-1][1].append(line)
        elif line.lstrip().startswith("#"):
            continue
        elif match:
            found.append((match[1].strip(), [match[2]], number))
            margin = indent
        elif found:
            found[-1][1].append(line)
    for name, lines, number in found:
        yield Cell(name, "\n".join(line.strip() for line in lines), number)


READER = Reader(_recognises, _read)
