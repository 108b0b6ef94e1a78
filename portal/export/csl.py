"""A record's citation as a CSL-JSON item."""

from indexing.record import Citation
from portal.export import facts, people
from portal.export.kinds import TYPE_NAMES
from portal.export.members import Json, without_empty
from portal.export.subject import Subject


def build(subject: Subject) -> Json:
    record = subject.record
    citation = record.citation or Citation()
    date = [int(part) for part in facts.published(record)]
    return without_empty(
        {
            "id": record.id,
            "type": TYPE_NAMES[record.kind].csl,
            "title": facts.cited_title(record),
            "author": [
                without_empty({"family": name.family, "given": name.given, "literal": name.literal})
                for name in people.authors(record)
            ],
            "issued": {"date-parts": [date]} if date else None,
            "publisher": people.publisher(record),
            "publisher-place": citation.place,
            "collection-title": citation.series,
            "version": facts.cited_version(record),
            "DOI": record.doi,
            "URL": facts.permalink(subject),
            "language": facts.language_tag(record.language),
            "abstract": record.description,
        }
    )
