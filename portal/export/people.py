"""Who made and who published a record, as names that can be cited."""

import re
from dataclasses import dataclass, replace

from indexing.formats.text import one_line
from indexing.names import name_key
from indexing.record import Citation, Contact, Record

# Roles of any standard, as name keys. The first group that a record's contacts have is credited.
_CREATOR_ROLES = (
    {"author", "coauthor", "creator", "originator"},
    {"principalinvestigator", "investigator", "copi"},
    {"dataproducer", "producer"},
    {"formerpi"},
)
_ORGANISATION = re.compile(
    r"\b(?:academ|administrat|agenc|archiv|associat|cent(?:er|re|ro)|collaborat|college|commi[st]"
    r"|consorti|council|department|director|division|facilit|federat|foundat|government|group"
    r"|institu|laborato|ministr|mission|national|network|observator|office|organi[sz]at|program"
    r"|project|research|scien[ct]|servic|societ|survey|system|team|univers)"
    r"|\b(?:data|for|inc|lab|ltd|of|space|staff)\b|^the\s",
    re.I,
)
_ACRONYM = re.compile(r"\b(?!III\b)[A-Z]{3,}")
# A colon opens the members of one consortium, and a list that ends in "et al." is not complete.
_KEPT_WHOLE = re.compile(r":|\bet\.? all?\b")
_AND = re.compile(r",? (?:and|&) ")
_HONORIFIC = re.compile(r"^(?:(?:Dr|Prof|Professor|Mr|Mrs|Ms)(?:\. ?| ))+")
_SUFFIX = re.compile(r",? (Jr|Sr|II|III|IV)\b\.?")
_RUN_TOGETHER = re.compile(r"\b(\w\.)(?=\w[a-z])")  # J.Smith
_INITIALS = re.compile(r"(?:[^\W\d_]\.-?)*[^\W\d_]\.?")
_WORD = re.compile(r"[^\W\d_]+(?:(?:['’-]|(?<=St)\.)[^\W\d_]+)*|St\.")
_PARTICLES = set("af da de del della den der di do dos du el la le st. ten ter van von".split())
_MOST_WORDS = 5


@dataclass(frozen=True)
class Name:
    """A person's family and given names, or one `literal` text that is not taken apart."""

    family: str = ""
    given: str = ""
    literal: str = ""
    orcid: str = ""
    affiliation: str = ""

    def __str__(self) -> str:
        """As a list of references has it: "Ness, N.F."."""
        return self.literal or f"{self.family}, {self.given}"

    @property
    def in_reading_order(self) -> str:
        return self.literal or f"{self.given} {self.family}"

    @property
    def is_organisation(self) -> bool:
        return _is_organisation(self.literal)


def authors(record: Record) -> list[Name]:
    """The citation's authors, else those of its free text, else the contacts who made the data."""
    citation = record.citation or Citation()
    several = len(citation.authors) > 1
    names = [name for author in citation.authors for name in split_names(author, sure=several)]
    names = names or split_names(citation.author_text) or _creators(record.contacts)
    return list(dict.fromkeys(names))


def publisher(record: Record) -> str:
    """The citation's publisher, else the record's, else the body that provides the data."""
    candidates = [
        record.citation.publisher if record.citation else "",
        record.publisher,
        *(c.name or c.organisation for c in record.contacts if _has_role(c, {"publisher"})),
        *record.providers,
    ]
    return next(filter(None, candidates), "")


def contact_name(contact: Contact) -> Name | None:
    if not contact.name:
        return Name(literal=contact.organisation) if contact.organisation else None
    affiliation = "" if contact.organisation == contact.name else contact.organisation
    name = _person(contact.name, sure=bool(affiliation or contact.orcid))
    return replace(name or Name(literal=contact.name), orcid=contact.orcid, affiliation=affiliation)


def split_names(text: str, *, sure: bool = False) -> list[Name]:
    """The names of a free-text list. What is not plainly a list of people stays whole.

    `sure` says that the text is itself one entry of a list of names.
    """
    text = one_line(text).strip(",; ")
    pieces = [piece.removeprefix("and ").removeprefix("& ") for piece in _parts(text, ";")]
    if _KEPT_WHOLE.search(text) or any(piece.count("(") != piece.count(")") for piece in pieces):
        return [Name(literal=text)]
    return [name for piece in pieces for name in _entry(piece, sure=sure or len(pieces) > 1)]


