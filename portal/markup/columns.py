"""Columns and drawings that are lined up with spaces, and must keep them."""

import re
from collections.abc import Sequence
from itertools import pairwise
from textwrap import dedent

from portal.markup.inline import linked
from portal.markup.lines import ENTRY, indent, is_rule

# Two spaces after punctuation are a typist's habit, not a column.
_GAP = re.compile(r"(?<=\S) {3,}|(?<=[^\s.,;:!?)]) {2}")
_DRAWN = re.compile(r"\|(?:\s|.*\|$|$)|[+|`\\]--|.* \| .* \| ")
_LONE_ROW_SPACE = 8
_WIDEST_LONE_ROW = 132


def aligned_range(lines: Sequence[str]) -> tuple[int, int]:
    """The part of a paragraph that is lined up; an empty range at its end if none is."""
    gaps = [_gaps(line) for line in lines]
    drawn = [bool(_DRAWN.match(line.lstrip())) for line in lines]
    rows = _rows(lines, gaps)
    pairs = [pair for pair in pairwise(rows) if _line_up(gaps[pair[0]], gaps[pair[1]])]
    if not _are_columns(pairs, gaps):
        pairs = []
    pairs += [(a, b) for a, b in pairwise(range(len(lines))) if drawn[a] and drawn[b]]
    pairs += [(number, number) for number in rows if _is_lone_row(lines[number], gaps[number])]
    if not pairs:
        return len(lines), len(lines)

    def is_part(number: int) -> bool:
        return bool(gaps[number]) or drawn[number] or is_rule(lines[number].strip())

    start, end = min(first for first, _ in pairs), max(last for _, last in pairs) + 1
    margin = min(map(indent, lines[start:end]))
    while start > 0 and is_part(start - 1):
        start -= 1
    while end < len(lines) and (is_part(end) or indent(lines[end]) > margin):
        end += 1
    return start, end


def render_aligned(lines: Sequence[str]) -> str:
    text = dedent("\n".join(lines))
    return f'<pre tabindex="0">{linked(text)}</pre>'


def _gaps(line: str) -> list[tuple[int, int]]:
    """Where each run of spaces between two cells starts and ends."""
    entry = ENTRY.match(line, indent(line))
    return [gap.span() for gap in _GAP.finditer(line, entry.end() if entry else 0)]


def _rows(lines: Sequence[str], gaps: Sequence[list[tuple[int, int]]]) -> list[int]:
    """The numbers of the lines that are neither rules nor the rest of a wrapped cell."""
    rows: list[int] = []
    for number, line in enumerate(lines):
        above = gaps[rows[-1]] if rows else []
        wrapped = above and not gaps[number] and indent(line) >= above[0][1]
        if not (wrapped or is_rule(line.strip())):
            rows.append(number)
    return rows


def _line_up(above: Sequence[tuple[int, int]], below: Sequence[tuple[int, int]]) -> bool:
    """Both lines are blank in some column, whether cells are set left, right or centred."""
    blank = {column for start, end in above for column in range(start, end)}
    return any(not blank.isdisjoint(range(start, end)) for start, end in below)


def _are_columns(pairs: Sequence[tuple[int, int]], gaps: Sequence[list[tuple[int, int]]]) -> bool:
    """In justified prose narrow gaps line up by chance, but not in every line."""
    rows = {number for pair in pairs for number in pair}
    wide = any(end - start > 2 for number in rows for start, end in gaps[number])
    return wide or (len(rows) > 2 and len(pairs) >= len(gaps) - 2)


def _is_lone_row(line: str, gaps: Sequence[tuple[int, int]]) -> bool:
    """Such as headings that a blank line parts from their columns."""
    space = sum(end - start for start, end in gaps if end - start > 3)
    return space >= _LONE_ROW_SPACE and len(line.lstrip()) <= _WIDEST_LONE_ROW
