"""Finding and replacing an item's text in JSON, in `Name = value` lines and in a row of a table."""

import json
import re
from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from typing import Any, NamedTuple

from indexing.formats.ivoa import json_objects, plain_text, tables
from indexing.formats.ivoa.items import ITEMS, item_name
from indexing.formats.ivoa.keyed import values_in
from indexing.formats.report import Cell

_RANKS = {name: rank for rank, name in enumerate(ITEMS)}
_JSON_GAP = re.compile(r"[\s,:]*")


class Slot(NamedTuple):
    """Where one name's value stands: the name at `head`, the value from `start` to `end`."""

    item: str | None
    cells: list[Cell]
    head: int
    start: int
    end: int


class Syntax(ABC):
    def __init__(self, text: str) -> None:
        self.text = text

    def get(self, item: str) -> list[str]:
        """Empty values count, unless they are last: contacts are paired by position."""
        values = [v.value for slot in self._of(item) for c in slot.cells for v in values_in(c)]
        while values and not values[-1]:
            values.pop()
        return values

    def spans(self) -> list[tuple[int, int]]:
        """Where each value starts and ends."""
        return [(slot.start, slot.end) for slot in self._slots()]

    def put(self, item: str, values: Sequence[str]) -> None:
        slots = self._of(item)
        groups = self._grouped(item, list(values), len(slots))
        for place, slot in reversed(list(enumerate(slots))):
            group = groups[place] if place < len(groups) else []
            if group != [value.value for cell in slot.cells for value in values_in(cell)]:
                self._replace(slot, item, group)
        for group in groups[len(slots) :]:
            self._add(item, group)

    @abstractmethod
    def _slots(self) -> Iterator[Slot]: ...

    @abstractmethod
    def _replace(self, slot: Slot, item: str, values: list[str]) -> None: ...

    @abstractmethod
    def _add(self, item: str, values: list[str]) -> None: ...

    def _grouped(self, item: str, values: list[str], slots: int) -> list[list[str]]:
        """The values of each slot."""
        if ITEMS[item].several and slots < 2:
            return [values] if values else []
        return [[value] for value in values]

    def _of(self, item: str) -> list[Slot]:
        return [slot for slot in self._slots() if slot.item == item]

    def _splice(self, start: int, end: int, text: str) -> None:
        self.text = f"{self.text[:start]}{text}{self.text[end:]}"


def _predecessor(slots: Sequence[Slot], item: str) -> Slot:
    """The slot that a new item follows, by the order of the specification's table."""
    earlier = [slot for slot in slots if slot.item and _RANKS[slot.item] <= _RANKS[item]]
    return (earlier or slots)[-1]


def _joined(item: str, values: list[str]) -> str:
    text = "; ".join(values)
    # Without a semicolon in the text, its commas would part it.
    return f"{text};" if ITEMS[item].several and "," in text and ";" not in text else text


class Lines(Syntax):
    def _slots(self) -> Iterator[Slot]:
        lines = self.text.splitlines(keepends=True)
        offsets = [0, *accumulate(map(len, lines))]
        cells = [*plain_text.cells_in(self.text), Cell("", "", len(lines) + 1)]
        for cell, following in pairwise(cells):
            first, last = (cell.line or 1) - 1, (following.line or 1) - 2
            final = cell.value.strip().rpartition("\n")[2]
            while last > first and (not final or lines[last].strip() != final):
                last -= 1  # over the blank lines and comments before the next name
            start = offsets[first] + lines[first].index("=") + 1
            end = offsets[last] + len(lines[last].rstrip())
            yield Slot(item_name(cell.name), [cell], offsets[first], start, end)

    def _replace(self, slot: Slot, item: str, values: list[str]) -> None:
        if not values:
            self._splice(slot.head, self._line_end(slot) + 1, "")
            return
        old = self.text[slot.start : slot.end]
        space = old[: len(old) - len(old.lstrip(" \t"))] if old else " "
        self._splice(slot.start, slot.end, space + self._spelt(slot, item, values))

    def _add(self, item: str, values: list[str]) -> None:
        before = _predecessor(list(self._slots()), item)
        line = f"\n{self._indent(before)}{item} = {self._spelt(before, item, values)}"
        self._splice(self._line_end(before), self._line_end(before), line.rstrip(" "))

    def _spelt(self, like: Slot, item: str, values: list[str]) -> str:
        return f"\n{self._indent(like)}    ".join(_joined(item, values).splitlines())

    def _indent(self, slot: Slot) -> str:
        name = self.text[slot.head : slot.start]
        return name[: len(name) - len(name.lstrip())]

    def _line_end(self, slot: Slot) -> int:
        return f"{self.text}\n".index("\n", slot.end)


