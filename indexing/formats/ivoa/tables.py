"""Tables with the item names as headings and a row per object, and CSV or TSV files of them."""

import csv
import io
from collections.abc import Iterator, Sequence
from itertools import chain, islice, zip_longest

from indexing.findings import Refusal
from indexing.formats.ivoa import plain_text
from indexing.formats.ivoa.items import ITEMS, describes_an_object, item_name
from indexing.formats.ivoa.keyed import Entry, read_entries
from indexing.formats.reader import Parsed, Reader, Reading
from indexing.formats.report import Cell
from indexing.limits import LIMITS

Row = tuple[int, Sequence[str]]  # its line, and its cells

_ROWS_ABOVE_HEADINGS = 30
_DELIMITERS = ",;\t|"
_HEAD = 16_384
_END = "\uffff"
_NUMBERS = {item.name for item in ITEMS.values() if item.unit is not None}


def entries(rows: Iterator[Row], *, decimal_commas: bool = False) -> Iterator[Entry | Refusal]:
    """The objects under the headings; none if this is some other table."""
    headings, rows = find_headings(rows)
    for line, row in rows if headings else ():
        texts = [text.strip() for text in row]
        if not any(texts) or texts[0].startswith("# ") or texts == headings:
            continue
        if any(texts[len(headings) :]):
            cause = "put quotes around values that hold the separator, and a heading on each column"
            yield Refusal(f"the row has more cells than there are headings; {cause}", line)
            continue
        cells = _cells(headings, texts, line)
        if decimal_commas:
            cells = [_with_decimal_point(cell) for cell in cells]
        yield Entry(cells, plain_text.write(cells), line)


def find_headings(rows: Iterator[Row]) -> tuple[list[str], Iterator[Row]]:
    """The row of item names, and the rows below it."""
    top = list(islice(rows, _ROWS_ABOVE_HEADINGS))
    for index, (line, row) in enumerate(top):
        below = next((cells for _, cells in top[index + 1 :] if any(cells)), [])
        headings = [text.strip() for text in row]
        if describes_an_object(_cells(headings, below, line)):
            return headings, chain(top[index + 1 :], rows)
    return [], rows


def _cells(headings: Sequence[str], texts: Sequence[str], line: int) -> list[Cell]:
    columns = enumerate(zip_longest(headings, texts, fillvalue=""), start=1)
    return [
        Cell(heading or f"Column {number}", text, line)
        for number, (heading, text) in columns
        if heading or text
    ]


def _with_decimal_point(cell: Cell) -> Cell:
    if item_name(cell.name) in _NUMBERS:
        return cell._replace(value=cell.value.replace(",", "."))
    return cell


def rows_in(text: str, delimiter: str) -> Iterator[Row]:
    """The last row holds a mark of ours, alone unless a quotation that is never closed took it."""
    csv.field_size_limit(max(csv.field_size_limit(), LIMITS.file_bytes + len(_END) + 1))
    lines = io.StringIO(f"{text}\n{_END}", newline=None)
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    line = 1
    for row in reader:
        yield line, row
        line = reader.line_num + 1


def delimiter_of(parsed: Parsed) -> str | None:
    head = parsed.text[:_HEAD]
    if parsed.xml is not None or parsed.json is not None:
        return None
    if "title" not in head.lower() and "identifier" not in head.lower():
        return None
    return next((mark for mark in _DELIMITERS if find_headings(rows_in(head, mark))[0]), None)


def _read(parsed: Parsed) -> Iterator[Reading | Refusal]:
    delimiter = delimiter_of(parsed) or ","
    *rows, (line, last) = rows_in(parsed.text, delimiter)
    # Spreadsheets part cells with semicolons where the comma is the decimal mark.
    found = list(entries(iter(rows), decimal_commas=delimiter == ";"))
    if last != [_END]:
        found.append(Refusal("a quotation mark is never closed, so the rest cannot be read", line))
    return read_entries(found, parsed.data)


READER = Reader(lambda parsed: delimiter_of(parsed) is not None, _read)
