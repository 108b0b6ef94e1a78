"""Walking ISO 19139, where every property wraps its value in the element of a class."""

from collections.abc import Iterator
from typing import Self

from indexing.formats.geo.blocks import Block
from indexing.formats.report import Cell
from indexing.formats.xml import Node


class Object(Block):
    """An instance of an ISO class. Paths name properties alone: `citation/title`."""

    def blocks(self, path: str) -> list[Self]:
        return [type(self)(child) for holder in self.properties(path) for child in holder]

    def written(self, path: str) -> Iterator[Cell]:
        for holder in self.properties(path):
            value = next(iter(holder), holder)
            text = value.attribute("codeListValue")
            # NASA's records put the name of the list where its value belongs.
            if not text or (text == holder.name and value.prose):
                text = value.prose or value.attribute("src")
            yield Cell(holder.name, text, value.line)

    def properties(self, path: str) -> list[Node]:
        before, _, last = path.rpartition("/")
        owners = self.blocks(before) if before else [self]
        return [holder for owner in owners for holder in owner.node.all(last)]

    def address(self, path: str) -> str:
        """Where a value that is an anchor points."""
        return self.block(path).node.attribute("href")
