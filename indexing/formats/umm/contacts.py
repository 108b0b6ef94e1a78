"""Organisations, groups and people."""

from indexing.formats.umm.members import Member
from indexing.record import Contact, Party, Record

_ORGANISATIONS = "DataCenters|ServiceOrganizations"
_PUBLISHING_ROLES = {"PUBLISHER", "ARCHIVER", "DISTRIBUTOR", "SERVICE PROVIDER"}
_PHONES = {"telephone", "direct line", "directline", "primary", "mobile", "u.s. toll free"}
_PARTIES = "ContactGroups|ContactGroup|ContactPersons|ContactPerson"
_AFFILIATION = "NonDataCenterAffiliation|NonServiceOrganizationAffiliation"
_PERSON_NAME = ("FirstName", "MiddleName", "LastName")


def read(umm: Member, record: Record) -> None:
    contacts, providers = [], []
    for body in umm.all(_ORGANISATIONS):
        name = body.text("LongName|ShortName")
        contacts.append(_contact(body, name, name))
        contacts += _parties(body, name)
        providers.append(body.text("ShortName|LongName"))
        if _PUBLISHING_ROLES & {role.upper() for role in body.texts("Roles")}:
            record.publisher = record.publisher or name
    for holder in (umm, *umm.all("ServiceContacts")):
        contacts += _parties(holder, "")
    # Early UMM-C wraps each party in a responsibility.
    for duty in umm.all("Organizations|Personnel"):
        party = duty.first("Party")
        body_name = party.text("OrganizationName/LongName|ShortName")
        contact = _contact(
            party, party.first("Person").phrase(*_PERSON_NAME) or body_name, body_name
        )
        contact.roles = duty.texts("Role")
        contacts.append(contact)
        providers.append(party.text("OrganizationName/ShortName|LongName"))
    record.contacts = [contact for contact in contacts if contact.name]
    record.providers = list(dict.fromkeys(filter(None, providers)))


def _parties(holder: Member, organisation: str) -> list[Contact]:
    return [
        _contact(
            party,
            party.text("GroupName") or party.phrase(*_PERSON_NAME),
            party.text(_AFFILIATION) or organisation,
        )
        for party in holder.all(_PARTIES)
    ]


def _contact(party: Member, name: str, organisation: str) -> Contact:
    information = party.first("ContactInformation") if party.has("ContactInformation") else party
    mechanisms = [
        (mechanism.text("Type").lower(), mechanism.text("Value"))
        for mechanism in information.all("ContactMechanisms|ContactMechanism|Contacts")
    ]
    address = information.first("Addresses|Address")
    person = party.first("Person") if party.has("Person") else party
    is_person = name == person.phrase(*_PERSON_NAME)
    return Contact(
        name,
        party.texts("Roles"),
        organisation,
        email=next((value for kind, value in mechanisms if kind == "email"), ""),
        phone=next((value for kind, value in mechanisms if kind in _PHONES), ""),
        address=", ".join(address.texts("StreetAddresses|City|StateProvince|PostalCode|Country")),
        url=information.text(
            "OnlineResource|OnlineResources|RelatedUrls|RelatedURL/Linkage|URL|URLs"
        )
        or party.text("OnlineResource/Linkage"),
        party=Party.PERSON if is_person else Party.ORGANISATION,
        given=person.phrase("FirstName", "MiddleName"),
        family=person.text("LastName"),
    )
