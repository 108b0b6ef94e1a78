"""Editing an XML document by a table of where each field stands in it."""

import dataclasses
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from itertools import zip_longest

from indexing.formats.editing.editor import Column, Editor, Field, Row
from indexing.formats.editing.fields import VALUE
from indexing.formats.editing.tags import Tag
from indexing.formats.text import one_line

Orders = Mapping[str, Sequence[str]]  # an element's children, as its schema has them


def orders(**children: str) -> Orders:
    return {name: listed.split() for name, listed in children.items()}


@dataclass(frozen=True)
class Tree:
    """A record's element, and the order that new elements below it must keep."""

    root: Tag
    orders: Orders

    def add(self, parent: Tag, path: str) -> Tag:
        """A new element at the end of the path; those on the way are made only if they lack."""
        way, _, step = path.rpartition("/")
        holder = self.reach(parent, way)
        order = self.orders.get("root" if holder is self.root else holder.name, ())
        return holder.add(step.partition("|")[0], order)

    def reach(self, parent: Tag, path: str) -> Tag:
        found = parent.all(path)
        return found[-1] if found else self.add(parent, path)

    def put(self, parent: Tag, path: str, value: str) -> None:
        """The path may end in "@attribute". An empty value takes the element away."""
        path, _, attribute = path.partition("@")
        tag = parent.first(path)
        if attribute:
            (tag or self.add(parent, path)).set_attribute(attribute, value)
        elif value or tag is parent:
            (tag or self.add(parent, path)).set_text(value)
        elif tag:
            self.remove(tag, below=parent)

    def remove(self, tag: Tag, below: Tag | None = None) -> None:
        """With the elements around it that it leaves empty."""
        while tag.parent and tag.parent not in (self.root, below) and len(list(tag.parent)) == 1:
            tag = tag.parent
        tag.remove()


@dataclass(frozen=True)
class Place:
    """A field whose rows are the elements at `path`. Subclasses know a standard's oddities."""

    field: Field
    path: str
    columns: Mapping[str, str] = dataclasses.field(
        default_factory=lambda: {VALUE: ""}
    )  # paths within a row
    fixed: Mapping[str, str] = dataclasses.field(
        default_factory=dict
    )  # what else a new row needs, by path
    where: Callable[[Tag], bool] = bool

    def find(self, tree: Tree) -> list[Tag]:
        return [tag for tag in tree.root.all(self.path) if self.where(tag)]

    def read(self, tag: Tag) -> Row:
        return {column.name: self.value(tag, column) for column in self.field.columns}

    def value(self, tag: Tag, column: Column) -> str:
        flawed = self._flawed(tag, column)
        text = flawed.text if flawed else tag.value(self.columns[column.name])
        return text if column.prose else one_line(text)

    def create(self, tree: Tree, row: Row) -> Tag:
        tag = tree.add(tree.root, self.path)
        for path, value in self.fixed.items():
            tree.put(tag, path, value)
        return tag

    def update(self, tree: Tree, tag: Tag, changed: Row) -> None:
        for column in self.field.columns:
            if column.name not in changed:
                continue
            if changed[column.name] and (flawed := self._flawed(tag, column)):
                flawed.set_text(changed[column.name])
            else:
                tree.put(tag, self.columns[column.name], changed[column.name])

    def remove(self, tree: Tree, tag: Tag) -> None:
        tree.remove(tag)

    def write(self, tree: Tree, rows: Sequence[Row]) -> None:
        tags, emptied = self.find(tree), []
        for tag, old, row in zip_longest(tags, [self.read(tag) for tag in tags], rows):
            if any(row.values()):
                changed = {name: v for name, v in row.items() if v != (old or {}).get(name, "")}
                self.update(tree, tag or self.create(tree, row), changed)
            elif tag and any(old.values()):
                emptied.append(tag)
        for tag in emptied:  # last, so that new rows could stand in the old ones' containers
            self.remove(tree, tag)

    def _flawed(self, tag: Tag, column: Column) -> Tag | None:
        """Of a repeated element, a column shows the one that needs mending, if there is one."""
        found = tag.all(self.columns[column.name]) if column.choices else []
        return next((each for each in found if each.text not in column.choices), None)


class Loose(Place):
    """Its element holds more than the field, so a blank row takes only the columns away."""

    def remove(self, tree: Tree, tag: Tag) -> None:
        self.update(tree, tag, self.field.blank)
        if not list(tag):
            tree.remove(tag)


class XmlEditor(Editor):
    def __init__(
        self,
        document: Tag,
        tree: Tree,
        places: Iterable[Place],
        *,
        marked_up: bool = False,
        release: Callable[[Tree, datetime], None] | None = None,
    ) -> None:
        self._release = release
        self._document, self._tree, self.marked_up = document, tree, marked_up
        self._places = {place.field.name: place for place in places}

    @property
    def text(self) -> str:
        return str(self._document)

    @property
    def fields(self) -> list[Field]:
        return [place.field for place in self._places.values()]

    def read(self, field: Field) -> list[Row]:
        place = self._places[field.name]
        return [place.read(tag) for tag in place.find(self._tree)]

    def write(self, field: Field, rows: Sequence[Row]) -> None:
        self._places[field.name].write(self._tree, rows)

    @property
    def has_release_date(self) -> bool:
        return self._release is not None

    def release(self, now: datetime) -> None:
        if self._release:
            self._release(self._tree, now)
