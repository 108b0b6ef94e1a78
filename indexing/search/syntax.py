"""What is typed in the search box, as typed values. No text is a syntax error."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from indexing.names import bare_doi
from indexing.search import cadences
from indexing.search.text import piece, plain_words

_ITEM = re.compile(r'(?P<minus>(?<!\S)-)?(?:"(?P<phrase>[^"]*)"|(?P<word>[^\s"]+))')
_QUOTES = str.maketrans("“”„«»", '"""""')
# Hyphens, dots and underscores hold a name together (Sentinel-1A); other marks part words.
_SEPARATOR = re.compile(r"[^\w.'’-]+")
_STOP_WORDS = frozenset("and at by during for from in of on or the to with".split())


@dataclass(frozen=True)
class Words:
    """Tokens that must stand together, in any one of their spellings."""

    spellings: tuple[tuple[str, ...], ...]
    literal: tuple[str, ...] = ()  # for a cadence, the tokens that it was typed as


@dataclass(frozen=True)
class Beginning:
    prefix: str


Atom = Words | Beginning


@dataclass(frozen=True)
class Text:
    """Each of `required` is a choice between alternatives, each of which needs all its atoms."""

    required: tuple[tuple[tuple[Atom, ...], ...], ...] = ()
    excluded: tuple[tuple[Atom, ...], ...] = ()

    @property
    def atoms(self) -> list[Atom]:
        return [atom for choice in self.required for option in choice for atom in option]


def parse(typed: str) -> Text:
    text = bare_doi(typed) or typed.translate(_QUOTES)
    required: list[list[tuple[Atom, ...]]] = []
    excluded, stop_words = [], []
    alternative = False
    for minus, word, atoms in _items(text):
        if word == "OR" and required and not minus:
            alternative = True
        elif not atoms:
            continue
        elif minus:
            excluded.append(atoms)
        elif alternative:
            required[-1].append(atoms)
            alternative = False
        elif word.lower() in _STOP_WORDS:
            stop_words.append([atoms])
        else:
            required.append([atoms])
    return Text(tuple(map(tuple, required or stop_words)), tuple(excluded))


def _items(text: str) -> Iterator[tuple[bool, str, tuple[Atom, ...]]]:
    position = 0
    while match := _ITEM.search(text, position):
        position, minus = match.end(), bool(match["minus"])
        if match["word"] is None:
            yield minus, "", _together(match["phrase"])
            continue
        cadence = cadences.PATTERN.match(text, match.start("word"))
        if cadence and not text[cadence.end() : cadence.end() + 1].strip(" ,;)"):
            position = max(position, cadence.end())
            literal = tuple(t for part in cadence[0].split() for t in piece(part).split)
            yield minus, "", (Words(((cadences.token_of(cadence),),), literal),)
        else:
            yield minus, match["word"], tuple(_atoms(match["word"]))


def _atoms(word: str) -> Iterator[Atom]:
    if word.endswith("*") and (words := plain_words(word)):
        yield from _together(" ".join(words[:-1]))
        yield Beginning(words[-1])
    else:
        for part in _SEPARATOR.split(word):
            yield from _together(part)


def _together(text: str) -> tuple[Atom, ...]:
    pieces = list(map(piece, text.split()))
    split = tuple(token for found in pieces for token in found.split)
    whole = tuple(token for found in pieces for token in found.whole)
    return (Words(tuple(dict.fromkeys([split, whole]))),) if split else ()
