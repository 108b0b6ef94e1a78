"""Building the parts of a Record that the three standards state alike."""

import re
from collections.abc import Iterable

from msgspec.structs import astuple, replace

from indexing.eras import year_in
from indexing.formats.geo.blocks import LONGEST_LABEL
from indexing.formats.geo.crosswalk import SCIENCE_CATEGORIES, SCIENCE_KEYWORDS, STANDARD_NAMES
from indexing.formats.markup.html import without_html
from indexing.formats.placeholders import stated
from indexing.formats.report import Cell, Report
from indexing.formats.xml import Node
from indexing.names import name_key
from indexing.record import (
    Contact,
    Detail,
    Keyword,
    Licence,
    Qualifier,
    Reference,
    Relation,
    Span,
    Variable,
)
from indexing.times import parse_period

_NO_DATES = {"present", "now", "ongoing", "unbounded", "future", "varies", "constant"}
_LICENCE = re.compile(
    r"https?://(?:spdx|creativecommons)\.org/(?:licenses|publicdomain)/\w[\w./+-]*", re.I
)
_ORCID = re.compile(r"orcid\.org/((?:\d{4}-){3}\d{3}[\dX])", re.I)


def terms(text: str, separator: str = "") -> tuple[str, ...]:
    """The terms of a keyword path. GCMD's ">" wins, because its terms hold "/" and "-"."""
    text = without_html(text)  # before the ">" of a tag can part it
    pieces = text.split(separator if separator and ">" not in text else ">")
    return tuple(filter(stated, map(str.strip, pieces)))


def keyword(path: Iterable[str], vocabulary: str = "") -> Keyword:
    path = tuple(filter(None, path))
    is_science = len(path) > 1 and name_key(path[0]) in SCIENCE_CATEGORIES
    return Keyword(path, SCIENCE_KEYWORDS if is_science else vocabulary[:LONGEST_LABEL])


def distinct_keywords(keywords: Iterable[Keyword]) -> list[Keyword]:
    return list(dict.fromkeys(each for each in keywords if each.path))


def variables_named_by(keywords: Iterable[Keyword]) -> list[Variable]:
    names = (each.path[-1] for each in keywords if each.vocabulary == STANDARD_NAMES)
    return [Variable(name, quantities=(name,)) for name in names]


def named(relation: Relation, short: str, long: str, line: int | None) -> Reference:
    """A platform or an instrument. Its name is empty if the record gives neither."""
    aliases = [long] if short and long and long != short else []
    return Reference(relation, name=short or long, aliases=aliases, line=line)


def distinct_references(references: Iterable[Reference]) -> list[Reference]:
    """One reference for each thing, with all that its mentions say."""
    mentions: dict[tuple[Relation, str], list[Reference]] = {}
    for reference in references:
        if key := reference.target or name_key(reference.name):
            mentions.setdefault((reference.relation, key), []).append(reference)
    return [
        replace(
            group[0],
            aliases=list(dict.fromkeys(alias for each in group for alias in each.aliases)),
            details=list(dict.fromkeys(detail for each in group for detail in each.details)),
        )
        for group in mentions.values()
    ]


def distinct_contacts(contacts: Iterable[Contact]) -> list[Contact]:
    """One contact with several roles, where the file repeats a person for each."""
    mentions: dict[tuple[object, ...], list[Contact]] = {}
    for contact in contacts:
        if contact.name or contact.organisation or contact.email:
            key = astuple(replace(contact, roles=(), line=None))
            mentions.setdefault(key, []).append(contact)
    return [
        replace(group[0], roles=list(dict.fromkeys(role for each in group for role in each.roles)))
        for group in mentions.values()
    ]


def full_name(label: str, short: str, long: str) -> list[Detail]:
    """Keeps both names searchable where a field has room for only one."""
    return [Detail(label, f"{long} ({short})")] if short and long and short != long else []


def dated(cell: Cell | None) -> Cell | None:
    """None for a word that stands for no date, such as "present"."""
    return cell if cell and cell.value.lower() not in _NO_DATES else None


def span(start: Cell | None, end: Cell | None, report: Report) -> Span | None:
    return report.span(dated(start), dated(end))


def geological_span(start: Cell | None, end: Cell | None, report: Report) -> Span | None:
    """Ages such as "12 ka". Either may come first, and a missing one is unknown."""
    if start and end and (year_in(start.value) or 0) > (year_in(end.value) or 9999):
        start, end = end, start
    return span(start, end or Cell("", Qualifier.UNKNOWN), report)


def release_date(text: str) -> str:
    """ISO 8601 as precise as written, to the day. Empty for free text such as "2001 - 2010"."""
    try:
        return parse_period(text).iso_date
    except ValueError:
        return ""


def licences_in(terms_of_use: str) -> list[Licence]:
    """The standard licences whose addresses a text gives."""
    addresses = (address.rstrip(".") for address in _LICENCE.findall(terms_of_use))
    return [Licence(url=address) for address in dict.fromkeys(addresses)]


def orcid_in(address: str) -> str:
    match = _ORCID.search(address)
    return match[1].upper() if match else ""


def children_named(root: Node, name: str) -> list[Node]:
    """Children of that name in any case or spelling: a slip must not publish a hidden record."""
    return [child for child in root if name_key(child.name) == name_key(name)]
