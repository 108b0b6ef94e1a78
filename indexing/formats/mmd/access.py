"""Where a dataset can be had, and on what terms."""

from indexing.findings import Code
from indexing.formats.geo.blocks import Block
from indexing.formats.geo.crosswalk import protocol_of
from indexing.formats.mmd import terms
from indexing.formats.report import Cell, Report
from indexing.formats.storage_paths import names_storage
from indexing.record import AccessPoint, DataFile, Licence, Protocol, Record, WebLink

_LARGEST_FILE = 10**18


def add(record: Record, root: Block, report: Report) -> None:
    constraints = terms.kept_choices(root, "access_constraint", "access constraint", report)
    record.access_constraints = "\n\n".join(constraints)
    for constraint in root.blocks("use_constraint"):
        identifiers = terms.kept_choices(constraint, "identifier", "licence", report)
        licence = Licence(next(iter(identifiers), ""), url=constraint.text("resource"))
        if licence != Licence():
            record.licences.append(licence)
    old_text = root.block("use_constraint").own_text  # as before version 3
    record.use_constraints = root.paragraphs("use_constraint/license_text") or old_text

    points = (_access_point(block, report) for block in root.blocks("data_access"))
    record.access = [point for point in points if point.url]
    links = (_link(block, report) for block in root.blocks("related_information"))
    record.links += [link for link in links if link.url or link.description]
    files = (_file(block, report) for block in root.blocks("storage_information"))
    record.files = [file for file in files if file.name]
    record.formats = root.texts("storage_information/file_format")
    record.details += root.details({"storage_information/storage_expiry_date": "Stored until"})


def _access_point(block: Block, report: Report) -> AccessPoint:
    report.require(block.node, "type", "resource")
    url, kind = block.text("resource"), report.choice(block.cell("type"), terms.ACCESS_TYPES)
    protocol = terms.PROTOCOLS[kind] if kind else protocol_of(url, block.text("type"))
    return AccessPoint(
        url,
        protocol or Protocol.HTTP,
        name=block.text("name"),
        description=block.text("description"),
        keys=block.texts("wms_layers/wms_layer"),
    )


def _link(block: Block, report: Report) -> WebLink:
    kind = report.choice(block.cell("type"), terms.LISTS["related information type"]) or ""
    return WebLink(block.text("resource"), kind, block.text("description"), kind)


def _file(block: Block, report: Report) -> DataFile:
    checksum, location = "".join(block.text("checksum").split()), block.text("file_location")
    is_public = location and not names_storage("file_location", location)
    return DataFile(
        name=block.text("file_name"),
        size=_size(block, report),
        checksum=checksum,
        checksum_type=block.block("checksum").node.attribute("type").lower() if checksum else "",
        format=block.text("file_format"),
        description=f"Stored at {location}" if is_public else "",
    )


def _size(block: Block, report: Report) -> int | None:
    if (cell := block.cell("file_size")) is None or (amount := report.number(cell)) is None:
        return None
    node = block.block("file_size").node
    if not node.attribute("unit"):
        report.missing(node, "unit")
    unit = report.choice(Cell(node.name, node.attribute("unit"), node.line), terms.SIZE_UNITS)
    if unit is None:
        return None
    if not 0 <= (size := amount * terms.BYTES[unit]) <= _LARGEST_FILE:
        report.warn(Code.VALUE, cell, f"no file has {amount:g} {unit}; correct it")
        return None
    return round(size)
