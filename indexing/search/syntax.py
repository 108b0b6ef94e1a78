"""What is typed in the search box, as typed values. No text is a syntax error."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache

from indexing.names import bare_doi
from indexing.search import cadences
from indexing.search.text import MARKS, piece, plain_words, related_forms, tokens, with_digraphs

_ITEM = re.compile(
    r"(?P<mark>[()]|(?<![^\s(])-(?=[^\s)-])|(?:AND|OR)(?![^\s(\"])|NOT(?=[(\"]|\s+\S))"
    r'|"(?P<phrase>[^"]*)"'
    r'|(?P<word>[^\s"()](?:[^\s"()]|\([^\s"()]*\))*)'  # the brackets of Fe(II) group nothing
)
_QUOTES = str.maketrans("“”„«»", '"""""')
# Hyphens, dots and underscores hold a name together (Sentinel-1A); other marks part words.
_NAME = re.compile(rf"(?:[\w{MARKS}\u00ad\u200c\u200d.'’⁺⁻−-]|(?<=\d),(?=\d)|\+(?![^\W\d]))+")
_ACRONYM_IN_S = re.compile(r"[A-Z]{3,4}S")
_STOP_WORDS = frozenset("and at by during for from in of on or the to with".split())
_DEEPEST = 5  # Elasticsearch refuses deeply nested queries


@dataclass(frozen=True)
class Words:
    """Tokens that must stand together, in any one of their spellings."""

    spellings: tuple[tuple[str, ...], ...]
    literal: tuple[str, ...] = ()  # for a cadence, the tokens that it was typed as
    related: tuple[str, ...] = ()  # other forms of a single word, which match but count less
    acronym: str = ""  # AIRS is no plural of air: a record has to have it unstemmed


@dataclass(frozen=True)
class Beginning:
    prefix: str


Atom = Words | Beginning


@dataclass(frozen=True)
class Text:
    """Each of `required` is a choice between options, each of which needs all its parts.

    No option of `excluded` may match. A part is an atom, or the Text between two brackets.
    """

    required: tuple[tuple["Option", ...], ...] = ()
    excluded: tuple["Option", ...] = ()

    @property
    def atoms(self) -> list[Atom]:
        """Those that are sought, at any depth."""
        parts = (part for choice in self.required for option in choice for part in option)
        return [a for part in parts for a in (part.atoms if isinstance(part, Text) else [part])]


Option = tuple[Atom | Text, ...]
_Item = tuple[str, Option]  # an operator, or a word in lower case, and what it has to match


@lru_cache(maxsize=16)  # one search has its text read for matching, ranking and highlighting
def parse(typed: str) -> Text:
    """OR binds more tightly than AND or a space: `ice OR snow depth` needs depth."""
    doi = bare_doi(typed)
    return _group(iter([(doi, tuple(_atoms(doi)))]) if doi else _items(typed.translate(_QUOTES)))


def _group(items: Iterator[_Item], depth: int = 0) -> Text:
    """Reads up to the closing bracket, or to the end if there is none."""
    choices: list[list[Option]] = []
    stop_words: list[list[Option]] = []
    alternative = negated = False
    for typed, option in items:
        if typed == ")" and depth:
            break
        if typed == "(" and depth < _DEEPEST:
            inner = _group(items, depth + 1)
            option = (inner,) if inner != Text() else ()
        if typed == "NOT":
            negated = not negated
        elif typed in ("AND", "OR") and choices:
            alternative = typed == "OR"
        elif typed.lower() in _STOP_WORDS and not (alternative or negated):
            stop_words.append([option])
        elif option:
            option = (Text(excluded=(option,)),) if negated else option
            choices.append([*choices.pop(), option] if alternative else [option])
            alternative = negated = False
        else:
            negated = False
    text = _flat(choices)
    return text if text.required or depth else _flat([*choices, *stop_words])


def _flat(choices: Iterable[list[Option]]) -> Text:
    """Without the brackets that change nothing."""
    required: list[tuple[Option, ...]] = []
    excluded: list[Option] = []
    for choice in choices:
        match choice:
            case [(Text() as inner,)]:
                required += inner.required
                excluded += inner.excluded
            case _:
                required.append(tuple(choice))
    return Text(tuple(required), tuple(excluded))


def _items(text: str) -> Iterator[_Item]:
    position = 0
    while match := _ITEM.search(text, position):
        position = match.end()
        cadence = match["word"] and cadences.PATTERN.match(text, match.start())
        if mark := match["mark"]:
            yield mark.replace("-", "NOT"), _together(mark)
        elif not match["word"]:
            yield "", _together(match["phrase"])
        elif cadence and not text[cadence.end() : cadence.end() + 1].strip(" ,;)"):
            position = max(position, cadence.end())
            literal = tuple(t for part in cadence[0].split() for t in piece(part).split)
            yield "", (Words(((cadences.token_of(cadence),),), literal),)
        else:
            yield match["word"].lower(), tuple(_atoms(match["word"]))


def _atoms(word: str) -> Iterator[Atom]:
    if word.endswith("*") and (words := plain_words(word)):
        yield from _together(" ".join(words[:-1]))
        yield Beginning(words[-1])
    else:
        for name in _NAME.findall(word):
            yield from _together(name, loosely=True)


def _together(text: str, *, loosely: bool = False) -> tuple[Atom, ...]:
    split, whole = piece(text)
    if not split:
        return ()
    spellings = tuple(dict.fromkeys([split, whole, tuple(tokens(with_digraphs(text)))]))
    related = related_forms(split[0]) if loosely and len(split) == 1 and not text.isupper() else ()
    is_acronym = _ACRONYM_IN_S.fullmatch(text) and text.lower() != split[0]
    return (Words(spellings, related=related, acronym=text.lower() if is_acronym else ""),)
