"""A SPASE container, such as a ResourceHeader, whose children are looked at only once."""

from collections.abc import Sequence
from datetime import datetime
from functools import lru_cache

from indexing.formats.placeholders import stated
from indexing.formats.report import Report
from indexing.formats.spase.rules import REQUIRED, known_value
from indexing.formats.text import distinct, one_line
from indexing.formats.xml import Element, Node, local_name
from indexing.times import parse_period

# Parameters have a quicker reader of their own, and an Extension may hold anything.
_OPAQUE = {"Extension", "Parameter", "PhysicalParameter"}
# The records of a registry share few release dates.
_period = lru_cache(maxsize=4_096)(parse_period)


class Part:
    """Making one reports the required elements that it and the parts inside it lack.

    Empty children count as absent, and placeholders are left out of its texts.
    """

    __slots__ = ("_parts", "_report", "children", "element")

    def __init__(self, element: Element, name: str, report: Report) -> None:
        self.element = element
        self._report = report
        self.children: dict[str, list[Element]] = {}
        self._parts: dict[str, list[Part]] = {}
        children = self.children
        for child in element:
            if not isinstance(tag := child.tag, str):
                continue
            child_name = local_name(tag)
            if len(child):
                if child_name not in _OPAQUE:
                    self._parts.setdefault(child_name, []).append(Part(child, child_name, report))
            elif not (text := child.text) or text.isspace():
                continue
            children.setdefault(child_name, []).append(child)
        for choices in REQUIRED.get(name, ()):
            if children.keys().isdisjoint(choices):
                # Choices past the second are model 1.x spellings, and not worth advising.
                report.missing(Node(element), " or ".join(choices[:2]))

    def parts(self, name: str) -> Sequence["Part"]:
        return self._parts.get(name, ())

    def nodes(self, name: str) -> list[Node]:
        return list(map(Node, self.children.get(name, ())))

    def node(self, *names: str) -> Node | None:
        """The first child that has one of the names."""
        for name in names:
            if name in self.children:
                return Node(self.children[name][0])
        return None

    def text(self, name: str) -> str:
        found = self.children.get(name)
        return stated(one_line(prose(found[0]))) if found else ""

    def texts(self, name: str) -> list[str]:
        found = self.children.get(name)
        return distinct([stated(one_line(prose(child))) for child in found]) if found else []

    def paragraphs(self, name: str) -> str:
        found = self.children.get(name)
        return "\n\n".join([stated(prose(child)) for child in found]).strip() if found else ""

    def terms(self, name: str) -> list[str]:
        """The known values of an enumerated child, in the model's own spelling."""
        found = self.children.get(name)
        return distinct([known_value(name, prose(child)) for child in found]) if found else []

    def term(self, name: str) -> str:
        found = self.children.get(name)
        return known_value(name, prose(found[0])) if found else ""

    def targets(self, name: str) -> list[tuple[str, int | None]]:
        """The identifiers in the children of that name, each with its line."""
        return [
            (target, child.sourceline)
            for child in self.children.get(name, ())
            if (target := stated(one_line(prose(child))))
        ]

    def moment(self, name: str) -> datetime | None:
        if not (found := self.children.get(name)):
            return None
        try:
            return _period(prose(found[0])).first
        except ValueError:
            return self._report.moment(Node(found[0]))


def prose(element: Element) -> str:
    return Node(element).prose if len(element) else (element.text or "").strip()
