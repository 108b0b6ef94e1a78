"""From a PDS4 label of any product class to a Record."""

import re
from collections.abc import Iterator

from indexing.findings import Code, Refusal
from indexing.formats.pds4 import (
    contents,
    credit,
    lids,
    observation,
    references,
    resolvers,
    subject,
    tables,
)
from indexing.formats.pds4.terms import CONTEXT_KINDS, PRODUCT_KINDS
from indexing.formats.pds4.values import prose, text, texts
from indexing.formats.reader import Parsed, Reading
from indexing.formats.report import Report
from indexing.formats.xml import Node
from indexing.record import Change, Kind, Record

_VERSION = re.compile(r"\d+\.\d+")
_REQUIRED = ("version_id", "title", "information_model_version", "product_class")
_REQUIRED_AREAS = {
    "Product_Bundle": ("Bundle", "Bundle_Member_Entry"),
    "Product_Collection": ("Collection", "File_Area_Inventory"),
    "Product_Observational": ("Observation_Area", "File_Area_Observational"),
    "Product_Document": ("Document",),
}
# Short codes such as "ICE" or "P8" also name unrelated things, so they must not merge platforms.
_LONGEST_CODE = 4


def recognises(parsed: Parsed) -> bool:
    root = parsed.xml
    if root is None or not root.name.startswith("Product"):
        return False
    return "/pds4/" in root.namespace or root.first("Identification_Area") is not None


def read(parsed: Parsed) -> Iterator[Reading]:
    root = parsed.xml
    assert root is not None
    identification = root.first("Identification_Area")
    if identification is None or not lids.bare(text(identification, "logical_identifier")):
        message = "the label has no Identification_Area/logical_identifier; add its LID"
        raise Refusal(message, (identification or root).line, Code.NO_IDENTIFIER)
    report = Report()
    report.require(identification, *_REQUIRED)
    report.require(root, *_REQUIRED_AREAS.get(root.name, ()))
    record = _identified(root, identification, report)
    record.description = prose(identification.all("Citation_Information/description"))
    _read_aliases(identification, record)
    _read_history(identification, record, report)
    subject.read(root, record, report)
    credit.read(root, record, report)
    for area in root.all("Observation_Area|Context_Area"):
        observation.read(area, record, report)
    contents.read(root, record, report)
    references.read(root, record, report)
    tables.read(root, parsed.companions, record, report)
    resolvers.add(record, text(root, "Data_Set_PDS3/data_set_id"))
    _drop_repeats(record)
    yield Reading(record, report.findings, parsed.data)


def _identified(root: Node, identification: Node, report: Report) -> Record:
    written = text(identification, "logical_identifier")
    lid = lids.bare(written)
    if not lids.is_lid(written):
        advice = "write it like urn:nasa:pds:bundle:collection, without a version"
        at = identification.all("logical_identifier")[0]
        report.warn(Code.VALUE, at, f"“{written[:100]}” is not a LID; {advice}")
    version = _version(identification.first("version_id"), report)
    archive = lids.archive(lid)
    return Record(
        id=lid,
        standard="pds4",
        kind=_kind(root),
        title=text(identification, "title") or lid,
        type=root.name,
        version=version,
        versioned=True,
        authority="pds4",
        alternate_ids=[f"{lid}::{version}"] if version else [],
        publisher=archive,
        providers=[archive] if archive else [],
    )


def _version(node: Node | None, report: Report) -> str:
    if node is None or not node.value:
        return ""
    if not _VERSION.fullmatch(node.value):
        report.warn(Code.VALUE, node, f"“{node.value[:100]}” is not a version; write it like 1.0")
    # A loosely written one, such as 2 or v1.1, still tells the versions of a product apart.
    return node.value if any(map(str.isdecimal, node.value)) else ""


def _kind(root: Node) -> Kind:
    if root.name == "Product_Context":
        return next((CONTEXT_KINDS[n.name] for n in root if n.name in CONTEXT_KINDS), Kind.OTHER)
    has_files = any(node.name.startswith("File_Area") for node in root)
    return PRODUCT_KINDS.get(root.name, Kind.FILE if has_files else Kind.OTHER)


def _read_aliases(identification: Node, record: Record) -> None:
    titles = texts(identification, "Alias_List/Alias/alternate_title")
    identifiers = texts(identification, "Alias_List/Alias/alternate_id")
    # Archives note a product's former LID under either element.
    former = [alias for alias in titles + identifiers if lids.is_lid(lids.bare(alias))]
    record.earlier_ids = [lid for lid in map(lids.bare, former) if lid != record.id]
    record.alternate_names = [title for title in titles if not lids.is_lid(lids.bare(title))]
    for identifier in identifiers:
        if not lids.is_lid(lids.bare(identifier)):
            is_name = record.type == "Product_Context" and len(identifier) > _LONGEST_CODE
            (record.alternate_names if is_name else record.alternate_ids).append(identifier)


def _read_history(identification: Node, record: Record, report: Report) -> None:
    record.history = [
        Change(
            report.moment(change.first("modification_date")),
            text(change, "description"),
            text(change, "version_id"),
        )
        for change in identification.all("Modification_History/Modification_Detail")
    ]
    if dates := [change.date for change in record.history if change.date]:
        record.created, record.modified = min(dates), max(dates)


def _drop_repeats(record: Record) -> None:
    """Labels say one thing in several areas."""
    record.alternate_names = [name for name in record.alternate_names if name != record.title]
    for field in (
        "alternate_names alternate_ids earlier_ids keywords wavebands processing_levels formats "
        "projects regions details"
    ).split():
        setattr(record, field, list(dict.fromkeys(getattr(record, field))))
