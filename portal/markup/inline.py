"""Running text: escaped, with its addresses linked and its hard wrapping undone."""

import re
from collections.abc import Sequence
from html import escape
from itertools import pairwise

from portal.markup.lines import ENTRY

_ADDRESS = re.compile(r"\b(?:https?|ftps?)://\w[^\s<>\"|“”]*", re.I)
_OPENERS = {")": "(", "]": "[", "}": "{"}
_LABELLED = re.compile(r"[A-Z][\w ()/-]{0,40}(?::| =) ")
_WIDEST_WRAP = 160


def linked(text: str) -> str:
    parts, position = [], 0
    for match in _ADDRESS.finditer(text):
        address = _without_punctuation(match[0])
        parts.append(escape(text[position : match.start()]))
        parts.append(f'<a href="{escape(address)}" rel="nofollow">{escape(address)}</a>')
        position = match.start() + len(address)
    return "".join(parts) + escape(text[position:])


def reflowed(lines: Sequence[str]) -> str:
    """Trimmed lines as one run of text, keeping only the line breaks that their author meant."""
    width = max(map(len, lines), default=0)
    parts = [linked(line) for line in lines[:1]]
    for before, line in pairwise(lines):
        parts += ("<br>\n" if _is_meant_break(before, line, width) else " ", linked(line))
    return "".join(parts)


def _is_meant_break(before: str, line: str, width: int) -> bool:
    if ENTRY.match(line) and not line.startswith(("- ", "+ ")):
        return True
    if line[0].islower():
        return False
    if _LABELLED.match(before) and _LABELLED.match(line):
        return True
    if before.endswith((".", ":")) and (width > _WIDEST_WRAP or ENTRY.match(line)):
        return True
    if ENTRY.match(before) and ENTRY.match(line):
        return True
    # Wrapping would have left the next word on the line before, with room to spare.
    return len(before) + len(line.partition(" ")[0]) < 0.6 * min(width, _WIDEST_WRAP)


def _without_punctuation(address: str) -> str:
    """Drop the end of the sentence, and the brackets that were opened before the address."""
    unopened = {end: address.count(end) - address.count(start) for end, start in _OPENERS.items()}
    length = len(address)
    while (last := address[length - 1]) in ".,;:!?'’*" or unopened.get(last, 0) > 0:
        if last in unopened:
            unopened[last] -= 1
        length -= 1
    return address[:length]
