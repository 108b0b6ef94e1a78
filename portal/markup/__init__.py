"""Descriptions as HTML. SPASE's text mark-up is neither Markdown nor HTML: all text stays text."""

from django.utils.safestring import SafeString

from portal.markup.blocks import blocks
from portal.markup.lines import ITEM, is_rule

__all__ = ["plain", "render"]


def render(text: str, marked_up: bool = True) -> SafeString:
    """Paragraphs, links and aligned columns; for `marked_up` text, lists and tables as well."""
    return SafeString("\n".join(blocks(text, marked_up)))


def plain(text: str) -> str:
    """The text on one line without bullets and table rules, for snippets. It is not escaped."""
    words: list[str] = []
    for line in map(str.strip, text.splitlines()):
        if item := ITEM.match(line):
            line = line[item.end() :]
        if not is_rule(line):
            words += (line.replace("|", " ") if _is_row(line) else line).split()
    return " ".join(words)


def _is_row(line: str) -> bool:
    """Bars in a sentence, as in |B|, are part of it."""
    return " | " in line or (line.startswith("|") and line.endswith("|"))
