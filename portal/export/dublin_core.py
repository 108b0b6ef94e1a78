"""A record as simple Dublin Core, in OAI-PMH's oai_dc container."""

from collections.abc import Iterable

from indexing.formats.xml import Element
from indexing.names import doi_address
from indexing.record import Footprint, Relation
from portal.export import facts
from portal.export.elements import LANGUAGE, document, element
from portal.export.kinds import TYPE_NAMES
from portal.export.subject import Subject

NAMESPACE = "http://www.openarchives.org/OAI/2.0/oai_dc/"
SCHEMA = "http://www.openarchives.org/OAI/2.0/oai_dc.xsd"
_DC = "http://purl.org/dc/elements/1.1/"


def missing(subject: Subject) -> list[str]:
    """Dublin Core requires nothing, so every record fits."""
    return []


def build(subject: Subject) -> Element:
    root = document(f"{{{NAMESPACE}}}dc", {"oai_dc": NAMESPACE, "dc": _DC}, SCHEMA)
    children = [
        element(f"{{{_DC}}}{name}", text)
        for name, texts in _values(subject).items()
        for text in dict.fromkeys(texts)
    ]
    for other in subject.record.translations:
        language = {LANGUAGE: facts.language_tag(other.language)}
        children.append(element(f"{{{_DC}}}title", other.title, **language))
        children.append(element(f"{{{_DC}}}description", other.description, **language))
    root.extend(child for child in children if child is not None)
    return root


def _values(subject: Subject) -> dict[str, Iterable[str]]:
    record = subject.record
    contributors = (c.name for c in record.contacts if "contributor" in map(str.lower, c.roles))
    relatives = record.related(Relation.PART_OF, Relation.REVISION_OF, Relation.SUPERSEDED_BY)
    sources = record.related(Relation.DERIVED_FROM, Relation.COPY_OF, Relation.MIRROR_OF)
    return {
        "title": [record.title],
        "creator": map(str, subject.credit.creators),
        "subject": [*facts.keywords(record), *record.iso_topics],
        "description": [record.description],
        "publisher": [subject.credit.publisher],
        "contributor": contributors,
        "date": ["-".join(subject.credit.date)],
        "type": [TYPE_NAMES[record.kind].dublin_core, record.type],
        "format": record.formats,
        "identifier": [subject.url, doi_address(record.doi), record.id],
        "source": [source.target or source.name for source in sources],
        "language": [record.language],
        "relation": [relative.target or relative.name for relative in relatives],
        "coverage": [
            *("/".join(facts.bounds(span)) for span in record.spans),
            *map(_dcmi_box, record.footprints),
            *record.regions,
        ],
        "rights": [
            *map(facts.licence_text, facts.licences(record)),
            record.access_constraints,
            record.use_constraints,
        ],
    }


def _dcmi_box(box: Footprint) -> str:
    return (
        f"northlimit={box.north}; eastlimit={box.east}; "
        f"southlimit={box.south}; westlimit={box.west}"
    )
