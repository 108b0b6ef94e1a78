"""VOResource XML, versions 0.10 and 1.x."""

import re
from collections.abc import Iterator
from contextlib import suppress

from indexing.formats.ivoa import coverage, services
from indexing.formats.ivoa.items import ITEMS, OBJECT_TYPES, RELATIONSHIPS, is_placeholder
from indexing.formats.ivoa.mapping import Values, add_rights, related, to_record
from indexing.formats.reader import Parsed, Reader, Reading
from indexing.formats.report import Cell, Report
from indexing.formats.xml import Node
from indexing.names import bare_doi, doi_address
from indexing.record import Change, Contact, Detail, Kind, Record, Reference, Relation, Visibility
from indexing.times import parse_period
from indexing.vocab.vocabulary import Vocabulary

_CLASSES = {
    Kind.DATASET: "DataCollection DataResource CatalogResource CatalogService TabularSkyService "
    "TabularDB ConeSearch SimpleImageAccess SimpleSpectralAccess OpenSkyNode",
    Kind.SERVICE: "Service DataService SkyService Registry CeaServiceType",
    Kind.DOCUMENT: "Document Standard ServiceStandard StandardKeyEnumeration StandardSTC",
    Kind.SOFTWARE: "Application DesktopApplication SoftwareLibrary CeaApplication "
    "CeaApplicationType",
    Kind.ORGANISATION: "Organisation",
    Kind.OTHER: "Authority",
}
_KINDS = {name: kind for kind, names in _CLASSES.items() for name in names.split()}
_VISIBILITIES = {
    "active": Visibility.PUBLIC,
    "inactive": Visibility.HIDDEN,
    "deleted": Visibility.DELETED,
}
_STATUSES = Vocabulary("status", _VISIBILITIES)
_DETAILS = {
    "productTypeServed": "Product type",
    "endorsedVersion": "Endorsed version",
    "deprecated": "Deprecation",
    "managingOrg": "Managing organisation",
    "managedAuthority": "Managed authority",
    "sourceURI": "Source of the document",
}
_ORCID = re.compile(r"orcid(?:\.org/|:)(\d{4}-\d{4}-\d{4}-\d{3}[\dX])", re.I)


def _recognises(parsed: Parsed) -> bool:
    if (root := parsed.xml) is None:
        return False
    if root.all("curation"):
        return bool(root.all("title|identifier"))
    is_ivoa = any("ivoa.net/xml/" in namespace for namespace in root.element.nsmap.values())
    has_ivo_id = root.text("identifier").lower().startswith("ivo://")
    # VOResource declares no root element, so any name may stand there. Dublin Core has no type.
    is_typed = root.attribute("type") or root.all("content|shortName|capability")
    is_resource = root.name in ("Resource", "resource") or (is_typed and root.all("identifier"))
    return bool(is_resource) and (is_ivoa or has_ivo_id)


def _read(parsed: Parsed) -> Iterator[Reading]:
    assert parsed.xml is not None
    resource, report = parsed.xml, Report()
    values = Values(_cells(resource), resource.line)
    record = to_record(values, report)
    _identify(record, resource, report)
    values.require(_required(record), report)
    record.contacts = _contacts(resource, record.contacts)
    record.history = _history(resource)
    record.language = resource.text("language")
    record.references = list(_references(resource, report))
    record.spans += coverage.spans(resource, report)
    record.details += coverage.details(resource, report)
    record.details += [
        Detail(label, text) for path, label in _DETAILS.items() for text in resource.texts(path)
    ]
    for rights in resource.all("rights") + resource.all("access/rights"):
        text = "" if is_placeholder(rights.value) else rights.value
        add_rights(record, text, rights.attribute("rightsURI"))
    services.add_to(record, resource)
    yield Reading(record, report.findings, parsed.data)


def _cells(resource: Node) -> Iterator[Cell]:
    for item in ITEMS.values():
        for path, _, attribute in (path.partition("@") for path in item.paths):
            for node in resource.all(path):
                text = node.attribute(attribute) if attribute else node.prose
                yield Cell(item.name, "\n".join(map(str.strip, text.splitlines())), node.line)


def _identify(record: Record, resource: Node, report: Report) -> None:
    def attribute(name: str) -> Cell:
        return Cell(name, resource.attribute(name), resource.line)

    resource_class = services.schema_type(resource) or "Resource"
    record.kind = _KINDS.get(resource_class) or _kind_by_content(record, resource)
    record.type = resource_class
    record.visibility = _VISIBILITIES[report.choice(attribute("status"), _STATUSES) or "active"]
    record.created = report.moment(attribute("created"))
    record.modified = report.moment(attribute("updated"))
    record.deprecated = bool(resource.all("deprecated"))
    others = resource.texts("altIdentifier")
    record.doi = next(filter(None, map(bare_doi, others)), record.doi)
    record.alternate_ids = [
        other for other in others if bare_doi(other) != record.doi or not record.doi
    ]
    if record.kind is not Kind.DATASET and record.quality:
        record.quality.grade = record.quality.statement = ""  # only data have a grade


def _kind_by_content(record: Record, resource: Node) -> Kind:
    if record.type in OBJECT_TYPES and record.type != "Other":
        return Kind.DATASET
    return Kind.SERVICE if resource.all("capability|interface") else Kind.OTHER


def _required(record: Record) -> list[str]:
    """VOResource has no relationship for an original, and a format only for a DataCollection."""
    if record.visibility is Visibility.DELETED:
        return []
    of_data = ["Date", "Type"] if record.kind is Kind.DATASET else []
    return [
        "Title",
        "Publisher",
        *of_data,
        *(["Format"] if record.type == "DataCollection" else []),
    ]


def _contacts(resource: Node, makers: list[Contact]) -> list[Contact]:
    orcids = {node.text("name"): _orcid(node) for node in resource.all("curation/creator")}
    for maker in makers:
        maker.orcid = orcids.get(maker.name, "")
    contacts = (
        Contact(
            node.text("name"),
            ["Contact"],
            email=node.text("email"),
            phone=node.text("telephone"),
            address=node.text("address"),
            orcid=_orcid(node),
        )
        for node in resource.all("curation/contact")
    )
    return makers + [contact for contact in contacts if contact.name or contact.email]


def _orcid(party: Node) -> str:
    in_attributes = [name.attribute("altIdentifier") for name in party.all("name")]
    match = _ORCID.search(" ".join(party.texts("altIdentifier") + in_attributes))
    return match[1] if match else ""


def _history(resource: Node) -> list[Change]:
    changes = []
    for date in resource.all("curation/date"):
        # A bad date has its finding already, as the item Date.
        with suppress(ValueError):
            role = date.attribute("role").capitalize() or "Representative date"
            changes.append(Change(parse_period(date.value).first, role))
    return changes


def _references(resource: Node, report: Report) -> Iterator[Reference]:
    for path, relation in (("facility", Relation.PLATFORM), ("instrument", Relation.INSTRUMENT)):
        for node in resource.all(path):
            name = "" if is_placeholder(node.value) else node.value
            if (target := node.attribute("ivo-id")) or name:
                yield Reference(relation, target, name, line=node.line)
    for relationship in resource.all("content/relationship"):
        stated = report.choice(relationship.first("relationshipType"), RELATIONSHIPS)
        for node in relationship.all("relatedResource"):
            if (target := node.attribute("ivo-id")) or node.value:
                reference = related(stated, target, node.value, node.line)
                if doi := bare_doi(node.attribute("altIdentifier")):
                    reference.url = doi_address(doi)
                yield reference


READER = Reader(_recognises, _read)
