"""Cutting a text into tables, aligned columns, headings, lists and paragraphs."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from portal.markup.columns import aligned_range, render_aligned
from portal.markup.inline import linked, reflowed
from portal.markup.lines import ITEM, indent, is_rule
from portal.markup.lists import list_start, render_list
from portal.markup.tables import render_table, table_ranges

_LONGEST_HEADING = 100


def blocks(text: str, marked_up: bool) -> Iterator[str]:
    """The HTML of each block in turn."""
    lines = _lines(text)
    trimmed = [line.lstrip() for line in lines]
    position = 0
    for start, end in table_ranges(trimmed) if marked_up else ():
        yield from _between_tables(lines[position:start], marked_up)
        yield render_table(trimmed[start:end])
        position = end
    yield from _between_tables(lines[position:], marked_up)


def _lines(text: str) -> list[str]:
    lines = [line.expandtabs().rstrip() for line in text.splitlines()]
    if lines and lines[0] and not indent(lines[0]):
        # Trimming the text took the first line's margin, which columns need.
        lines[0] = " " * min((indent(line) for line in lines[1:] if line), default=0) + lines[0]
    return lines


def _between_tables(lines: Sequence[str], marked_up: bool) -> Iterator[str]:
    aligned: list[str] = []  # columns stay one block across blank lines
    for paragraph in (list(run) for filled, run in groupby(lines, bool) if filled):
        start, end = aligned_range(_without_items(paragraph) if marked_up else paragraph)
        before, columns, after = paragraph[:start], paragraph[start:end], paragraph[end:]
        if before and aligned:
            yield render_aligned(aligned)
            aligned = []
        yield from _running_text(before, marked_up)
        aligned += ["", *columns] if aligned else columns
        if after:
            yield render_aligned(aligned)
            aligned = []
            yield from _running_text(after, marked_up)
    if aligned:
        yield render_aligned(aligned)


def _without_items(lines: Sequence[str]) -> list[str]:
    """An item belongs to its list, however it is spaced."""
    return ["" if ITEM.match(line.lstrip()) else line for line in lines]


def _running_text(lines: Sequence[str], marked_up: bool) -> Iterator[str]:
    """A rule ends a block, and makes a heading of one short line above it."""
    pending: list[str] = []
    for line in map(str.lstrip, lines):
        if not is_rule(line):
            pending.append(line)
            continue
        if len(pending) == 1 and len(pending[0]) <= _LONGEST_HEADING:
            item = ITEM.match(pending[0])
            yield f'<p class="subheading">{linked(pending[0][item.end() if item else 0 :])}</p>'
        else:
            yield from _paragraph_and_list(pending, marked_up)
        pending = []
    yield from _paragraph_and_list(pending, marked_up)


def _paragraph_and_list(lines: Sequence[str], marked_up: bool) -> Iterator[str]:
    has_bullets = any(line.startswith("• ") for line in lines)
    start = list_start(lines) if marked_up or has_bullets else len(lines)
    if start > 0:
        yield f"<p>{reflowed(lines[:start])}</p>"
    if start < len(lines):
        yield render_list(lines[start:])
