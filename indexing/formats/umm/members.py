"""Walking JSON whose members may be absent, single, listed or of the wrong type."""

from collections.abc import Iterator, Mapping
from typing import Any

from indexing.formats.cells import CellLookup
from indexing.formats.placeholders import stated
from indexing.formats.report import Cell, Report
from indexing.formats.text import one_line
from indexing.record import Detail


class Member(CellLookup):
    """A named JSON value: `member.text("URL/URLValue")`.

    A step of a path may offer several names, and passes through lists. Placeholders read as empty.
    """

    def __init__(self, name: str, data: Any) -> None:
        self.name = name
        self.data = data

    @property
    def written(self) -> str:
        """A string, number or boolean as text, even if it is a placeholder."""
        return str(self.data).strip() if isinstance(self.data, str | int | float) else ""

    @property
    def value(self) -> str:
        return stated(one_line(self.written))

    @property
    def as_cell(self) -> Cell:
        return Cell(self.name, self.value)

    def all(self, path: str) -> list["Member"]:
        if not isinstance(self.data, dict):
            return []
        step, _, rest = path.partition("/")
        found = [
            Member(name, item) for name in step.split("|") for item in _items(self.data.get(name))
        ]
        return [member for parent in found for member in parent.all(rest)] if rest else found

    def first(self, path: str) -> "Member":
        """The first member at the path, or an empty one."""
        return next(iter(self.all(path)), Member(path, None))

    def has(self, path: str) -> bool:
        return any(member.written or isinstance(member.data, dict) for member in self.all(path))

    def cells(self, path: str) -> list[Cell]:
        return [member.as_cell for member in self.all(path) if member.value]

    def paragraphs(self, path: str) -> str:
        """The text at the path with its line breaks; several members become paragraphs."""
        texts = ("\n".join(m.written.splitlines()) for m in self.all(path) if m.value)
        return "\n\n".join(dict.fromkeys(texts))

    def flag(self, path: str) -> bool | None:
        return {"true": True, "false": False}.get(self.text(path).lower())

    def details(self, labels: Mapping[str, str]) -> list[Detail]:
        found = ((label, self.texts(path)) for path, label in labels.items())
        return [Detail(label, ", ".join(values)) for label, values in found if values]

    def phrase(self, *paths: str) -> str:
        """The first value of each path, in one line: a number and its unit."""
        return " ".join(filter(None, map(self.text, paths)))

    def require(self, report: Report, *paths: str) -> None:
        for path in paths:
            if not self.has(path):
                report.missing(self.as_cell, path.partition("|")[0])


def _items(data: Any) -> Iterator[Any]:
    if isinstance(data, list):
        for item in data:
            yield from _items(item)
    elif data is not None:
        yield data
