"""Whole texts as tokens. A text is cut into runs quickly, and each run is analysed only once."""

from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple, TypeVar

from indexing.search.text.english import stem
from indexing.search.text.letters import with_digraphs
from indexing.search.text.terms import (
    listed_numbers,
    lower_case_parts,
    parts,
    terms,
    with_minus_signs,
)

T = TypeVar("T")

# Stands between the values of one field, so that no phrase spans two of them.
BREAK = "|"

_NEXT_VALUE = "\0"
_BLANKS = bytes(n if n > 127 or chr(n).isalnum() or chr(n) in "\0.,+" else 32 for n in range(256))
_NEIGHBOURS = 3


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

    split: tuple[str, ...]  # MagneticField is (magnetic, field), MMS-1 is (mms, 1)
    whole: tuple[str, ...]  # as if written in lower case: InSight is (insight,)


class _Run(NamedTuple):
    """Each is tokens separated by spaces."""

    split: str
    whole: str
    others: str  # what else it is found by, outside any phrase
    unstemmed: str


def _runs(text: str) -> list[str]:
    # Bytes are the quick way to blank punctuation, and leave the letters of UTF-8 alone.
    return with_minus_signs(text).encode(errors="replace").translate(_BLANKS).decode().split()


def _analysed(run: str) -> _Run:
    if (bare := run.strip(".,")) != run:
        return _run(bare)
    if run.isascii() and run.isalpha() and run.islower() and len(cut := parts(*terms(run))) == 1:
        token = _stemmed(cut[0])
        return _Run(token, token, "", cut[0])
    split, whole, others, unstemmed = [], [], [], []
    for term in terms(run):
        cut = parts(term)
        split.append(" ".join(map(_stemmed, cut)))
        plain = term.isupper() or term[1:].islower()
        whole.append(split[-1] if plain else " ".join(map(_stemmed, lower_case_parts(term))))
        others += [whole[-1]] if whole[-1] != split[-1] else []
        unstemmed += [_plain(term), *cut]
    others += [] if run.isalnum() else listed_numbers(run)
    return _Run(" ".join(split), " ".join(whole), f" {BREAK} ".join(others), " ".join({*unstemmed}))


def _plain(term: str) -> str:
    return term.partition("+")[0].removesuffix("−").casefold()


_stemmed = _Memo(stem).__getitem__
_run: Callable[[str], _Run] = _Memo(_analysed).__getitem__
_split = _Memo(lambda run: BREAK if run == _NEXT_VALUE else _run(run).split).__getitem__
_others = _Memo(lambda run: _run(run).others).__getitem__
_unstemmed = _Memo(lambda run: _run(run).unstemmed).__getitem__


@lru_cache(maxsize=50_000)
def piece(text: str) -> Piece:
    whole = " ".join(_run(run).whole for run in _runs(text))
    return Piece(tuple(tokens(text)), tuple(whole.split()))


def tokens(text: str) -> list[str]:
    return " ".join(map(_split, _runs(text.replace(_NEXT_VALUE, " ")))).split()


def token_set(text: str) -> set[str]:
    runs = set(_runs(text))
    runs.update(_respelled(runs).values())
    return set(" ".join([*map(_split, runs), *map(_others, runs)]).split()) - {BREAK}


def plain_words(text: str) -> list[str]:
    """Folded, but neither split nor stemmed."""
    return [_plain(term) for term in terms(text)]


def begins_with(word: str, prefixes: tuple[str, ...]) -> bool:
    return any(t.startswith(prefixes) for run in _runs(word) for t in _unstemmed(run).split())


class Analysis:
    """Collects the text fields of one document, and the distinct words of them all.

    Each method gives tokens separated by spaces.
    """

    def __init__(self) -> None:
        self._seen: set[str] = set()

    def field(self, values: Iterable[str]) -> str:
        text = f" {_NEXT_VALUE} ".join(filter(None, dict.fromkeys(values)))
        runs = _runs(text)
        distinct = set(runs)
        if not text.isascii() and (respelled := _respelled(distinct)):
            runs += _passages(runs, respelled)
            distinct.update(respelled.values())
        self._seen |= distinct - {_NEXT_VALUE}
        others = sorted(set(filter(None, map(_others, distinct))))
        return f" {BREAK} ".join([" ".join(map(_split, runs)), *others])

    def stems(self) -> str:
        return " ".join([*map(_split, self._seen), *filter(None, map(_others, self._seen))])

    def words(self) -> str:
        """Not stemmed, for prefixes and spelling."""
        return " ".join(map(_unstemmed, self._seen))


def _respelled(runs: Iterable[str]) -> dict[str, str]:
    pairs = ((run, with_digraphs(run)) for run in runs if not run.isascii())
    return {run: other for run, other in pairs if other != run}


def _passages(runs: Sequence[str], respelled: dict[str, str]) -> list[str]:
    """The respelled words again, among their neighbours, so that Ny-Aalesund is found as well."""
    found, done = [], -1
    for place in (place for place, run in enumerate(runs) if run in respelled):
        start, end = max(place - _NEIGHBOURS, 0), place + _NEIGHBOURS + 1
        found += [_NEXT_VALUE] if start > done else []
        found += [respelled.get(run, run) for run in runs[max(start, done) : end]]
        done = end
    return found
