"""Tables between "+--" borders, with cells split by bars."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from portal.markup.inline import linked
from portal.markup.lines import is_rule

Row = list[str]

_DIGIT = re.compile(r"\d")
_GAP = re.compile(r"\s{2,}")
_MOST_HEADING_ROWS = 3


def table_ranges(lines: Sequence[str]) -> Iterator[tuple[int, int]]:
    """The start and end of each table among trimmed lines."""
    enclosed = _before_a_border(lines)
    position = 0
    while position < len(lines):
        start, position = position, position + 1
        if _is_border(lines[start]):
            position = _table_end(lines, start, enclosed)
            yield start, position


def render_table(lines: Sequence[str]) -> str:
    """Each run of rows between separators is a tbody. Borders around nothing give nothing."""
    barred = any("|" in line for line in lines if not is_rule(line))
    groups = [
        [_cells(line, barred) for line in rows]
        for ruled, rows in groupby(filter(None, lines), is_rule)
        if not ruled
    ]
    if not groups:
        return ""
    width = max(len(row) for group in groups for row in group)
    count = _heading_rows(groups)
    headings, groups[0] = groups[0][:count], groups[0][count:]
    parts = [f"<thead>{_rows(headings, 'th', width)}</thead>"] if headings else []
    parts += [f"<tbody>{_rows(group, 'td', width)}</tbody>" for group in groups if group]
    return f'<div class="table-scroll" tabindex="0"><table>{"".join(parts)}</table></div>'


def _is_border(line: str) -> bool:
    """It may hold a title, but "+-- name" alone is a branch in a drawing of a tree."""
    return line.startswith("+--") and (is_rule(line) or line.endswith(("--", "-+")))


def _before_a_border(lines: Sequence[str]) -> list[bool]:
    """For each line, whether a border comes before the next blank line."""
    flags, ahead = [], False
    for line in reversed(lines):
        ahead = bool(line) and (ahead or _is_border(line))
        flags.append(ahead)
    return flags[::-1]


def _table_end(lines: Sequence[str], start: int, enclosed: Sequence[bool]) -> int:
    """People leave out the last border, and put borders, prose and blank lines between rows."""
    end, closed = start + 1, False
    for number in range(start + 1, len(lines)):
        line, adjacent = lines[number], number == end
        if closed and ("|" not in line or _is_border(line)):
            break
        if not line:
            continue
        if adjacent:
            belongs = "|" in line or is_rule(line) or enclosed[number]
        else:
            belongs = line.startswith("|") or _is_border(line)
        if not belongs:
            break
        end, closed = number + 1, _is_border(line) and number > start + 1
    return end


def _cells(line: str, barred: bool) -> Row:
    if _is_border(line):
        return [line.strip("+- ")]
    if not barred:
        return _GAP.split(line)
    return [cell.strip() for cell in line.removeprefix("|").removesuffix("|").split("|")]


def _heading_rows(groups: Sequence[Sequence[Row]]) -> int:
    """The first row holds the headings, unless it is alone or looks just like the second."""
    first = groups[0]
    if len(first) == 1:
        return int(len(groups) > 1)
    if any(_are_alike(above, below) for above, below in zip(first[0], first[1], strict=False)):
        return 0
    ruled_off = len(groups) == 2 and len(first) <= min(_MOST_HEADING_ROWS, len(groups[1]) - 1)
    return len(first) if ruled_off else 1


def _are_alike(above: str, below: str) -> bool:
    return bool(_DIGIT.search(above)) and _DIGIT.sub("0", above) == _DIGIT.sub("0", below)


def _rows(rows: Sequence[Row], tag: str, width: int) -> str:
    return "".join(f"<tr>{_row(row, tag, width)}</tr>\n" for row in rows)


def _row(row: Row, tag: str, width: int) -> str:
    """The last cell of a short row reaches to the table's edge."""
    cells = []
    for number, text in enumerate(row, start=1):
        name = tag if text else "td"  # an empty heading would be announced as one
        scope = ' scope="col"' if name == "th" else ""
        span = f' colspan="{width - number + 1}"' if number == len(row) < width else ""
        cells.append(f"<{name}{scope}{span}>{linked(text)}</{name}>")
    return " ".join(cells)
