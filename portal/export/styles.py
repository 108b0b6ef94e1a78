"""A record's citation as plain text in the styles of APA 7, AGU and Chicago's author-date."""

import re
from collections.abc import Callable, Iterable
from typing import NamedTuple

from indexing.formats.text import one_line
from portal.export import facts
from portal.export.kinds import TYPE_NAMES
from portal.export.names import Name
from portal.export.subject import Subject

_GIVEN_NAME = re.compile(r"(-?)([^\W\d_])[^\s.-]*")


def apa(subject: Subject) -> str:
    credit = subject.credit
    names = [_with_initials(name) for name in credit.creators]
    if len(names) > 20 and not credit.has_more:
        authors = f"{', '.join(names[:19])}, . . . {names[-1]}"
    else:
        authors = _joined(names[:20], "&", credit.has_more)
    # A publisher that is also the author is not repeated.
    publisher = "" if names == [credit.publisher] else credit.publisher
    return _author_date(subject, authors, TYPE_NAMES[subject.record.kind].label, publisher)


def agu(subject: Subject) -> str:
    credit = subject.credit
    names = [_with_initials(name) for name in credit.creators]
    is_cut = credit.has_more or len(names) > 7
    authors = _joined(names[:6] if is_cut else names, "&", is_cut)
    kind = TYPE_NAMES[subject.record.kind]
    label = kind.datacite if kind.label else ""
    return _author_date(subject, authors, label, credit.publisher)


def chicago(subject: Subject) -> str:
    record, credit = subject.record, subject.credit
    first, others = credit.creators[:1], credit.creators[1:]
    names = [*map(str, first), *(name.in_reading_order for name in others)]
    is_cut = credit.has_more or len(names) > 10
    authors = _joined(names[:7] if is_cut else names, "and", is_cut)
    title, year = f"“{sentence(facts.cited_title(record))}”", credit.year or "n.d."
    opening = [authors, year, title] if authors else [title, year]
    return reference(subject, [*opening, facts.version_phrase(record), credit.publisher])


class Style(NamedTuple):
    label: str
    cite: Callable[[Subject], str]


STYLES = {"apa": Style("APA", apa), "agu": Style("AGU", agu), "chicago": Style("Chicago", chicago)}


def described_title(subject: Subject, label: str) -> str:
    """Sea ice (Version 2) [Data set]"""
    title = facts.cited_title(subject.record)
    if version := facts.version_phrase(subject.record):
        title += f" ({version})"
    return f"{title} [{label}]" if label else title


def reference(subject: Subject, parts: Iterable[str]) -> str:
    """Each part as a sentence, and then the address."""
    return one_line(" ".join([*map(sentence, filter(None, parts)), facts.permalink(subject)]))


def sentence(text: str) -> str:
    return text if text.removesuffix("”").endswith((".", "?", "!")) else f"{text}."


def _author_date(subject: Subject, authors: str, label: str, publisher: str) -> str:
    title, year = described_title(subject, label), f"({subject.credit.year or 'n.d.'})"
    return reference(subject, [authors or title, year, title if authors else "", publisher])


def _joined(names: list[str], conjunction: str, is_cut: bool) -> str:
    if is_cut:
        return ", ".join([*names, "et al."])
    if len(names) < 2:
        return "".join(names)
    comma = "," if len(names) > 2 or "," in names[0] else ""
    return f"{', '.join(names[:-1])}{comma} {conjunction} {names[-1]}"


def _with_initials(name: Name) -> str:
    """Jean-Louis becomes J.-L., and N.F. becomes N. F."""
    initials = "".join(
        f"{hyphen or ' '}{letter}." for hyphen, letter in _GIVEN_NAME.findall(name.given)
    )
    return name.literal or ", ".join(filter(None, (name.family, initials.strip(), name.suffix)))
