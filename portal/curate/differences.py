"""The difference between two documents, by line and by word, for curate/_difference.html."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby, islice
from typing import Literal, NamedTuple

from rapidfuzz.distance import Levenshtein, Postfix, Prefix

from indexing.formats.text import decode

CONTEXT_LINES = 3
MOST_ROWS = 2_000

_MOST_EDITS = 5_000  # aligning costs length times edits, and nobody reads this many
_CONTEXT_CHARACTERS = 200
_LINE_END = re.compile(r"\r\n?|\n")
_WORD = re.compile(r"\w+|[^\S\n]+|.", re.S)


class Piece(NamedTuple):
    text: str
    changed: bool = False


class Row(NamedTuple):
    kind: Literal["same", "removed", "added", "gap"]
    old_line: int | None
    new_line: int | None
    pieces: list[Piece]


class _Stretch(NamedTuple):
    changed: bool
    old: slice
    new: slice


@dataclass(frozen=True)
class Difference:
    rows: list[Row]  # none if the texts are the same
    removed: int
    added: int
    is_cut: bool


def difference(old: bytes | str, new: bytes | str) -> Difference:
    """Encodings and line ends are not compared."""
    old_lines, new_lines = lines_of(old), lines_of(new)
    stretches = _align(old_lines, new_lines)
    changes = [stretch for stretch in stretches if stretch.changed]
    rows = list(islice(_rows(old_lines, new_lines, stretches), MOST_ROWS + 1)) if changes else []
    return Difference(
        rows[:MOST_ROWS],
        removed=sum(change.old.stop - change.old.start for change in changes),
        added=sum(change.new.stop - change.new.start for change in changes),
        is_cut=len(rows) > MOST_ROWS,
    )


def lines_of(document: bytes | str) -> list[str]:
    """Numbered as findings number them: `str.splitlines` would also break at other characters."""
    text = document if isinstance(document, str) else decode(document).text
    return _LINE_END.split(text.rstrip("\r\n")) if text else []


def _align(old: Sequence[str], new: Sequence[str]) -> list[_Stretch]:
    if Levenshtein.distance(old, new, score_cutoff=_MOST_EDITS, score_hint=64) > _MOST_EDITS:
        head = Prefix.similarity(old, new)
        tail = Postfix.similarity(old[head:], new[head:])
        return [
            _Stretch(False, slice(0, head), slice(0, head)),
            _Stretch(True, slice(head, len(old) - tail), slice(head, len(new) - tail)),
            _Stretch(False, slice(len(old) - tail, len(old)), slice(len(new) - tail, len(new))),
        ]
    stretches = []
    steps = Levenshtein.opcodes(old, new, score_hint=64)
    for changed, group in groupby(steps, key=lambda step: step.tag != "equal"):
        run = list(group)
        first, last = run[0], run[-1]
        old_part = slice(first.src_start, last.src_end)
        stretches.append(_Stretch(changed, old_part, slice(first.dest_start, last.dest_end)))
    return stretches


def _rows(old: list[str], new: list[str], stretches: list[_Stretch]) -> Iterator[Row]:
    for place, stretch in enumerate(stretches):
        if stretch.changed:
            yield from _changed_rows(old, new, stretch)
        else:
            yield from _context_rows(old, stretch, first=place == 0, last=stretch is stretches[-1])


def _context_rows(old: list[str], stretch: _Stretch, *, first: bool, last: bool) -> Iterator[Row]:
    def row(index: int) -> Row:
        new_index = index + stretch.new.start - stretch.old.start
        return Row("same", index + 1, new_index + 1, [Piece(_shortened(old[index]))])

    indexes = range(stretch.old.start, stretch.old.stop)
    leading, trailing = (0 if first else CONTEXT_LINES), (0 if last else CONTEXT_LINES)
    hidden = len(indexes) - leading - trailing
    if hidden < 2:
        yield from map(row, indexes)
        return
    yield from map(row, indexes[:leading])
    yield Row("gap", None, None, [Piece(f"{hidden:,} unchanged lines")])
    yield from map(row, indexes[leading + hidden :])


def _changed_rows(old: list[str], new: list[str], stretch: _Stretch) -> Iterator[Row]:
    removed, added = old[stretch.old][: MOST_ROWS + 1], new[stretch.new][: MOST_ROWS + 1]
    old_words, new_words = _words(removed), _words(added)
    marks = _align(old_words, new_words)
    old_pieces = [Piece("".join(old_words[m.old]), m.changed and bool(added)) for m in marks]
    new_pieces = [Piece("".join(new_words[m.new]), m.changed and bool(removed)) for m in marks]
    replaces = bool(removed and added)
    for number, pieces in enumerate(_by_line(old_pieces, replaces), stretch.old.start + 1):
        yield Row("removed", number, None, pieces)
    for number, pieces in enumerate(_by_line(new_pieces, replaces), stretch.new.start + 1):
        yield Row("added", None, number, pieces)


def _words(lines: list[str]) -> list[str]:
    return _WORD.findall("".join(f"{line}\n" for line in lines))


def _by_line(pieces: list[Piece], shorten: bool) -> list[list[Piece]]:
    lines: list[list[Piece]] = [[]]
    for text, changed in pieces:
        for place, part in enumerate(text.split("\n")):
            if place:
                lines.append([])
            if part:
                lines[-1].append(
                    Piece(_shortened(part) if shorten and not changed else part, changed)
                )
    return lines[:-1]


def _shortened(unchanged: str) -> str:
    """Some documents are one long line."""
    if len(unchanged) <= 3 * _CONTEXT_CHARACTERS:
        return unchanged
    return f"{unchanged[:_CONTEXT_CHARACTERS]} […] {unchanged[-_CONTEXT_CHARACTERS:]}"
