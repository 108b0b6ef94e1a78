"""A record's citation as one line of text."""

from indexing.formats.text import one_line
from portal.export import styles
from portal.export.kinds import TYPE_NAMES
from portal.export.subject import Subject


def citation_text(subject: Subject) -> str:
    """The record's own citation, else: Authors (Year). Title (Version) [Kind]. Publisher. Link"""
    record, credit = subject.record, subject.credit
    if record.citation and record.citation.text:
        return one_line(record.citation.text)
    title = styles.described_title(subject, TYPE_NAMES[record.kind].label)
    year = f"({credit.year or 'n.d.'})"
    opening = [f"{credit.byline} {year}", title] if credit.creators else [f"{title} {year}"]
    return styles.reference(subject, [*opening, credit.publisher])
