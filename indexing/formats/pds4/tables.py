"""The two tables beside a label that belong to its record: an inventory, and replaced LIDs."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from indexing.findings import Code, Refusal
from indexing.formats import xml
from indexing.formats.pds4 import lids
from indexing.formats.pds4.references import membership
from indexing.formats.report import Report
from indexing.formats.text import decode
from indexing.formats.xml import Node
from indexing.names import name_key
from indexing.record import Record, Reference

_HEAD_BYTES = 16_384
_MAY_NAME_A_TABLE = re.compile(r"File_Area_Inventory|(?i:(?:deprecated|superseded)[ _]?LID)")
# LIDs hold none of these, so the delimiter that the label declares need not be trusted.
_DELIMITER = re.compile(r"[,;|\t]")
_OLD_COLUMNS = {"deprecatedlid", "supersededlid"}
_NEW_COLUMNS = {"replacementlid", "newlid"}


class Replacements(NamedTuple):
    file_name: Node
    old_column: int
    new_column: int


def companions(data: bytes) -> list[str]:
    # Without its zero bytes, UTF-16 can be searched like ASCII.
    if b"Product_" not in data[:_HEAD_BYTES].replace(b"\0", b""):
        return []
    text = decode(data).text
    if not _MAY_NAME_A_TABLE.search(text):
        return []
    try:
        root = Node(xml.parse(text))
    except Refusal:
        return []  # Reading the label reports it.
    nodes = _inventories(root) + [table.file_name for table in _replacement_tables(root)]
    return [node.value for node in nodes if _is_beside(node.value)]


def read(root: Node, files: Mapping[str, bytes], record: Record, report: Report) -> None:
    for file_name in _inventories(root):
        record.references += _members(file_name, _rows(file_name, files, report), report)
    for table in _replacement_tables(root):
        record.redirects |= _redirects(table, _rows(table.file_name, files, report))


def _is_beside(name: str) -> bool:
    return bool(name.strip(".")) and "/" not in name and "\\" not in name


def _inventories(root: Node) -> list[Node]:
    return [node for node in root.all("File_Area_Inventory/File/file_name") if node.value]


def _replacement_tables(root: Node) -> Iterator[Replacements]:
    for area in root:
        fields = area.all("Table_Delimited/Record_Delimited/Field_Delimited")
        columns = [name_key(field.text("name")) for field in fields]
        old = [number for number, name in enumerate(columns) if name in _OLD_COLUMNS]
        new = [number for number, name in enumerate(columns) if name in _NEW_COLUMNS]
        if len(old) == len(new) == 1 and (file_name := area.first("File/file_name")):
            yield Replacements(file_name, old[0], new[0])


def _rows(file_name: Node, files: Mapping[str, bytes], report: Report) -> dict[int, list[str]]:
    """The cells of each line that is neither empty nor a comment, by line number."""
    if (data := files.get(file_name.value)) is None:
        message = f"“{file_name.value[:200]}” was not found; put it beside the label"
        report.warn(Code.MISSING, file_name, message)
        return {}
    rows = (
        [cell.strip().strip('"').strip() for cell in _DELIMITER.split(line)]
        for line in decode(data).text.splitlines()
    )
    numbered = enumerate(rows, start=1)
    return {number: row for number, row in numbered if any(row) and not row[0].startswith("#")}


def _members(file_name: Node, rows: Mapping[int, list[str]], report: Report) -> list[Reference]:
    members: dict[str, Reference] = {}
    unusable = []
    for number, row in rows.items():
        if lid := next(filter(lids.is_lid, map(lids.bare, row)), ""):
            members.setdefault(lid, membership(lid, row[0], file_name.line))
        else:
            unusable.append(number)
    if unusable:
        others = f" and {len(unusable) - 1:,} more" if len(unusable) > 1 else ""
        message = (
            f"no LID on line {unusable[0]}{others} of “{file_name.value}”; "
            "write each line like P,urn:nasa:pds:bundle:collection:product::1.0"
        )
        report.warn(Code.VALUE, file_name, message)
    return list(members.values())


def _redirects(table: Replacements, rows: Mapping[int, list[str]]) -> dict[str, str]:
    successors = defaultdict(set)
    for row in rows.values():
        if len(row) > max(table.old_column, table.new_column):
            old, new = lids.bare(row[table.old_column]), lids.bare(row[table.new_column])
            if old != new and lids.is_lid(old) and lids.is_lid(new):
                successors[old].add(new)
    # A product that was split into several has no one place to send a reader to.
    return {old: new.pop() for old, new in successors.items() if len(new) == 1}