class Table(Syntax):
    def __init__(self, text: str, delimiter: str) -> None:
        super().__init__(text)
        self.delimiter = delimiter
        other = f"[^{re.escape(delimiter)}\n]*"
        self._cell = re.compile(f' *(?:"(?:[^"]|"")*+")?{other}')

    def _slots(self) -> Iterator[Slot]:
        headings, row = self._rows()
        for (heading, _, _), (text, start, end) in zip(headings, row, strict=False):
            yield Slot(item_name(heading), [Cell(heading, text)], start, start, end)

    def _replace(self, slot: Slot, item: str, values: list[str]) -> None:
        text = _joined(item, values)
        was_quoted = self.text[slot.start : slot.end].lstrip().startswith('"')
        self._splice(slot.start, slot.end, self._quoted(text, always=was_quoted))

    def _add(self, item: str, values: list[str]) -> None:
        headings, row = self._rows()
        # A row may stop short of its headings, and the item may be one of those.
        unfilled = [item_name(heading) for heading, _, _ in headings[len(row) :]]
        column = (
            len(row) + unfilled.index(item) if item in unfilled else max(map(len, (headings, row)))
        )
        cell = self.delimiter * (column - len(row) + 1) + self._quoted(_joined(item, values))
        self._splice(row[-1][2], row[-1][2], cell)
        if item not in unfilled:
            heading = self.delimiter * (column - len(headings) + 1) + item
            self._splice(headings[-1][2], headings[-1][2], heading)

    def _quoted(self, text: str, *, always: bool = False) -> str:
        needed = always or any(mark in text for mark in (self.delimiter, '"', "\n"))
        return '"{}"'.format(text.replace('"', '""')) if needed else text

    def _rows(self) -> tuple[list[tuple[str, int, int]], ...]:
        """The cells of the headings and of the record's row, each with its start and end."""
        rows = list(tables.rows_in(self.text, self.delimiter))
        below = list(tables.find_headings(iter(rows))[1])
        entry = next(iter(tables.entries(iter(rows))))
        chosen = (rows[-len(below) - 1], next(row for row in below if row[0] == entry.line))
        offsets = [0, *accumulate(len(line) + 1 for line in self.text.split("\n"))]
        return tuple(list(self._cells(offsets[line - 1], texts)) for line, texts in chosen)

    def _cells(self, position: int, texts: Sequence[str]) -> Iterator[tuple[str, int, int]]:
        for text in texts:
            match = self._cell.match(self.text, position)
            assert match is not None  # it matches even nothing
            yield text.strip(), position, match.end()
            position = match.end() + 1


class _Value(NamedTuple):
    key: str
    value: Any
    head: int
    start: int
    end: int


class Json(Syntax):
    _decoder = json.JSONDecoder(strict=False)

    def _slots(self) -> Iterator[Slot]:
        return self._slots_in(self._record(), "")

    def _slots_in(self, container: _Value, outer: str) -> Iterator[Slot]:
        for inner in self._inside(container):
            name = json_objects.member_name(outer, inner.key) if inner.key else outer
            nested = inner.value if isinstance(inner.value, list) else [inner.value]
            if any(isinstance(each, dict) for each in nested):
                yield from self._slots_in(inner, name)
            else:
                cells = list(json_objects.cells_in(inner.value, name))
                yield Slot(item_name(name), cells, inner.head, inner.start, inner.end)

    def _grouped(self, item: str, values: list[str], slots: int) -> list[list[str]]:
        """A name cannot be repeated, so the last slot lists what is left over."""
        last = max(slots, 1) - 1
        return [[value] for value in values[:last]] + [values[last:]] * bool(values[last:])

    def _replace(self, slot: Slot, item: str, values: list[str]) -> None:
        old = self.text[slot.start : slot.end]
        if old.startswith("[") and values and (margin := re.match(r"\[(\n\s*)", old)):
            listed = f",{margin[1]}".join(json.dumps(value, ensure_ascii=False) for value in values)
            written = f"[{margin[1]}{listed}{old[len(old[:-1].rstrip()) :]}"
        else:
            written = self._spelt(item, values, listed=old.startswith("["))
        self._splice(slot.start, slot.end, written)

    def _add(self, item: str, values: list[str]) -> None:
        members = self._inside(self._record())
        own = [Slot(item_name(each.key), [], each.head, each.start, each.end) for each in members]
        before = _predecessor(own, item)
        space = self.text[len(self.text[: before.head].rstrip()) : before.head]
        self._splice(before.end, before.end, f',{space}"{item}": {self._spelt(item, values)}')

    def _spelt(self, item: str, values: list[str], *, listed: bool = False) -> str:
        as_list = listed or len(values) > 1 or (ITEMS[item].several and bool(values))
        return json.dumps(values if as_list else "".join(values), ensure_ascii=False)

    def _record(self) -> _Value:
        """The object may stand in a list, and that list in another object."""
        start = len(self.text) - len(self.text.lstrip())
        whole, end = self._decoder.raw_decode(self.text, start)
        wanted = json_objects.objects_in(whole)[0]
        pending = [_Value("", whole, start, start, end)]
        while json.dumps(pending[0].value) != json.dumps(wanted):  # NaN equals nothing
            pending += self._inside(pending.pop(0))
        return pending[0]

    def _inside(self, container: _Value) -> Iterator[_Value]:
        if not isinstance(container.value, dict | list):
            return
        position = self._next(container.start + 1)
        while position < container.end - 1:
            key, start = "", position
            if isinstance(container.value, dict):
                key, after = self._decoder.raw_decode(self.text, position)
                start = self._next(after)
            value, end = self._decoder.raw_decode(self.text, start)
            yield _Value(key, value, position, start, end)
            position = self._next(end)

    def _next(self, position: int) -> int:
        gap = _JSON_GAP.match(self.text, position)
        return gap.end() if gap else position
