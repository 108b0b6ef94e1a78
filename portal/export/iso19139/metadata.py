"""The MD_Metadata element, in the order of the schema."""

from collections.abc import Iterable

from indexing.formats.geo import crosswalk
from indexing.formats.geo.parts import release_date
from indexing.formats.xml import XSI, Element
from indexing.names import doi_address
from indexing.record import Citation, Contact, Kind, Quality, Record, Relation, Visibility
from portal.export import elements, exchange, facts
from portal.export.iso19139 import parties
from portal.export.iso19139.encoding import (
    PREFIXES,
    SCHEMA,
    Elements,
    code,
    nested,
    nil,
    or_nil,
    string,
    tag,
)
from portal.export.iso19139.extents import extents
from portal.export.subject import Subject, Unfit

_LINK = "WWW:LINK-1.0-http--link"


def build(subject: Subject) -> Element:
    if lacking := exchange.missing(subject):
        raise Unfit("ISO 19139", lacking)
    return build_any(subject)


def build_any(subject: Subject) -> Element:
    """Also for a service, which a list of CSW must not lack. Only its level tells it from data."""
    root = elements.document(tag("MD_Metadata"), PREFIXES, SCHEMA)
    root.extend(child for child in _metadata(subject) if child is not None)
    return root


def _metadata(subject: Subject) -> Elements:
    record = subject.record
    is_service = record.kind is Kind.SERVICE
    yield string("fileIdentifier", record.id)
    yield code("characterSet", "MD_CharacterSetCode", "utf8")
    yield string("parentIdentifier", next(iter(exchange.parents(record)), ""))
    yield code("hierarchyLevel", "MD_ScopeCode", "service" if is_service else "dataset")
    yield string("hierarchyLevelName", "service" if is_service else "")
    yield from or_nil("contact", *parties.metadata_contacts(record))
    yield nested("dateStamp/gco:DateTime", exchange.exact_time(record.modified or subject.changed))
    yield string("metadataStandardName", "ISO 19115")
    yield string("metadataStandardVersion", "2003/Cor.1:2006")
    yield string("dataSetURI", facts.permalink(subject))
    for number, translation in enumerate(record.translations, 1):
        yield nested(
            "locale/PT_Locale",
            *or_nil("languageCode", _language("languageCode", translation.language)),
            code("characterEncoding", "MD_CharacterSetCode", "utf8"),
            id=f"locale-{number}",
        )
    yield nested("identificationInfo/MD_DataIdentification", *_identification(record))
    yield nested("distributionInfo/MD_Distribution", *_distribution(subject))
    yield _quality(record.quality or Quality())
    if record.visibility is not Visibility.PUBLIC:
        path = "metadataConstraints/MD_SecurityConstraints/classification"
        yield code(path, "MD_ClassificationCode", "restricted")


def _identification(record: Record) -> Elements:
    yield nested("citation/CI_Citation", *_citation(record))
    abstracts = (translation.description for translation in record.translations)
    yield _translated("abstract", record.description, abstracts)
    yield string("credit", record.acknowledgement)
    status = crosswalk.ISO_PROGRESS.get(exchange.progress(record), "")
    yield code("status", "MD_ProgressCode", status)
    yield from parties.points_of_contact(record)
    yield from _keywords(record)
    yield from _constraints(record)
    yield from or_nil("language", _language("language", record.language))
    for topic in record.iso_topics:
        if topic not in crosswalk.NEWER_TOPICS:
            yield nested("topicCategory/MD_TopicCategoryCode", topic)
    yield from extents(record)


def _citation(record: Record) -> Elements:
    citation = record.citation or Citation()
    titles = (translation.title for translation in record.translations)
    yield _translated("title", record.title, titles)
    yield from (string("alternateTitle", name) for name in record.alternate_names)
    events = {
        "publication": citation.date,
        "creation": citation.created,
        "revision": citation.revised,
    }
    # An inferred year is left out: each date has its type here, and a reader can infer it again.
    dates = [
        nested(
            "date/CI_Date",
            nested("date/gco:Date", date),
            code("dateType", "CI_DateTypeCode", event),
        )
        for event, written in events.items()
        if (date := release_date(written))
    ]
    yield from dates or [nil("date")]
    yield string("edition", facts.cited_version(record))
    for identifier in (doi_address(record.doi), *record.alternate_ids):
        yield string("identifier/MD_Identifier/code", identifier)
    yield from parties.cited_parties(record)
    yield string("series/CI_Series/name", citation.series)
    yield string("otherCitationDetails", citation.text)


