"""A record's citation as a BibTeX entry."""

import re
from textwrap import shorten

from indexing.names import unaccent
from indexing.record import Record
from portal.export import facts, latex
from portal.export.kinds import TYPE_NAMES
from portal.export.names import Name
from portal.export.subject import Subject

_VERBATIM = str.maketrans({"{": "%7B", "}": "%7D", "\\": "%5C"})
_NOT_IN_A_KEY = re.compile(r"[^A-Za-z\d]+", re.A)
_INITIAL = re.compile(r"(?<![^\s.-])[^\W\d_]")
_LONGEST_NAME = 450  # BibTeX cuts a label at 500 bytes, and with it the closing brace
_AND = re.compile(r"\band\b", re.I)


def build(subject: Subject) -> str:
    """The entry is a `@misc`, which BibTeX's styles and BibLaTeX both know."""
    record, credit = subject.record, subject.credit
    key = _NOT_IN_A_KEY.sub("_", unaccent(record.id)).strip("_") or "record"
    label, address = TYPE_NAMES[record.kind].label, facts.permalink(subject)
    names = [*map(_name, credit.creators), *(["others"] if credit.has_more else [])]
    note = ". ".join(filter(None, (label, facts.version_phrase(record), address)))
    fields = {
        "author": " and ".join(names),
        "key": "" if names else latex.escape(record.title),  # styles sort by it for want of one
        "title": f"{{{_title(record)}}}",  # the braces keep its capitals
        "year": credit.year,
        "publisher": latex.escape(credit.publisher),
        "version": latex.escape(facts.cited_version(record)),
        "type": label,
        "doi": record.doi.translate(_VERBATIM),
        "url": address.translate(_VERBATIM),
        # BibTeX's own styles print none of the five above.
        "howpublished": latex.escape(credit.publisher),
        "note": latex.escape(note),
    }
    lines = [f"  {field} = {{{value}}}," for field, value in fields.items() if value]
    return "\n".join([f"@misc{{{key},", *lines, "}\n"])


def _title(record: Record) -> str:
    title = facts.cited_title(record)
    as_written = latex.with_mathematics(record.tex_title) if title == record.title else None
    return as_written or latex.escape(title)


def _name(name: Name) -> str:
    if name.literal:
        literal = name.literal
        if len(literal) > _LONGEST_NAME:  # a consortium, and after a colon all its members
            literal = shorten(literal.partition(":")[0], _LONGEST_NAME, placeholder=" …")
        return f"{{{latex.escape(literal)}}}"
    given = _INITIAL.sub(lambda match: latex.initial(match[0]), latex.escape(name.given))
    parts = (latex.escape(name.family), name.suffix, given)
    return _AND.sub(r"{\g<0>}", ", ".join(filter(None, parts)))
