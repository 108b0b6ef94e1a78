"""Lists of up to three levels, marked "*", "-" and "."."""

from collections.abc import Sequence

from portal.markup.inline import reflowed
from portal.markup.lines import ITEM

_LEVELS = {"*": 1, "•": 1, "-": 2, ".": 3}


def list_start(lines: Sequence[str]) -> int:
    """Where the list begins among a paragraph's trimmed lines; their number if there is none."""
    marked = [(number, item) for number, line in enumerate(lines) if (item := ITEM.match(line))]
    for number, item in marked:
        if item.end() == len(lines[number]) or item[1] == ".":
            continue
        # One dash in mid-sentence is a minus or a range that wrapping brought to the margin.
        wrapped = number > 0 and len(marked) == 1 and not lines[number - 1].endswith((":", "."))
        if not (item[1] == "-" and wrapped):
            return number
    return len(lines)


def render_list(lines: Sequence[str]) -> str:
    """The first line is an item. A level that is skipped, even the first, leaves no empty list."""
    parts = []
    open_levels: list[int] = []
    for level, text in _items(lines):
        while len(open_levels) > 1 and open_levels[-2] >= level:
            open_levels.pop()
            parts.append("</li></ul>")
        if open_levels and open_levels[-1] >= level:
            open_levels[-1] = level
            parts.append("</li>\n<li>")
        else:
            open_levels.append(level)
            parts.append("\n<ul><li>")
        parts.append(reflowed(text))
    return "".join(parts).lstrip() + "</li></ul>" * len(open_levels)


def _items(lines: Sequence[str]) -> list[tuple[int, list[str]]]:
    items: list[tuple[int, list[str]]] = []
    for line in lines:
        if item := ITEM.match(line):
            items.append((_LEVELS[item[1]], []))
            line = line[item.end() :]
        if line:
            items[-1][1].append(line)
    return [(level, text) for level, text in items if text]
