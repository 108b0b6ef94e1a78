"""The form's fields as items of the discovery and provenance table."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import zip_longest

from indexing.formats.editing import fields
from indexing.formats.editing.editor import Column, Editor, Field, Row
from indexing.formats.editing.fields import VALUE, labelled, single
from indexing.formats.ivoa.items import TYPES
from indexing.formats.ivoa.syntaxes import Syntax
from indexing.formats.text import one_line
from indexing.record import Kind

PUBLISHER = single("publisher", Column(VALUE, "Publisher"), required=True)
DATE = single(
    "date", Column(VALUE, "Date", example="2003-10-28", tidy=fields.start_time), required=True
)
TYPE = single("types", Column(VALUE, "Type of data", choices=labelled(TYPES)), required=True)
FORMATS = single(
    "formats",
    Column(VALUE, "Formats", example="FITS"),
    many=True,
    required=True,
    help="One on each line.",
)
PLATFORMS = single("platforms", Column(VALUE, "Facilities", suggests=Kind.PLATFORM), many=True)
INSTRUMENTS = single(
    "instruments", Column(VALUE, "Instruments", suggests=Kind.INSTRUMENT), many=True
)
PAGE = single("page", replace(fields.ADDRESS, name=VALUE, label="Web page about it"))
CONTACTS = Field("contacts", "Contacts", (fields.NAME, replace(fields.EMAIL, required=False)))

# Each field with the items of its columns.
_ITEMS: tuple[tuple[Field, *tuple[str, ...]], ...] = (
    (fields.TITLE, "Title"),
    (replace(fields.DESCRIPTION, required=False), "Description"),
    (fields.KEYWORDS, "Subject"),
    (PLATFORMS, "Facility"),
    (INSTRUMENTS, "Instrument"),
    (replace(fields.TIME, many=False), "Coverage.Temporal.StartTime", "Coverage.Temporal.StopTime"),
    (fields.ACCESS, "AccessURL"),
    (PAGE, "ReferenceURL"),
    (fields.LICENCE, "Rights"),
    (CONTACTS, "Contact.Name", "Contact.Email"),
    (fields.CREATORS, "Creator"),
    (PUBLISHER, "Publisher"),
    (DATE, "Date"),
    (TYPE, "Type"),
    (FORMATS, "Format"),
)
_ITEMS_OF = {field.name: items for field, *items in _ITEMS}


class ItemEditor(Editor):
    def __init__(self, syntax: Syntax) -> None:
        self._syntax = syntax

    @property
    def text(self) -> str:
        return self._syntax.text

    @property
    def fields(self) -> list[Field]:
        return [field for field, *_ in _ITEMS]

    def read(self, field: Field) -> list[Row]:
        columns = (self._syntax.get(item) for item in _ITEMS_OF[field.name])
        return [
            {
                c.name: t if c.prose else one_line(t)
                for c, t in zip(field.columns, texts, strict=True)
            }
            for texts in zip_longest(*columns, fillvalue="")
        ]

    def write(self, field: Field, rows: Sequence[Row]) -> None:
        before = self.read(field)
        for column, item in zip(field.columns, _ITEMS_OF[field.name], strict=True):
            values = [row[column.name] for row in rows if any(row.values())]
            if values != [row[column.name] for row in before]:
                self._syntax.put(item, values if any(values) else [])
