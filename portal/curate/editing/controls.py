"""One field of a document as inputs of a Django form, and what was typed as rows again."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from itertools import count, takewhile, zip_longest

from django import forms
from django.urls import reverse
from django.utils.functional import cached_property

from indexing.formats.editing.editor import Column, Field, Row, aligned
from indexing.formats.editing.saving import with_newlines
from indexing.formats.text import one_line, without_controls


class Typed(forms.Field):
    """Text as it was typed. It is checked only where it differs from the document's."""

    def __init__(self, column: Column, initial: object, widget: forms.Widget) -> None:
        super().__init__(required=False, label=column.label, initial=initial, widget=widget)


class Control(ABC):
    """It adds its inputs to the form. Its `template` draws them."""

    template: str

    def __init__(self, form: forms.Form, field: Field, before: list[Row]) -> None:
        self.form, self.field, self.before = form, field, before
        self._add_inputs()

    @abstractmethod
    def _add_inputs(self) -> None: ...

    @abstractmethod
    def typed(self) -> list[Row]:
        """By position, as `Editor.write` takes them."""

    def changes(self) -> list[Row] | None:
        """The rows to write, if any changed and all that changed are sound."""
        rows = self.typed()
        pairs = list(zip_longest(self.before, rows, fillvalue=self.field.blank))
        if all(old == row for old, row in pairs):
            return None
        tidied = [self._tidied(number, *pair) for number, pair in enumerate(pairs)]
        if not self.field.many and _filled(rows) > max(1, len(self.before)):
            self.refuse("the record can hold only one")
        return None if self.form.errors else tidied

    @abstractmethod
    def refuse(self, cause: str, number: int = 0, column: Column | None = None) -> None:
        """Show the cause beside the input that it is about."""

    def _tidied(self, number: int, old: Row, row: Row) -> Row:
        if row == old or not any(row.values()):
            return row
        tidied = dict(row)
        for column in self.field.columns:
            text, was = row[column.name], old[column.name]
            try:
                if text != was and text:
                    tidied[column.name] = _checked(column, text)
                elif column.required and not text and (was or not any(old.values())):
                    raise ValueError("fill this in too")
            except ValueError as error:
                self.refuse(str(error), number, column)
        return tidied


class Grid(Control):
    """An input for each column of each row, and an empty row to add one."""

    template = "curate/editing/_grid.html"

    def _add_inputs(self) -> None:
        first = self.field.columns[0]
        sent = takewhile(lambda number: self._name(number, first) in self.form.data, count())
        self._count = max(len(self.before), len(list(sent)), 1)
        if self.field.many and self._has_values(self._count - 1):
            self._count += 1
        for number in range(self._count):
            for column in self.field.columns:
                text = self._was(number)[column.name]
                typed = Typed(column, text, self._widget(column, text))
                self.form.fields[self._name(number, column)] = typed

    @cached_property
    def rows(self) -> list[list[forms.BoundField]]:
        columns = self.field.columns
        return [[self.form[self._name(n, c)] for c in columns] for n in range(self._count)]

    def typed(self) -> list[Row]:
        return [self._sent(number) for number in range(self._count)]

    def refuse(self, cause: str, number: int = 0, column: Column | None = None) -> None:
        name = self._name(number, column or self.field.columns[0])
        self.form.add_error(name, sentence(cause))

    def _name(self, number: int, column: Column) -> str:
        return f"{self.field.name}-{number}-{column.name}"

    def _was(self, number: int) -> Row:
        return self.before[number] if number < len(self.before) else self.field.blank

    def _sent(self, number: int) -> Row:
        row = dict(self._was(number))
        for column in self.field.columns:
            sent = self.form.data.get(self._name(number, column))
            if sent is not None and _normal(column, sent) != _normal(column, row[column.name]):
                row[column.name] = _normal(column, sent)
        return row

    def _has_values(self, number: int) -> bool:
        return any(self._sent(number).values())

    def _widget(self, column: Column, text: str) -> forms.Widget:
        attrs = {"aria-label": column.label, "class": f"column-{column.name}"}
        if column.typed:
            attrs["list"] = f"{self.field.name}-{column.name}-choices"
        elif column.choices:
            return forms.Select(attrs, [("", "—"), *_choices(column, [text])])
        if column.prose:
            return forms.Textarea(attrs | {"rows": "1" if self.field.many else "10"})
        if column.suggests:
            query = {"kind": column.suggests, "standard": column.points_into}
            address = reverse("curate:suggest", query=query)
            attrs |= {"list": "suggested", "data-suggest": address}
        return forms.TextInput(attrs | {"placeholder": column.example, "autocomplete": "off"})


class _List(Control):
    """The values of a field of one column, all in one input."""

    template = "curate/editing/_list.html"

    @property
    def column(self) -> Column:
        return self.field.columns[0]

    @property
    def input(self) -> forms.BoundField:
        return self.form[self.field.name]

    @property
    def _values(self) -> list[str]:
        return [row[self.column.name] for row in self.before]

    def _rows(self, sent: Iterable[str]) -> list[Row]:
        values = list(filter(None, (_normal(self.column, text) for text in sent)))
        return [{self.column.name: value} for value in aligned(self._values, values)]

    def refuse(self, cause: str, number: int = 0, column: Column | None = None) -> None:
        self.form.add_error(self.field.name, sentence(cause))


class Lines(_List):
    def _add_inputs(self) -> None:
        widget = forms.Textarea(
            {"rows": min(len(self.before) + 3, 12), "aria-label": self.column.label}
        )
        text = "\n".join(filter(None, self._values))
        self.form.fields[self.field.name] = Typed(self.column, text, widget)

    def typed(self) -> list[Row]:
        sent = self.input.data
        return self.before if sent is None else self._rows(sent.splitlines())


class Ticks(_List):
    def _add_inputs(self) -> None:
        widget = forms.CheckboxSelectMultiple(
            {"class": "ticks"}, _choices(self.column, self._values)
        )
        self.form.fields[self.field.name] = Typed(self.column, self._values, widget)

    def typed(self) -> list[Row]:
        return self._rows(self.input.data or ())


def control_for(form: forms.Form, field: Field, before: list[Row]) -> Control:
    column, *others = field.columns
    if others or not field.many or column.suggests or column.required:
        return Grid(form, field, before)
    return (Ticks if column.choices else Lines)(form, field, before)


def sentence(cause: str) -> str:
    return f"{cause[:1].upper()}{cause[1:]}."


def _filled(rows: Sequence[Row]) -> int:
    return sum(any(row.values()) for row in rows)


def _normal(column: Column, text: str) -> str:
    """A browser sends line ends as CRLF, which is no change."""
    text = without_controls(text)
    return with_newlines(text).strip() if column.prose else one_line(text)


def _checked(column: Column, text: str) -> str:
    if column.choices and text not in column.choices:
        raise ValueError("choose one of the listed values")
    return column.tidy(text)


def _choices(column: Column, values: Iterable[str]) -> list[tuple[str, str]]:
    """The document's own values come first if they are not listed, so that they can be mended."""
    others = (value for value in dict.fromkeys(values) if value and value not in column.choices)
    return [
        *((value, f"{value[:80]} (not in the list)") for value in others),
        *column.choices.items(),
    ]