def _translated(name: str, text: str, translations: Iterable[str]) -> Element:
    (element,) = or_nil(name, string(name, text))
    groups = (
        nested("textGroup/LocalisedCharacterString", translation, locale=f"#locale-{number}")
        for number, translation in enumerate(translations, 1)
    )
    if (free_text := nested("PT_FreeText", *groups)) is not None:
        element.set(f"{{{XSI}}}type", "gmd:PT_FreeText_PropertyType")
        element.append(free_text)
    return element


def _language(name: str, language: str) -> Element | None:
    return code(name, "LanguageCode", facts.language_tag(crosswalk.iso_language(language)))


def _keywords(record: Record) -> Elements:
    by_vocabulary: dict[str, list[str]] = {}
    for keyword in record.keywords:
        by_vocabulary.setdefault(keyword.vocabulary, []).append(" > ".join(keyword.path))
    for vocabulary, words in by_vocabulary.items():
        kind = "place" if vocabulary == crosswalk.LOCATIONS else "theme"
        yield _keyword_group(words, kind, vocabulary)
    newer_topics = [topic for topic in record.iso_topics if topic in crosswalk.NEWER_TOPICS]
    yield _keyword_group(newer_topics, "theme", crosswalk.TOPIC_THESAURUS)
    for relation in (Relation.PLATFORM, Relation.INSTRUMENT):
        names = [" > ".join(filter(None, pair)) for pair in exchange.names(record, relation)]
        yield _keyword_group(names, relation.value)
    yield _keyword_group(record.projects, "project")


def _keyword_group(words: list[str], kind: str, thesaurus: str = "") -> Element | None:
    if not any(words):
        return None
    source = (string("title", thesaurus), nil("date")) if thesaurus else ()
    return nested(
        "descriptiveKeywords/MD_Keywords",
        *(string("keyword", word) for word in words),
        code("type", "MD_KeywordTypeCode", kind),
        nested("thesaurusName/CI_Citation", *source),
    )


def _constraints(record: Record) -> Elements:
    path = "resourceConstraints/MD_LegalConstraints"
    yield nested(path, *(string("useLimitation", text) for text in exchange.terms_of_use(record)))
    if record.access_constraints:
        yield nested(
            path,
            code("accessConstraints", "MD_RestrictionCode", "otherRestrictions"),
            string("otherConstraints", record.access_constraints),
        )


def _distribution(subject: Subject) -> Elements:
    record = subject.record
    for name in exchange.formats(record):
        yield nested("distributionFormat/MD_Format", string("name", name), nil("version"))
    for provider in record.providers:
        path = "distributor/MD_Distributor/distributorContact"
        yield parties.party(path, Contact(organisation=provider), "distributor")
    yield nested(
        "transferOptions/MD_DigitalTransferOptions",
        _online(subject.url, _LINK, "Landing page", ""),
        *(
            _online(p.url, crosswalk.SERVICES[p.protocol].iso, p.name, p.description)
            for p in record.access
        ),
        *(_online(link.url, _LINK, link.name, link.description) for link in record.links),
    )


def _online(url: str, protocol: str, name: str, description: str) -> Element | None:
    if not (address := exchange.address(url)):
        return None
    return nested(
        "onLine/CI_OnlineResource",
        nested("linkage/URL", address),
        string("protocol", protocol),
        string("name", name),
        string("description", description),
        code(
            "function", "CI_OnLineFunctionCode", "information" if protocol == _LINK else "download"
        ),
    )


def _quality(quality: Quality) -> Element | None:
    if not quality.lineage:
        return None
    return nested(
        "dataQualityInfo/DQ_DataQuality",
        code("scope/DQ_Scope/level", "MD_ScopeCode", "dataset"),
        string("lineage/LI_Lineage/statement", quality.lineage),
    )
