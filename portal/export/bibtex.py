"""A record's citation as a BibTeX entry."""

import re

from indexing.formats.text import one_line
from indexing.names import unaccent
from portal.export import facts, people
from portal.export.kinds import TYPE_NAMES
from portal.export.subject import Subject

# BibTeX counts braces even after a backslash, so those in text become commands.
_LATEX = str.maketrans(
    {character: f"\\{character}" for character in "&%$#_"}
    | {"{": r"\textbraceleft{}", "}": r"\textbraceright{}", "\\": r"\textbackslash{}"}
    | {"~": r"\textasciitilde{}", "^": r"\textasciicircum{}"}
    | {"<": r"\textless{}", ">": r"\textgreater{}"}
)
_VERBATIM = str.maketrans({"{": "%7B", "}": "%7D", "\\": "%5C"})
_NOT_IN_A_KEY = re.compile(r"[^A-Za-z\d]+", re.A)


def build(subject: Subject) -> str:
    """The entry is a `@misc`, which BibTeX's styles and BibLaTeX both know."""
    record = subject.record
    fields = {
        "author": " and ".join(map(_name, people.authors(record))),
        "title": f"{{{_escape(facts.cited_title(record))}}}",  # the braces keep its capitals
        "year": facts.year(record),
        "publisher": _escape(people.publisher(record)),
        "version": _escape(facts.cited_version(record)),
        "type": TYPE_NAMES[record.kind].label,
        "doi": record.doi.translate(_VERBATIM),
        "url": facts.permalink(subject).translate(_VERBATIM),
    }
    key = _NOT_IN_A_KEY.sub("_", unaccent(record.id)).strip("_") or "record"
    lines = [f"  {field} = {{{value}}}," for field, value in fields.items() if value]
    return "\n".join([f"@misc{{{key},", *lines, "}\n"])


def _name(name: people.Name) -> str:
    return f"{{{_escape(name.literal)}}}" if name.literal else _escape(str(name))


def _escape(text: str) -> str:
    return one_line(text).translate(_LATEX)
