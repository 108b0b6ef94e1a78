"""The ResourceHeader: names, dates, people, citation and associations."""

import re

from indexing.findings import Code
from indexing.formats.placeholders import stated
from indexing.formats.report import Report
from indexing.formats.spase.part import Part
from indexing.formats.xml import Node
from indexing.record import (
    Change,
    Citation,
    Contact,
    Funding,
    Party,
    Record,
    Reference,
    Relation,
    WebLink,
)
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


def read_header(header: Part, record: Record, report: Report) -> None:
    record.title = _title(header, "ResourceName")
    record.alternate_names = header.texts("AlternateName")
    record.description = header.paragraphs("Description")
    record.acknowledgement = header.paragraphs("Acknowledgement")
    record.doi = report.doi(header.node("DOI"))
    record.contacts = _contacts(header)
    record.references += _associations(header)
    for publication in header.parts("PublicationInfo"):
        record.citation = _citation(publication, report)
        record.publisher = record.citation.publisher
    record.funding = [
        Funding(*parts)
        for node in header.parts("Funding")
        if any(parts := [node.text(name) for name in ("Agency", "Project", "AwardNumber")])
    ]
    record.history = [
        Change(node.moment("ReleaseDate"), node.paragraphs("Note"))
        for history in header.parts("RevisionHistory")
        for node in history.parts("RevisionEvent")
    ]
    record.links = [
        WebLink(url, node.text("Name"), node.paragraphs("Description"))
        for node in header.parts("InformationURL")
        if (url := node.text("URL"))
    ]


def read_person(person: Part, record: Record, report: Report) -> None:
    """A Person has no header; its own details become its one contact."""
    record.title = _title(person, "PersonName")
    record.description = person.paragraphs("Note")
    if not record.title:
        report.warn(
            Code.MISSING, Node(person.element), "it has no PersonName to be shown by; add one"
        )
    contact = Contact(
        name=record.title,
        organisation=person.text("OrganizationName"),
        email=person.text("Email"),
        phone=person.text("PhoneNumber"),
        address=person.text("Address"),
        orcid=_orcid(person.node("ORCIdentifier"), report),
        party=Party.PERSON,
    )
    record.contacts = [contact]


def _title(part: Part, name: str) -> str:
    """Even a placeholder: registries keep a record called "Unknown" for others to point at."""
    node = part.node(name)
    return node.value if node else ""


def _orcid(node: Node | None, report: Report) -> str:
    if node is None or not stated(node.value):
        return ""
    if match := _ORCID.fullmatch(node.value):
        return match[1].upper()
    message = f"“{node.value[:100]}” is not an ORCID iD; write it like 0000-0000-0000-000X"
    report.warn(Code.VALUE, node, message)
    return ""


def _contacts(header: Part) -> list[Contact]:
    """One for each person, however often they are listed."""
    contacts: dict[str, Contact] = {}
    for node in header.parts("Contact"):
        for name in ("StartDate", "StopDate"):
            node.moment(name)  # only checked: a Contact has no dates
        for target, line in node.targets("PersonID"):
            contact = contacts.setdefault(target, Contact(target=target, line=line))
            contact.roles = list(dict.fromkeys(contact.roles + node.terms("Role")))
    return list(contacts.values())


def _associations(header: Part) -> list[Reference]:
    references = []
    for node in (header, *header.parts("Association")):  # model 1.2 has bare AssociationIDs
        kind = node.term("AssociationType")
        relation = _ASSOCIATIONS.get(kind, Relation.RELATED)
        note = node.text("Note") or (humanise(kind) if kind == "ObservedBy" else "")
        references += [
            Reference(relation, target, note=note, line=line)
            for target, line in node.targets("AssociationID")
        ]
    return references


def _citation(publication: Part, report: Report) -> Citation:
    period = report.period(publication.node("PublicationDate"))
    return Citation(
        author_text=publication.text("Authors"),
        title=publication.text("Title"),
        publisher=publication.text("PublishedBy"),
        date=period.iso_date if period else "",
        url=publication.text("LandingPageURL"),
    )
