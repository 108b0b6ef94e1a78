"""A record's citation as one line of text."""

from indexing.formats.text import one_line
from portal.export import facts, people
from portal.export.kinds import TYPE_NAMES
from portal.export.subject import Subject


def citation_text(subject: Subject) -> str:
    """The record's own citation, else: Authors (Year). Title (Version) [Kind]. Publisher. Link"""
    record = subject.record
    if record.citation and record.citation.text:
        return one_line(record.citation.text)
    title = facts.cited_title(record)
    if version := facts.cited_version(record):
        title += f" (Version {version})"
    if label := TYPE_NAMES[record.kind].label:
        title += f" [{label}]"
    year = f"({facts.year(record) or 'n.d.'})"
    names = "; ".join(map(str, people.authors(record)))
    opening = [f"{names} {year}", title] if names else [f"{title} {year}"]
    sentences = map(_sentence, filter(None, [*opening, people.publisher(record)]))
    return one_line(" ".join([*sentences, facts.permalink(subject)]))


def _sentence(text: str) -> str:
    return text if text.endswith((".", "?", "!")) else f"{text}."
