"""Any stored document, whether XML, JSON or text, as a plain tree of names and values."""

import json
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from typing import Any, TypeVar

from lxml import etree
from msgspec import Struct

from indexing.findings import Refusal
from indexing.formats import files
from indexing.formats.reader import Parsed
from indexing.formats.storage_paths import names_storage
from indexing.formats.text import decode
from indexing.formats.xml import Element, local_name

T = TypeVar("T")

_NAMED_LINE = re.compile(r"([^\s=#][^=]{0,80})=(.*)")


class Branch(Struct, gc=False):
    """A named value or group. With `left_out` it stands for that many more of its name."""

    name: str
    text: str = ""
    attributes: list[tuple[str, str]] = []
    children: list["Branch"] = []
    left_out: int = 0


def syntax_of(content: bytes) -> str:
    """`xml`, `json`, or nothing for text."""
    parsed = _parse(content)
    return "xml" if parsed.xml is not None else "json" if parsed.json is not None else ""


def outline(content: bytes, most_repeats: int | None = None) -> list[Branch]:
    """Every element in document order, or of siblings with one name only the first few."""
    parsed, walk = _parse(content), _Walk(most_repeats)
    if parsed.xml is not None:
        return [walk.element(parsed.xml.name, parsed.xml.element)]
    if parsed.json is not None:
        return walk.value("", parsed.json).children
    return list(_lines(parsed.text))


def withhold_storage_paths(branches: list[Branch], parent: str = "") -> None:
    """For an outline that the public sees."""
    for branch in branches:
        # ISO wraps a value in the element of its type.
        name = parent if branch.name in ("CharacterString", "Anchor", "FileName") else branch.name
        if names_storage(name, branch.text):
            branch.text = "(a path at the provider)"
        withhold_storage_paths(branch.children, branch.name)


def _parse(content: bytes) -> Parsed:
    try:
        return files.parse("", content)[0]
    except Refusal:  # it was stored under wider limits than today's
        return Parsed(content, decode(content).text)


class _Walk:
    def __init__(self, most_repeats: int | None) -> None:
        self.most_repeats = most_repeats

    def element(self, name: str, element: Element) -> Branch:
        attributes = [(local_name(key), value) for key, value in element.items()]
        if not len(element):
            return Branch(name, (element.text or "").strip(), attributes)
        text = "".join([element.text or "", *(child.tail or "" for child in element)]).strip()
        children = ((local_name(str(c.tag)), c) for c in element.iterchildren(etree.Element))
        return Branch(name, text, attributes, self._branches(children, self.element))

    def value(self, name: str, value: Any) -> Branch:
        if isinstance(value, dict | list):
            return Branch(
                name, children=self._branches(_members(value), self.value) if value else []
            )
        return Branch(name, value.strip() if isinstance(value, str) else json.dumps(value))

    def _branches(
        self, named: Iterable[tuple[str, T]], branch: Callable[[str, T], Branch]
    ) -> list[Branch]:
        if self.most_repeats is None:
            return [branch(name, item) for name, item in named]
        branches: list[Branch] = []
        seen: Counter[str] = Counter()
        rest: dict[str, Branch] = {}
        for name, item in named:
            seen[name] += 1
            if seen[name] <= self.most_repeats:
                branches.append(branch(name, item))
                continue
            if name not in rest:
                rest[name] = Branch(name)
                branches.append(rest[name])
            rest[name].left_out += 1
        return branches


def _members(value: dict[str, Any] | list[Any]) -> Iterator[tuple[str, Any]]:
    """The items of an array repeat its name, as they would in XML."""
    for name, member in value.items() if isinstance(value, dict) else [("Item", value)]:
        for item in member if isinstance(member, list) and member else [member]:
            yield name, item


def _lines(text: str) -> Iterator[Branch]:
    """`Name = value`, each with the lines below it that name nothing."""
    groups: list[tuple[str, list[str]]] = [("Text", [])]
    for line in text.splitlines():
        if match := _NAMED_LINE.fullmatch(line):
            groups.append((match[1].strip(), [match[2]]))
        else:
            groups[-1][1].append(line)
    for position, (name, lines) in enumerate(groups):
        if (value := "\n".join(lines).strip()) or position:
            yield Branch(name, value)
