"""Text to tokens. Both engines index and search exactly these, and analyse nothing themselves."""

import re
from collections.abc import Callable, Iterable
from functools import lru_cache
from typing import NamedTuple, TypeVar

import tantivy

from indexing.names import unaccent

T = TypeVar("T")

# Stands between the values of one field, so that no phrase spans two of them.
BREAK = "|"
WORD = re.compile(r"[^\W_]+")

_LONGEST_TOKEN = 60
_NEXT_VALUE = "\0"
_BLANKS = bytes(n if n == 0 or n > 127 or chr(n).isalnum() else ord(" ") for n in range(256))
_NOT_ASCII = re.compile(r"[^\0-\x7f]+")
_OTHER_MARKS = re.compile(r"[^\0-\x7f\w]")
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
_MAYBE_BRITISH = re.compile("|".join(british.pattern for british, _ in _SPELLINGS))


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


def _stem(word: str) -> str:
    if len(word) < 4 or not word.isalpha():
        return word
    if _MAYBE_BRITISH.search(word):
        for british, american in _SPELLINGS:
            word = british.sub(american, word)
    return _STEMMER.analyze(word)[0]


def _words(text: str) -> list[str]:
    if not text.isascii():
        text = _OTHER_MARKS.sub(" ", _NOT_ASCII.sub(lambda run: unaccent(run[0]), text))
    # Bytes are the quick way to blank punctuation, and leave the letters of UTF-8 alone.
    return text.encode().translate(_BLANKS).decode().split()


def _levelled(word: str) -> str:
    """L2 is Level 2."""
    word = word[:_LONGEST_TOKEN]
    return f"level{word[1:]}" if _LEVEL.match(word) else word


def _parts(word: str) -> list[str]:
    if word.isdecimal() or (
        word.isascii() and word.isalpha() and (word.isupper() or word[1:].islower())
    ):
        return [word[:_LONGEST_TOKEN].casefold()]
    return [part.casefold() for part in _PART.findall(_ACRONYM_PLURAL.sub("", _levelled(word)))]


def _split_tokens(word: str) -> str:
    return BREAK if word == _NEXT_VALUE else " ".join(map(_stemmed, _parts(word)))


def _unsplit_tokens(word: str) -> str:
    """The tokens that the word would have in lower case, if those are others."""
    if word.isascii() and (word.isupper() or word.islower() or word[1:].islower()):
        return ""
    whole = " ".join(map(_stemmed, _LETTERS_OR_DIGITS.findall(_levelled(word).casefold())))
    return "" if whole in (_split(word), _NEXT_VALUE) else whole


def _unstemmed_tokens(word: str) -> str:
    return " ".join({word[:_LONGEST_TOKEN].casefold(), *_parts(word)})


_stemmed = _Memo(_stem).__getitem__
_split = _Memo(_split_tokens).__getitem__
_unsplit = _Memo(_unsplit_tokens).__getitem__
_unstemmed = _Memo(_unstemmed_tokens).__getitem__


@lru_cache(maxsize=50_000)
def piece(text: str) -> Piece:
    words = _words(text)
    whole = " ".join(_unsplit(word) or _split(word) for word in words)
    return Piece(tuple(tokens(text)), tuple(whole.split()))


def tokens(text: str) -> list[str]:
    return " ".join(map(_split, _words(text))).split()


def token_set(text: str) -> set[str]:
    words = set(_words(text))
    return set(" ".join([*map(_split, words), *map(_unsplit, words)]).split())


def plain_words(text: str) -> list[str]:
    """Folded, but neither split nor stemmed."""
    return [word[:_LONGEST_TOKEN].casefold() for word in _words(text)]


def begins_with(word: str, prefixes: tuple[str, ...]) -> bool:
    return any(t.startswith(prefixes) for each in _words(word) for t in _unstemmed(each).split())


class Analysis:
    """Collects the text fields of one document, and the distinct words of them all.

    Each method gives tokens separated by spaces.
    """

    def __init__(self) -> None:
        self._seen: set[str] = set()

    def field(self, values: Iterable[str]) -> str:
        words = _words(f" {_NEXT_VALUE} ".join(filter(None, dict.fromkeys(values))))
        distinct = set(words)
        self._seen |= distinct - {_NEXT_VALUE}
        unsplit = sorted(filter(None, map(_unsplit, distinct)))
        return f" {BREAK} ".join([" ".join(map(_split, words)), *unsplit])

    def stems(self) -> str:
        return " ".join([*map(_split, self._seen), *filter(None, map(_unsplit, self._seen))])

    def words(self) -> str:
        """Not stemmed, for prefixes and spelling."""
        return " ".join(map(_unstemmed, self._seen))
