"""Who made and keeps a dataset, how to cite it, and what has been written about it."""

import re
from collections.abc import Iterator

from msgspec.structs import replace

from indexing.formats.geo import parts
from indexing.formats.geo.blocks import LONGEST_LABEL, Block
from indexing.formats.report import Report
from indexing.names import bare_doi, doi_address
from indexing.record import Citation, Contact, Party, Record, WebLink

SHORT_NAME = "Data_Center|Organization/Data_Center_Name|Organization_Name/Short_Name"
_ADDRESS = (
    "Contact_Address|Address/"
    "Address|Street_Address|City|Province_or_State|State_Province|Postal_Code|Country"
)
_CITATION_DETAILS = {
    "Dataset_Editor": "Editor",
    "Issue_Identification": "Cited issue",
    "Data_Presentation_Form": "Presentation form",
    "Other_Citation_Details": "Citation details",
}
_PARTIES = {"Contact_Person": Party.PERSON, "Contact_Group": Party.ORGANISATION}
_YEAR = re.compile(r"\b(?:19|20)\d\d\b")
_PAPER = "Author|Publication_Date|Series|Volume|Issue|Pages|Publisher"


def add(record: Record, root: Block, report: Report) -> None:
    contacts = list(_contacts(root, ""))
    for centre in root.blocks("Data_Center|Organization"):
        short, long = _names(centre.block("Data_Center_Name|Organization_Name"))
        contacts += _contacts(centre, long or short)
        record.providers += filter(None, [long or short])
        record.details += parts.full_name("Data centre", short, long)
        record.alternate_ids += centre.texts("Data_Set_ID|Dataset_ID")
        if url := centre.text("Data_Center_URL|Organization_URL"):
            record.links.append(WebLink(url, long or short, type="Data centre"))
    record.contacts = parts.distinct_contacts(contacts)
    record.providers = list(dict.fromkeys(record.providers))
    record.alternate_ids = [
        name for name in dict.fromkeys(record.alternate_ids) if name != record.id
    ]
    for short, long in dict.fromkeys(map(_names, root.blocks("Project"))):
        record.projects += filter(None, [short or long])
        record.details += parts.full_name("Project", short, long)
    _add_citation(record, root, report)
    created, revised = (
        _date(root.text(f"Metadata_Dates/Data_{event}")) for event in ("Creation", "Last_Revision")
    )
    if created or revised:
        record.citation = replace(record.citation or Citation(), created=created, revised=revised)
    record.links += filter(None, map(_paper, root.blocks("Reference")))
    record.links += [
        WebLink(doi_address(doi), block.text("Title"), type="Related dataset")
        for block in root.blocks("Associated_DOIs")
        if (doi := report.doi(block.cell("DOI")))
    ]


def _names(block: Block) -> tuple[str, str]:
    return block.label("Short_Name"), block.label("Long_Name")


def _contacts(holder: Block, organisation: str) -> Iterator[Contact]:
    for personnel in holder.blocks("Personnel"):
        written = ",".join(personnel.texts("Role"))[:LONGEST_LABEL].upper().split(",")
        roles = list(dict.fromkeys(filter(None, map(str.strip, written))))
        for person in personnel.blocks("Contact_Person|Contact_Group") or [personnel]:
            name = " ".join(c.value for c in person.cells("First_Name|Middle_Name|Last_Name|Name"))
            given, family = (
                " ".join(person.texts("First_Name|Middle_Name")),
                person.text("Last_Name"),
            )
            is_parted = bool(given and family)
            if name or person.text("Email"):
                yield Contact(
                    name=name,
                    roles=roles,
                    organisation=organisation,
                    email=person.text("Email"),
                    phone=_phone(person),
                    address=", ".join(person.texts(_ADDRESS)),
                    line=person.node.line,
                    party=_PARTIES.get(person.node.name, Party.PERSON if is_parted else None),
                    given=given if is_parted else "",
                    family=family if is_parted else "",
                )


def _phone(person: Block) -> str:
    phones = (phone for phone in person.blocks("Phone") if phone.text("Type").lower() != "fax")
    return next((phone.text("Number") or phone.own_text for phone in phones), "")


def _add_citation(record: Record, root: Block, report: Report) -> None:
    blocks = root.blocks("Data_Set_Citation|Dataset_Citation")
    record.doi = next(filter(None, [_doi(block, report) for block in blocks]), "")
    for block in blocks:
        citation = Citation(
            author_text=block.text("Dataset_Creator"),
            title=block.text("Dataset_Title"),
            publisher=block.text("Dataset_Publisher"),
            place=block.text("Dataset_Release_Place"),
            date=_date(block.text("Dataset_Release_Date")),
            edition=block.text("Version"),
            series=block.text("Dataset_Series_Name"),
            url=block.text("Online_Resource"),
        )
        if citation != Citation():
            record.citation, record.publisher = citation, citation.publisher
            record.version = record.version or citation.edition
            record.details += block.details(_CITATION_DETAILS)
            return


def _date(text: str) -> str:
    """It is free text. "July 2004" gives its year, and 1970's first day stands for no date."""
    date = parts.release_date(text) or min(_YEAR.findall(text), default="")
    return "" if date == "1970-01-01" else date


def _doi(citation: Block, report: Report) -> str:
    identifier = citation.block("Persistent_Identifier")
    if identifier.text("Type").upper() == "ARK":
        return ""
    return report.doi(citation.cell("Dataset_DOI") or identifier.cell("Identifier"))


def _paper(block: Block) -> WebLink | None:
    doi = bare_doi(block.text("DOI") or block.text("Persistent_Identifier/Identifier"))
    url = doi_address(doi) or block.text("Online_Resource")
    text = block.text("Citation") or ", ".join(block.texts(_PAPER)) or block.own_text
    link = WebLink(url, block.text("Title"), text, "Publication")
    return link if link.url or link.name or link.description else None
