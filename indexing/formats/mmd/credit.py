"""Who made and keeps a dataset, and how to cite it."""

from indexing.formats.geo import parts
from indexing.formats.geo.blocks import Block
from indexing.formats.geo.crosswalk import INVESTIGATOR
from indexing.formats.mmd import terms
from indexing.formats.report import Report
from indexing.names import doi_address
from indexing.record import Citation, Contact, Party, Record, WebLink

_ADDRESS = "contact_address/address|city|province_or_state|postal_code|country"
_PARTIES = {
    "person": Party.PERSON,
    "organisation": Party.ORGANISATION,
    "organization": Party.ORGANISATION,
}
# Only a paper or a book has these, and its DOI is not the dataset's.
OF_A_PUBLICATION = "series|volume|issue|pages|isbn"
_CITATION_DETAILS = {
    "volume": "Cited volume",
    "issue|issue_identification": "Cited issue",
    "pages": "Cited pages",
    "isbn": "ISBN",
    "dataset_editor": "Editor",
    "data_presentation_form": "Presentation form",
    "other|other_citation_details": "Citation details",
}


def add(record: Record, root: Block, report: Report) -> None:
    personnel = root.blocks("personnel")
    record.contacts = parts.distinct_contacts(
        _contact(person, report) for person in personnel + root.blocks("data_center/contact")
    )
    if personnel and not any(INVESTIGATOR.mmd in contact.roles for contact in record.contacts):
        report.missing(root.node, "personnel with the role Investigator")
    _add_bodies(record, root)
    _add_citations(record, root, report)


def _contact(person: Block, report: Report) -> Contact:
    report.require(person.node, "role", "name", "email")
    address = person.block("name").node.attribute("uri")
    orcid = parts.orcid_in(address)
    return Contact(
        name=person.text("name"),
        roles=report.choices(person.cells("role"), terms.CONTACT_ROLES),
        organisation=person.text("organisation"),
        email=person.text("email"),
        phone=person.text("phone"),
        address=", ".join(person.texts(_ADDRESS)),
        url="" if orcid else address,
        orcid=orcid,
        line=person.node.line,
        party=_PARTIES.get(person.text("type").lower()),
    )


def _add_bodies(record: Record, root: Block) -> None:
    for centre in root.blocks("data_center"):
        short, long = _names(centre.block("data_center_name"))
        record.providers += filter(None, [long or short])
        record.details += parts.full_name("Data centre", short, long)
        if url := centre.text("data_center_url"):
            record.links.append(WebLink(url, long or short, type="Data centre"))
    for short, long in dict.fromkeys(map(_names, root.blocks("project"))):
        record.projects += filter(None, [short or long])
        record.details += parts.full_name("Project", short, long)


def _names(block: Block) -> tuple[str, str]:
    return block.text("short_name"), block.text("long_name")


def _add_citations(record: Record, root: Block, report: Report) -> None:
    """The first citation of the dataset itself is the Record's; the others become links."""
    blocks = sorted(root.blocks("dataset_citation"), key=lambda b: bool(b.text(OF_A_PUBLICATION)))
    for block in blocks:
        citation, doi = _citation(block, report), report.doi(block.cell("doi|dataset_doi"))
        if not (record.doi or block.text(OF_A_PUBLICATION)):
            record.doi = doi
        if doi and doi != record.doi:
            citation.url = citation.url or doi_address(doi)
        if citation == Citation():
            continue
        if record.citation is None:
            record.citation, record.publisher = citation, citation.publisher
            record.details += block.details(_CITATION_DETAILS)
        else:
            credited = (citation.author_text, citation.date, citation.series, citation.publisher)
            description = ", ".join(filter(None, credited))
            record.links.append(WebLink(citation.url, citation.title, description, "Citation"))


def _citation(block: Block, report: Report) -> Citation:
    """The second name of each element is that of version 2."""
    date = block.cell("publication_date|dataset_release_date")
    return Citation(
        author_text=block.text("author|dataset_creator"),
        title=block.text("title|dataset_title"),
        publisher=block.text("publisher|dataset_publisher"),
        place=block.text("publication_place|dataset_release_place"),
        date=parts.release_date(date.value) if date and report.period(date) else "",
        edition=block.text("edition|version"),
        series=block.text("series|dataset_series_name"),
        url=block.text("url|online_resource"),
    )
