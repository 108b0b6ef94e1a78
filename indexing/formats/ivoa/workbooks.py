"""The sheets of an xlsx workbook as tables of objects."""

import io
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from contextlib import closing
from datetime import datetime, time

from indexing.findings import Code, Refusal
from indexing.formats.ivoa import tables
from indexing.formats.ivoa.keyed import Entry, read_entries
from indexing.formats.reader import Parsed, Reader, Reading
from indexing.limits import LIMITS

_COLUMNS = 256


class _Budget:
    """Cells share their texts and rows may be far apart, so a small file can hold a huge table."""

    def __init__(self) -> None:
        self._left = LIMITS.file_bytes

    def spend(self, size: int) -> None:
        self._left -= size
        if self._left < 0:
            message = f"the workbook expands to too many bytes: {LIMITS.describe('file_bytes')}"
            raise Refusal(message, code=Code.LIMIT)


def _recognises(parsed: Parsed) -> bool:
    return parsed.data.startswith(b"PK\x03\x04") and b"xl/workbook.xml" in parsed.data


def _read(parsed: Parsed) -> Iterator[Reading | Refusal]:
    try:
        _check_expansion(parsed.data)
        with warnings.catch_warnings(action="ignore"):  # about styles and other unread parts
            entries = list(_entries(parsed.data))
    except Refusal:
        raise
    except Exception as error:  # openpyxl lets any error of its zip and XML parsers through
        raise Refusal(f"the workbook is damaged ({error}); save it again as xlsx") from error
    # A workbook cannot be edited as text, so even an only row gets an original of its own.
    return read_entries(entries, None)


def _check_expansion(data: bytes) -> None:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        members = archive.infolist()
    if len(members) > LIMITS.archive_members:
        message = f"the workbook has too many parts: {LIMITS.describe('archive_members')}"
        raise Refusal(message, code=Code.LIMIT)
    _Budget().spend(sum(member.file_size for member in members))


def _entries(data: bytes) -> Iterator[Entry | Refusal]:
    import openpyxl  # slow to import, and seldom needed

    budget = _Budget()
    with closing(openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)) as book:
        for sheet in book.worksheets:
            sheet.reset_dimensions()  # the stated size may be wrong
            rows = sheet.iter_rows(max_col=_COLUMNS, values_only=True)
            yield from tables.entries(_rows(rows, budget))


def _rows(rows: Iterable[tuple[object, ...]], budget: _Budget) -> Iterator[tables.Row]:
    for number, row in enumerate(rows, start=1):
        texts = list(map(_text, row)) if any(row) else []
        budget.spend(32 + sum(map(len, texts)))
        yield number, texts


def _text(value: object) -> str:
    if isinstance(value, datetime):
        # A date cell is a midnight, but as an end it must run through its day.
        return (value.date() if value.time() == time.min else value).isoformat()
    return "" if value is None else str(value)


READER = Reader(_recognises, _read)
