"""Objects whose values stand under the table's item names, in JSON, text or a row of a table."""

import re
from collections.abc import Iterable, Iterator, Sequence
from datetime import UTC, datetime, timedelta
from difflib import get_close_matches
from functools import lru_cache
from typing import NamedTuple

from indexing.findings import Code, Refusal
from indexing.formats.ivoa.items import ITEMS, REQUIRED, is_placeholder, item_name
from indexing.formats.ivoa.mapping import Values, to_record
from indexing.formats.reader import Reading
from indexing.formats.report import Cell, Report
from indexing.formats.text import one_line, without_controls
from indexing.record import Detail
from indexing.times import DAY, iso_time

_QUOTED = re.compile(r'"([^"]*)"')
_DATES = ("Date", "Coverage.Temporal.StartTime", "Coverage.Temporal.StopTime")
# From 1927 to 2036. Four digits are a year, and from 50000 on a number is likelier to be an MJD.
_SERIAL_DATE = re.compile(r"[1-4]\d{4}(?:[.,]\d{1,20})?", re.A)
_SERIAL_ZERO = datetime(1899, 12, 30, tzinfo=UTC)


class Listed(Cell):
    """One value of a list that the file itself has parted, so it is not split again."""


class Entry(NamedTuple):
    """One object as the file has it, and as a document of its own."""

    cells: Sequence[Cell]
    original: bytes
    line: int | None = None


def read_entries(
    entries: Iterable[Entry | Refusal], file: bytes | None
) -> Iterator[Reading | Refusal]:
    """An only object keeps the `file` as its original, if one is given."""
    listed = list(entries)
    for entry in listed:
        if isinstance(entry, Refusal):
            yield entry
            continue
        try:
            yield _read(entry._replace(original=file) if file and len(listed) == 1 else entry)
        except Refusal as refusal:
            yield refusal


def _read(entry: Entry) -> Reading:
    report = Report()
    cells = [_dated(cell, report) for given in entry.cells for cell in values_in(given)]
    values = Values(cells, entry.line)
    values.require(REQUIRED, report)
    record = to_record(values, report)
    for cell in cells:
        if cell.name not in ITEMS and not is_placeholder(cell.value):
            record.details.append(Detail(cell.name, one_line(cell.value)))
            if meant := _nearly(cell.name[:100]):
                report.warn(
                    Code.VOCABULARY, cell, f"no item has this name; did you mean “{meant}”?"
                )
    return Reading(record, report.findings, entry.original)


def _dated(cell: Cell, report: Report) -> Cell:
    """A spreadsheet gives a date as a count of days where the cell has lost its format."""
    if cell.name not in _DATES or not _SERIAL_DATE.fullmatch(cell.value):
        return cell
    seconds = round(float(cell.value.replace(",", ".")) * DAY)
    text = iso_time(_SERIAL_ZERO + timedelta(seconds=seconds)).removesuffix("T00:00:00Z")
    message = f"{cell.value} is read as a spreadsheet's date, {text}, and not as MJD; write it so"
    report.warn(Code.DATE, cell, message)
    return cell._replace(value=text)


def values_in(cell: Cell) -> list[Cell]:
    """The cell's values, tidied, under the proper name of its item."""
    name = item_name(cell.name) or one_line(without_controls(cell.name))
    lines = without_controls(cell.value).strip().splitlines()
    text = "\n".join(line.strip() for line in lines)
    if quoted := _QUOTED.fullmatch(text):
        text = quoted[1].strip()
    if name not in ITEMS or not ITEMS[name].several or isinstance(cell, Listed):
        return [Cell(name, text, cell.line)]
    separator = next((mark for mark in ";," if mark in text), "\n")
    return [Cell(name, part.strip(), cell.line) for part in text.split(separator)]


@lru_cache(maxsize=1_000)
def _nearly(name: str) -> str:
    return next(iter(get_close_matches(name, ITEMS, n=1, cutoff=0.85)), "")
