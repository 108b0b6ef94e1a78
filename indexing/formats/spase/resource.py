"""One SPASE resource, of any type, as a Record."""

import re

from indexing.findings import Code
from indexing.formats.report import Report
from indexing.formats.spase import rules
from indexing.formats.spase.access import read_access
from indexing.formats.spase.coverage import read_coverage
from indexing.formats.spase.header import read_header, read_person
from indexing.formats.spase.parameters import read_variables
from indexing.formats.spase.part import Part
from indexing.formats.xml import Node
from indexing.record import Detail, Keyword, Kind, Record, Reference, Relation, WebLink
from indexing.vocab.vocabulary import humanise

KINDS = {
    "Annotation": Kind.ANNOTATION,
    "Catalog": Kind.DATASET,
    "Collection": Kind.DATASET,
    "DisplayData": Kind.DATASET,
    "DisplayOutput": Kind.DATASET,
    "Document": Kind.DOCUMENT,
    "Granule": Kind.FILE,
    "Instrument": Kind.INSTRUMENT,
    "Model": Kind.MODEL,
    "ModelRun": Kind.MODEL,
    "NumericalData": Kind.DATASET,
    "NumericalOutput": Kind.DATASET,
    "Observatory": Kind.PLATFORM,
    "Person": Kind.PERSON,
    "Registry": Kind.SERVICE,
    "Repository": Kind.ORGANISATION,
    "Service": Kind.SERVICE,
    "SimulationModel": Kind.MODEL,  # Model and ModelRun, in the simulation extensions before 2.6
    "SimulationRun": Kind.MODEL,
    "Software": Kind.SOFTWARE,
}
_IDENTIFIER = re.compile(r"spase://([^/]+)/.", re.I)
_OUTDATED = {"Deprecated", "Withdrawn"}
_PRODUCTION = {"Completed", "Ongoing"}

_RELATIONS = {
    "InputResourceID": Relation.DERIVED_FROM,
    "InstrumentGroupID": Relation.GROUP,
    "InstrumentID": Relation.INSTRUMENT,
    "ModelID": Relation.DERIVED_FROM,
    "ModeledInstrumentID": Relation.RELATED,  # it measured nothing
    "ObservatoryGroupID": Relation.GROUP,
    "ObservatoryID": Relation.PLATFORM,
    "ParentID": Relation.PART_OF,
    "SupersededBy": Relation.SUPERSEDED_BY,
}
_DETAILS = {
    "AnnotationType": "Annotation type",
    "ApplicationInterface": "Interface",
    "ClassificationMethod": "Classification method",
    "CodeLanguage": "Programming language",
    "ConfidenceRating": "Confidence",
    "DocumentType": "Document type",
    "Elevation": "Elevation (m)",
    "InvestigationName": "Investigation",
    "MIMEType": "Media type",
    "ModelProduct": "Model product",
    "ModelType": "Model type",
    "OperatingSystem": "Operating system",
    "Prerequisites": "Prerequisites",
    "ProviderProcessingLevel": "Provider’s processing level",
    "ProviderResourceName": "Provider’s name for it",
    "RORIdentifier": "ROR identifier",
    "re3data": "re3data identifier",
}
_LINKS = {"ImageURL": "Image", "ModelURL": "Model"}
# The three tables above apply to the children of the resource, and of these parts of it.
_SECTIONS = ("ResourceHeader", "Location", "ExecutionEnvironment", "Model", "ModelSpecification")


def read_resource(node: Node, status: str, report: Report) -> Record:
    """`status` is the Status that the file gives its resources."""
    resource = Part(node.element, node.name, report)
    record = _identity(node, resource, report)
    rules.check_enumerations(node.element, report)
    header = next(iter(resource.parts("ResourceHeader")), None)
    if header:
        read_header(header, record, report)
    elif record.kind is Kind.PERSON:
        read_person(resource, record, report)
    _read_dates_and_earlier_ids(header or resource, record)
    _read_tabled(resource, record)
    _read_groups_and_members(resource, record)
    _read_content(resource, record)
    read_coverage(resource, record, report)
    read_access(resource, record, report)
    record.variables = read_variables(resource, report)

    record.references = _distinct(record.references)
    record.deprecated = status in _OUTDATED or bool(record.related(Relation.SUPERSEDED_BY))
    if status in _PRODUCTION:
        record.status = status
    elif status:
        record.details.append(Detail("Status", status))
    # A Granule has no name but its file's.
    record.title = record.title or (record.files[0].name if record.files else "") or record.id
    return record


def _identity(node: Node, resource: Part, report: Report) -> Record:
    identifier = next(child for child in resource.nodes("ResourceID") if child.value)
    if not (form := _IDENTIFIER.match(identifier.value)):
        message = f"“{identifier.value[:100]}” is not of the form spase://Authority/path"
        report.warn(Code.VALUE, identifier, f"{message}; correct it")
    if node.name not in KINDS:
        report.warn(Code.VOCABULARY, node, "this is no SPASE resource type; check its spelling")
    return Record(
        id=identifier.value,
        standard="spase",
        kind=KINDS.get(node.name, Kind.OTHER),
        type=node.name,
        title="",
        authority=form[1] if form else "",
        marked_up=True,
        inherits=node.name == "Granule",
    )


def _read_dates_and_earlier_ids(holder: Part, record: Record) -> None:
    record.modified = holder.moment("ReleaseDate")
    record.expires = holder.moment("ExpirationDate")
    record.earlier_ids = [text for text in holder.texts("PriorID") if text != record.id]


def _read_tabled(resource: Part, record: Record) -> None:
    for part in (resource, *(part for name in _SECTIONS for part in resource.parts(name))):
        for name in part.children:
            if relation := _RELATIONS.get(name):
                record.references += [
                    Reference(relation, target, line=line) for target, line in part.targets(name)
                ]
            elif name in _DETAILS:
                enumerated = name in rules.VOCABULARIES
                texts = map(humanise, part.terms(name)) if enumerated else part.texts(name)
                if text := "; ".join(texts):
                    record.details.append(Detail(_DETAILS[name], text))
            elif name in _LINKS:
                record.links += [WebLink(url, _LINKS[name]) for url in part.texts(name)]


def _read_groups_and_members(resource: Part, record: Record) -> None:
    record.references += [  # model 1.x names groups, and has no records of them
        Reference(Relation.GROUP, name=name) for name in resource.texts("ObservatoryGroup")
    ]
    for member in resource.parts("Member"):
        target, name = member.text("MemberID"), member.text("ResourceName")
        if target or name:
            note = member.text("Description")
            part = Reference(
                Relation.HAS_PART, target, name, note=note, line=member.element.sourceline
            )
            record.references.append(part)


def _read_content(resource: Part, record: Record) -> None:
    record.version = resource.text("ProviderVersion") or resource.text("SoftwareVersion")
    record.providers = resource.texts("ProviderName")
    record.caveats = resource.paragraphs("Caveats")
    record.measurement_types = resource.terms("MeasurementType")
    record.instrument_types = resource.terms("InstrumentType")
    record.wavebands = resource.terms("SpectralRange")
    record.processing_levels = resource.terms("ProcessingLevel")
    record.keywords = [Keyword((text,)) for text in resource.texts("Keyword")]
    record.keywords += [
        Keyword((humanise(value),), "SPASE phenomenon type")
        for value in resource.terms("PhenomenonType")
    ]


def _distinct(references: list[Reference]) -> list[Reference]:
    first: dict[tuple[Relation, str], Reference] = {}
    for reference in references:
        first.setdefault((reference.relation, reference.target or reference.name), reference)
    return list(first.values())
