"""Well-formed XML as a tree of its own text, so that what is not changed is not re-written."""

import re
from collections.abc import Iterator, Sequence
from xml.sax.saxutils import escape

from indexing.formats.editing.fields import quoted
from indexing.formats.xml import without_forbidden

_TOKEN = re.compile(
    r"""<!--.*?-->|<\?.*?\?>|<!\[CDATA\[.*?\]\]>|<!DOCTYPE[^\[>]*+(?:\[.*?\]\s*)?>"""
    r"""|<(?:[^>"']++|"[^"]*+"|'[^']*+')*+>|[^<]+""",
    re.S,
)
_NAME = re.compile(r"<([^\s/>]+)")
_ATTRIBUTE = re.compile(r"""\s+([^\s=]+)\s*=\s*(["'])(.*?)\2""", re.S)
_REFERENCE = re.compile(r"&(?:#(\d+)|#x([\da-fA-F]+)|(amp|lt|gt|quot|apos));")
_ENTITIES = {"amp": "&", "lt": "<", "gt": ">", "quot": '"', "apos": "'"}
_CDATA, _CDATA_END = "<![CDATA[", "]]>"
_REMARKS = ("<!--", "<?")


class Tag:
    """An element. Its content is elements and, as strings, all that stands between them."""

    def __init__(self, start: str = "", parent: "Tag | None" = None) -> None:
        self.start, self.end, self.parent = start, "", parent
        self.content: list[Tag | str] = []
        self.qualified_name: str = match[1] if (match := _NAME.match(start)) else ""
        self.prefix: str = self.qualified_name.rpartition(":")[0]
        self.name: str = self.qualified_name.rpartition(":")[2]

    @classmethod
    def parse(cls, text: str) -> "Tag":
        """The document, as a nameless tag around the root."""
        document = current = cls()
        for token in _TOKEN.findall(without_forbidden(text)):
            if token.startswith("</"):
                current.end, current = token, current.parent or document
            elif token[0] != "<" or token[1] in "!?":
                current.content.append(token)
            else:
                current.content.append(child := cls(token, current))
                current = current if token.endswith("/>") else child
        return document

    def __str__(self) -> str:
        return f"{self.start}{''.join(map(str, self.content))}{self.end}"

    def __iter__(self) -> Iterator["Tag"]:
        return (child for child in self.content if isinstance(child, Tag))

    def all(self, path: str) -> list["Tag"]:
        """By local names. A step may be "a|b", "*" or ".."; "" is the tag itself."""
        found = [self]
        for step in filter(None, path.split("/")):
            if step == "..":
                found = [tag.parent for tag in found if tag.parent]
            elif step == "*":
                found = [child for tag in found for child in tag]
            else:
                found = [child for tag in found for child in tag if child.name in step.split("|")]
        return found

    def first(self, path: str) -> "Tag | None":
        return next(iter(self.all(path)), None)

    def holder_of(self, path: str) -> "Tag | None":
        """The first element, at any depth, that has something at this path."""
        held = (child.holder_of(path) for child in self)
        return self if self.all(path) else next(filter(None, held), None)

    def value(self, path: str) -> str:
        """The first text at a path, which may end in "@attribute"."""
        path, _, attribute = path.partition("@")
        tag = self.first(path)
        return "" if tag is None else tag.attribute(attribute) if attribute else tag.text

    @property
    def text(self) -> str:
        return self._whole_text().strip()

    def set_text(self, text: str) -> None:
        """Comments, the space around the text, and a CDATA section's being one all stay."""
        self._open()
        whole = self._whole_text()
        before, _, after = whole.partition(whole.strip()) if whole.strip() else ("", "", "")
        marked = [piece for piece in self.content if isinstance(piece, str) and piece[0] == "<"]
        if any(piece.startswith(_CDATA) for piece in marked) and _CDATA_END not in text:
            written = f"{_CDATA}{text}{_CDATA_END}"
        else:
            written = escape(text)
        content: list[Tag | str] = []
        for piece in self.content:
            if isinstance(piece, str) and piece.startswith(_REMARKS):
                content.append(piece)
            elif written and str(piece).strip():
                content += filter(None, (before, written, after))
                written = ""
        self.content = [*content, written] if written else content

    def attribute(self, name: str) -> str:
        return _unescaped(match[3]).strip() if (match := self._attribute(name)) else ""

    def set_attribute(self, name: str, value: str) -> None:
        """An empty value takes the attribute away."""
        if match := self._attribute(name):
            (first, last), written = match.span(3 if value else 0), quoted(value)
        else:
            first = last = len(self.start.removesuffix(">").removesuffix("/").rstrip())
            written = f' {name}="{quoted(value)}"' if value else ""
        self.start = f"{self.start[:first]}{written}{self.start[last:]}"

    def add(self, name: str, order: Sequence[str] = ()) -> "Tag":
        """A new, empty child, where the order puts it, and indented like its neighbours."""
        self._open()
        children = list(self)
        known = [child for child in children if child.name in order]
        rank = order.index(name) if name in order else len(order)
        earlier = [child for child in known if order.index(child.name) <= rank]
        new = self._like(known[0] if known else None, name)
        margin = children[0]._margin() if children else self._inner_margin()
        if known and not earlier:
            self._insert(self.content.index(known[0]), new, margin)
        elif children:
            same = [child for child in children if child.name == name]
            self._insert(self._after((same or earlier or children)[-1]), margin, new)
        else:
            self.content = [piece for piece in self.content if str(piece).strip()]
            self._insert(len(self.content), margin, new, self._margin())
        return new

    def remove(self) -> None:
        """With the line that it stood on."""
        assert self.parent is not None
        siblings = self.parent.content
        place, margin = siblings.index(self), self._margin()
        del siblings[place]
        if margin and siblings[place:] and str(siblings[place]).lstrip(" \t").startswith("\n"):
            rest = str(siblings[place - 1]).removesuffix(margin)
            siblings[place - 1 : place] = [rest] if rest else []

    def _whole_text(self) -> str:
        return "".join(
            piece._whole_text() if isinstance(piece, Tag) else _characters(piece)
            for piece in self.content
        )

    def _attribute(self, name: str) -> re.Match[str] | None:
        matches = _ATTRIBUTE.finditer(self.start)
        return next((m for m in matches if name in (m[1], m[1].rpartition(":")[2])), None)

    def _open(self) -> None:
        if not self.end:
            self.start = f"{self.start.removesuffix('/>').rstrip()}>"
            self.end = f"</{self.qualified_name}>"

    def _like(self, sibling: "Tag | None", name: str) -> "Tag":
        """An element in the namespace of the sibling, or else of this one."""
        prefix = (sibling or self).prefix
        own = sibling and sibling._attribute(f"xmlns:{prefix}" if prefix else "xmlns")
        qualified = f"{prefix}:{name}" if prefix else name
        new = Tag(f"<{qualified}{own[0] if own else ''}>", self)
        new.end = f"</{qualified}>"
        return new

    def _insert(self, place: int, *pieces: "Tag | str") -> None:
        self.content[place:place] = [piece for piece in pieces if piece != ""]

    def _after(self, child: "Tag") -> int:
        """A comment on the child's line is about the child, and stays beside it."""
        place = end = self.content.index(child) + 1
        for piece in self.content[place:]:
            if isinstance(piece, Tag) or "\n" in piece:
                break
            place += 1
            end = place if piece.startswith(_REMARKS) else end
        return end

    def _margin(self) -> str:
        """The line end and indentation before it; empty if it does not open a line."""
        siblings = self.parent.content if self.parent else [self]
        place = siblings.index(self)
        before = siblings[place - 1] if place else ""
        match = re.search(r"\n[ \t]*\Z", before) if isinstance(before, str) else None
        return match[0] if match else ""

    def _inner_margin(self) -> str:
        own, outer = self._margin(), self.parent._margin() if self.parent else ""
        return own and own + own[max(len(outer), 1) :]


def _characters(piece: str) -> str:
    if piece.startswith(_CDATA):
        return piece[len(_CDATA) : -len(_CDATA_END)]
    return "" if piece.startswith("<") else _unescaped(piece)


def _unescaped(text: str) -> str:
    def character(match: re.Match[str]) -> str:
        decimal, hexadecimal, name = match.groups()
        return _ENTITIES[name] if name else chr(int(decimal) if decimal else int(hexadecimal, 16))

    return _REFERENCE.sub(character, text)
