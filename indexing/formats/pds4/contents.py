"""The files of a product, and the table fields and arrays in them."""

from collections.abc import Iterator

from indexing.findings import Code
from indexing.formats.pds4.terms import OBJECT_FORMATS, STANDARD_FORMATS
from indexing.formats.pds4.values import text, texts
from indexing.formats.report import Report
from indexing.formats.xml import Node
from indexing.names import version_key
from indexing.record import AccessPoint, DataFile, Kind, Protocol, Record, Variable

_STANDARD = "document_standard_id|parsing_standard_id|encoding_standard_id|external_standard_id"
_FIELDS = ("Field_Character", "Field_Delimited", "Field_Binary", "Field_Bit")
_FILLS = "missing_constant|invalid_constant|unknown_constant|not_applicable_constant|error_constant"
_PLAIN_FORMATS = {"ASCII", "Text"}


def read(root: Node, record: Record, report: Report) -> None:
    for area in root:
        if area.name.startswith("File_Area"):
            report.require(area, "File/file_name")
            for file in area.all("File"):
                _add_file(file, _area_format(area), record, report)
            record.variables += _variables(area)
    for file in root.descendants("Document_File"):
        _add_file(file, _standard_format(file), record, report)


def _add_file(file: Node, file_format: str, record: Record, report: Report) -> None:
    if not (name := file.text("file_name")):
        return
    folder = file.text("directory_path_name").strip("/")
    checksum = text(file, "md5_checksum").lower()
    record.files.append(
        DataFile(
            f"{folder}/{name}" if folder else name,
            _size(file.first("file_size"), report),
            checksum,
            "MD5" if checksum else "",
            file_format,
            text(file, "comment"),
        )
    )
    record.access += [AccessPoint(url, Protocol.HTTP, name) for url in texts(file, "file_URL")]
    # A bundle's read-me and a collection's inventory say nothing of the format of its data.
    if file_format and record.kind is not Kind.DATASET:
        record.formats.append(file_format)


def _size(node: Node | None, report: Report) -> int | None:
    size = report.number(node)
    if node is not None and size is not None and (size < 0 or not size.is_integer()):
        report.warn(Code.VALUE, node, f"“{node.value[:100]}” is not a count of bytes; correct it")
        return None
    return None if size is None else int(size)


def _area_format(area: Node) -> str:
    """A FITS or CDF header names the file's format; a plain one only heads a table."""
    header = next(map(_standard_format, area.all("Header")), "")
    if header and header not in _PLAIN_FORMATS:
        return header
    for node in area:
        layout = OBJECT_FORMATS.get("Array" if node.name.startswith("Array") else node.name, "")
        if node.name != "Header" and (found := layout or _standard_format(node)):
            return found
    return header


def _standard_format(node: Node) -> str:
    standard = text(node, _STANDARD)
    starts = STANDARD_FORMATS.items()
    return next((name for start, name in starts if standard.upper().startswith(start)), standard)


def _variables(area: Node) -> Iterator[Variable]:
    file_name = area.text("File/file_name")
    for node in area:
        name = text(node, "name|local_identifier")
        if node.name.startswith("Table"):
            for field in node.descendants(*_FIELDS):
                if field_name := field.text("name"):
                    yield _variable(field_name, field, field, name or file_name)
        elif node.name.startswith("Array"):
            element = node.first("Element_Array") or node
            yield _variable(name or node.name.replace("_", " "), node, element, file_name)


def _variable(name: str, node: Node, element: Node, group: str) -> Variable:
    axes = sorted(node.all("Axis_Array"), key=lambda a: version_key(a.text("sequence_number")))
    return Variable(
        name,
        description=text(node, "description"),
        units=text(element, "unit"),
        group=group,
        data_type=text(element, "data_type"),
        fill_value=", ".join(dict.fromkeys(node.texts(f"Special_Constants/{_FILLS}"))),
        valid_min=text(node, "Special_Constants/valid_minimum"),
        valid_max=text(node, "Special_Constants/valid_maximum"),
        shape=" × ".join(axis.text("elements") for axis in axes),
    )
