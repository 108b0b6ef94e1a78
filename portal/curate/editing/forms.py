"""The forms that turn what was typed into a document."""

from contextlib import suppress
from typing import Any

from django import forms
from django.core import signing
from django.db.models import QuerySet
from django.http import QueryDict
from django.utils import timezone
from django.utils.html import escape

from indexing.catalog.changes import read_single, refuse_if_taken
from indexing.catalog.models import Original, Source
from indexing.findings import Refusal
from indexing.formats.editing.cloning import cloned
from indexing.formats.editing.editor import Editor, Field, Writer
from indexing.formats.editing.saving import as_utf8, rewritten, text_of, with_newlines
from indexing.formats.editing.writers import editor_of
from indexing.formats.outline import syntax_of
from indexing.formats.text import decode, one_line, without_controls
from indexing.names import slug
from portal import markup
from portal.curate.editing.controls import control_for, sentence

_SALT = "curate.start"


def signed(content: bytes) -> str:
    """A page carries the document that it began with, so typing outlasts any change meanwhile."""
    return signing.Signer(salt=_SALT).sign_object(content.decode("latin-1"), compress=True)


def unsigned(token: str) -> bytes:
    """Raises BadSignature."""
    text: str = signing.Signer(salt=_SALT).unsign_object(token)
    return text.encode("latin-1")


class DocumentForm(forms.Form):
    """Once it is valid, `content` is the edited document."""

    comment = forms.CharField(
        label="What changed, and why",
        required=False,
        max_length=2_000,
        widget=forms.Textarea({"rows": 2}),
    )
    release = forms.BooleanField(label="Set the release date to now", required=False)

    def __init__(self, data: QueryDict | None, standard: str, start: bytes, **options: Any) -> None:
        super().__init__(data, **options)
        self.standard, self.start, self.content = standard, start, start

    @property
    def offers_release(self) -> bool:
        with suppress(Refusal):
            return editor_of(self.standard, self.start).has_release_date
        return False

    def released(self, content: bytes) -> bytes:
        """With its release date set, if that was asked for. Raises a Refusal if it is no record."""
        if not self.cleaned_data["release"]:
            return content
        editor = editor_of(read_single("", content).record.standard, content)
        editor.release(timezone.now())
        return rewritten(content, editor.text)


class RecordForm(DocumentForm):
    def __init__(self, data: QueryDict | None, standard: str, start: bytes, **options: Any) -> None:
        super().__init__(data, standard, start, **options)
        editor = editor_of(standard, start)
        self.marked_up = editor.marked_up
        self.controls = [
            control_for(self, field, editor.read(field))
            for field in editor.fields
            if self._offers(editor, field)
        ]

    @property
    def description(self) -> str:
        name = "description-0-value"
        return with_newlines(self[name].value() or "").strip() if name in self.fields else ""

    def clean(self) -> None:
        start = self._document()
        editor = editor_of(self.standard, start)
        for control in self.controls:
            try:
                if (rows := control.changes()) is not None:
                    editor.write(control.field, rows)
            except ValueError as error:
                control.refuse(str(error))
        self.content = rewritten(start, editor.text)

    def _offers(self, editor: Editor, field: Field) -> bool:
        return True

    def _document(self) -> bytes:
        return self.start


class _Naming(forms.Form):
    """Where a new record goes, and what it is called."""

    source = forms.ModelChoiceField(Source.objects.none(), to_field_name="name", empty_label=None)
    identifier = forms.CharField(max_length=500)

    content: bytes

    @property
    def file(self) -> str:
        name = slug(self.cleaned_data["identifier"].rpartition("://")[2])[:200] or "record"
        return f"{name}.{syntax_of(self.content) or 'txt'}"

    def _offer(self, sources: QuerySet[Source], example: str) -> None:
        self.fields["source"].queryset = sources  # type: ignore[attr-defined]
        note = f"Like {example}. It is the record’s address once it is published."
        self.fields["identifier"].help_text = escape(note)  # help is drawn as HTML


class CloneForm(_Naming):
    def __init__(self, data: QueryDict | None, model: Original, sources: QuerySet[Source]) -> None:
        self.model, record = model, model.record
        names = record.alternate_ids if record.standard == "umm" else []  # not a concept-id
        example = next(iter(names), record.id)
        super().__init__(data, initial={"source": model.source.name, "identifier": example})
        self._offer(sources, example)

    def clean_identifier(self) -> str:
        identifier = one_line(without_controls(self.cleaned_data["identifier"]))
        try:
            refuse_if_taken(identifier)
            self.content = cloned(self.model.record, self.model.content, identifier, timezone.now())
        except (ValueError, Refusal) as error:
            raise forms.ValidationError(sentence(str(error))) from None
        return identifier


class NewRecordForm(RecordForm, _Naming):
    """Only what the standard requires. A draft may lack any of it but the identifier."""

    def __init__(self, data: QueryDict | None, writer: Writer, sources: QuerySet[Source]) -> None:
        self.writer = writer
        super().__init__(data, writer.standard, self._skeleton(writer.identifier.example))
        self._offer(sources, writer.identifier.example)

    def clean_identifier(self) -> str:
        try:
            return self.writer.identifier.tidy(self.cleaned_data["identifier"])
        except ValueError as error:
            raise forms.ValidationError(sentence(str(error))) from None

    def _offers(self, editor: Editor, field: Field) -> bool:
        return field.required and not editor.read(field)

    def _document(self) -> bytes:
        identifier = self.cleaned_data.get("identifier")
        return self._skeleton(without_controls(identifier)) if identifier else self.start

    def _skeleton(self, identifier: str) -> bytes:
        return self.writer.skeleton(identifier, timezone.now()).encode()


class SourceForm(DocumentForm):
    text = forms.Field(
        label="Source",
        required=False,
        widget=forms.Textarea({"rows": 30, "wrap": "off", "spellcheck": "false"}),
    )
    as_utf8 = forms.BooleanField(label="Save it as UTF-8", required=False)

    def __init__(self, data: QueryDict | None, standard: str, start: bytes, **options: Any) -> None:
        super().__init__(data, standard, start, **options)
        self.initial["text"] = text_of(start)
        self.encoding = decode(start).encoding.removesuffix("-sig").upper()
        if not decode(start).guessed:
            del self.fields["as_utf8"]

    def clean(self) -> None:
        text = with_newlines(self.cleaned_data.get("text") or "")
        recoded = self.cleaned_data.get("as_utf8")
        self.content = as_utf8(text) if recoded else rewritten(self.start, text)


class ReviewForm(forms.Form):
    """`serial` tells which state of the draft was on the page."""

    serial = forms.IntegerField(widget=forms.HiddenInput)
    comment = forms.CharField(required=False, max_length=2_000, widget=forms.Textarea({"rows": 3}))


def description_of(form: DocumentForm) -> dict[str, object]:
    if not isinstance(form, RecordForm):
        return {}
    return {"description": markup.render(form.description, form.marked_up)}
