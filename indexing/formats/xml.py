"""Parsing XML safely, and walking it without regard to namespaces."""

import re
from collections.abc import Iterator
from functools import lru_cache
from html import escape

from lxml import etree

from indexing.findings import Code, Finding, Refusal
from indexing.formats.markup.html import is_xhtml, without_html
from indexing.formats.text import one_line, without_controls
from indexing.limits import LIMITS

Element = etree._Element

XSI = "http://www.w3.org/2001/XMLSchema-instance"

_DECLARATION = re.compile(r"\s*<\?xml\s[^>]*\?>")
_DOCTYPE = re.compile(r"<!DOCTYPE[^\[>]*+(?:\[.*?\]\s*)?>", re.S)
_PREFIX = re.compile(r"(</?)[\w.-]+:")
_ENTITY = re.compile(r"&(?!(?:amp|lt|gt|quot|apos);)(?=[A-Za-z_][\w.-]{0,80};)")
_REFERENCE = re.compile(r"<!\[CDATA\[.*?(?:\]\]>|\Z)|&#(?:x([\da-fA-F]{1,8})|(\d{1,10}));", re.S)
_POSITION = re.compile(r",? line \d+, column \d+$")


def parse(text: str) -> Element:
    """Parse decoded text. Line numbers hold; a DTD is dropped and its entities stay as text."""
    return parse_repairing(text)[0]


def parse_repairing(text: str) -> tuple[Element, list[Finding]]:
    """Also tells where characters that XML forbids were read as spaces."""
    try:
        return _parse(text), []
    except Refusal:
        if (repaired := without_forbidden(text)) == text:
            raise
    lines = enumerate(zip(text.split("\n"), repaired.split("\n"), strict=True), start=1)
    first, *more = (number for number, (old, new) in lines if old != new)
    others = f", as on {len(more):,} more line{'s' * (len(more) > 1)}" if more else ""
    message = f"a character that XML forbids was read as a space{others}; remove it"
    return _parse(repaired), [Finding(Code.ENCODING, message, line=first)]


def without_forbidden(text: str) -> str:
    """With a space for each control character, whether it is written out or as a reference."""

    def allowed(match: re.Match[str]) -> str:
        if not (match[1] or match[2]):
            return match[0]
        code = int(match[1], 16) if match[1] else int(match[2])
        return match[0] if code < 0x110000 and without_controls(chr(code)) == chr(code) else " "

    return _REFERENCE.sub(allowed, without_controls(text))


def _parse(text: str) -> Element:
    if declaration := _DECLARATION.match(text):
        text = _blank(text, declaration)
    if (start := doctype_position(text)) is not None:
        if not (doctype := _DOCTYPE.match(text, start)):
            raise Refusal("its DOCTYPE is never closed", text.count("\n", 0, start) + 1)
        text = _ENTITY.sub("&amp;", _blank(text, doctype))
    parser = etree.XMLParser(resolve_entities=False, load_dtd=False, no_network=True)
    try:
        root = etree.fromstring(text.encode("utf-8", "replace"), parser)
    except etree.XMLSyntaxError as error:
        cause = _POSITION.sub("", error.msg)
        if "Excessive depth" in cause:
            raise _too_deep(error.lineno) from None
        raise Refusal(f"not well-formed XML: {cause}", error.lineno) from None
    if deepest := _below_depth(LIMITS.nesting)(root):
        raise _too_deep(deepest[0].sourceline)
    return root


def doctype_position(text: str) -> int | None:
    """Where the DOCTYPE starts, if one stands before the root element."""
    position = text.find("<")
    while position >= 0 and not text.startswith("<!DOCTYPE", position):
        closer = {"<!": "-->", "<?": "?>"}.get(text[position : position + 2])
        if closer is None or (end := text.find(closer, position)) < 0:
            return None
        position = text.find("<", end)
    return position if position >= 0 else None


def standalone(element: Element) -> bytes:
    """An element of a larger file as a document of its own."""
    return etree.tostring(element, encoding="UTF-8", xml_declaration=True, with_tail=False)


@lru_cache(maxsize=20_000)
def local_name(tag: str) -> str:
    return tag.rpartition("}")[2]


def _blank(text: str, match: re.Match[str]) -> str:
    return text[: match.start()] + "\n" * match[0].count("\n") + text[match.end() :]


@lru_cache
def _below_depth(depth: int) -> etree.XPath:
    return etree.XPath("/*" * (depth + 1))


def _too_deep(line: int | None) -> Refusal:
    return Refusal(f"elements nest too deeply: {LIMITS.describe('nesting')}", line, Code.LIMIT)


class Node:
    """An element whose children are found by local name: `node.text("Header/Name")`.

    A step of a path may offer several names: `node.texts("keyword|keywords")`.
    """

    __slots__ = ("_children", "element")

    def __init__(self, element: Element) -> None:
        self.element = element
        self._children: dict[str, list[Node]] | None = None

    @property
    def name(self) -> str:
        return local_name(str(self.element.tag))

    @property
    def namespace(self) -> str:
        return str(self.element.tag).rpartition("}")[0].lstrip("{")

    @property
    def line(self) -> int | None:
        return self.element.sourceline

    @property
    def prose(self) -> str:
        """The element's whole text, trimmed, with its line breaks."""
        element = self.element
        if not len(element):
            return (element.text or "").strip()
        if any(is_xhtml(local_name(str(child.tag))) for child in element):
            inner = (etree.tostring(child, encoding="unicode") for child in element)
            return without_html(escape(element.text or "") + _PREFIX.sub(r"\1", "".join(inner)))
        return "".join(element.itertext()).strip()

    @property
    def value(self) -> str:
        """The element's whole text on one line."""
        return one_line(self.prose)

    def __iter__(self) -> Iterator["Node"]:
        return map(Node, self.element.iterchildren(etree.Element))

    def attribute(self, name: str) -> str:
        for key, value in self.element.items():
            if local_name(key) == name:
                return value.strip()
        return ""

    def all(self, path: str) -> list["Node"]:
        step, _, rest = path.partition("/")
        if self._children is None:
            self._children = {}
            for child in self:
                self._children.setdefault(child.name, []).append(child)
        found = [node for name in step.split("|") for node in self._children.get(name, ())]
        return [node for parent in found for node in parent.all(rest)] if rest else found

    def first(self, path: str) -> "Node | None":
        found = self.all(path)
        return found[0] if found else None

    def descendants(self, *names: str) -> Iterator["Node"]:
        return map(Node, self.element.iterdescendants(*(f"{{*}}{name}" for name in names)))

    def texts(self, path: str) -> list[str]:
        """The distinct values at the path, each on one line, without the empty ones."""
        return list(dict.fromkeys(filter(None, (node.value for node in self.all(path)))))

    def text(self, path: str) -> str:
        return next(filter(None, (node.value for node in self.all(path))), "")

    def paragraphs(self, path: str) -> str:
        """The text at the path with its line breaks; several elements become paragraphs."""
        return "\n\n".join(dict.fromkeys(filter(None, (node.prose for node in self.all(path)))))
