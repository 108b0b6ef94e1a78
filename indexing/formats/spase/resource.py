"""One SPASE resource, of any type, as a Record."""

import re
from collections.abc import Iterable

from indexing.findings import Code
from indexing.formats.report import Report
from indexing.formats.spase import rules
from indexing.formats.spase.access import read_access
from indexing.formats.spase.coverage import read_coverage
from indexing.formats.spase.header import read_header, read_person
from indexing.formats.spase.parameters import read_variables
from indexing.formats.spase.rules import stated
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

# In these tables, "A/B" is the child B of the resource's child A.
_RELATIONS = {
    "InputResourceID": Relation.DERIVED_FROM,
    "InstrumentGroupID": Relation.GROUP,
    "InstrumentID": Relation.INSTRUMENT,
    "Model/ModelID": Relation.DERIVED_FROM,
    "ModelSpecification/ModelID": Relation.DERIVED_FROM,
    "ModeledInstrumentID": Relation.RELATED,  # it measured nothing
    "ObservatoryGroupID": Relation.GROUP,
    "ObservatoryID": Relation.PLATFORM,
    "ParentID": Relation.PART_OF,
    "ResourceHeader/SupersededBy": Relation.SUPERSEDED_BY,
    "SupersededBy": Relation.SUPERSEDED_BY,
}
_DETAILS = {
    "InvestigationName": "Investigation",
    "ProviderResourceName": "Provider’s name for it",
    "ProviderProcessingLevel": "Provider’s processing level",
    "Location/Elevation": "Elevation (m)",
    "DocumentType": "Document type",
    "MIMEType": "Media type",
    "AnnotationType": "Annotation type",
    "ClassificationMethod": "Classification method",
    "ConfidenceRating": "Confidence",
    "ModelType": "Model type",
    "ModelProduct": "Model product",
    "CodeLanguage": "Programming language",
    "ApplicationInterface": "Interface",
    "Prerequisites": "Prerequisites",
    "ExecutionEnvironment/OperatingSystem": "Operating system",
    "RORIdentifier": "ROR identifier",
    "re3data": "re3data identifier",
}
_LINKS = {"ImageURL": "Image", "ModelURL": "Model"}


def read_resource(resource: Node, status: str, report: Report) -> Record:
    """`status` is the Status that the file gives its resources."""
    rules.check(resource, report)
    record = _identity(resource, report)
    header = resource.first("ResourceHeader")
    if header:
        read_header(header, record, report)
    elif record.kind is Kind.PERSON:
        read_person(resource, record, report)
    _read_dates_and_earlier_ids(header or resource, record, report)
    children = {child.name for child in resource}
    _read_relations(resource, children, record)
    _read_content(resource, children, record)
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


def _identity(resource: Node, report: Report) -> Record:
    identifier = next(node for node in resource.all("ResourceID") if node.value)
    if not (form := _IDENTIFIER.match(identifier.value)):
        message = f"“{identifier.value[:100]}” is not of the form spase://Authority/path"
        report.warn(Code.VALUE, identifier, f"{message}; correct it")
    if resource.name not in KINDS:
        report.warn(Code.VOCABULARY, resource, "this is no SPASE resource type; check its spelling")
    return Record(
        id=identifier.value,
        standard="spase",
        kind=KINDS.get(resource.name, Kind.OTHER),
        type=resource.name,
        title="",
        authority=form[1] if form else "",
        marked_up=True,
        inherits=resource.name == "Granule",
    )


def _read_dates_and_earlier_ids(holder: Node, record: Record, report: Report) -> None:
    record.modified = report.moment(holder.first("ReleaseDate"))
    record.expires = report.moment(holder.first("ExpirationDate"))
    record.earlier_ids = [text for text in _texts(holder, "PriorID") if text != record.id]


def _read_relations(resource: Node, children: set[str], record: Record) -> None:
    for path in _present(_RELATIONS, children):
        record.references += [
            Reference(_RELATIONS[path], node.value, line=node.line)
            for node in resource.all(path)
            if stated(node.value)
        ]
    record.references += [  # model 1.x names groups, and has no records of them
        Reference(Relation.GROUP, name=name) for name in _texts(resource, "ObservatoryGroup")
    ]
    for member in resource.all("Member"):
        target, name = stated(member.text("MemberID")), member.text("ResourceName")
        if target or name:
            note = member.text("Description")
            part = Reference(Relation.HAS_PART, target, name, note=note, line=member.line)
            record.references.append(part)


def _read_content(resource: Node, children: set[str], record: Record) -> None:
    record.version = stated(resource.text("ProviderVersion|SoftwareVersion"))
    record.providers = _texts(resource, "ProviderName")
    record.caveats = stated(resource.paragraphs("Caveats"))
    record.measurement_types = rules.values(resource, "MeasurementType")
    record.instrument_types = rules.values(resource, "InstrumentType")
    record.wavebands = rules.values(resource, "SpectralRange")
    record.processing_levels = rules.values(resource, "ProcessingLevel")
    record.keywords = [Keyword((text,)) for text in _texts(resource, "Keyword")]
    record.keywords += [
        Keyword((humanise(value),), "SPASE phenomenon type")
        for value in rules.values(resource, "PhenomenonType")
    ]
    for path in _present(_DETAILS, children):
        if path in rules.VOCABULARIES:
            texts = [humanise(value) for value in rules.values(resource, path)]
        else:
            texts = _texts(resource, path)
        if texts:
            record.details.append(Detail(_DETAILS[path], "; ".join(texts)))
    for path in _present(_LINKS, children):
        record.links += [WebLink(url, _LINKS[path]) for url in _texts(resource, path)]


def _present(paths: Iterable[str], children: set[str]) -> list[str]:
    """The paths worth following: a resource has few of them."""
    return [path for path in paths if path.partition("/")[0] in children]


def _texts(parent: Node, path: str) -> list[str]:
    return list(filter(stated, parent.texts(path)))


def _distinct(references: list[Reference]) -> list[Reference]:
    first: dict[tuple[Relation, str], Reference] = {}
    for reference in references:
        first.setdefault((reference.relation, reference.target or reference.name), reference)
    return list(first.values())
