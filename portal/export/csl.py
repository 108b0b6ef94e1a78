"""A record's citation as a CSL-JSON item."""

from indexing.record import Citation
from portal.export import facts
from portal.export.kinds import TYPE_NAMES
from portal.export.members import Json, without_empty
from portal.export.names import Name
from portal.export.subject import Subject


def build(subject: Subject) -> Json:
    record = subject.record
    citation = record.citation or Citation()
    date = [int(part) for part in subject.credit.date]
    return without_empty(
        {
            "id": record.id,
            "type": TYPE_NAMES[record.kind].csl,
            "title": facts.cited_title(record),
            "author": list(map(_name, subject.credit.creators)),
            "issued": {"date-parts": [date]} if date else None,
            "publisher": subject.credit.publisher,
            "publisher-place": citation.place,
            "collection-title": citation.series,
            "version": facts.cited_version(record),
            "DOI": record.doi,
            "URL": facts.permalink(subject),
            "language": facts.language_tag(record.language),
            "abstract": record.description,
        }
    )


def _name(name: Name) -> Json:
    parts = {"family": name.family, "given": name.given, "suffix": name.suffix}
    return {"literal": name.literal} if name.literal else without_empty(parts)
