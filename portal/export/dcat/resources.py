"""A record as a dcat:Dataset or a dcat:DataService."""

import re
from collections.abc import Iterator
from urllib.parse import quote

from indexing import places
from indexing.names import doi_address
from indexing.record import Footprint, Kind, Record, Relation, Span
from indexing.spans import End, ends, extent
from indexing.times import iso_duration, iso_time
from indexing.vocab.terms import REGIONS
from indexing.vocab.vocabulary import table
from portal.export import facts, required
from portal.export.dcat.distributions import distributions, licence
from portal.export.dcat.nodes import Node, Text, Value, labelled, link
from portal.export.subject import Subject

_EU = "http://publications.europa.eu/resource/authority"
_SCIENCE = Node(
    "skos:Concept",
    {"skos:prefLabel": Text("Science and technology", language="en")},
    f"{_EU}/data-theme/TECH",
)
_DATE_TYPES = ("", "xsd:gYear", "xsd:gYearMonth", "xsd:date")
_EMAIL = re.compile(r"[^@\s]+@[\w.-]+")


def resource(subject: Subject) -> Node:
    """Named by its landing page, since several records may share a DOI."""
    record = subject.record
    language = facts.language_tag(record.language)
    translations = [
        (t, tag) for t in record.translations if (tag := facts.language_tag(t.language))
    ]
    shared: dict[str, Value] = {
        "dct:identifier": record.id,
        "dct:title": [
            Text(record.title, language=language),
            [Text(each.title, language=tag) for each, tag in translations],
        ],
        "dct:description": [
            Text(required.description(subject), language=language),
            [Text(each.description, language=tag) for each, tag in translations],
        ],
        # Portals make a tag of each, so a path gives its last term.
        "dcat:keyword": [keyword.rpartition(" > ")[2] for keyword in required.keywords(record)],
        "dcat:theme": _SCIENCE,
        "dcat:landingPage": link(subject.url, "foaf:Document"),
        "dct:publisher": agent(subject.credit.publisher),
        "dcat:contactPoint": list(_contact_points(record)),
        "dct:accessRights": _access_rights(record),
        "foaf:page": [link(facts.web_address(each.url), "foaf:Document") for each in record.links],
    }
    if record.kind is Kind.SERVICE:
        own: dict[str, Value] = {
            "dcat:endpointURL": [link(facts.web_address(point.url)) for point in record.access],
            "dct:license": licence(facts.licences(record)),
        }
        return Node("dcat:DataService", shared | own, f"{subject.url}#service")
    return Node("dcat:Dataset", shared | _dataset(subject), f"{subject.url}#dataset")


def agent(name: str, address: str = "") -> Node | None:
    return Node("foaf:Agent", {"foaf:name": name}, address) if name else None


def _dataset(subject: Subject) -> dict[str, Value]:
    record, credit = subject.record, subject.credit
    doi = Node("adms:Identifier", {"skos:notation": record.doi}, doi_address(record.doi))
    related = record.related(Relation.DERIVED_FROM, Relation.REVISION_OF, Relation.RELATED)
    return {
        "adms:identifier": doi if record.doi else None,
        "dcat:version": facts.cited_version(record),
        "dct:creator": [
            agent(name.in_reading_order, facts.orcid_address(name.orcid))
            for name in credit.creators
        ],
        "dct:issued": Text("-".join(credit.date), _DATE_TYPES[len(credit.date)]),
        "dct:modified": Text(iso_time(record.modified) if record.modified else "", "xsd:dateTime"),
        "dct:language": _language(record.language),
        "dct:temporal": _period(extent(record.spans)),
        "dcat:temporalResolution": Text(
            iso_duration(record.cadence) if record.cadence else "", "xsd:duration"
        ),
        "dct:spatial": [
            list(map(_box, record.footprints)),
            [Node("dct:Location", {"skos:prefLabel": REGIONS.label(r)}) for r in record.regions],
        ],
        "dct:provenance": labelled(
            "dct:ProvenanceStatement", record.quality.lineage if record.quality else ""
        ),
        "dct:isPartOf": [
            link(facts.reference_address(r)) for r in record.related(Relation.PART_OF)
        ],
        "dct:relation": [link(facts.reference_address(reference)) for reference in related],
        "dcat:distribution": list(distributions(subject)),
    }


def _contact_points(record: Record) -> Iterator[Node]:
    """Those whose role is to be contacted, else all who can be."""
    reachable = [contact for contact in record.contacts if _EMAIL.fullmatch(contact.email)]
    meant = [contact for contact in reachable if "contact" in "".join(contact.roles).lower()]
    for email, name in {c.email: c.name or c.organisation for c in meant or reachable}.items():
        address = link(f"mailto:{quote(email, safe='@+')}")
        yield Node("vcard:Kind", {"vcard:fn": name, "vcard:hasEmail": address})


def _access_rights(record: Record) -> Node | None:
    if required.is_open(record):
        return link(f"{_EU}/access-right/PUBLIC", "dct:RightsStatement")
    if record.access_constraints.casefold() == "restricted":
        return link(f"{_EU}/access-right/RESTRICTED", "dct:RightsStatement")
    return labelled("dct:RightsStatement", record.access_constraints)


def _language(tag: str) -> Node | None:
    """The EU's list goes by ISO 639-3, which is the last of the table's codes."""
    spellings = table("languages").get(tag.partition("-")[0], {}).get("aliases", [tag])
    codes = [code for code in spellings if re.fullmatch("[a-z]{3}", code)]
    return link(f"{_EU}/language/{codes[-1].upper()}", "dct:LinguisticSystem") if codes else None


def _period(span: Span | None) -> Node | None:
    start, end = map(_date, ends(span or Span()))
    dates = {"dcat:startDate": start, "dcat:endDate": end}
    return Node("dct:PeriodOfTime", dates) if start.text or end.text else None


def _date(end: End) -> Text:
    return Text(end.iso(iso_time), "xsd:gYear" if end.early_year < 0 else "xsd:dateTime")


def _box(footprint: Footprint) -> Node:
    box = Footprint(footprint.west, footprint.south, footprint.east, footprint.north)
    return Node("dct:Location", {"dcat:bbox": Text(places.geometry(box).wkt, "geo:wktLiteral")})
