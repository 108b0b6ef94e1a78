"""A record's citation in RIS, for reference managers."""

from indexing.formats.text import one_line
from portal.export import facts
from portal.export.kinds import TYPE_NAMES
from portal.export.subject import Subject


def build(subject: Subject) -> str:
    record = subject.record
    date = subject.credit.date
    tagged = [
        ("TY", TYPE_NAMES[record.kind].ris),
        ("TI", facts.cited_title(record)),
        *(("AU", str(name)) for name in subject.credit.creators),
        ("PY", subject.credit.year),
        ("DA", "/".join(date) if len(date) > 1 else ""),
        ("PB", subject.credit.publisher),
        ("CY", record.citation.place if record.citation else ""),
        ("ET", facts.cited_version(record)),
        ("DO", record.doi),
        ("UR", facts.permalink(subject)),
        ("AN", record.id),
        ("DB", subject.site_name),
        ("LA", record.language),
        ("AB", record.description),
        *(("KW", keyword) for keyword in facts.keywords(record)),
    ]
    # A line break in a value would let its text pass for a tag.
    lines = [f"{tag}  - {one_line(value)}" for tag, value in tagged if value]
    return "\r\n".join([*lines, "ER  - ", ""])
