"""A DIF entry as a Record."""

from collections.abc import Iterator
from datetime import datetime

from indexing.findings import Code
from indexing.formats.dif import coverage, credit
from indexing.formats.geo import parts
from indexing.formats.geo.blocks import Block
from indexing.formats.geo.crosswalk import (
    LOCATION_LEVELS,
    LOCATIONS,
    OBSOLETE,
    PROGRESS,
    SCIENCE_KEYWORDS,
    SCIENCE_LEVELS,
    language_tag,
    protocol_of,
)
from indexing.formats.geo.privacy import quotes_restriction
from indexing.formats.reader import Parsed, Reading
from indexing.formats.report import Report
from indexing.names import name_key
from indexing.record import (
    AccessPoint,
    Change,
    Detail,
    Keyword,
    Kind,
    Licence,
    Quality,
    Record,
    Reference,
    Relation,
    Visibility,
    WebLink,
)
from indexing.vocab.terms import ISO_TOPICS

_REQUIRED = ("Entry_Title", "Parameters|Science_Keywords", "Data_Center|Organization", "Summary")
_PUBLIC, _PRIVATE = {"false", "no", "0"}, {"true", "yes", "1"}
_ASSOCIATIONS = {
    "parent": Relation.PART_OF,
    "child": Relation.HAS_PART,
    "input": Relation.DERIVED_FROM,
}
_ACCESS_TYPES = {"getdata", "getservice", "useserviceapi", "getcapabilities"}
_DISCIPLINE_LEVELS = ("Discipline_Name", "Subdiscipline", "Detailed_Subdiscipline")
_DETAILS = {
    "Summary/Purpose": "Purpose",
    "Version_Description": "Version description",
    "Originating_Center": "Originating centre",
    "Collection_Data_Type": "Collection data type",
    "Data_Maturity": "Data maturity",
    "Distribution/Distribution_Media": "Distribution medium",
    "Distribution/Distribution_Size": "Size",
    "Distribution/Fees": "Fees",
    "File_Naming_Convention/Convention": "File names",
}
_INSTRUMENT_DETAILS = {"Technique": "Technique", "OperationalMode": "Instrument mode"}


def recognises(parsed: Parsed) -> bool:
    return parsed.xml is not None and parsed.xml.name == "DIF"


def read(parsed: Parsed) -> Iterator[Reading]:
    assert parsed.xml is not None
    root, report = Block(parsed.xml), Report()
    if not (identifier := _identifier(root)):
        raise root.unidentified("Entry_ID")
    report.require(root.node, *_REQUIRED)
    record = Record(
        id=identifier,
        standard="dif",
        kind=Kind.DATASET,
        title=root.text("Entry_Title") or identifier,
        type="Collection",
        version=root.text("Entry_ID/Version"),
        visibility=_visibility(root, report),
        authority=root.text("Originating_Metadata_Node") or root.text(credit.SHORT_NAME),
        alternate_names=[name for name in root.texts("Entry_ID/Short_Name") if name != identifier],
        alternate_ids=root.texts("Other_Identifiers/Identifier"),
        created=_date(root, "DIF_Creation_Date", "Metadata_Creation", report),
        modified=_date(root, "Last_DIF_Revision_Date", "Metadata_Last_Revision", report),
        status=report.choice(root.cell("Data_Set_Progress|Dataset_Progress"), PROGRESS) or "",
        history=[Change(note=note) for note in [root.paragraphs("DIF_Revision_History")] if note],
        licences=[
            Licence(name=block.text("Title"), url=block.text("URL"))
            for block in root.blocks("Use_Constraints/License_URL")
            if block.text("Title|URL")
        ],
        access_constraints=_text_or(root, "Access_Constraints", "Description"),
        use_constraints=_text_or(root, "Use_Constraints", "Description|License_Text"),
        description=_text_or(root, "Summary", "Abstract"),
        language=language_tag(root.text("Data_Set_Language|Dataset_Language")),
        keywords=parts.distinct_keywords(_keywords(root)),
        iso_topics=report.choices(root.cells("ISO_Topic_Category"), ISO_TOPICS),
        processing_levels=root.texts("Product_Level_Id"),
        formats=root.texts("Distribution/Distribution_Format"),
        collections=root.texts("IDN_Node/Short_Name"),
        details=root.details(_DETAILS) + _named_values(root, "Additional_Attributes"),
        references=parts.distinct_references([*_sources(root), *_associations(root)]),
        quality=Quality(statement=text) if (text := root.paragraphs("Quality")) else None,
    )
    record.deprecated = record.status == OBSOLETE
    record.licences = record.licences or parts.licences_in(record.use_constraints)
    _add_addresses(record, root)
    coverage.add(record, root, report)
    credit.add(record, root, report)
    yield Reading(record, report.findings, parsed.data)


