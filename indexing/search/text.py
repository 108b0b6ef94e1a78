"""Text to tokens. Both engines index and search exactly these, and analyse nothing themselves."""

import re
from collections.abc import Callable, Iterable
from itertools import chain
from typing import NamedTuple, TypeVar

import tantivy

from indexing.names import unaccent

T = TypeVar("T")

# Stands between the values of one field, so that no phrase spans two of them.
BREAK = "|"
WORD = re.compile(r"[^\W_]+")

_LONGEST_TOKEN = 60
_PART = re.compile(r"\d+|[A-Z]+(?![a-z])|[A-Z]?[a-z]+|[^\W\d_A-Za-z]+")
_ACRONYM_PLURAL = re.compile(r"(?<=[A-Z]{2})s$")
_LETTERS_OR_DIGITS = re.compile(r"\d+|\D+")
_LEVEL = re.compile(r"[lL](?=\d(?!\d))")
_STEMMER = (
    tantivy.TextAnalyzerBuilder(tantivy.Tokenizer.raw())
    .filter(tantivy.Filter.stemmer("english"))
    .build()
)
# British to American. Both sides of a search go through them, so a false hit does no harm.
_SPELLINGS = [
    (re.compile(british), american)
    for british, american in (
        (r"(?<=[a-z]{2}[iy])s(e[drs]?|ers|ing|ations?|ability|able)$", r"z\1"),
        (r"(col|vap|behavi|neighb|harb|fav|flav|hon|lab|^od|rig|vig|arm|endeav)our", r"\1or"),
        (r"(met|cent|lit|fib|calib|spect|theat)re(s?)$", r"\1er\2"),
        (r"centr(ed|ing)$", r"center\1"),
        (r"ogu(e(?=s?$)|(?=ed$|ing$))", "og"),
        (r"(?<=[a-z]{3}e)ll(ed|ing|ers?)$", r"l\1"),
        (r"(lic|def|off)ence", r"\1ense"),
        (r"^(pal|arch|h)ae(?=[om])", r"\1e"),
        (r"sulph", "sulf"),
        (r"aluminium", "aluminum"),
        (r"^grey", "gray"),
        (r"^disc(s?)$", r"disk\1"),
        (r"gramme(s?)$", r"gram\1"),
        (r"artefact", "artifact"),
        (r"^caesium", "cesium"),
    )
]


class _Memo(dict[str, T]):
    """A cache at the speed of a dict lookup, which matters once per word of the catalogue."""

    def __init__(self, function: Callable[[str], T]) -> None:
        self.function = function

    def __missing__(self, key: str) -> T:
        if len(self) > 150_000:
            self.clear()
        value = self.function(key)
        if len(key) < 200:
            self[key] = value
        return value


class Piece(NamedTuple):
    """A run of text without spaces, analysed."""

    split: tuple[str, ...]  # MagneticField is (magnet, field), MMS-1 is (mms, 1)
    whole: tuple[str, ...]  # as if written in lower case: InSight is (insight,)
    words: tuple[str, ...]  # not stemmed, for prefixes and spelling


def _stem(word: str) -> str:
    if len(word) < 4 or not word.isalpha():
        return word
    for british, american in _SPELLINGS:
        word = british.sub(american, word)
    return _STEMMER.analyze(word)[0]


def _words(text: str) -> list[str]:
    return [word[:_LONGEST_TOKEN] for word in WORD.findall(unaccent(text))]


def plain_words(text: str) -> list[str]:
    """Folded, but neither split nor stemmed."""
    return [word.casefold() for word in _words(text)]


def _piece(text: str) -> Piece:
    split, whole, words = [], [], []
    for word in _words(text):
        words.append(word.casefold())
        if _LEVEL.match(word):  # L2 is Level 2
            word = f"level{word[1:]}"
        parts = [part.casefold() for part in _PART.findall(_ACRONYM_PLURAL.sub("", word))]
        split += map(_stems.__getitem__, parts)
        whole += map(_stems.__getitem__, _LETTERS_OR_DIGITS.findall(word.casefold()))
        words += parts
    return Piece(tuple(split), tuple(whole), tuple(dict.fromkeys(words)))


_stems = _Memo(_stem)
piece = _Memo(_piece).__getitem__
_joined = _Memo(lambda text: " ".join(piece(text).split) if text != "\0" else BREAK).__getitem__


def tokens(text: str) -> list[str]:
    return [token for part in text.split() for token in piece(part).split]


def token_set(text: str) -> set[str]:
    pieces = list(map(piece, set(text.split())))
    return {token for found in pieces for token in (*found.split, *found.whole)}


class Analysis:
    """Collects the text fields of one document, and the distinct tokens of them all."""

    def __init__(self) -> None:
        self._pieces: set[Piece] = set()

    def field(self, values: Iterable[str]) -> str:
        """The values' tokens in order, separated by spaces."""
        parts = " \0 ".join(filter(None, dict.fromkeys(values))).split()
        pieces = set(map(piece, set(parts)))
        self._pieces |= pieces
        unsplit = sorted(" ".join(p.whole) for p in pieces if p.whole != p.split)
        return f" {BREAK} ".join([" ".join(map(_joined, parts)), *unsplit])

    def stems(self) -> set[str]:
        return set(chain.from_iterable(p.split + p.whole for p in self._pieces))

    def words(self) -> set[str]:
        return set(chain.from_iterable(p.words for p in self._pieces))
