"""Looking up a record's values by name, in the same way whatever its syntax."""

from abc import ABC, abstractmethod

from indexing.formats.report import Cell


class CellLookup(ABC):
    @abstractmethod
    def cells(self, path: str, /) -> list[Cell]:
        """The values at the path, each on one line, without empty ones and placeholders."""

    def cell(self, path: str) -> Cell | None:
        return next(iter(self.cells(path)), None)

    def texts(self, path: str) -> list[str]:
        return list(dict.fromkeys(cell.value for cell in self.cells(path)))

    def text(self, path: str) -> str:
        return next(iter(self.texts(path)), "")
