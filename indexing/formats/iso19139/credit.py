"""Responsible parties, and the citation with its identifiers."""

from indexing.formats.geo import parts
from indexing.formats.geo.crosswalk import ISO_ROLES, METADATA_AUTHOR
from indexing.formats.iso19139.objects import Object
from indexing.formats.report import Report
from indexing.names import bare_doi
from indexing.record import Citation, Contact, Record, WebLink

_ADDRESS = "contactInfo/address/deliveryPoint|city|administrativeArea|postalCode|country"
# The first of these groups that a citation has is its list of authors.
_AUTHOR_ROLES = ({"author", "coAuthor", "originator"}, {"principalInvestigator"})
# NASA states the editor and the place of release as parties in these positions.
_EDITOR, _PLACE = "editor", "release place"
# Identifiers that say something of the resource, but do not name it.
_NO_NAMES = ("version", "collectiondatatype", "standardproduct", "datamaturity")
_DISTRIBUTORS = "distributionInfo/distributor/distributorContact"
_PAPERS = "aggregationInfo/aggregateDataSetName"
_CITATION_DETAILS = {
    "otherCitationDetails": "Citation details",
    "presentationForm": "Presentation form",
    "ISBN": "ISBN",
}


def add(record: Record, metadata: Object, identifications: list[Object], report: Report) -> None:
    citation = identifications[0].block("citation")
    cited = [
        _contact(party)
        for party in citation.blocks("citedResponsibleParty")
        if party.text("positionName").lower() not in (_EDITOR, _PLACE)
    ]
    record.citation = _citation(citation, cited, report)
    record.publisher = record.citation.publisher if record.citation else ""
    record.details += citation.details(_CITATION_DETAILS)
    _add_identifiers(record, metadata, citation)

    contacts = [_contact(p) for block in identifications for p in block.blocks("pointOfContact")]
    distributors = [_contact(party) for party in metadata.blocks(_DISTRIBUTORS)]
    providers = distributors + [contact for contact in contacts if "distributor" in contact.roles]
    record.providers = list(
        dict.fromkeys(filter(None, (c.organisation or c.name for c in providers)))
    )
    contacts += distributors
    contacts += map(_metadata_contact, metadata.blocks("contact"))
    record.contacts = parts.distinct_contacts(c for c in contacts + cited if not _says_no_more(c))
    record.links += filter(None, map(_paper, identifications[0].blocks(_PAPERS)))


def _contact(party: Object) -> Contact:
    url = party.text("contactInfo/onlineResource/linkage")
    orcid = parts.orcid_in(f"{party.address('individualName')} {url}")
    return Contact(
        name=party.text("individualName"),
        roles=[ISO_ROLES.fold(role) for role in party.texts("role")],
        organisation=_organisation(party),
        email=party.text("contactInfo/address/electronicMailAddress"),
        phone=party.text("contactInfo/phone/voice"),
        address=", ".join(party.texts(_ADDRESS)),
        url="" if parts.orcid_in(url) else url,
        orcid=orcid,
        line=party.node.line,
    )


def _organisation(party: Object) -> str:
    """The long name, where GCMD's "short > long" gives both."""
    return next(reversed(parts.terms(party.text("organisationName"))), "")


def _metadata_contact(party: Object) -> Contact:
    """The author of the metadata must not be cited as an author of the data."""
    contact = _contact(party)
    contact.roles = [METADATA_AUTHOR.mmd if r in _AUTHOR_ROLES[0] else r for r in contact.roles]
    return contact


def _says_no_more(contact: Contact) -> bool:
    """A bare name in a role that the citation or the providers already hold."""
    reachable = contact.email or contact.phone or contact.address or contact.url or contact.orcid
    return not reachable and contact.roles in (["author"], ["publisher"], ["distributor"])


def _citation(block: Object, cited: list[Contact], report: Report) -> Citation | None:
    def names(roles: set[str]) -> list[str]:
        found = (c.name or c.organisation for c in cited if roles.intersection(c.roles))
        return list(dict.fromkeys(filter(None, found)))

    dates = {event.text("dateType").lower(): event.cell("date") for event in block.blocks("date")}
    date = dates.get("publication") or block.cell("editionDate")
    places = (
        ", ".join(party.texts(_ADDRESS))
        for party in block.blocks("citedResponsibleParty")
        if party.text("positionName").lower() == _PLACE
    )
    citation = Citation(
        authors=next(filter(None, map(names, _AUTHOR_ROLES)), []),
        publisher=next(iter(names({"publisher"})), ""),
        place=next(places, ""),
        date=parts.release_date(date.value) if date and report.period(date) else "",
        edition=block.text("edition"),
        series=block.text("series/name"),
    )
    return None if citation == Citation() else citation


def _add_identifiers(record: Record, metadata: Object, citation: Object) -> None:
    codes, dois = [], []
    for identifier in citation.blocks("identifier"):
        code, purpose = identifier.text("code"), " ".join(identifier.texts("codeSpace|description"))
        if doi := bare_doi(code) or bare_doi(identifier.address("code")):
            dois.append(doi)
        elif code != record.id and not any(word in purpose.lower() for word in _NO_NAMES):
            codes.append(code)
    dois += map(bare_doi, (metadata.text("dataSetURI"), record.id))
    record.doi = next(filter(None, dois), "")
    record.alternate_ids = list(dict.fromkeys(filter(None, codes)))


def _paper(citation: Object) -> WebLink | None:
    resource = citation.block("citedResponsibleParty/contactInfo/onlineResource")
    if not (url := resource.text("linkage")):
        return None
    return WebLink(url, citation.text("title") or resource.text("name"), type="Publication")
