"""HTML in a record's text as plain text, with paragraphs, bulleted lines and aligned columns.

An HTML parser would take the "<" of "x<y" or of "<name>.cdf" for a tag, and swallow the prose
after it. So only what is surely a tag counts as one here.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from html import unescape
from html.entities import html5
from itertools import zip_longest

from indexing.formats.markup.scripts import subscript, superscript
from indexing.formats.text import one_line, without_controls

_TAG = re.compile(
    r"<(/?)([a-z][a-z\d]{0,15}(?::[a-z]{1,15})?)"
    r"""((?:\s++[\w:-]++(?:\s*+=\s*+(?:"[^"]*+"|'[^']*+'|[^\s<>]++))?+){0,40}+)\s*+/?>""",
    re.I | re.A,
)
_COMMENT = re.compile(r"<!--(?:(?!<!--).)*?-->|<!doctype[^<>]*+>", re.I | re.S)
_ENTITY = re.compile(r"&(?:amp;){0,9}(#\d{1,7};|#x[\da-f]{1,6};|[a-z][a-z\d]{1,31};)", re.I | re.A)
# Letters and punctuation as JSON escapes them, left over from an earlier conversion.
_ESCAPE = re.compile(r"\\u(00[a-fA-F][\da-fA-F]|0[1-4][\da-fA-F]{2}|201[\da-fA-F])", re.A)
_HREF = re.compile(r"""\bhref\s*=\s*["']?((?:https?|ftp)://[^\s"'<>]+)""", re.I)
_BLANK_LINE = re.compile(r"\n[^\S\n]*\n")

_BLOCKS = set(
    """p div h1 h2 h3 h4 h5 h6 blockquote pre ul ol dl table caption hr section article header
    footer center address figure figcaption html body""".split()
)
_LINES = {"br", "li", "dt", "dd", "tr"}
_INLINE = set(
    """a b i u s em strong span font sub sup small big tt code cite abbr mark q strike ins del var
    td th thead tbody tfoot""".split()
)
_UNSEEN = {"script", "style", "head", "iframe", "object", "svg", "template", "noscript"}
_KNOWN = _BLOCKS | _LINES | _INLINE
_NEED_NO_END = {"br", "hr", "p", "li", "ul", "td", "th", "tr", "dt", "dd", "img", "wbr"}
_DEEPEST = 50
_WIDEST_TABLE = 160


@dataclass
class _Element:
    name: str
    attributes: str = ""
    content: list["_Element | str"] = field(default_factory=list)


def without_entities(text: str) -> str:
    """Only whole entities count: the "&copy=1" of an address is none."""

    def character(match: re.Match[str]) -> str:
        is_known = match[1].startswith("#") or match[1] in html5
        found = unescape(f"&{match[1]}") if is_known else match[0].replace("amp;", "", 1)
        return without_controls(found.replace("\N{NO-BREAK SPACE}", " "))

    if "\\u" in text:
        text = _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text)
    return _ENTITY.sub(character, text) if "&" in text else text


def is_xhtml(name: str) -> bool:
    """Whether a child element of that name is mark-up within a text."""
    return name in ("p", "br", "div", "ul", "ol", "table", "sub", "sup")


def without_html(text: str) -> str:
    if "</script" in text and "<script" not in text:  # no editor writes that: show it as it is
        return text
    if "&lt;/" in text and "<" not in text:  # the tags themselves were escaped twice
        text = without_entities(text)
    if "<" not in text or not any(tag[2].lower() in _KNOWN for tag in _tags(text)):
        return without_entities(text)
    text = _COMMENT.sub("", text)
    # Without tags that set lines, the author laid the text out by hand.
    reflow = any(tag[2].lower() in _BLOCKS | _LINES for tag in _tags(text))
    plain = _text_of(_tree(text), reflow)
    if reflow:
        plain = "\n".join(line.strip(" ") for line in plain.split("\n"))
    return re.sub(r"\n{3,}", "\n\n", plain).strip()


def _tags(text: str) -> Iterator[re.Match[str]]:
    found = list(_TAG.finditer(text))
    closed = {tag[2].lower() for tag in found if tag[1]}
    paragraphs = sum(tag[2] in ("p", "P") for tag in found)
    for tag in found:
        name, has_values = tag[2].lower(), "=" in tag[3]
        if tag[3] and not has_values and len(name) == 1:  # a<b and c>d
            continue
        is_lone = tag[0] == "<P>" and paragraphs == 1 and not closed  # a mean pressure, perhaps
        if name in closed or has_values or (name in _NEED_NO_END and not is_lone):
            yield tag


def _tree(text: str) -> _Element:
    path, position = [_Element("")], 0
    for tag in _tags(text):
        path[-1].content.append(text[position : tag.start()])
        position, name = tag.end(), tag[2].lower()
        names = [element.name for element in path]
        if (tag[1] and name in names) or (not tag[1] and _ends_its_like(name, names)):
            del path[len(names) - 1 - names[::-1].index(name) :]
        if not tag[1]:
            path[-1].content.append(element := _Element(name, tag[3]))
            is_empty = name in ("br", "hr", "img", "wbr") or tag[0].endswith("/>")
            if not is_empty and len(path) < _DEEPEST:
                path.append(element)
    path[-1].content.append(text[position:])
    return path[0]


def _ends_its_like(name: str, names: list[str]) -> bool:
    """A paragraph, item, row or cell needs no end tag before the next of the same list or table."""
    nearest = (each for each in reversed(names) if each in (name, "ul", "ol", "dl", "table"))
    return name in _NEED_NO_END and name != "ul" and next(nearest, "") == name


def _text_of(element: _Element, reflow: bool) -> str:
    name = element.name
    if name in _UNSEEN:
        return ""
    if name == "table":
        return f"\n\n{_table(element)}\n\n"
    pieces, number = [], 0
    for part in element.content:
        if isinstance(part, str):
            pieces.append(_running(part) if reflow and name != "pre" else without_entities(part))
        elif part.name == "li":
            number += 1
            lines = filter(str.strip, _text_of(part, reflow).split("\n"))
            pieces.append(f"\n{f'{number}.' if name == 'ol' else '•'} " + "\n".join(lines).strip())
        else:
            pieces.append(_text_of(part, reflow))
    text = "".join(pieces)
    if name in ("sub", "sup"):
        script = (subscript if name == "sub" else superscript)(text.strip())
        return text.replace(text.strip(), script, 1)
    if name == "a" and (href := _HREF.search(element.attributes)):
        address = without_entities(href[1])
        return text if address.rstrip("/") in text else f"{text} ({address})"
    if name in _BLOCKS:
        return f"\n\n{text}\n\n"
    return f"\n{text}" if name in _LINES else text


def _running(text: str) -> str:
    paragraphs = (without_entities(paragraph) for paragraph in _BLANK_LINE.split(text))
    return "\n\n".join(re.sub(r"\s+", " ", paragraph) for paragraph in paragraphs)


def _table(table: _Element) -> str:
    """Columns are aligned where they fit a page."""
    rows = [
        [one_line(_text_of(cell, reflow=True)) for cell in _within(row, "td", "th")]
        for row in _within(table, "tr")
    ]
    captions = [_text_of(caption, reflow=True) for caption in _within(table, "caption")]
    if not any(rows):
        return _text_of(_Element("", content=table.content), reflow=True)
    if max(map(len, rows)) <= _WIDEST_TABLE:
        widths = [max(map(len, column)) + 3 for column in zip_longest(*rows, fillvalue="")]
        if sum(widths) <= _WIDEST_TABLE:
            return "\n".join(captions + ["".join(map(str.ljust, row, widths)) for row in rows])
    return "\n\n".join(captions + [" | ".join(row) for row in rows])


def _within(element: _Element, *names: str) -> Iterator[_Element]:
    for part in element.content:
        if isinstance(part, _Element):
            yield from [part] if part.name in names else _within(part, *names)
