"""One name that can be cited. It is parted into family and given names only where that is sure."""

import re
from dataclasses import dataclass, replace

from indexing.names import unaccent
from indexing.record import Party

_ORGANISATION = re.compile(
    r"\b(?:academ|administrat|agenc|archiv|associat|authorit|branch\b|bureau\b|cent(?:er|re|ro)"
    r"|collaborat|college|commi[st]|company|consorti|corporat|council|depart[ea]?ment|director"
    r"|division|facilit|federat|foundat|government|group|helpdesk|institu|laborato|ministr|mission"
    r"|museum|national|network|observator|office|organi[sz]at|program|project|research|scien[ct]"
    r"|servic|societ|survey|system|team|univers)"
    r"|\b(?:data|for|gmbh|inc|lab|ltd|of|space|staff)\b|^the\s",
    re.I,
)
_ACRONYM = re.compile(r"\b(?!III\b)[A-Z]{3,}")
_HONORIFIC = re.compile(r"(?:^|(?<= ))(?:(?:Dr|DR|Prof|PROF|Professor|Mr|Mrs|Ms)(?:\. ?| |$))+")
_SUFFIX = re.compile(r",? ((?:Jr|JR|Sr)\b\.?|(?:II|III|IV)\b)\.?")
_DEGREE = re.compile(r",? (?:Ph\.? ?D|[BMD]\.?Sc|D\.?Phil)\b\.?(?=,|$)")
_RUN_TOGETHER = re.compile(r"\b(\w\.)(?=\w[a-z])")  # J.Smith
_INITIALS = re.compile(r"(?:[^\W\d_](?:\.-?|-))*[^\W\d_]\.?")
_WORD = re.compile(r"[^\W\d_]+(?:(?:['’-]|(?<=St)\.)[^\W\d_]+)*['’]?|St\.")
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
    suffix: str = ""
    party: Party | None = None  # what the record says that a literal name is

    def __str__(self) -> str:
        """As a list of references has it: "Ness, N.F."."""
        return self.literal or ", ".join(filter(None, (self.family, self.given, self.suffix)))

    @property
    def in_reading_order(self) -> str:
        return self.literal or " ".join(filter(None, (self.given, self.family, self.suffix)))

    @property
    def is_organisation(self) -> bool:
        """The record says so, or the name does. Archives put teams where persons belong."""
        if self.party is Party.ORGANISATION:
            return True
        if self.orcid or self.party is Party.PERSON:
            return not self.orcid and _ORGANISATION.search(self.literal) is not None
        return names_an_organisation(self.literal)

    @property
    def is_person(self) -> bool:
        return bool(self.family or self.orcid or self.party) and not self.is_organisation


def names_an_organisation(text: str) -> bool:
    is_in_capitals = text.isupper() and "," in text and has_initials(text)  # "ALDER, ANN B"
    return bool(_ORGANISATION.search(text) or (_ACRONYM.search(text) and not is_in_capitals))


def parted(family: str, given: str) -> Name | None:
    """From the two parts that a record states, unless they spell the name of a body."""
    if not (family and given) or _ORGANISATION.search(f"{given} {family}"):
        return None
    name = _with_suffix(" ".join(tokens(family)), " ".join(tokens(given)))
    return name if name.family and name.given else None


def person(text: str, *, sure: bool) -> Name | None:
    """Unless `sure`, plain words alone are no person: "Mars Express" looks like one."""
    if names_an_organisation(text):
        return None
    sure = sure or bool(_HONORIFIC.match(text))
    first, *rest = tokens(text) or [""]
    if not rest:
        return direct(first) if sure or has_initials(first) else None
    # "Farley, K., Stack" may be two people; "Moore, Tom, E." is one.
    fits = len(rest) == 1 or (
        len(rest) == 2 and (_is_initials(rest[1]) or (sure and len(first.split()) == 1))
    )
    if fits and all(len(token.split()) == 1 or _is_initials(token) for token in rest[1:]):
        return inverted(first, " ".join(rest))
    return None


def tokens(text: str) -> list[str]:
    """What stands between the commas, without titles or degrees, each suffix beside its name."""
    text = _RUN_TOGETHER.sub(r"\1 ", _SUFFIX.sub(r" \1", _DEGREE.sub("", text)))
    return [token for part in text.split(",") if (token := _HONORIFIC.sub("", part).strip())]


def inverted(family: str, given: str) -> Name | None:
    """From "Ness" and "N.F."."""
    name = _with_suffix(family, given)
    if not (_is_name(name.family) and _is_name(name.given)) or has_initials(name.family):
        return None
    words = [word for word in name.family.split() if word.lower() not in _PARTICLES]
    # "Jody Wilson, Harlan Spence" is two people; "Costa Sitja, Marc" is one.
    if len(words) > 1 and " " in name.given and not _is_initials(name.given.split()[-1]):
        return None
    return name


def direct(text: str) -> Name | None:
    """From "N.F. Ness", "Tycho von Rosenvinge" or "Ness N.F."."""
    words = _SUFFIX.sub("", text).split()
    if len(words) < 2 or not _is_name(" ".join(words)) or _is_initials(" ".join(words)):
        return None
    if _is_initials(words[-1]):
        start = next(i for i, word in enumerate(words) if _is_initials(word))
        name = inverted(" ".join(words[:start]), " ".join(words[start:]))
    elif at := _start_of_family_name(words):
        name = Name(" ".join(words[at:]).removesuffix("."), " ".join(words[:at]))
    else:
        return Name(literal=text, party=Party.PERSON)
    return replace(name, suffix=_suffix(text)) if name else None


def has_initials(text: str) -> bool:
    return any(map(_is_initials, text.split()))


def _start_of_family_name(words: list[str]) -> int | None:
    """None for "Ana Costa Sitja", and for scripts in which the family name often comes first.

    Two capitals at the end are as unsure: initials in "Alder JK", a family name in "Wei LI".
    """
    if len(words[-1]) == 2 and words[-1].isupper() and not words[0].isupper():
        return None
    for i, word in enumerate(words[1:], 1):
        is_last, after_initial = i == len(words) - 1, _is_initials(words[i - 1])
        if word in _PARTICLES or (after_initial and (is_last or word.lower() in _PARTICLES)):
            return i
    return 1 if len(words) == 2 and unaccent(words[0][0] + words[1][0]).isascii() else None


def _suffix(text: str) -> str:
    match = _SUFFIX.search(text)
    return match[1] if match else ""


def _with_suffix(family: str, given: str) -> Name:
    suffix = _suffix(family) or _suffix(given)
    return Name(_SUFFIX.sub("", family), _SUFFIX.sub("", given), suffix=suffix)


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
