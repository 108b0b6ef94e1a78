"""A record as DIF 9, the version whose elements MMD names as its equivalents."""

from collections.abc import Iterable, Iterator

from indexing.formats.geo import crosswalk
from indexing.formats.geo.blocks import NOT_PROVIDED
from indexing.formats.geo.crosswalk import DATA_CENTER_CONTACT, LANGUAGES, PROGRESS
from indexing.formats.xml import Element
from indexing.record import Citation, Contact, Keyword, Record, Relation, Visibility
from indexing.spans import ends
from indexing.times import describe_duration
from portal.export import elements, exchange, facts
from portal.export.exchange import missing
from portal.export.subject import Subject, Unfit

__all__ = ["NAMESPACE", "SCHEMA", "build", "missing"]

NAMESPACE = "http://gcmd.gsfc.nasa.gov/Aboutus/xml/dif/"
SCHEMA = f"{NAMESPACE}dif_v9.9.3.xsd"

# A vocabulary's own element, the elements of its terms, and how many of those DIF requires.
_HIERARCHIES = {
    crosswalk.SCIENCE_KEYWORDS: ("Parameters", crosswalk.SCIENCE_LEVELS, 3),
    crosswalk.LOCATIONS: ("Location", crosswalk.LOCATION_LEVELS, 1),
}

Elements = Iterator[Element | None]


def build(subject: Subject) -> Element:
    if lacking := missing(subject):
        raise Unfit("DIF", lacking)
    root = elements.document(f"{{{NAMESPACE}}}DIF", {None: NAMESPACE}, SCHEMA)
    root.extend(child for child in _entry(subject) if child is not None)
    return root


def _element(name: str, *content: str | Element | None) -> Element | None:
    return elements.element(f"{{{NAMESPACE}}}{name}", *content)


def _each(name: str, texts: Iterable[str]) -> Elements:
    return (_element(name, text) for text in texts)


def _group(name: str, **fields: str) -> Element | None:
    return _element(name, *(_element(field, text) for field, text in fields.items()))


def _entry(subject: Subject) -> Elements:
    record = subject.record
    yield _element("Entry_ID", record.id)
    yield _element("Entry_Title", record.title)
    yield _citation(subject)
    for contact in record.contacts:
        yield _personnel(contact, [r for r in _roles(contact) if r != DATA_CENTER_CONTACT.dif])
    yield from _terms(record, crosswalk.SCIENCE_KEYWORDS) or [
        _group("Parameters", Category=NOT_PROVIDED, Topic=NOT_PROVIDED, Term=NOT_PROVIDED)
    ]
    yield from _each("ISO_Topic_Category", map(crosswalk.dif_topic, record.iso_topics))
    others = (" > ".join(keyword.path) for keyword in record.keywords if not _has_levels(keyword))
    yield from _each("Keyword", others)
    for name, relation in (
        ("Sensor_Name", Relation.INSTRUMENT),
        ("Source_Name", Relation.PLATFORM),
    ):
        for short, long in exchange.names(record, relation):
            yield _group(name, Short_Name=short, Long_Name=long)
    yield from _coverage(record)
    yield from (_group("Project", Short_Name=name) for name in record.projects)
    yield _element("Quality", record.quality.statement if record.quality else "")
    yield _element("Access_Constraints", record.access_constraints)
    yield _element("Use_Constraints", "\n\n".join(exchange.terms_of_use(record)))
    yield _element("Data_Set_Language", LANGUAGES.label(crosswalk.language_tag(record.language)))
    yield from _data_centres(record)
    yield from (_group("Distribution", Distribution_Format=f) for f in exchange.formats(record))
    yield _group("Summary", Abstract=record.description or NOT_PROVIDED)
    yield from _addresses(subject)
    yield from _each("Parent_DIF", exchange.parents(record))
    yield _element("Metadata_Name", "CEOS IDN DIF")
    yield _element("Metadata_Version", "VERSION 9.9.3")
    yield _element("DIF_Creation_Date", record.created.date().isoformat() if record.created else "")
    revised = record.modified or subject.changed
    yield _element("Last_DIF_Revision_Date", revised.date().isoformat())
    yield _element("Private", "" if record.visibility is Visibility.PUBLIC else "True")


