"""The ResourceHeader: names, dates, people, citation and associations."""

import re

from indexing.findings import Code
from indexing.formats.report import Report
from indexing.formats.spase import rules
from indexing.formats.spase.rules import stated
from indexing.formats.xml import Node
from indexing.record import Change, Citation, Contact, Funding, Record, Reference, Relation, WebLink
from indexing.vocab.vocabulary import humanise

_ASSOCIATIONS = {
    "ChildEventOf": Relation.PART_OF,
    "DerivedFrom": Relation.DERIVED_FROM,
    "PartOf": Relation.PART_OF,
    "RevisionOf": Relation.REVISION_OF,
    "SupersededBy": Relation.SUPERSEDED_BY,
    "Supersedes": Relation.REVISION_OF,
}
_ORCID = re.compile(r"(?:(?:https?://)?(?:www\.)?orcid\.org/)?((?:\d{4}-){3}\d{3}[\dX])/?", re.I)


def read_header(header: Node, record: Record, report: Report) -> None:
    record.title = header.text("ResourceName")
    record.alternate_names = list(filter(stated, header.texts("AlternateName")))
    record.description = stated(header.paragraphs("Description"))
    record.acknowledgement = stated(header.paragraphs("Acknowledgement"))
    record.doi = report.doi(header.first("DOI"))
    record.contacts = _contacts(header, report)
    record.references += _associations(header)
    if publication := header.first("PublicationInfo"):
        record.citation = _citation(publication, report)
        record.publisher = record.citation.publisher
    record.funding = [
        Funding(*parts)
        for node in header.all("Funding")
        if any(parts := [stated(node.text(name)) for name in ("Agency", "Project", "AwardNumber")])
    ]
    record.history = [
        Change(report.moment(node.first("ReleaseDate")), node.paragraphs("Note"))
        for node in header.all("RevisionHistory/RevisionEvent")
    ]
    record.links = [
        WebLink(url, stated(node.text("Name")), stated(node.paragraphs("Description")))
        for node in header.all("InformationURL")
        if (url := stated(node.text("URL")))
    ]


def read_person(person: Node, record: Record, report: Report) -> None:
    """A Person has no header; its own details become its one contact."""
    record.title = person.text("PersonName")
    record.description = stated(person.paragraphs("Note"))
    if not record.title:
        report.warn(Code.MISSING, person, "it has no PersonName to be shown by; add one")
    contact = Contact(
        name=record.title,
        organisation=stated(person.text("OrganizationName")),
        email=stated(person.text("Email")),
        phone=stated(person.text("PhoneNumber")),
        address=stated(person.text("Address")),
        orcid=_orcid(person.first("ORCIdentifier"), report),
    )
    record.contacts = [contact]


def _orcid(node: Node | None, report: Report) -> str:
    if node is None or not stated(node.value):
        return ""
    if match := _ORCID.fullmatch(node.value):
        return match[1].upper()
    message = f"“{node.value[:100]}” is not an ORCID iD; write it like 0000-0000-0000-000X"
    report.warn(Code.VALUE, node, message)
    return ""


def _contacts(header: Node, report: Report) -> list[Contact]:
    """One for each person, however often they are listed."""
    contacts: dict[str, Contact] = {}
    for node in header.all("Contact"):
        for date in node.all("StartDate|StopDate"):
            report.period(date)
        if (person := node.first("PersonID")) and (target := stated(person.value)):
            contact = contacts.setdefault(target, Contact(target=target, line=person.line))
            contact.roles = list(dict.fromkeys(contact.roles + rules.values(node, "Role")))
    return list(contacts.values())


def _associations(header: Node) -> list[Reference]:
    references = []
    for node in (header, *header.all("Association")):  # model 1.2 has bare AssociationIDs
        kind = rules.value(node, "AssociationType")
        relation = _ASSOCIATIONS.get(kind, Relation.RELATED)
        note = node.text("Note") or (humanise(kind) if kind == "ObservedBy" else "")
        references += [
            Reference(relation, target.value, note=note, line=target.line)
            for target in node.all("AssociationID")
            if stated(target.value)
        ]
    return references


def _citation(publication: Node, report: Report) -> Citation:
    date = ""
    if period := report.period(publication.first("PublicationDate")):
        days = (period.last - period.first).days
        date = period.first.date().isoformat()[: 4 if days > 31 else 7 if days else 10]
    return Citation(
        author_text=stated(publication.text("Authors")),
        title=stated(publication.text("Title")),
        publisher=stated(publication.text("PublishedBy")),
        date=date,
        url=stated(publication.text("LandingPageURL")),
    )