def _creators(contacts: list[Contact]) -> list[Name]:
    for roles in _CREATOR_ROLES:
        if names := [n for c in contacts if _has_role(c, roles) and (n := contact_name(c))]:
            return names
    return []


def _has_role(contact: Contact, roles: set[str]) -> bool:
    return any(name_key(role) in roles for role in contact.roles)


def _is_organisation(text: str) -> bool:
    return bool(_ORGANISATION.search(text) or _ACRONYM.search(text))


def _parts(text: str, separator: str) -> list[str]:
    return [part.strip() for part in text.split(separator) if part.strip()]


def _entry(text: str, *, sure: bool) -> list[Name]:
    """One person, several people, or else the text itself."""
    if person := _person(text, sure=sure):
        return [person]
    return _people(text) or ([Name(literal=text)] if text else [])


def _person(text: str, *, sure: bool) -> Name | None:
    """Unless `sure`, plain words alone are no person: "Mars Express" looks like one."""
    if _is_organisation(text):
        return None
    sure = sure or bool(_HONORIFIC.match(text))
    first, *rest = _tokens(text) or [""]
    if not rest:
        return _direct(first) if sure or _has_initials(first) else None
    # "Farley, K., Stack" may be two people; "Moore, Tom, E." is one.
    fits = len(rest) == 1 or (len(rest) == 2 and (sure or _is_initials(rest[1])))
    if fits and all(len(token.split()) == 1 or _is_initials(token) for token in rest[1:]):
        return _inverted(first, " ".join(rest))
    return None


def _people(text: str) -> list[Name]:
    """A list parted by commas and "and", if every part of it is a person."""
    names: list[Name] = []
    if _is_organisation(text):
        return []
    for group in _AND.split(text):
        tokens = _tokens(group)[::-1]
        alone = len(tokens) == 2
        while tokens:
            token = tokens.pop()
            name = _inverted(token, tokens[-1]) if tokens else None
            # Without initials, "Smith, Jones, Brown, Miller" may as well be four family names.
            if name and (alone or _has_initials(name.given)):
                tokens.pop()
            elif not (name := _direct(token)):
                return []
            names.append(name)
    return names if len(names) > 1 else []


def _tokens(text: str) -> list[str]:
    text = _RUN_TOGETHER.sub(r"\1 ", _SUFFIX.sub(r" \1", text))
    return [_HONORIFIC.sub("", token) for token in _parts(text, ",")]


def _inverted(family: str, given: str) -> Name | None:
    """From "Ness" and "N.F."."""
    if not (_is_name(family) and _is_name(given)) or _has_initials(family):
        return None
    words = [w for w in _SUFFIX.sub("", family).split() if w.lower() not in _PARTICLES]
    # "Jody Wilson, Harlan Spence" is two people; "Costa Sitja, Marc" is one.
    if len(words) > 1 and " " in given and not _is_initials(given.split()[-1]):
        return None
    return Name(family, given)


def _direct(text: str) -> Name | None:
    """From "N.F. Ness", "Tycho von Rosenvinge" or "Ness N.F."."""
    words = _SUFFIX.sub("", text).split()
    if len(words) < 2 or not _is_name(text) or _is_initials(" ".join(words)):
        return None
    if _is_initials(words[-1]):
        start = next(i for i, word in enumerate(words) if _is_initials(word))
        return _inverted(" ".join(words[:start]), " ".join(words[start:]))
    particles = (i for i, word in enumerate(words) if i and word.lower() in _PARTICLES)
    start = next(particles, len(words) - 1)
    return Name(" ".join(text.split()[start:]).removesuffix("."), " ".join(words[:start]))


def _is_name(text: str) -> bool:
    words = text.split()
    return 0 < len(words) <= _MOST_WORDS and all(
        _is_initials(word)
        or word in _PARTICLES
        or (_WORD.fullmatch(word.removesuffix(".")) and not word.islower())
        for word in words
    )


def _is_initials(text: str) -> bool:
    return text.isupper() and all(_INITIALS.fullmatch(word) for word in text.split())


def _has_initials(text: str) -> bool:
    return any(map(_is_initials, text.split()))