def _citation(subject: Subject) -> Element | None:
    record = subject.record
    citation = record.citation or Citation()
    return _group(
        "Data_Set_Citation",
        Dataset_Creator=subject.credit.byline,
        Dataset_Title=facts.cited_title(record),
        Dataset_Series_Name=citation.series,
        Dataset_Release_Date=citation.date,
        Dataset_Release_Place=citation.place,
        Dataset_Publisher=subject.credit.publisher,
        Version=facts.cited_version(record),
        Other_Citation_Details=citation.text,
        Dataset_DOI=record.doi,
        Online_Resource=facts.web_address(citation.url),
    )


def _roles(contact: Contact) -> list[str]:
    return list(dict.fromkeys(crosswalk.role_of(role).dif for role in contact.roles or [""]))


def _personnel(contact: Contact, roles: list[str]) -> Element | None:
    """The whole name is the Last_Name, and the organisation opens the address, as MMD has it."""
    if not roles or not (contact.name or contact.organisation or contact.email):
        return None
    lines = (contact.organisation if contact.name else "", contact.address)
    return _element(
        "Personnel",
        *_each("Role", roles),
        _element("Last_Name", contact.name or contact.organisation or NOT_PROVIDED),
        _element("Email", contact.email),
        _element("Phone", contact.phone),
        _element("Contact_Address", *_each("Address", lines)),
    )


def _data_centres(record: Record) -> Elements:
    staff: dict[str, list[Element | None]] = {
        name: [] for name in record.providers or [NOT_PROVIDED]
    }
    first, role = next(iter(staff.values())), DATA_CENTER_CONTACT.dif
    for contact in record.contacts:
        if role in _roles(contact) and (person := _personnel(contact, [role])) is not None:
            staff.get(contact.organisation, first).append(person)
    for name, personnel in staff.items():
        personnel = personnel or [_group("Personnel", Role=role, Last_Name=NOT_PROVIDED)]
        yield _element("Data_Center", _group("Data_Center_Name", Short_Name=name), *personnel)


def _has_levels(keyword: Keyword) -> bool:
    if keyword.vocabulary not in _HIERARCHIES:
        return False
    _, levels, required = _HIERARCHIES[keyword.vocabulary]
    return required <= len(keyword.path) <= len(levels)


def _terms(record: Record, vocabulary: str) -> list[Element | None]:
    name, levels, _ = _HIERARCHIES[vocabulary]
    return [
        _element(name, *map(_element, levels, keyword.path))
        for keyword in record.keywords
        if keyword.vocabulary == vocabulary and _has_levels(keyword)
    ]


def _coverage(record: Record) -> Elements:
    for span in record.spans:
        start, stop = (
            "unknown" if end.is_unknown else end.iso(exchange.exact_time) for end in ends(span)
        )
        yield _group("Temporal_Coverage", Start_Date=start, Stop_Date=stop)
    yield _element("Data_Set_Progress", PROGRESS.label(exchange.progress(record)).upper())
    for footprint in record.footprints:
        west, south, east, north = map(_element, crosswalk.DIF_EDGES, exchange.edges(footprint))
        yield _element("Spatial_Coverage", south, north, west, east)
    yield from _terms(record, crosswalk.LOCATIONS)
    if record.cadence:
        yield _group("Data_Resolution", Temporal_Resolution=describe_duration(record.cadence))


def _addresses(subject: Subject) -> Elements:
    yield _related_url(subject.url, ("DATA SET LANDING PAGE", ""), "")
    for point in subject.record.access:
        kind = crosswalk.SERVICES[point.protocol].dif
        yield _related_url(point.url, kind, point.description or point.name)
    for link in subject.record.links:
        yield _related_url(
            link.url, ("VIEW RELATED INFORMATION", ""), link.description or link.name
        )


def _related_url(url: str, kind: tuple[str, str], description: str) -> Element | None:
    if not (address := exchange.address(url)):
        return None
    return _element(
        "Related_URL",
        _group("URL_Content_Type", Type=kind[0], Subtype=kind[1]),
        _element("URL", address),
        _element("Description", description),
    )
