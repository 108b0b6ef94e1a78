"""Values that schema.org's and DCAT's profiles require, derived where a record states none."""

from indexing.record import Record, Relation
from indexing.vocab.terms import ISO_TOPICS, REGIONS
from portal.export import facts
from portal.export.subject import Subject


def description(subject: Subject, shortest: int = 1) -> str:
    """The record's own. One that is too short goes on with the title and who lists the data."""
    record = subject.record
    if len(record.description) >= shortest:
        return record.description
    published = f", published by {subject.credit.publisher}" if subject.credit.publisher else ""
    parts = (
        record.description,
        f"{record.title.rstrip('.')}{published}",
        f"The {subject.site_name} catalogue lists it under the identifier {record.id}",
    )
    return " ".join(p if p.endswith((".", "!", "?")) else f"{p}." for p in parts if p)


def version(subject: Subject) -> str:
    """Without a stated one, the day of the last revision tells one state from another."""
    record = subject.record
    return facts.cited_version(record) or (record.modified or subject.changed).date().isoformat()


def keywords(record: Record) -> list[str]:
    """Without stated ones, what the record is about; failing that, its title."""
    observers = record.related(Relation.PLATFORM, Relation.INSTRUMENT, Relation.INVESTIGATION)
    about = (
        *map(ISO_TOPICS.label, record.iso_topics),
        *map(REGIONS.label, record.regions),
        *(reference.name for reference in observers),
        *record.projects,
    )
    return facts.keywords(record) or list(dict.fromkeys(filter(None, about))) or [record.title]


def is_open(record: Record) -> bool:
    """Whether the record says that anyone may have the data, in a word or by an open licence."""
    if record.access_constraints:
        return record.access_constraints.casefold() in ("open", "free")
    licences = facts.licences(record)
    is_restricted = any(point.restrictions for point in record.access)
    return not is_restricted and any(each.identifier.startswith("CC") for each in licences)
