"""The fields that are more than a path in a SPASE document: time spans, links and licences."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import zip_longest

from indexing.formats.editing import fields
from indexing.formats.editing.editor import Column, Row
from indexing.formats.editing.fields import VALUE
from indexing.formats.editing.places import Place, Tree
from indexing.formats.editing.tags import Tag
from indexing.formats.text import one_line
from indexing.record import Kind
from indexing.vocab.terms import LICENCES

IDENTIFIER = r"spase://[^/\s]+/\S.*"
LINK = (fields.ADDRESS, Column("name", "Name"))
CITATION = Place(
    replace(
        fields.CITATION,
        columns=tuple(  # the schema wants all three, and a whole time
            replace(column, required=True, tidy=str if column.tidy is str else fields.start_time)
            for column in fields.CITATION.columns
        ),
    ),
    "ResourceHeader/PublicationInfo",
    {"creators": "Authors", "publisher": "PublishedBy", "published": "PublicationDate"},
)

DURATION = re.compile(r"-?P(?=.)(\d+Y)?(\d+M)?(\d+D)?(T(?=.)(\d+H)?(\d+M)?(\d+(\.\d+)?S)?)?")
_ENDS = "StopDate|RelativeStopDate|EndDate|RelativeEndDate"
_UP_TO_NOW = "P0D"


def pointer(name: str, label: str, kind: Kind) -> Column:
    column = fields.patterned(name, label, IDENTIFIER, "spase://Authority/Type/Name")
    return replace(column, example="Type a name and pick", suggests=kind, points_into="spase")


@dataclass(frozen=True)
class _TimeSpan(Place):
    """It must have an end, so an ongoing one ends a duration before now."""

    end: str = ""

    def create(self, tree: Tree, row: Row) -> Tag:
        tag = super().create(tree, row)
        self._set_end(tree, tag, "")
        return tag

    def update(self, tree: Tree, tag: Tag, changed: Row) -> None:
        if "start" in changed:
            tree.put(tag, "StartDate", changed["start"])
        if "end" in changed or not tag.all(_ENDS):
            self._set_end(tree, tag, changed.get("end", ""))

    def _set_end(self, tree: Tree, tag: Tag, end: str) -> None:
        name = f"Relative{self.end}" if not end or DURATION.fullmatch(end) else self.end
        tree.put(tag, name, end or _UP_TO_NOW)
        for other in tag.all(_ENDS):
            if other.name != name:
                other.remove()


def time_span(path: str, end: str, *, many: bool = False, required: bool = False) -> Place:
    until = replace(fields.END, tidy=lambda t: t if DURATION.fullmatch(t) else fields.end_time(t))
    note = f"{fields.TIME.help} -P3D means until three days ago."
    field = replace(
        fields.TIME, columns=(fields.START, until), many=many, required=required, help=note
    )
    return _TimeSpan(field, path, {"start": "StartDate", "end": _ENDS}, end=end)


class _AccessLinks(Place):
    """Links of one repository and format share an AccessInformation."""

    def create(self, tree: Tree, row: Row) -> Tag:
        shared = ("repository", "format")
        for link in self.find(tree):
            other = self.read(link)
            if all(other[name] == row[name] for name in shared):
                return tree.add(link, "../AccessURL")
        return tree.add(tree.add(tree.root, "AccessInformation"), "AccessURL")

    def remove(self, tree: Tree, tag: Tag) -> None:
        assert tag.parent is not None
        (tag if len(tag.parent.all("AccessURL")) > 1 else tag.parent).remove()


def access_links(formats: Sequence[str], *, required: bool) -> Place:
    columns = (
        *LINK,
        pointer("repository", "Repository", Kind.ORGANISATION),
        Column("format", "Format", True, choices={value: value for value in formats}),
    )
    paths = {"url": "URL", "name": "Name", "repository": "../RepositoryID", "format": "../Format"}
    note = "Links that stand together in the document share their repository and format."
    field = replace(fields.ACCESS, columns=columns, required=required, help=note)
    return _AccessLinks(field, "AccessInformation/AccessURL", paths)


@dataclass(frozen=True)
class _Licences(Place):
    """Each AccessInformation repeats its licences, and a row stands for all the repeats."""

    address: str = ""
    name: str = ""

    def find(self, tree: Tree) -> list[Tag]:
        return [repeats[0] for repeats in self._repeats(tree)]

    def value(self, tag: Tag, column: Column) -> str:
        spellings = (self.columns[VALUE], self.address, self.name)
        return LICENCES.fold(one_line(next(filter(None, map(tag.value, spellings)), "")))

    def write(self, tree: Tree, rows: Sequence[Row]) -> None:
        offers = tree.root.all("AccessInformation")
        if not offers and any(row[VALUE] for row in rows):
            raise ValueError("a licence belongs to an access link, so add one of those too")
        for repeats, row in zip_longest(self._repeats(tree), rows):
            if repeats and row == self.read(repeats[0]):
                continue
            if row[VALUE]:
                path = self.path.partition("/")[2]
                for tag in repeats or [tree.add(offer, path) for offer in offers]:
                    self._state(tree, tag, row[VALUE])
            else:
                for tag in repeats or ():
                    (tag if len(tag.all(f"../{tag.name}")) > 1 else tag.all("..")[0]).remove()

    def _state(self, tree: Tree, tag: Tag, licence: str) -> None:
        values = {
            **self.fixed,
            self.columns[VALUE]: licence,
            self.address: fields.licence_address(licence),
            self.name: LICENCES.label(licence),
        }
        for path, value in values.items():
            # Some records have attributes that the schema lacks: keep them true, and add none.
            if not path.startswith("@") or tag.value(path):
                tree.put(tag, path, value)

    def _repeats(self, tree: Tree) -> list[list[Tag]]:
        by_value: dict[str, list[Tag]] = {}
        for tag in tree.root.all(self.path):
            by_value.setdefault(self.read(tag)[VALUE], []).append(tag)
        return list(by_value.values())


def licences(*, as_text: bool) -> Place:
    scheme = "https://spdx.org/licenses/"
    if as_text:  # model 2.7.0 alone
        return _Licences(
            fields.LICENCE,
            "AccessInformation/rightsList/rights",
            {VALUE: "@rightsIdentifier"},
            {"@schemeURI": scheme, "@rightsIdentifierScheme": "SPDX"},
            address="@rightsURI",
        )
    return _Licences(
        fields.LICENCE,
        "AccessInformation/RightsList/Rights",
        {VALUE: "RightsIdentifier"},
        {"SchemeURI": scheme, "RightsIdentifierScheme": "SPDX"},
        address="RightsURI",
        name="RightsName",
    )
