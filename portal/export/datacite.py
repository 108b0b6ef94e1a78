"""A record as DataCite 4 XML, mapped as section 3.2 of the MMD specification has it."""

from collections.abc import Iterator

from indexing.formats.xml import Element
from indexing.names import bare_doi
from indexing.record import Citation, Footprint, Funding, Kind, Licence, Record, Reference, Relation
from indexing.vocab.terms import LICENCES
from portal.export import elements, facts
from portal.export.credit import publication_date
from portal.export.kinds import TYPE_NAMES
from portal.export.names import Name
from portal.export.subject import Subject, Unfit

NAMESPACE = "http://datacite.org/schema/kernel-4"
SCHEMA = "https://schema.datacite.org/meta/kernel-4/metadata.xsd"

_UNKNOWN, _UNAVAILABLE = Name(literal="(:unkn)"), "(:unav)"
_IDENTIFIER_TYPES = {"mmd": "METNO UUID", "spase": "SPASE", "pds4": "PDS4 LID", "ivoa": "IVOID"}
_RELATION_TYPES = {
    Relation.PART_OF: "IsPartOf",
    Relation.HAS_PART: "HasPart",
    Relation.DERIVED_FROM: "IsDerivedFrom",
    Relation.REVISION_OF: "IsNewVersionOf",
    Relation.SUPERSEDED_BY: "IsObsoletedBy",
    Relation.MIRROR_OF: "IsIdenticalTo",
    Relation.COPY_OF: "IsIdenticalTo",
    Relation.DOCUMENT: "IsDocumentedBy",
}


def missing(subject: Subject) -> list[str]:
    """DataCite has codes for an unknown creator or publisher, but its year must be a number."""
    return [] if publication_date(subject.record)[0] else ["publication year"]


def build(subject: Subject) -> Element:
    if lacking := missing(subject):
        raise Unfit("DataCite", lacking)
    root = elements.document(f"{{{NAMESPACE}}}resource", {None: NAMESPACE}, SCHEMA)
    root.extend(child for child in _properties(subject) if child is not None)
    return root


def _element(name: str, *content: str | Element | None, **attributes: str) -> Element | None:
    return elements.element(f"{{{NAMESPACE}}}{name}", *content, **attributes)


def _properties(subject: Subject) -> Iterator[Element | None]:
    record = subject.record
    # Until a DOI is minted, the landing page is what identifies the resource.
    scheme = "DOI" if record.doi else "URL"
    yield _element("identifier", record.doi or subject.url, identifierType=scheme)
    yield _element("creators", *map(_creator, subject.credit.creators or [_UNKNOWN]))
    yield _element("titles", *_titles(record))
    yield _element("publisher", subject.credit.publisher or _UNAVAILABLE)
    yield _element("publicationYear", subject.credit.year)
    general = _resource_type(record)
    yield _element("resourceType", record.type or general, resourceTypeGeneral=general)
    yield _element("subjects", *(_element("subject", word) for word in facts.keywords(record)))
    yield _element("dates", *_dates(subject))
    yield _element("language", facts.language_tag(record.language))
    scheme = _IDENTIFIER_TYPES.get(record.standard, "Local")
    own_id = _element("alternateIdentifier", record.id, alternateIdentifierType=scheme)
    yield _element("alternateIdentifiers", own_id)
    yield _element("relatedIdentifiers", *map(_related, record.related(*_RELATION_TYPES)))
    yield _element("formats", *(_element("format", name) for name in record.formats))
    yield _element("version", facts.cited_version(record))
    yield _element("rightsList", *map(_rights, facts.licences(record)))
    yield _element("descriptions", *_abstracts(record))
    yield _element("geoLocations", *map(_location, record.footprints))
    yield _element("fundingReferences", *(_funding(f) for f in record.funding if f.agency))


def _resource_type(record: Record) -> str:
    """MMD alone calls data that have no end yet a Collection."""
    is_mmd_dataset = record.standard == "mmd" and record.kind is Kind.DATASET
    if is_mmd_dataset and any(span.ongoing for span in record.spans):
        return "Collection"
    return TYPE_NAMES[record.kind].datacite


def _creator(name: Name) -> Element | None:
    name_type = "Personal" if name.is_person else "Organizational" if name.is_organisation else ""
    orcid = facts.orcid_address(name.orcid)
    return _element(
        "creator",
        _element("creatorName", str(name), nameType=name_type),
        _element("givenName", name.given),
        _element("familyName", name.family),
        _element("nameIdentifier", orcid, nameIdentifierScheme="ORCID"),
        _element("affiliation", name.affiliation),
    )


def _titles(record: Record) -> Iterator[Element | None]:
    yield _element("title", record.title)
    for other in record.translations:
        language = {elements.LANGUAGE: facts.language_tag(other.language)}
        yield _element("title", other.title, titleType="TranslatedTitle", **language)
    for name in record.alternate_names:
        yield _element("title", name, titleType="AlternativeTitle")


def _abstracts(record: Record) -> Iterator[Element | None]:
    yield _element("description", record.description, descriptionType="Abstract")
    for other in record.translations:
        language = {elements.LANGUAGE: facts.language_tag(other.language)}
        yield _element("description", other.description, descriptionType="Abstract", **language)


def _dates(subject: Subject) -> Iterator[Element | None]:
    record, credit = subject.record, subject.credit
    citation = record.citation or Citation()
    if "year" not in credit.inferred:
        yield _element("date", "-".join(credit.date), dateType="Issued")
    yield _element("date", citation.created, dateType="Created")
    yield _element("date", citation.revised, dateType="Updated")
    for span in record.spans:
        yield _element("date", "/".join(facts.bounds(span, open_end="")), dateType="Collected")


def _related(reference: Reference) -> Element | None:
    """DataCite's list of identifier types has no place for SPASE's, IVOA's or bare names."""
    address = facts.reference_address(reference)
    urn = reference.target if reference.target.lower().startswith("urn:") else ""
    for scheme, value in {"DOI": bare_doi(address), "URN": urn, "URL": address}.items():
        if value:
            relation = _RELATION_TYPES[reference.relation]
            return _element(
                "relatedIdentifier", value, relatedIdentifierType=scheme, relationType=relation
            )
    return None


def _rights(licence: Licence) -> Element | None:
    address = facts.web_address(licence.url)
    is_spdx = licence.identifier in LICENCES or "spdx.org/licenses/" in address
    spdx = {"rightsIdentifierScheme": "SPDX", "schemeURI": "https://spdx.org/licenses/"}
    return _element(
        "rights",
        licence.name or licence.identifier or address,
        rightsURI=address,
        rightsIdentifier=licence.identifier,
        **(spdx if is_spdx and licence.identifier else {}),
    )


def _location(box: Footprint) -> Element | None:
    edges = {
        "westBoundLongitude": box.west,
        "eastBoundLongitude": box.east,
        "southBoundLatitude": box.south,
        "northBoundLatitude": box.north,
    }
    bounds = (_element(name, str(degrees)) for name, degrees in edges.items())
    return _element("geoLocation", _element("geoLocationBox", *bounds))


def _funding(funding: Funding) -> Element | None:
    return _element(
        "fundingReference",
        _element("funderName", funding.agency),
        _element("awardNumber", funding.award),
        _element("awardTitle", funding.project),
    )
