"""Contacts, authors and distributors as responsible parties."""

from msgspec.structs import replace

from indexing.formats.geo.crosswalk import METADATA_AUTHOR, iso_role, role_of
from indexing.formats.xml import Element
from indexing.record import Contact, Party, Record
from portal.export import facts
from portal.export.credit import credit_of
from portal.export.iso19139.encoding import Elements, code, nested, string


def metadata_contacts(record: Record) -> Elements:
    for contact in record.contacts:
        if METADATA_AUTHOR in map(role_of, contact.roles):
            yield party("contact", contact, METADATA_AUTHOR.iso)


def points_of_contact(record: Record) -> Elements:
    for contact in record.contacts:
        roles = (role for role in contact.roles or [""] if role_of(role) != METADATA_AUTHOR)
        for role in dict.fromkeys(map(iso_role, roles)):
            yield party("pointOfContact", contact, role)


def cited_parties(record: Record) -> Elements:
    credit = credit_of(record)
    for author in credit.creators:
        name = str(author)
        contact = Contact(organisation=name) if author.is_organisation else Contact(name=name)
        yield party("citedResponsibleParty", contact, "author")
    yield party("citedResponsibleParty", Contact(organisation=credit.publisher), "publisher")


def party(name: str, contact: Contact, role: str) -> Element | None:
    if not (contact.name or contact.organisation or contact.email):
        return None
    page = facts.orcid_address(contact.orcid) or facts.web_address(contact.url)
    if contact.party is Party.ORGANISATION and contact.name:
        contact = replace(contact, name="", organisation=contact.name)
    return nested(
        f"{name}/CI_ResponsibleParty",
        string("individualName", contact.name),
        string("organisationName", contact.organisation),
        nested(
            "contactInfo/CI_Contact",
            string("phone/CI_Telephone/voice", contact.phone),
            nested(
                "address/CI_Address",
                string("deliveryPoint", contact.address),
                string("electronicMailAddress", contact.email),
            ),
            nested("onlineResource/CI_OnlineResource/linkage/URL", page),
        ),
        code("role", "CI_RoleCode", role),
    )
