"""An MD_Metadata or MI_Metadata element as a Record."""

from collections.abc import Iterator

from indexing.findings import Refusal
from indexing.formats.geo import parts
from indexing.formats.geo.crosswalk import OBSOLETE, PROGRESS, language_tag
from indexing.formats.geo.privacy import quotes_restriction
from indexing.formats.iso19139 import (
    access,
    credit,
    extents,
    iso19115_3,
    keywords,
    links,
    translations,
)
from indexing.formats.iso19139.objects import Object
from indexing.formats.iso19139.references import references
from indexing.formats.reader import Parsed, Reading
from indexing.formats.report import Report
from indexing.formats.xml import Node, standalone
from indexing.names import name_key
from indexing.record import (
    Detail,
    Kind,
    Quality,
    Range,
    Record,
    Variable,
    Visibility,
)

_RECORDS = ("MD_Metadata", "MI_Metadata")
_AGGREGATES = ("DS_Series", "DS_DataSet")
_GRANULE = "GranuleUR"
# NASA adds identification blocks that each carry one value, and have its name as their title.
_BOOKKEEPING = {_GRANULE, "DataSetId", "InsertTime", "UpdateTime", "DIFID", "RestrictionFlag"}
_FILE_LEVELS = ("granule", "data granule", "file", "data file", "scene", "tile")
_KINDS = {
    "service": Kind.SERVICE,
    "software": Kind.SOFTWARE,
    "tile": Kind.FILE,
    "document": Kind.DOCUMENT,
}
_KEEPERS = ("pointOfContact", "custodian", "publisher", "distributor")
_CLASSIFIED = {"restricted", "confidential", "secret", "topsecret"}
_DETAILS = {
    "purpose": "Purpose",
    "supplementalInformation": "Supplemental information",
    "spatialRepresentationType": "Spatial representation",
    "spatialResolution/equivalentScale/denominator": "Scale denominator",
    "resourceMaintenance/maintenanceAndUpdateFrequency": "Update frequency",
    "environmentDescription": "Processing environment",
    "extent/description": "Extent",
    "extent/verticalElement/minimumValue": "Vertical minimum",
    "extent/verticalElement/maximumValue": "Vertical maximum",
    "extent/verticalElement/verticalCRSId/referenceSystemIdentifier/description": "Vertical system",
    "resourceMaintenance/maintenanceNote": "Maintenance",
}
_REFERENCE_SYSTEM = {"referenceSystemInfo/referenceSystemIdentifier/code": "Reference system"}
_WAVELENGTH_UNITS = {"nm", "um", "µm", "μm", "nanometre", "nanometer", "micrometre", "micrometer"}


def recognises(parsed: Parsed) -> bool:
    return parsed.xml is not None and (_is_record(parsed.xml) or parsed.xml.name in _AGGREGATES)


def read(parsed: Parsed) -> Iterator[Reading | Refusal]:
    assert parsed.xml is not None
    if not (nodes := list(_records_in(parsed.xml))):
        raise Object(parsed.xml).unidentified("MD_Metadata")
    for node in nodes:
        is_newer = iso19115_3.is_used_by(node)
        metadata, report = Object(iso19115_3.translated(node) if is_newer else node), Report()
        if identifier := metadata.text("fileIdentifier"):
            original = parsed.data if len(nodes) == 1 else standalone(node.element)
            record = _record(identifier, metadata, report)
            findings = report.findings
            yield Reading(record, iso19115_3.reworded(findings) if is_newer else findings, original)
        else:
            yield metadata.unidentified("metadataIdentifier" if is_newer else "fileIdentifier")


def _is_record(node: Node) -> bool:
    """National profiles rename the root, as in CHE_MD_Metadata."""
    return node.name.endswith(_RECORDS) or Object(node).iso_class in _RECORDS


def _records_in(node: Node) -> Iterator[Node]:
    if _is_record(node):
        yield node
    else:
        for child in node:
            yield from _records_in(child)


