"""Reading the values of an element, without the placeholders that fill required fields."""

from collections.abc import Iterator, Mapping
from typing import Self

from lxml import etree

from indexing.findings import Code, Refusal
from indexing.formats.cells import CellLookup
from indexing.formats.placeholders import stated
from indexing.formats.report import Cell
from indexing.formats.span_limits import UNKNOWN_WORDS
from indexing.formats.text import one_line
from indexing.formats.xml import Node
from indexing.record import Detail

NOT_PROVIDED = "Not provided"
# A text that is copied to each item of a group is cut here, or a file could grow without bound.
LONGEST_LABEL = 300


class Block(CellLookup):
    """An element that groups values. Paths are those of `Node`."""

    def __init__(self, node: Node) -> None:
        self.node = node

    @property
    def own_text(self) -> str:
        """The text outside its children."""
        element = self.node.element
        return stated("".join([element.text or "", *(c.tail or "" for c in element)]).strip())

    def blocks(self, path: str) -> list[Self]:
        return [type(self)(node) for node in self.node.all(path)]

    def block(self, path: str) -> Self:
        """The first block at the path, or an empty one."""
        return next(iter(self.blocks(path)), None) or type(self)(Node(etree.Element("absent")))

    def written(self, path: str) -> Iterator[Cell]:
        """Every value at the path as the file has it, placeholders and line breaks included."""
        return (Cell(node.name, node.prose, node.line) for node in self.node.all(path))

    def cells(self, path: str) -> list[Cell]:
        return [c._replace(value=one_line(c.value)) for c in self.written(path) if stated(c.value)]

    def end(self, path: str) -> Cell | None:
        """The end of a span, where "unknown" is no mere placeholder."""
        unknown = (cell for cell in self.written(path) if cell.value.lower() in UNKNOWN_WORDS)
        return self.cell(path) or next(unknown, None)

    def label(self, path: str) -> str:
        return self.text(path)[:LONGEST_LABEL]

    def paragraphs(self, path: str) -> str:
        texts = (cell.value for cell in self.written(path) if stated(cell.value))
        return "\n\n".join(dict.fromkeys(texts))

    def details(self, labels: Mapping[str, str]) -> list[Detail]:
        """`labels` maps a path to the label of its values."""
        return [Detail(label, text) for path, label in labels.items() for text in self.texts(path)]

    def unidentified(self, element: str) -> Refusal:
        message = f"{self.node.name} has no {element} to identify the record; add one"
        return Refusal(message, self.node.line, Code.NO_IDENTIFIER)
