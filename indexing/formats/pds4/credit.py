"""Who made a product, how to cite it and on what terms it may be used."""

from indexing.formats.pds4.values import prose, text, texts
from indexing.formats.placeholders import stated
from indexing.formats.report import Report
from indexing.formats.xml import Node
from indexing.record import Citation, Contact, Detail, Funding, Keyword, Licence, Party, Record

_CITATION = "Identification_Area/Citation_Information"
_CREDITED = "Document|Software|Data_Set_PDS3"
_ROLES = {"List_Author": "Author", "List_Editor": "Editor", "List_Contributor": "Contributor"}


def read(root: Node, record: Record, report: Report) -> None:
    for citation in root.all(_CITATION):
        report.require(citation, "publication_year", "description")
    # Documents and PDS3 data sets hold their own credit, under the same names where both have it.
    sources = root.all(_CITATION) + root.all(_CREDITED)
    for source in sources:
        dois = [report.doi(node) for node in source.all("doi") if stated(node.value)]
        record.doi = record.doi or next(filter(None, dois), "")
        record.keywords += [Keyword((word,)) for word in texts(source, "keyword|keywords")]
        record.contacts += _contacts(source)
        record.details += [Detail("Editors", names) for names in texts(source, "editor_list")]
        record.funding += [
            Funding(text(grant, "funding_source"), award=text(grant, "funding_award"))
            for grant in source.all("Funding_Acknowledgement")
        ]
    if sources:
        record.citation = _citation(sources, record, report)
    record.acknowledgement = prose(
        root.all("Document/acknowledgement_text")
        + root.all(f"{_CITATION}/Funding_Acknowledgement/funding_acknowledgement_text")
    )
    record.use_constraints = prose(root.all("Document/copyright"))
    record.language = text(root, "Document/Document_Edition/language")
    names = texts(root, "Identification_Area/License_Information/name")
    record.licences = [Licence(name=name) for name in names]


def _citation(sources: list[Node], record: Record, report: Report) -> Citation:
    def first(path: str) -> str:
        return next(filter(None, (text(source, path) for source in sources)), "")

    authors = [contact for contact in record.contacts if "Author" in contact.roles]
    return Citation(
        authors=list(dict.fromkeys(author.name for author in authors)),
        author_text="" if authors else first("author_list") or first("producer_full_name"),
        publisher=record.publisher,
        date=_publication_date(sources, report),
        text=first("citation_text"),
        parties=authors,
    )


def _publication_date(sources: list[Node], report: Report) -> str:
    for source in sources:
        for node in source.all("publication_year|publication_date|data_set_release_date"):
            if stated(node.value) and (period := report.period(node)):
                return period.iso_date
    return ""


def _contacts(source: Node) -> list[Contact]:
    contacts = [
        _contact(party, role)
        for name, role in _ROLES.items()
        for parties in source.all(name)
        for party in parties
    ]
    contacts += [Contact(name, ["Producer"]) for name in texts(source, "producer_full_name")]
    return [contact for contact in contacts if contact.name]


def _contact(party: Node, role: str) -> Contact:
    roles = [text(party, "contributor_type") or role] if role == "Contributor" else [role]
    if party.name == "Organization":
        name = text(party, "organization_name")
        url = text(party, "organization_rorid")
        return Contact(name, roles, organisation=name, url=url, party=Party.ORGANISATION)
    return Contact(
        ", ".join(texts(party, "family_name|given_name")) or text(party, "display_full_name"),
        roles,
        organisation=text(party, "Affiliation/organization_name"),
        orcid=text(party, "person_orcid"),
        party=Party.PERSON,
        given=text(party, "given_name"),
        family=text(party, "family_name"),
    )