def _identifier(holder: Block) -> str:
    entry = holder.block("Entry_ID")
    if not entry.node.all("Short_Name|Version"):
        return holder.text("Entry_ID")
    name, version = entry.text("Short_Name"), entry.text("Version")
    return f"{name}_{version}" if name and version else name


def _visibility(root: Block, report: Report) -> Visibility:
    """Only a plain "False" publishes a record that says whether it is private."""
    hidden = any(quotes_restriction(text) for text in root.texts("Access_Constraints"))
    for flag in parts.children_named(root.node, "Private"):
        hidden |= flag.value != "" and name_key(flag.value) not in _PUBLIC
        if flag.value and name_key(flag.value) not in _PUBLIC | _PRIVATE:
            message = f"“{flag.value[:100]}” hides the record; write True or False"
            report.warn(Code.VOCABULARY, flag, message)
    return Visibility.HIDDEN if hidden else Visibility.PUBLIC


def _date(root: Block, old_name: str, name: str, report: Report) -> datetime | None:
    return report.moment(parts.dated(root.cell(old_name) or root.cell(f"Metadata_Dates/{name}")))


def _text_or(root: Block, name: str, children: str) -> str:
    """The text of an element that later versions divide into children."""
    block = root.block(name)
    return block.paragraphs(children) or block.own_text


def _keywords(root: Block) -> Iterator[Keyword]:
    for block in root.blocks("Parameters|Science_Keywords"):
        yield parts.keyword(map(block.text, SCIENCE_LEVELS), SCIENCE_KEYWORDS)
    for block in root.blocks("Location"):
        yield parts.keyword(map(block.text, LOCATION_LEVELS), LOCATIONS)
    for text in root.texts("Keyword|Ancillary_Keyword"):
        yield parts.keyword(parts.terms(text))
    for block in root.blocks("Discipline"):
        yield parts.keyword(parts.terms(">".join(map(block.text, _DISCIPLINE_LEVELS))))


def _sources(root: Block) -> Iterator[Reference]:
    for block in root.blocks("Source_Name|Platform"):
        yield _named(Relation.PLATFORM, block, {"Type": "Platform type"})
    for path in ("Sensor_Name", "Platform/Instrument", "Platform/Instrument/Sensor"):
        for block in root.blocks(path):
            yield _named(Relation.INSTRUMENT, block, _INSTRUMENT_DETAILS)


def _named(relation: Relation, block: Block, labels: dict[str, str]) -> Reference:
    names = block.text("Short_Name"), block.text("Long_Name")
    reference = parts.named(relation, *names, block.node.line)
    reference.details = block.details(labels) + _named_values(block, "Characteristics")
    return reference


def _named_values(holder: Block, path: str) -> list[Detail]:
    return [
        Detail(block.text("Name"), " ".join(block.texts("Value|Unit|ParameterUnitsOfMeasure")))
        for block in holder.blocks(path)
        if block.text("Name") and block.text("Value")
    ]


def _associations(root: Block) -> Iterator[Reference]:
    for cell in root.cells("Parent_DIF"):
        yield Reference(Relation.PART_OF, target=cell.value, line=cell.line)
    for block in root.blocks("Metadata_Association"):
        relation = _ASSOCIATIONS.get(name_key(block.text("Type")), Relation.RELATED)
        note = block.text("Description")
        yield Reference(relation, target=_identifier(block), note=note, line=block.node.line)


def _add_addresses(record: Record, root: Block) -> None:
    for block in root.blocks("Related_URL"):
        content, urls = block.block("URL_Content_Type"), block.texts("URL")
        kind, subtype = content.label("Type"), content.label("Subtype")
        name, labels = block.label("Title") or subtype, (kind, subtype, block.label("Protocol"))
        description = block.label("Description") if len(urls) > 1 else block.text("Description")
        for url in urls:
            if name_key(kind) in _ACCESS_TYPES and (protocol := protocol_of(url, *labels)):
                record.access.append(AccessPoint(url, protocol, name, description))
            else:
                record.links.append(WebLink(url, name, description, kind.capitalize()))
    for block in root.blocks("Multimedia_Sample"):
        if url := block.text("URL"):
            caption = block.text("Caption|File")
            record.links.append(WebLink(url, caption, block.text("Description"), "Preview"))
