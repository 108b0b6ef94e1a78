"""Responsible parties, and the citation with its identifiers."""

from indexing.formats.geo import parts
from indexing.formats.geo.crosswalk import METADATA_AUTHOR
from indexing.formats.iso19139.objects import Object
from indexing.formats.iso19139.parties import ADDRESS, Parties
from indexing.formats.report import Cell, Report
from indexing.names import bare_doi
from indexing.record import Citation, Contact, Record, WebLink

_CITED = ("name", "roles", "organisation", "orcid", "party")
_CONTACT = "pointOfContact"
# Kinds of date, in lower case. ISO 19115-3 added the later ones of each.
_PUBLISHED, _REVISED = ("publication", "released", "distribution"), ("revision", "lastupdate")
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
    parties = Parties(metadata, report)
    cited = parties.at(citation, "citedResponsibleParty", "author", but=(_EDITOR, _PLACE))
    record.citation = _citation(citation, cited, report)
    record.publisher = record.citation.publisher if record.citation else ""
    record.details += citation.details(_CITATION_DETAILS)
    _add_identifiers(record, metadata, citation)

    contacts = [c for b in identifications for c in parties.at(b, "pointOfContact", _CONTACT)]
    distributors = parties.at(metadata, _DISTRIBUTORS, "distributor")
    providers = distributors + [contact for contact in contacts if "distributor" in contact.roles]
    record.providers = list(
        dict.fromkeys(filter(None, (c.organisation or c.name for c in providers)))
    )
    contacts += distributors
    contacts += map(_metadata_contact, parties.at(metadata, "contact", _CONTACT))
    record.contacts = parts.distinct_contacts(c for c in contacts + cited if not _says_no_more(c))
    record.links += filter(None, map(_paper, identifications[0].blocks(_PAPERS)))


def _metadata_contact(contact: Contact) -> Contact:
    """The author of the metadata must not be cited as an author of the data."""
    contact.roles = [METADATA_AUTHOR.mmd if r in _AUTHOR_ROLES[0] else r for r in contact.roles]
    return contact


def _says_no_more(contact: Contact) -> bool:
    """A bare name in a role that the citation or the providers already hold."""
    reachable = contact.email or contact.phone or contact.address or contact.url or contact.orcid
    return not reachable and contact.roles in (["author"], ["publisher"], ["distributor"])


def _citation(block: Object, cited: list[Contact], report: Report) -> Citation | None:
    def holding(roles: set[str]) -> list[Contact]:
        return [c for c in cited if roles.intersection(c.roles) and (c.name or c.organisation)]

    def dates(kinds: tuple[str, ...]) -> list[str]:
        for kind in kinds:
            events = (e for e in block.blocks("date") if e.text("dateType").lower() == kind)
            if found := [date for event in events if (date := _date(event.cell("date"), report))]:
                return found
        return []

    authors = next(filter(None, map(holding, _AUTHOR_ROLES)), [])
    places = (
        ", ".join(party.texts(ADDRESS))
        for party in block.blocks("citedResponsibleParty")
        if party.text("positionName").lower() == _PLACE
    )
    citation = Citation(
        authors=list(dict.fromkeys(author.name or author.organisation for author in authors)),
        parties=[Contact(**{f: getattr(a, f) for f in _CITED}) for a in authors],
        publisher=next((c.organisation or c.name for c in holding({"publisher"})), ""),
        place=next(places, ""),
        date=min(dates(_PUBLISHED), default="") or _date(block.cell("editionDate"), report),
        created=min(dates(("creation",)), default=""),
        revised=max(dates(_REVISED), default=""),
        edition=block.text("edition"),
        series=block.text("series/name"),
    )
    return None if citation == Citation() else citation


def _date(cell: Cell | None, report: Report) -> str:
    return parts.release_date(cell.value) if cell and report.period(cell) else ""


def _add_identifiers(record: Record, metadata: Object, citation: Object) -> None:
    codes: list[str] = []
    dois: list[str] = []
    for identifier in citation.blocks("identifier"):
        code, purpose = identifier.text("code"), " ".join(identifier.texts("codeSpace|description"))
        if doi := bare_doi(code) or bare_doi(identifier.address("code")):
            dois.append(doi)
        elif not any(word in purpose.lower() for word in _NO_NAMES):
            codes += (code, identifier.address("code"))
    dois += map(bare_doi, (metadata.text("dataSetURI"), record.id))
    addresses = (metadata.address("fileIdentifier"), metadata.text("dataSetURI"))
    codes += (each for each in addresses if "://" in each and not bare_doi(each))
    record.doi = next(filter(None, dois), "")
    record.alternate_ids = list(
        dict.fromkeys(code for code in codes if code not in ("", record.id))
    )


def _paper(citation: Object) -> WebLink | None:
    resource = citation.block("citedResponsibleParty/contactInfo/onlineResource")
    if not (url := resource.text("linkage")):
        return None
    return WebLink(url, citation.text("title") or resource.text("name"), type="Publication")