def _record(identifier: str, metadata: Object, report: Report) -> Record:
    blocks = metadata.blocks("identificationInfo")
    main = min(blocks, key=_rank, default=metadata.block("identificationInfo"))
    titled = [b for b in blocks if b is not main and b.text("citation/title") not in _BOOKKEEPING]
    described = [main, *titled]
    report.require(metadata.node, "dateStamp", "identificationInfo")
    for path in ("citation/title", "abstract") if blocks else ():
        if not main.text(path):
            report.missing(main.node, path)
    status = report.choice(main.cell("status"), PROGRESS) or ""
    record = Record(
        id=identifier,
        standard="iso19139",
        kind=_kind(metadata, main),
        title=main.text("citation/title") or identifier,
        type=metadata.text("hierarchyLevel").capitalize() or "Dataset",
        version=main.text("citation/edition"),
        visibility=Visibility.HIDDEN if _is_hidden(metadata) else Visibility.PUBLIC,
        authority=_authority(metadata),
        alternate_names=main.texts("citation/alternateTitle"),
        modified=report.moment(metadata.cell("dateStamp")),
        status=status,
        deprecated=status == OBSOLETE,
        acknowledgement=main.paragraphs("credit"),
        description="" if main.text("abstract") in _BOOKKEEPING else main.paragraphs("abstract"),
        language=language_tag(main.text("language") or metadata.text("language")),
        processing_levels=main.texts("processingLevel/code")
        or metadata.texts("contentInfo/processingLevelCode/code"),
        details=list(_details(metadata, main)),
        references=list(references(metadata, main)),
        variables=list(_variables(metadata)),
        quality=_quality(metadata),
    )
    extents.add(record, blocks, report, extents.reference_system(metadata))
    keywords.add(record, metadata, described, report)
    credit.add(record, metadata, described, report)
    translations.add(record, metadata, main)
    links.add(record, metadata, described, report)
    access.add(record, metadata, described)
    record.references = parts.distinct_references(record.references)
    return record


def _rank(block: Object) -> tuple[bool, bool, bool]:
    """Lowest for the identification block that describes the resource itself."""
    title = block.text("citation/title")
    return not title, title in _BOOKKEEPING, _is_service(block)


def _is_service(block: Object) -> bool:
    return block.iso_class.endswith("SV_ServiceIdentification")


def _kind(metadata: Object, main: Object) -> Kind:
    if _GRANULE in metadata.texts("identificationInfo/abstract|purpose"):
        return Kind.FILE
    if any(name.lower() in _FILE_LEVELS for name in metadata.texts("hierarchyLevelName")):
        return Kind.FILE
    level = metadata.text("hierarchyLevel").lower()
    return _KINDS.get(level, Kind.SERVICE if _is_service(main) else Kind.DATASET)


def _authority(metadata: Object) -> str:
    """Some records list funders and owners among the contacts for their metadata."""
    contacts = sorted(metadata.blocks("contact"), key=lambda c: c.text("role") not in _KEEPERS)
    return next(filter(None, (contact.text("organisationName") for contact in contacts)), "")


def _is_hidden(metadata: Object) -> bool:
    classes = metadata.texts("metadataConstraints/classification")
    statements = metadata.texts("metadataConstraints/otherConstraints|useLimitation")
    statements += metadata.texts("identificationInfo/resourceConstraints/otherConstraints")
    is_classified = any(name_key(name) in _CLASSIFIED for name in classes)
    return is_classified or any(map(quotes_restriction, statements))


def _details(metadata: Object, main: Object) -> Iterator[Detail]:
    yield from (detail for detail in main.details(_DETAILS) if detail.value not in _BOOKKEEPING)
    for distance in main.blocks("spatialResolution/distance"):
        if amount := distance.node.value:
            unit = distance.node.attribute("uom").rpartition("#")[2]
            yield Detail("Spatial resolution", f"{amount} {unit}".strip())
    yield from metadata.details(_REFERENCE_SYSTEM)


def _variables(metadata: Object) -> Iterator[Variable]:
    for band in metadata.blocks("contentInfo/dimension"):
        if name := band.text("sequenceIdentifier/aName"):
            units = band.block("units").node.text("identifier|name")
            data_type = band.text("sequenceIdentifier/attributeType/aName")
            variable = Variable(name, "", band.text("descriptor"), units, data_type=data_type)
            low, high = band.text("minValue"), band.text("maxValue")
            # ISO means a band's wavelengths by these, but many give the range of its values.
            if (low or high) and (units in _WAVELENGTH_UNITS or band.text("peakResponse")):
                variable.ranges = (Range("Wavelength", low, high, units),)
            else:
                variable.valid_min, variable.valid_max = low, high
            yield variable


def _quality(metadata: Object) -> Quality | None:
    quality = Quality(
        statement=metadata.paragraphs("dataQualityInfo/report/evaluationMethodDescription"),
        lineage=metadata.paragraphs("dataQualityInfo/lineage/statement")
        or metadata.paragraphs("dataQualityInfo/lineage/processStep|source/description"),
    )
    return None if quality == Quality() else quality
